// Tasks down, and groups or rooms across.
import type { Patch } from "../../../core/edits/patch.ts";
import { setCounts } from "../../../core/edits/tables/counts.ts";
import { countsOfTask } from "../../../core/edits/tables/task-blocks.ts";
import { roomUse, setRoomUses } from "../../../core/edits/tables/tasks.ts";
import { t } from "../../../core/i18n/index.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { derived, entry } from "../../../core/model/lookup.ts";
import { lectureRange } from "../../../core/model/matrix.ts";
import type { Id, Project, Tag, Task } from "../../../core/model/project.ts";
import { type Cell, type Column, readEach, type Table } from "../grid/table.ts";
import { Draft } from "./draft.ts";
import { lineEditsOf, writeNames } from "./named.ts";
import { readChoice, readOptionalWhole } from "./values.ts";

interface Matrix<Value> {
  across: "groups" | "rooms";
  column: Partial<Column> & { width: number };
  cell(task: Task, id: Id): Cell;
  read(text: string): Value;
  write(project: Project, cells: { task: Id; id: Id; value: Value }[]): Patch;
}

/** Wide enough for most names on two lines. */
const widthForNames = derived((rows: readonly Tag[]) => {
  const words = rows.map(({ name }) => Math.max(name.length / 2, ...name.split(" ").map((word) => word.length)));
  const usual = words.sort((a, b) => a - b)[Math.floor(words.length * 0.9)] ?? 0;
  return Math.min(140, Math.round(usual * 8 + 20));
});

function matrixTable<Value>(project: Project, matrix: Matrix<Value>): Table {
  const across = project[matrix.across];
  const width = Math.max(matrix.column.width, widthForNames(across));
  return {
    columns: [
      { key: "name", title: t("data.column_task"), width: 200, hint: matrix.column.hint },
      ...across.map(({ id, name, picture }) => ({ ...matrix.column, key: String(id), title: name, picture, width })),
    ],
    rowCount: project.tasks.length,
    prompt: t("data.prompt_tasks"),
    frozen: 1,
    rowName: (row) => project.tasks[row].name,
    cell(col, row) {
      const task = project.tasks[row];
      return col === 0 ? { text: task.name, picture: task.picture } : matrix.cell(task, across[col - 1].id);
    },
    write(typed) {
      const draft = new Draft(project);
      const cells = readEach(writeNames(draft, "tasks", typed), ({ col, row, text }) => ({
        task: draft.project.tasks[row].id,
        id: across[col - 1].id,
        value: matrix.read(text),
      }));
      draft.apply(matrix.write(draft.project, cells));
      return draft.patch();
    },
    rows: lineEditsOf(project, "tasks"),
    cols: lineEditsOf(project, matrix.across),
  };
}

export function groupsMatrix(project: Project): Table {
  const ranges = new Map<Task, Set<Id>>();
  return matrixTable(project, {
    across: "groups",
    column: { width: 52, align: "center", hint: t("data.hint_counts") },
    cell(task, group) {
      const isLecture = entry(ranges, task, () => new Set(lectureRange(task, project.groups))).has(group);
      const text = String(countsOfTask(project, task.id).get(group) ?? "");
      return isLecture ? { text, shown: text && `[${text}]`, tint: "accent" } : { text };
    },
    read: (text) => readOptionalWhole(text, 0, LIMITS.units) ?? 0,
    write: (current, cells) =>
      setCounts(
        current,
        cells.map(({ task, id, value }) => ({ task, group: id, count: value })),
      ),
  });
}

export function roomsMatrix(project: Project): Table {
  const uses = { possible: t("data.use_possible"), necessary: t("data.use_necessary") };
  const cells: Record<ReturnType<typeof roomUse>, Cell> = {
    excluded: { text: "" },
    possible: { text: uses.possible, tint: "accent" },
    necessary: { text: uses.necessary, tint: "strong" },
  };
  return matrixTable(project, {
    across: "rooms",
    column: { width: 88, align: "center", hint: t("data.hint_uses"), steps: ["", uses.possible, uses.necessary] },
    cell: (task, room) => cells[roomUse(task, room)],
    read: (text) => (text.trim() ? readChoice(text, { ...uses, excluded: t("data.use_excluded") }) : "excluded"),
    write: (current, marks) =>
      setRoomUses(
        current,
        marks.map(({ task, id, value }) => ({ task, room: id, use: value })),
      ),
  });
}
