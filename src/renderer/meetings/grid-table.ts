// The meetings tables, as the shared grid needs them.
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { columnTitle, weekdayName } from "../../core/meetings/describe.ts";
import { nextKey, withIdsChanged, withRows } from "../../core/meetings/edits.ts";
import { findFaults } from "../../core/meetings/faults.ts";
import {
  blankRow,
  type Column,
  SERIES_TABLES,
  TABLES,
  type TableKey,
  type TableRow,
  type Value,
  valueIn,
  withValue,
} from "../../core/meetings/tables.ts";
import { FREQUENCY_NAMES, type Names, spellings, WEEKDAY_NAMES, WORKING_WEEKDAYS } from "../../core/meetings/words.ts";
import type { Frequency, MeetingsDocument } from "../../core/model/documents/meetings.ts";
import { derived } from "../../core/model/lookup.ts";
import { parseColour } from "../../core/text/colours.ts";
import { type DateOrder, dateOrderOf, parseDate } from "../../core/text/dates.ts";
import { foldName, NameIndex, tidy } from "../../core/text/names.ts";
import { formatTime, parseTime } from "../../core/text/times.ts";
import {
  type Cell,
  type Entry,
  type Column as GridColumn,
  type LineEdits,
  readEach,
  type Table,
  withoutBlankRows,
} from "../data/grid/table.ts";
import { readChoice, readSwitch, readWhole, switchCell, switchColumn } from "../data/tables/values.ts";

export const faultsIn = derived(findFaults);

const WIDTHS = { text: 210, ids: 230, whole: 84, time: 80, date: 116, weekday: 102, frequency: 92, yesNo: 88 };
const HINTED = ["members", "priority", "everyone", "least", "most", "minutes"] as const;

const weekdayWords = () => Object.fromEntries(WORKING_WEEKDAYS.map((day) => [day, weekdayName(day)]));
const frequencyWords = () => ({
  week: t("meetings.every_week"),
  month: t("meetings.every_month"),
  term: t("meetings.every_term"),
});

function gridColumn(column: Column): GridColumn {
  const { type, field } = column;
  const hinted = HINTED.find((each) => each === field);
  const words = type === "weekday" ? weekdayWords : type === "frequency" ? frequencyWords : null;
  return {
    key: column.names.en,
    title: columnTitle(column),
    width: field === "id" ? 70 : WIDTHS[type],
    hint: hinted && t(`meetings.hint_${hinted}`),
    align: type === "whole" ? "right" : undefined,
    choices: words ? () => Object.values(words()) : undefined,
    ...(type === "yesNo" && switchColumn()),
  };
}

function cellOf(value: Value, { type }: Column): Cell {
  if (typeof value === "boolean") return switchCell(value);
  if (value === null) return { text: "" };
  if (typeof value === "object") return { text: value.join(", ") };
  if (typeof value === "string") return { text: type === "frequency" ? frequencyWords()[value as Frequency] : value };
  return { text: type === "time" ? formatTime(value) : type === "weekday" ? weekdayName(value) : String(value) };
}

const refuse = (message: string): never => {
  throw new InputError(message);
};

/** Takes the workbook's words too, so that rows can be pasted from it. */
const readWord = (text: string, words: Record<string, string>, names: Record<string, Names>): string =>
  Object.keys(words).find((key) => spellings(names[key], "ca").some((word) => foldName(word) === foldName(text))) ??
  readChoice(text, words);

function readIds(text: string, { people }: MeetingsDocument): string[] {
  const byId = new NameIndex(people.map(({ id }) => [id, id]));
  const byName = new NameIndex(people.map(({ id, name }) => [name, id]));
  const items = text.split(/[,;]/).map(tidy).filter(Boolean);
  const find = (item: string) =>
    byId.find(item) ?? byName.find(item) ?? refuse(t("meetings.faultUnknownId", { count: 1, ids: item }));
  return [...new Set(items.map(find))];
}

function readValue(text: string, column: Column, document: MeetingsDocument, order?: DateOrder): Value {
  const value = tidy(text);
  if (value === "") return null;
  switch (column.type) {
    case "text":
      return value;
    case "ids":
      return readIds(value, document);
    case "whole":
      return readWhole(value, ...(column.range ?? []));
    case "time":
      return parseTime(value) ?? refuse(t("workbook.notTime", { value }));
    case "date":
      return parseDate(value, order) ?? refuse(t("workbook.notDate", { value }));
    case "weekday":
      return Number(readWord(value, weekdayWords(), Object.fromEntries(WEEKDAY_NAMES.entries())));
    case "frequency":
      return readWord(value, frequencyWords(), FREQUENCY_NAMES);
    case "yesNo":
      return readSwitch(value);
  }
}

const idsOf = (rows: readonly TableRow[]) => rows.flatMap((row) => ("id" in row ? row.id : []));

/** Rows that can be added together. Each teacher gets the next free number as an ID. */
function newRows(document: MeetingsDocument, table: TableKey, models: readonly (TableRow | null)[]): TableRow[] {
  const firstKey = nextKey(document);
  const lastId = idsOf(document.people).reduce(
    (most, id) => (/^\d{1,9}$/.test(id) ? Math.max(most, Number(id)) : most),
    0,
  );
  return models.map((model, index) => {
    const row = model ?? blankRow(table, 0);
    return "key" in row
      ? { ...row, key: firstKey + index }
      : "id" in row
        ? { ...row, id: String(lastId + index + 1) }
        : row;
  });
}

function written(document: MeetingsDocument, table: TableKey, typed: readonly Entry[]): MeetingsDocument {
  const { columns } = TABLES[table];
  const old: readonly TableRow[] = document[table];
  const { entries, added } = withoutBlankRows(typed, old.length);
  const rows = [...old, ...newRows(document, table, new Array(added).fill(null))];
  const order = entries.map(({ text }) => dateOrderOf(text)).find(Boolean) ?? undefined;
  readEach(entries, ({ col, row, text }) => {
    const value = tidy(text);
    if (col < columns.length)
      rows[row] = withValue(rows[row], columns[col], readValue(text, columns[col], document, order));
    else
      rows[row] = {
        ...rows[row],
        colour: value ? (parseColour(value) ?? refuse(t("workbook.notColour", { value }))) : null,
      } as TableRow;
  });
  if (table !== "people") return withRows(document, table, rows);
  // Other tables refer to the IDs, so these are never left faulty.
  const ids = idsOf(rows);
  readEach(
    entries.filter(({ col }) => col === 0),
    ({ row }) => {
      const id = ids[row];
      if (id === "") refuse(t("meetings.faultEmpty"));
      if (/[,;]/.test(id)) refuse(t("meetings.faultIdWithComma", { id }));
      if (ids.indexOf(id) !== ids.lastIndexOf(id)) refuse(t("meetings.faultRepeatedId", { id }));
    },
  );
  const changes = new Map(idsOf(old).flatMap((id, row) => (id === ids[row] ? [] : [[id, ids[row]] as const])));
  return withIdsChanged(withRows(document, table, rows), changes);
}

function lineEdits(document: MeetingsDocument, table: TableKey): LineEdits {
  const rows: readonly TableRow[] = document[table];
  const at = (positions: readonly number[]) => positions.map((row) => rows[row]);
  const without = (positions: readonly number[]) => rows.filter((_, row) => !positions.includes(row));
  const inserted = (position: number, models: (TableRow | null)[]) => ({
    meetings: withRows(document, table, rows.toSpliced(position, 0, ...newRows(document, table, models))),
  });
  return {
    insert: (position, count) => inserted(position, new Array(count).fill(null)),
    duplicate: (positions) => inserted(Math.max(...positions) + 1, at(positions)),
    move: (positions, to) => ({
      meetings: withRows(document, table, without(positions).toSpliced(to, 0, ...at(positions))),
    }),
    remove(positions) {
      const gone = new Map(idsOf(at(positions)).map((id) => [id, null]));
      return { meetings: withIdsChanged(withRows(document, table, without(positions)), gone) };
    },
  };
}

export function gridTable(document: MeetingsDocument, table: TableKey): Table {
  const { columns } = TABLES[table];
  const rows: readonly TableRow[] = document[table];
  const faults = faultsIn(document).filter((fault) => fault.table === table);
  const colourColumn = SERIES_TABLES.some((each) => each === table)
    ? [{ key: "colour", title: t("meetings.column_colour"), width: 100 }]
    : [];
  return {
    columns: [...columns.map(gridColumn), ...colourColumn],
    rowCount: rows.length,
    prompt: table === "course" ? undefined : t(`meetings.prompt_${table}`),
    frozen: table === "people" ? 2 : colourColumn.length,
    rowName: (row) => ("name" in rows[row] && rows[row].name) || t("data.rowNumber", { number: row + 1 }),
    cell(col, row) {
      const own = rows[row];
      const swatch = ("colour" in own && own.colour) || undefined;
      if (col === columns.length) return { text: swatch ?? "", swatch };
      const cell = { ...cellOf(valueIn(own, columns[col]), columns[col]), swatch: col === 0 ? swatch : undefined };
      const isFaulty = faults.some((fault) => fault.row === row && fault.column === columns[col]);
      return isFaulty ? { ...cell, tone: "fault", shown: cell.text ? `⚠ ${cell.text}` : "⚠" } : cell;
    },
    write: (typed) => ({ meetings: written(document, table, typed) }),
    rows: table === "course" ? {} : lineEdits(document, table),
  };
}
