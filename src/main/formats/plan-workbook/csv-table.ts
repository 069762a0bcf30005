// One table of the plan workbook as a CSV file.

import { TABLE_KEYS, type TableKey } from "../../../core/edits/merge/tables.ts";
import type { Patch } from "../../../core/edits/patch.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Project } from "../../../core/model/project.ts";
import { foldName } from "../../../core/text/names.ts";
import { parseNumber } from "../../../core/text/numbers.ts";
import { readCsv } from "../csv/read-csv.ts";
import { writeCsv } from "../csv/write-csv.ts";
import { checkLimit } from "../limits.ts";
import { Faults } from "../xlsx/faults.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { type Columns, findHeader } from "../xlsx/table.ts";
import { HEADER_ROWS } from "../xlsx/worksheet.ts";
import type { Source } from "./draft.ts";
import { LAYOUT, ROOM_USES } from "./layout.ts";
import { projectOf } from "./read.ts";
import { readPlacementsAnswer, readTables } from "./read-tables.ts";
import { contentsOf } from "./write.ts";
import { ROWS } from "./write-rows.ts";

/** The table that a file is named after, as in "Lessons 2027.csv" or "school-group-details.csv". */
function tableNamedIn(file: string): TableKey | undefined {
  const name = foldName(file.replace(/\.[^.]*$/, ""));
  const mentions = TABLE_KEYS.flatMap((key) =>
    LAYOUT[key].names
      .map(foldName)
      .flatMap((known) => (name.includes(known) ? { key, at: name.lastIndexOf(known) } : [])),
  );
  return mentions.sort((a, b) => a.at - b.at).at(-1)?.key;
}

/** How well the sheet's header and cells suit a table. 0 if they do not. */
function fitOf(sheet: Sheet, key: TableKey): number {
  const { columns, required } = LAYOUT[key];
  const { index, headers } = findHeader(sheet, columns as Columns<string>);
  if (key !== "groups" && key !== "rooms") return required.every((column) => headers.has(column)) ? headers.size : 0;
  const body = sheet.rows.slice(index + 1, index + 2 * HEADER_ROWS);
  const corner = headers.get("task")?.[0].column;
  const values = body
    .flatMap(({ cells }) => cells.filter(({ column }) => column !== (corner ?? cells[0].column)))
    .map((cell) => String(cell.value));
  const uses = [...ROOM_USES.possible, ...ROOM_USES.necessary];
  const suits = (value: string) => (key === "groups" ? parseNumber(value) !== null : uses.includes(foldName(value)));
  const isBlank = values.length === 0 && sheet.rows[index]?.cells.length > 1;
  return isBlank ? 1.25 : values.filter(suits).length > values.length / 2 ? 1.5 : 0;
}

function likeliestTable(file: string, sheet: Sheet): TableKey | undefined {
  const fits = new Map(TABLE_KEYS.map((key) => [key, fitOf(sheet, key)]));
  const best = Math.max(...fits.values());
  const likely = TABLE_KEYS.filter((key) => fits.get(key) === best);
  const named = tableNamedIn(file);
  // A table that lacks a required column is still that table, and is told so.
  const resembles = (key: TableKey) =>
    fits.get(key) || findHeader(sheet, LAYOUT[key].columns as Columns<string>).headers.size > 1;
  if (named && (likely.includes(named) || (best < 2 && resembles(named)))) return named;
  if (best > 0 && likely.length === 1) return likely[0];
  // Task lists and conditions share their first columns, and a task's fields may be left out.
  return best > 1 && likely.includes("conditions") && !likely.includes("tasks") ? "conditions" : named;
}

/** `table` is undefined if it was not chosen and the file does not give it away. */
async function csvSource(file: string, bytes: Uint8Array, chosen?: TableKey) {
  const faults = new Faults(file);
  const sheet = await readCsv(faults, bytes, (top) =>
    Math.max(...(chosen ? [chosen] : TABLE_KEYS).map((key) => fitOf(top, key))),
  );
  if (sheet.rows.length === 0) throw new InputError(t("workbook.emptyFile", { file }));
  const table = chosen ?? likeliestTable(file, sheet);
  if (table) checkLimit(file, LAYOUT[table].limit, sheet.rows.length - HEADER_ROWS);
  const source: Source = { faults, has: (key) => key === table, sheet: (key) => (key === table ? sheet : undefined) };
  return { source, table, sheet };
}

export async function readCsvProject(file: string, bytes: Uint8Array): Promise<{ project: Project; notes: string[] }> {
  const { source, table } = await csvSource(file, bytes);
  if (!table) source.faults.add({}, t("workbook.unknownTable"));
  else if (table === "placements") source.faults.add({}, t("workbook.onlyPlacements"));
  source.faults.throwIfAny();
  return projectOf(source);
}

/** Reading is a step of its own, so that its faults can be shown beside the table that the file was taken for. */
export async function openCsvTable(file: string, bytes: Uint8Array, chosen?: TableKey) {
  const { source, table, sheet } = await csvSource(file, bytes, chosen);
  const isPlainText = /\.txt$/i.test(file);
  return {
    table,
    isBareList: sheet.rows.every((row) => row.cells.length === 1) || (isPlainText && !(table && fitOf(sheet, table))),
    read: (open: Project) => ({ incoming: readTables(source, open), notes: source.faults.notes }),
  };
}

export const readCsvAnswer = async (project: Project, file: string, bytes: Uint8Array): Promise<Patch> =>
  readPlacementsAnswer((await csvSource(file, bytes, "placements")).source, project);

/** On its own, Lessons holds every lesson, and Groups those that it can. */
export function writeCsvTable(project: Project, table: TableKey): { bytes: Uint8Array; notes: string[] } {
  const notes: string[] = [];
  const contents = contentsOf(project, notes);
  const left = project.tasks.length - contents.matrix.size;
  if (table === "groups" && left > 0) notes.push(t("workbook.notInMatrix", { count: left }));
  return { bytes: writeCsv(ROWS[table]({ ...contents, lessons: project.blocks })), notes };
}

/** Writes the table that the file is named after, or else Placements. */
export function writeCsvProject(project: Project, file: string): { bytes: Uint8Array; notes: string[] } {
  const table = tableNamedIn(file) ?? "placements";
  const { bytes, notes } = writeCsvTable(project, table);
  return { bytes, notes: [t("workbook.oneTable", { name: LAYOUT[table].names[0] }), ...notes] };
}
