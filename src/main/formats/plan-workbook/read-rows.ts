// The sheets that give one named row per line.
import { t } from "../../../core/i18n/index.ts";
import { entry } from "../../../core/model/lookup.ts";
import type { Group, Id, NamedTable, Row } from "../../../core/model/project.ts";
import { splitList } from "../../../core/text/lists.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";
import type { Table, TableRow } from "../xlsx/table.ts";
import { type Draft, tableOf } from "./draft.ts";
import { CONDITION_KINDS, type ColumnKey, isCalledTotal } from "./layout.ts";
import type { Roster } from "./roster.ts";

type Lines<Name extends NamedTable, Key extends string> = [Row<Name>, TableRow<Key>][];

const MAX_NESTING = 50;

/** Lists a sheet's names and takes their notes. */
function listRows<Name extends NamedTable, Key extends string>(
  roster: Roster<Name>,
  table: Table<Key | "name" | "note"> | undefined,
): Lines<Name, Key | "name" | "note"> {
  if (!table) return [];
  return roster.list(table.rows.map((line) => line.cell("name"))).flatMap((row, index) => {
    if (!row) return [];
    if (table.has("note")) row.note = table.rows[index].cell("note").verbatim();
    return [[row, table.rows[index]]];
  });
}

/** Sets a field from its column. A sheet without that column leaves the field alone. */
function fill<Target, Key extends keyof Target & string>(
  target: Target,
  line: TableRow<NoInfer<Key>>,
  key: Key,
  read: (cell: CellReader) => Target[Key],
): void {
  const cell = line.cell(key);
  if (cell.column >= 0) target[key] = read(cell);
}

/** Grey and white fills are stripes, not a choice of colour. */
const colourful = (fill: string | null) => (fill && !/^#(..)\1\1$/.test(fill) ? fill : null);

/** Gives a function that reads the lecture ranges, to be called once the groups are known. */
export function readTasks(draft: Draft): () => void {
  const table = tableOf(draft, "tasks");
  const last = table?.rows.at(-1);
  const name = last?.cell("name").text() ?? "";
  // Horarium writes a colour for every task, so one of its own that is called Total is not lost.
  if (last && isCalledTotal(name) && last.cell("colour").isEmpty && !draft.tasks.peek(name)) {
    table?.rows.pop()?.cell("name").note(t("workbook.sumsLeftOut", { name }));
  }
  const lines = listRows(draft.tasks, table);
  for (const [task, line] of lines) {
    fill(task, line, "duration", (cell) => cell.whole() ?? 1);
    fill(task, line, "roomsMin", (cell) => cell.whole() ?? 0);
    fill(task, line, "maxSimultaneous", (cell) => cell.whole());
    fill(task, line, "earliestStart", (cell) => cell.whole());
    fill(task, line, "breakAfter", (cell) => cell.whole() ?? 0);
    task.colour = line.cell("colour").colour() ?? colourful(line.cell("name").fill) ?? task.colour;
  }
  // A Tasks table on its own may name groups that are still to come.
  const isAlone = !draft.has("groups") && !draft.has("lessons");
  const groupIn = (cell: CellReader) =>
    (isAlone && cell.text() ? draft.groups.obtain(cell, cell.text()) : draft.groups.find(cell))?.id ?? null;
  return () => {
    for (const [task, line] of lines) {
      fill(task, line, "firstGroup", groupIn);
      fill(task, line, "lastGroup", groupIn);
      const [first, last] = [line.cell("firstGroup"), line.cell("lastGroup")];
      if (first.isEmpty !== last.isEmpty) (first.isEmpty ? last : first).fault(t("workbook.halfRange"));
    }
  };
}

/** How many levels of parts lie under each group, or Infinity if it comes to contain itself. */
function nestingOf(groups: readonly Group[]): (id: Id) => number {
  const parts = new Map(groups.map((group) => [group.id, group.parts]));
  const known = new Map<Id, number>();
  const visit = (id: Id, depth: number): number =>
    depth > MAX_NESTING
      ? Number.POSITIVE_INFINITY
      : entry(known, id, () => {
          known.set(id, Number.POSITIVE_INFINITY);
          return (parts.get(id) ?? []).reduce((most, part) => Math.max(most, 1 + visit(part, depth + 1)), 0);
        });
  return (id) => visit(id, 0);
}

/** Gives a function that reads the parts and sets, to be called once the matrices have listed their names too. */
export function readDetails(draft: Draft): () => void {
  listRows(draft.teachers, tableOf(draft, "teachers"));
  listRows(draft.tags, tableOf(draft, "tags"));
  const groups = listRows(draft.groups, tableOf(draft, "groupDetails"));
  const rooms = listRows(draft.rooms, tableOf(draft, "roomDetails"));
  return () => {
    readGroups(draft, groups);
    readRooms(draft, rooms);
  };
}

function readGroups(draft: Draft, groups: Lines<"groups", ColumnKey<"groupDetails">>): void {
  for (const [group, line] of groups) {
    fill(group, line, "parts", (cell) => draft.groups.obtainAll(cell));
    fill(group, line, "size", (cell) => cell.whole());
  }
  const nesting = nestingOf(draft.groups.rows);
  const looped = groups.find(([group]) => nesting(group.id) > MAX_NESTING);
  looped?.[1].cell("parts").fault(t("workbook.partsLoop", { name: looped[0].name, most: MAX_NESTING }));
}

function readRooms(draft: Draft, rooms: Lines<"rooms", ColumnKey<"roomDetails">>): void {
  for (const [room, line] of rooms) {
    fill(room, line, "capacity", (cell) => cell.whole());
    fill(room, line, "building", (cell) => cell.text());
    fill(room, line, "sets", (cell) =>
      cell
        .list()
        .map((set) => draft.rooms.findAll(cell, splitList(set)))
        .filter((set) => set.length > 0),
    );
  }
  const virtual = new Set(draft.rooms.rows.filter((room) => room.sets.length > 0).map((room) => room.id));
  for (const [room, line] of rooms) {
    if (room.sets.flat().some((id) => virtual.has(id))) line.cell("sets").fault(t("workbook.virtualInSet"));
  }
}

export function readTaskLists(draft: Draft): void {
  const tasksIn = (line: TableRow<never>) => [
    ...new Set(
      line.others().flatMap((cell) => {
        const name = cell.text();
        return draft.tasks.findAll(cell, draft.tasks.peek(name) ? [name] : undefined);
      }),
    ),
  ];
  for (const [condition, line] of listRows(draft.conditions, tableOf(draft, "conditions"))) {
    condition.kind = line.cell("kind").required().choice(CONDITION_KINDS) ?? "none";
    condition.tasks = tasksIn(line);
  }
  for (const [list, line] of listRows(draft.lists, tableOf(draft, "lists"))) list.tasks = tasksIn(line);
}
