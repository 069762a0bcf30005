// The six tables, described once for the workbook reader, the workbook writer and the grids.
import type { MeetingsDocument } from "../model/documents/meetings.ts";
import { type Names, names, WEEKDAY_NAMES, WORKING_WEEKDAYS } from "./words.ts";

export const TABLE_KEYS = ["people", "teams", "fixed", "oneOffs", "course", "holidays"] as const;
export const SERIES_TABLES = ["teams", "fixed", "oneOffs"] as const;
export type TableKey = (typeof TABLE_KEYS)[number];
export type TableRow = MeetingsDocument[TableKey][number];
export type Field<Row = TableRow> = Row extends unknown ? Exclude<keyof Row, "key" | "colour"> : never;
export type Value = string | readonly string[] | number | boolean | null;

export interface Column {
  field: Field;
  /** The position within the field, if that is a list of times or dates. */
  at?: number;
  type: "text" | "ids" | "whole" | "time" | "date" | "weekday" | "frequency" | "yesNo";
  names: Names;
  /** A sheet without this column is refused. */
  required: boolean;
  /** The range of a whole number. */
  range?: readonly [number, number];
}

const column = (field: Field, type: Column["type"], names: Names, more: Partial<Column> = {}): Column => ({
  field,
  type,
  names,
  required: false,
  ...more,
});
const required = { required: true };
const HEADCOUNT = { range: [1, 10_000] } as const;

const name = column("name", "text", names("Nom", "Name"), required);
const members = column("members", "ids", names("Participants", "Participants", "Members", "Integrants"), required);
const every = column("every", "frequency", names("Periodicitat", "Frequency", "Freqüència", "Periodicity"), required);
const least = column(
  "least",
  "whole",
  names("Mínim de participants", "Minimum participants", "Mínim", "Minimum"),
  HEADCOUNT,
);
const minutes = column(
  "minutes",
  "whole",
  names("Durada reunió (minuts)", "Duration (minutes)", "DuradaReunio", "Durada", "Duration", "Meeting duration"),
  { range: [1, 1440] },
);
const start = column("start", "time", names("Hora", "Time", "Hour", "Start"));
const date = column("date", "date", names("Data", "Date"), required);

const hours = WORKING_WEEKDAYS.flatMap((day) => {
  const { ca, en } = WEEKDAY_NAMES[day];
  return [
    names(`${ca} Entrada`, `${en} arrival`, `${en} in`, `${en} start`),
    names(`${ca} Sortida`, `${en} departure`, `${en} out`, `${en} end`),
  ].map((each, side) => column("hours", "time", each, { ...required, at: 2 * day + side }));
});

const courseDates = [
  names("Inici curs", "Course start", "Year start"),
  names("Final curs", "Course end", "Year end"),
  ...[
    ["1r", "1st"],
    ["2n", "2nd"],
    ["3r", "3rd"],
  ].flatMap(([ca, en], index) => [
    names(`${ca} trim. inici`, `Term ${index + 1} start`, `${en} term start`, `${ca} trimestre inici`),
    names(`${ca} trim. final`, `Term ${index + 1} end`, `${en} term end`, `${ca} trimestre final`),
  ]),
].map((each, at) => column("dates", "date", each, { at, required: at < 2 }));

export const TABLES: Record<TableKey, { sheet: Names; columns: readonly Column[] }> = {
  people: {
    sheet: names("Llista de Docents", "Teachers", "Docents", "List of teachers"),
    columns: [
      column("id", "text", names("ID", "ID"), required),
      column("name", "text", names("Persona", "Person", "Nom", "Name", "Teacher"), required),
      ...hours,
    ],
  },
  teams: {
    sheet: names("Equips, Integrants i Freqüència", "Teams", "Equips", "Teams, members and frequency"),
    columns: [
      name,
      members,
      every,
      column("firstChoice", "weekday", names("1a preferència", "1st preference", "First preference")),
      column("secondChoice", "weekday", names("2a preferència", "2nd preference", "Second preference")),
      column("priority", "whole", names("Prioritat", "Priority"), { range: [0, 1_000_000] }),
      column(
        "everyone",
        "yesNo",
        names(
          "Obligar assistència de tots els participants",
          "Everyone must attend",
          "TotsParticipants",
          "All participants",
        ),
      ),
      least,
      column("most", "whole", names("Màxim de participants", "Maximum participants", "Màxim", "Maximum"), HEADCOUNT),
      column("weekday", "weekday", names("Dia obligat de la setmana", "Forced weekday", "Dia obligat", "Forced day")),
      minutes,
    ],
  },
  fixed: {
    sheet: names("Obligades", "Fixed series", "Fixed", "Mandatory"),
    columns: [
      name,
      members,
      column("count", "whole", names("Nº reunions", "Number of meetings", "N reunions", "Núm. reunions", "Meetings"), {
        ...required,
        range: [0, 1000],
      }),
      every,
      column("weekday", "weekday", names("Dia setmana", "Weekday", "Dia de la setmana", "Day"), required),
      { ...start, ...required },
      minutes,
      least,
    ],
  },
  oneOffs: {
    sheet: names("Especials", "One-offs", "Special", "Specials"),
    columns: [name, members, date, start, minutes],
  },
  course: { sheet: names("Calendari Escolar", "School calendar"), columns: courseDates },
  holidays: { sheet: names("Festius", "Holidays"), columns: [date] },
};

const fieldsOf = (row: TableRow) => row as Record<string, Value | Value[]>;

export function valueIn(row: TableRow, { field, at }: Pick<Column, "field" | "at">): Value {
  const value = fieldsOf(row)[field];
  return at === undefined ? (value as Value) : (value as Value[])[at];
}

const EMPTY: Partial<Record<Column["type"], Value>> = { text: "", ids: [], yesNo: false };

/** The value must be of the column's type. Null empties the cell. */
export function withValue<Row extends TableRow>(row: Row, { field, at, type }: Column, value: Value): Row {
  const own = value ?? EMPTY[type] ?? null;
  return { ...row, [field]: at === undefined ? own : (fieldsOf(row)[field] as Value[]).with(at, own) };
}

/** `key` goes to the rows that are series. */
export function blankRow<Table extends TableKey>(table: Table, key: number): MeetingsDocument[Table][number] {
  const row: Record<string, unknown> = SERIES_TABLES.some((each) => each === table) ? { key, colour: null } : {};
  for (const { field, at, type } of TABLES[table].columns) {
    row[field] = at === undefined ? (EMPTY[type] ?? null) : new Array(at + 1).fill(null);
  }
  return row as MeetingsDocument[Table][number];
}

export const blankDocument = (language: MeetingsDocument["language"]): MeetingsDocument => ({
  language,
  settings: {
    step: 15,
    defaultMinutes: 60,
    holidaysBetweenTerms: true,
    fixedWithHalf: false,
    fixedFirst: false,
    avoidLessons: false,
  },
  people: [],
  teams: [],
  fixed: [],
  oneOffs: [],
  course: [blankRow("course", 0)],
  holidays: [],
  schedule: null,
});
