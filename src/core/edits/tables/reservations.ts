import { entry, leavesOf, rowOf } from "../../model/lookup.ts";
import type { Id, Project, ResourceTable } from "../../model/project.ts";
import type { Patch } from "../patch.ts";

export interface ReservationCells {
  id: Id;
  slots: readonly number[];
}

type Resource = { id: Id; reserved: number[] };

/** The slots in which the whole resource is reserved. A group also has those of the groups it belongs to. */
export function reservedSlots(project: Project, table: ResourceTable, id: Id): Set<number> {
  if (table !== "groups") return new Set(rowOf<Resource>(project[table], id).reserved);
  const holders = project.groups.filter((group) => group.reserved.length > 0);
  const [first, ...others] = leavesOf(project, [id]).map(
    (leaf) => new Set(holders.flatMap((group) => (leavesOf(project, [group.id]).includes(leaf) ? group.reserved : []))),
  );
  return new Set([...first].filter((slot) => others.every((reserved) => reserved.has(slot))));
}

/**
 * Reserves or frees cells. Blocks that lie there stay, and show as conflicts.
 * Freeing a part of a reserved group leaves the other parts reserved.
 */
export function setReserved(
  project: Project,
  table: ResourceTable,
  cells: readonly ReservationCells[],
  reserved: boolean,
): Patch {
  const rows: readonly Resource[] = project[table];
  const changed = new Map<Id, Set<number>>();
  const slotsOf = (id: Id) => entry(changed, id, () => new Set(rowOf(rows, id).reserved));

  const freeGroup = ({ id, slots }: ReservationCells) => {
    const freed = new Set(leavesOf(project, [id]));
    for (const group of project.groups) {
      const leaves = leavesOf(project, [group.id]);
      if (!leaves.some((leaf) => freed.has(leaf))) continue;
      const held = slots.filter((slot) => slotsOf(group.id).delete(slot));
      for (const leaf of leaves) if (!freed.has(leaf)) for (const slot of held) slotsOf(leaf).add(slot);
    }
  };
  for (const cell of cells) {
    if (reserved) for (const slot of cell.slots) slotsOf(cell.id).add(slot);
    else if (table === "groups") freeGroup(cell);
    else for (const slot of cell.slots) slotsOf(cell.id).delete(slot);
  }

  const put = [...changed].flatMap(([id, slots]) => {
    const row = rowOf(rows, id);
    const isSame = slots.size === row.reserved.length && row.reserved.every((slot) => slots.has(slot));
    return isSame ? [] : { ...row, reserved: [...slots].sort((a, b) => a - b) };
  });
  return { [table]: { put } };
}
