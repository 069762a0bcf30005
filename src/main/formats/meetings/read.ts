import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { findFaults } from "../../../core/meetings/faults.ts";
import {
  blankDocument,
  blankRow,
  type Column,
  TABLE_KEYS,
  TABLES,
  type TableKey,
  type TableRow,
  type Value,
  valueIn,
  withValue,
} from "../../../core/meetings/tables.ts";
import {
  type BookLanguage,
  FREQUENCY_NAMES,
  isNamed,
  type Names,
  spellings,
  WEEKDAY_NAMES,
} from "../../../core/meetings/words.ts";
import type { MeetingsDocument } from "../../../core/model/documents/meetings.ts";
import { NameIndex } from "../../../core/text/names.ts";
import { type CellReader, Faults, findSheetName, noteUnreadColumns, readTable, type Workbook } from "../xlsx/index.ts";
import { RESULT_SHEETS } from "./result-words.ts";

const sheetNameOf = (book: Workbook, table: TableKey) =>
  findSheetName(book.sheetNames, spellings(TABLES[table].sheet, "ca"));

/** A plan workbook may have a sheet of teachers too, so that one alone does not tell. */
export const isMeetingsWorkbook = (book: Workbook): boolean =>
  TABLE_KEYS.filter((table) => sheetNameOf(book, table) !== undefined).length >= 2 &&
  findSheetName(book.sheetNames, ["Tasks"]) === undefined;

class MeetingsReader {
  readonly faults: Faults;
  readonly language: BookLanguage;
  readonly #book: Workbook;
  readonly #ids = new NameIndex<string>();
  #lastKey = 0;

  constructor(file: string, book: Workbook) {
    this.faults = new Faults(file);
    this.#book = book;
    const sheets = TABLE_KEYS.map((table) => TABLES[table].sheet);
    const named = (language: BookLanguage) => book.sheetNames.filter((name) => isNamed(name, sheets, language)).length;
    this.language = named("en") > named("ca") ? "en" : "ca";
  }

  #choice(cell: CellReader, options: Record<string, Names>): string | null {
    return cell.choice(
      Object.fromEntries(Object.entries(options).map(([key, names]) => [key, spellings(names, this.language)])),
    );
  }

  #value(cell: CellReader, { type, range = [0, Number.MAX_SAFE_INTEGER] }: Column): Value {
    switch (type) {
      case "whole":
        return cell.whole(...range);
      case "ids":
        return cell.ids((id) => this.#ids.find(id) !== undefined).map((id) => this.#ids.find(id) ?? id);
      case "frequency":
        return this.#choice(cell, FREQUENCY_NAMES);
      case "weekday": {
        const day = this.#choice(cell, Object.fromEntries(WEEKDAY_NAMES.slice(0, 5).entries()));
        return day === null ? null : Number(day);
      }
      default:
        return cell[type]();
    }
  }

  /** The table's rows, each with the way back to its cells. */
  table(table: TableKey): { row: TableRow; cellOf(column: Column): CellReader }[] {
    const { sheet: names, columns } = TABLES[table];
    const sheet = this.#book.sheet(spellings(names, "ca"), table === "people" ? "teachers" : "rows");
    if (!sheet) {
      const name = names[this.language];
      if (table === "people" || table === "course") this.faults.add({}, t("meetings.noSheet", { name }));
      else this.faults.note({}, t("meetings.noSheetNote", { name }));
      return [];
    }
    const keyOf = (column: Column) => column.names.en;
    const headers = Object.fromEntries(
      columns.map((column) => [keyOf(column), spellings(column.names, this.language)]),
    );
    const read = readTable(this.faults, sheet, headers, columns.filter((column) => column.required).map(keyOf));
    noteUnreadColumns(read);
    const filled = read.rows.filter((source) => columns.some((column) => source.cell(keyOf(column)).text() !== ""));
    const hasColumns =
      sheet.rows.length === 0 || columns.every((column) => !column.required || read.has(keyOf(column)));
    if (table === "course" && filled.length === 0 && hasColumns)
      this.faults.add({ sheet: sheet.name }, t("meetings.noCourse"));
    return filled.map((source) => {
      const cellOf = (column: Column) => source.cell(keyOf(column));
      let row = blankRow(table, ++this.#lastKey);
      for (const column of columns) row = withValue(row, column, this.#value(cellOf(column), column));
      if ("id" in row && this.#ids.exact.get(row.id) === undefined) this.#ids.exact.set(row.id, row.id);
      return { row: "colour" in row ? { ...row, colour: cellOf(columns[0]).fill } : row, cellOf };
    });
  }
}

/** Throws an `InputError` with every fault in the workbook, each by sheet and cell. */
export function readMeetings(file: string, book: Workbook): { document: MeetingsDocument; notes: string[] } {
  if (!isMeetingsWorkbook(book)) throw new InputError(t("meetings.notMeetings", { file }));
  const reader = new MeetingsReader(file, book);
  const { faults } = reader;
  const tables = new Map(TABLE_KEYS.map((table) => [table, reader.table(table)]));
  const rows = [...tables]
    .filter(([, read]) => read.length > 0)
    .map(([table, read]) => [table, read.map(({ row }) => row)]);
  const document: MeetingsDocument = { ...blankDocument(reader.language), ...Object.fromEntries(rows) };
  tables.get("course")?.at(1)?.cellOf(TABLES.course.columns[0]).fault(t("meetings.secondCourse"));
  const hasTeachers = document.people.length > 0;
  // If the teachers' sheet could not be read, every ID would be called unknown.
  if (!hasTeachers) faults.throwIfAny();
  for (const { table, row, column, text } of findFaults(document)) {
    const source = tables.get(table)?.[row];
    if (!source) continue;
    const cell = source.cellOf(column);
    const value = valueIn(source.row, column);
    const isReported = !cell.isEmpty && cell.text() !== "" && (value === null || String(value) === "");
    if (!isReported) cell.fault(text);
  }
  faults.throwIfAny();
  const known = [...TABLE_KEYS.map((table) => TABLES[table].sheet), ...Object.values(RESULT_SHEETS)];
  const read = new Set(known.map((names) => findSheetName(book.sheetNames, spellings(names, "ca"))));
  for (const sheet of book.sheetNames) if (!read.has(sheet)) faults.note({ sheet }, t("meetings.unreadSheet"));
  return { document, notes: faults.notes };
}
