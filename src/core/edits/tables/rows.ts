// What can be done to the rows of any named table.
import { t } from "../../i18n/index.ts";
import { newCondition, newGroup, newList, newRoom, newTag, newTask, newTeacher } from "../../model/create.ts";
import { nextId, rowOf } from "../../model/lookup.ts";
import { lectureRange } from "../../model/matrix.ts";
import type { Group, Id, NamedTable, Project, Row } from "../../model/project.ts";
import { chain, type Patch } from "../patch.ts";
import { BlockBatch } from "./block-batch.ts";
import { checkLimit } from "./check-limit.ts";
import { setCounts } from "./counts.ts";
import { type Named, nameMaker } from "./names.ts";
import { removeRows } from "./remove.ts";
import { updateRooms } from "./rooms.ts";
import { blocksOfTask, countsOfTask } from "./task-blocks.ts";
import { roomUse, setRoomUses, updateTasks } from "./tasks.ts";

const MAKERS = {
  groups: newGroup,
  rooms: newRoom,
  teachers: newTeacher,
  tags: newTag,
  conditions: newCondition,
  lists: newList,
};

export function makeRow<T extends NamedTable>(project: Project, table: T, id: Id, name: string): Row<T> {
  const { palette } = project.settings;
  const kind: NamedTable = table;
  if (kind !== "tasks") return MAKERS[kind](id, name) as Row<T>;
  return newTask(id, name, palette.length > 0 ? { colour: palette[(id - 1) % palette.length] } : {}) as Row<T>;
}

export function checkRowCount(project: Project, table: NamedTable, more: number): void {
  if (table === "tags" || table === "conditions" || table === "lists") return;
  checkLimit(table, project[table].length + more);
}

function putAt(project: Project, table: NamedTable, put: readonly Named[], at: number): Patch {
  if (at >= project[table].length) return { [table]: { put } };
  const order = project[table].map((row) => row.id);
  return { [table]: { put, order: order.toSpliced(at, 0, ...put.map((row) => row.id)) } };
}

/** Adds a row for each name, before position `at`. An empty name stands for a numbered one. */
export function addRows(project: Project, table: NamedTable, names: readonly string[], at = Infinity): Patch {
  checkRowCount(project, table, names.length);
  const first = nextId(project[table]);
  const freeName = nameMaker(project[table]);
  const numbered = (number: number) => t(`data.numbered_${table}`, { number: project[table].length + number });
  const put = names.map((name, index) => makeRow(project, table, first + index, name || freeName(numbered)));
  return putAt(project, table, put, at);
}

/** Adds numbered rows, or deletes rows from the end. */
export function setRowCount(project: Project, table: NamedTable, count: number): Patch {
  const more = count - project[table].length;
  if (more < 0)
    return removeRows(
      project,
      table,
      project[table].slice(count).map((row) => row.id),
    );
  checkRowCount(project, table, more);
  return addRows(project, table, Array(more).fill(""));
}

/** Stores changed rows, with whatever follows from the changes. */
export function updateRows<T extends NamedTable>(project: Project, table: T, rows: readonly Row<T>[]): Patch {
  if (table === "tasks") return updateTasks(project, rows as readonly Row<"tasks">[]);
  if (table === "rooms") return updateRooms(project, rows as readonly Row<"rooms">[]);
  return { [table]: { put: rows } };
}

/** What a copy takes from its original's row or column of the matrices. */
function copyMatrices(project: Project, table: NamedTable, pairs: [original: Id, copy: Id][]): Patch {
  if (table === "tasks") {
    const batch = new BlockBatch(project);
    for (const [original, task] of pairs) {
      batch.expect(blocksOfTask(project, original).length);
      batch.add(blocksOfTask(project, original).map((block) => ({ ...block, task })));
    }
    return batch.patch();
  }
  if (table === "groups") {
    const cells = project.tasks.flatMap(({ id }) =>
      pairs.map(([original, group]) => ({ task: id, group, count: countsOfTask(project, id).get(original) ?? 0 })),
    );
    return setCounts(
      project,
      cells.filter((cell) => cell.count > 0),
    );
  }
  if (table !== "rooms") return {};
  // A second necessary room would change what the task takes, so only possible ones are copied.
  const cells = project.tasks.flatMap((task) =>
    pairs.map(([original, room]) => ({ task: task.id, room, use: roomUse(task, original) })),
  );
  return setRoomUses(
    project,
    cells.filter((cell) => cell.use === "possible"),
  );
}

/** The copies come after the last original. Their blocks are unplaced. */
export function duplicateRows(project: Project, table: NamedTable, ids: readonly Id[]): Patch {
  checkRowCount(project, table, ids.length);
  const rows: readonly Named[] = project[table];
  const first = nextId(rows);
  const freeName = nameMaker(rows);
  const copies = ids.map((id, index) => {
    const original = rowOf(rows, id);
    const name = freeName((number) => t("data.copyName", { name: original.name, number: number + 1 }));
    return { ...original, id: first + index, name, ...(table === "groups" && { parts: [] }) };
  });
  const originals = new Set(ids);
  const pairs = ids.map((id, index): [Id, Id] => [id, first + index]);
  return chain(
    project,
    (current) => putAt(current, table, copies, rows.findLastIndex((row) => originals.has(row.id)) + 1),
    (current) => copyMatrices(current, table, pairs),
  );
}

/** The items, with those at `positions` taken out and put back so that the first of them is at `to`. */
export function moved<Item>(items: readonly Item[], positions: readonly number[], to: number): Item[] {
  const taken = new Set(positions);
  const others = items.filter((_, index) => !taken.has(index));
  const at = Math.max(0, to);
  return [...others.slice(0, at), ...positions.map((position) => items[position]), ...others.slice(at)];
}

/** When groups move, each lecture's range is stretched or shrunk to hold the groups it held. */
export function moveRows(project: Project, table: NamedTable, positions: readonly number[], to: number): Patch {
  const rows = moved<Named>(project[table], positions, to);
  const patch = { [table]: { order: rows.map((row) => row.id) } };
  if (table !== "groups") return patch;
  const put = project.tasks.flatMap((task) => {
    const held = new Set(lectureRange(task, project.groups));
    if (held.size === 0) return [];
    const range = (rows as Group[]).filter((group) => held.has(group.id));
    const [firstGroup, lastGroup] = [range[0].id, range[range.length - 1].id];
    return firstGroup === task.firstGroup && lastGroup === task.lastGroup ? [] : { ...task, firstGroup, lastGroup };
  });
  return { ...patch, tasks: { put } };
}
