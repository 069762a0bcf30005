// A column is a group, room, teacher or task list, with the blocks that it shows.
import { derived, entry, leavesByGroup, leavesOf, nameOf } from "../model/lookup.ts";
import { type Id, isPlaced, type PlacedBlock, type Project, type ResourceTable } from "../model/project.ts";
import { columnLabel } from "./marks.ts";

export type ColumnTable = ResourceTable | "lists";

export interface Column {
  table: ColumnTable;
  id: Id;
}

export const columnName = (project: Project, { table, id }: Column): string => columnLabel(nameOf(project, table, id));

/** Turns "each row has these members" round. */
function ownersOf(rows: Iterable<readonly [Id, readonly Id[]]>): Map<Id, Id[]> {
  const owners = new Map<Id, Id[]>();
  for (const [id, members] of rows) for (const member of members) entry(owners, member, () => []).push(id);
  return owners;
}

function columnsShowing(project: Project, table: ColumnTable): (block: PlacedBlock) => readonly Id[] {
  if (table === "rooms" || table === "teachers") return (block) => block[table];
  if (table === "lists") {
    const lists = ownersOf(project.lists.map((list) => [list.id, list.tasks]));
    return (block) => lists.get(block.task) ?? [];
  }
  const wholes = ownersOf(leavesByGroup(project.groups));
  return (block) => leavesOf(project, block.groups).flatMap((leaf) => wholes.get(leaf) ?? []);
}

const indexesOf = derived((_: Project) => new Map<ColumnTable, Map<Id, PlacedBlock[]>>());

/** In order of start. A group has every block that any of its members attends. */
export function blocksOfColumn(project: Project, { table, id }: Column): readonly PlacedBlock[] {
  const index = entry(indexesOf(project), table, () => {
    const columns = new Map<Id, PlacedBlock[]>();
    const showing = columnsShowing(project, table);
    for (const block of project.blocks.filter(isPlaced).sort((a, b) => a.start - b.start)) {
      for (const column of showing(block)) {
        const blocks = entry(columns, column, () => []);
        if (blocks.at(-1) !== block) blocks.push(block);
      }
    }
    return columns;
  });
  return index.get(id) ?? [];
}

/** Whether all of a group's members attend the block. */
export function isForWholeGroup(project: Project, block: Pick<PlacedBlock, "groups">, group: Id): boolean {
  if (block.groups.includes(group)) return true;
  const attending = new Set(leavesOf(project, block.groups));
  return leavesOf(project, [group]).every((leaf) => attending.has(leaf));
}
