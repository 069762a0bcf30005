// Groups and Rooms: tasks down the side, and names across the top.
import { t } from "../../../core/i18n/index.ts";
import { newBlock } from "../../../core/model/create.ts";
import { entry } from "../../../core/model/lookup.ts";
import { audiencesOf, lectureRange } from "../../../core/model/matrix.ts";
import type { Block, Group, Id, Row, Task } from "../../../core/model/project.ts";

import { checkLimit } from "../limits.ts";
import { CellReader } from "../xlsx/cell-reader.ts";
import type { Sheet, SheetRow } from "../xlsx/sheet.ts";
import { findHeader } from "../xlsx/table.ts";
import type { Draft } from "./draft.ts";
import { isCalledTotal, LAYOUT, ROOM_USES } from "./layout.ts";
import type { Roster } from "./roster.ts";

export interface Matrix<Across> {
  columns: Across[];
  rows: Map<Task, [Across, CellReader][]>;
}

/** The corner may be empty or hold anything. Then the header is the first row that is more than a title. */
function cornerOf(sheet: Sheet): { index: number; column: number } {
  const { index, headers } = findHeader(sheet, LAYOUT.groups.columns);
  const isWide = (row: SheetRow) => row.cells.filter((cell) => !cell.repeats).length > 1;
  const leftmost = sheet.rows.reduce((least, row) => Math.min(least, row.cells[0].column), Number.MAX_VALUE);
  const first = sheet.rows.findIndex((row) => isWide(row) || row.cells[0].column > leftmost);
  const corner = headers.get("task")?.[0];
  if (corner && (isWide(sheet.rows[index]) || first < 0)) return { index, column: corner.column };
  return { index: Math.max(0, first), column: leftmost };
}

export function readMatrix<Key extends "groups" | "rooms">(draft: Draft, key: Key): Matrix<Row<Key>> | undefined {
  const sheet = draft.sheet(key);
  if (!sheet) return undefined;
  const rows: Matrix<Row<Key>>["rows"] = new Map();
  if (sheet.rows.length === 0) return { columns: [], rows };
  const corner = cornerOf(sheet);
  const header = sheet.rows[corner.index];
  const body = sheet.rows.slice(corner.index + 1);
  const read = (row: SheetRow, column: number) => new CellReader(draft.faults, sheet, row, column);
  const roster = draft[key] as Roster<Key>;
  /** A row or column called Total holds sums, unless another sheet lists that name. */
  const holdsSums = (cell: CellReader, known: Roster<Key> | Roster<"tasks">) => {
    const isSums = isCalledTotal(cell.text()) && !known.peek(cell.text());
    if (isSums) cell.note(t("workbook.sumsLeftOut", { name: cell.text() }));
    return isSums;
  };
  const total = header.cells.find(
    ({ column }) => column !== corner.column && holdsSums(read(header, column), roster),
  )?.column;
  const ownCells = (row: SheetRow) => row.cells.filter(({ column }) => column !== corner.column && column !== total);
  const heads = ownCells(header).filter((cell) => !cell.repeats);
  checkLimit(draft.faults.file, key, heads.length);
  const listed = roster.list(heads.map((cell) => read(header, cell.column)));
  const byColumn = new Map(heads.map((cell, index) => [cell.column, listed[index]]));
  for (const row of body) {
    const named = read(row, corner.column).required();
    const name = named.text();
    const isHeader = name === read(header, corner.column).text();
    if (name === "" || (isHeader && !draft.tasks.peek(name)) || holdsSums(named, draft.tasks)) continue;
    const task = draft.has("tasks") ? draft.tasks.find(named) : draft.tasks.obtain(named, name);
    if (!task) continue;
    if (rows.has(task)) named.fault(t("workbook.nameTwice", { name }));
    const cells = entry(rows, task, () => []);
    for (const { column, repeats } of ownCells(row)) {
      const across = byColumn.get(column);
      if (across) cells.push([across, read(row, column)]);
      else if (across === undefined && !repeats) read(row, column).fault(t("workbook.noHeading"));
    }
  }
  return { columns: listed.filter((row) => row !== null), rows };
}

export function readRoomUses(matrix: Matrix<Row<"rooms">> | undefined): void {
  const listed = new Set(matrix?.columns.map((room) => room.id));
  for (const [task, cells] of matrix?.rows ?? []) {
    const uses = cells.map(([room, cell]) => [room.id, cell.choice(ROOM_USES)] as const);
    const update = (old: Id[], wanted: keyof typeof ROOM_USES) => {
      const marked = new Set(uses.filter(([, use]) => use === wanted).map(([id]) => id));
      return [...new Set([...old.filter((id) => marked.has(id) || !listed.has(id)), ...marked])];
    };
    task.necessaryRooms = update(task.necessaryRooms, "necessary");
    task.possibleRooms = update(task.possibleRooms, "possible");
  }
}

/** The blocks that the counts ask for, still without ids. `others` is how many blocks there are besides. */
export function matrixBlocks(draft: Draft, matrix: Matrix<Group> | undefined, others: number): Block[] {
  const allGroups = draft.groups.rows;
  let [blocks, attendances] = [others, 0];
  const asked = [...(matrix?.rows ?? [])].map(([task, cells]) => {
    const countIn = (cell: CellReader) => (/^[-–]$/.test(cell.text()) ? 0 : (cell.whole() ?? 0));
    const counts = new Map(cells.map(([group, cell]) => [group.id, countIn(cell)]));
    const groups = matrix && lectureRange(task, matrix.columns).length > 0 ? matrix.columns : allGroups;
    const together = new Set(lectureRange(task, groups));
    let lectures = 0;
    for (const [id, count] of counts) {
      if (together.has(id)) lectures = Math.max(lectures, count);
      else blocks += count;
      attendances += count;
    }
    blocks += lectures;
    checkLimit(draft.faults.file, "blocks", blocks);
    checkLimit(draft.faults.file, "attendances", attendances);
    return { task, groups, counts };
  });
  return asked.flatMap(({ task, groups, counts }) =>
    audiencesOf(task, groups, counts).map((audience) =>
      newBlock(UNNUMBERED, task.id, { groups: audience, duration: task.duration }),
    ),
  );
}

export const UNNUMBERED = -1;
