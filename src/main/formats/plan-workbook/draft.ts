import type { TableKey } from "../../../core/edits/merge/tables.ts";
import { type NamedTable, ORDERED_TABLES, type Project, type Settings } from "../../../core/model/project.ts";
import type { Faults } from "../xlsx/faults.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { type Columns, noteUnreadColumns, readTable, type Table } from "../xlsx/table.ts";
import { type ColumnKey, LAYOUT } from "./layout.ts";
import { Roster } from "./roster.ts";

/** A workbook, or a CSV file that holds one of its tables. */
export interface Source {
  faults: Faults;
  has(key: TableKey): boolean;
  sheet(key: TableKey): Sheet | undefined;
}

/** What has been read so far. */
export type Draft = Source & { settings: Settings } & { [Name in NamedTable]: Roster<Name> };

export function newDraft(source: Source, base: Project): Draft {
  const rosters = ORDERED_TABLES.map((table) => [table, new Roster(source.faults.file, table, base)]);
  return { ...source, ...Object.fromEntries(rosters), settings: base.settings };
}

/** Conditions and task lists go on with one task per cell. In the others, a column that is not known is pointed out. */
export function tableOf<Key extends TableKey>(source: Source, key: Key): Table<ColumnKey<Key>> | undefined {
  const sheet = source.sheet(key);
  if (!sheet) return undefined;
  const { columns, required } = LAYOUT[key];
  const table = readTable(source.faults, sheet, columns as Columns<string>, required);
  if (key !== "conditions" && key !== "lists") noteUnreadColumns(table);
  return table;
}
