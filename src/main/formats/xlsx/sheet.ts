// What a sheet holds, whether it came from a workbook or from a CSV file.

import { DAY_MS } from "../../../core/calendar/days.ts";

export interface CellStyle {
  fill: string | null;
  /** What the number format makes of a number. */
  shows: "number" | "date" | "time";
}

export interface Cell {
  /** Counted from 0. */
  column: number;
  /** A date or time is a number of days since 30 December 1899, whichever system the workbook uses. */
  value: string | number | boolean;
  style?: CellStyle;
  formula?: string;
  /** The value is an error such as `#REF!`, or a formula that was saved without its result. */
  flaw?: "error" | "uncalculated";
  /** The cell lies in a merged range, and repeats the range's first cell. */
  repeats?: boolean;
}

export interface SheetRow {
  /** As the spreadsheet shows it, counted from 1. */
  number: number;
  /** Only those that hold something, from left to right. */
  cells: Cell[];
}

export interface Sheet {
  /** Empty for a CSV file. */
  name: string;
  /** Only those that hold something. */
  rows: SheetRow[];
}

/** How many of the sorted items have a key below the one sought. */
export function rankOf<Item>(items: readonly Item[], keyOf: (item: Item) => number, key: number): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const columnOf = (cell: Cell): number => cell.column;

export function cellAt(row: SheetRow, column: number): Cell | undefined {
  const cell = row.cells[rankOf(row.cells, columnOf, column)];
  return cell?.column === column ? cell : undefined;
}

export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

const DAY_ZERO = Date.UTC(1899, 11, 30);

export const serialOfDate = (date: string): number => (Date.parse(date) - DAY_ZERO) / DAY_MS;

/** Null outside the years 1901 to 9999: a smaller number is a time or a count, not a date. */
export const dateOfSerial = (serial: number): string | null =>
  serial >= 367 && serial < 2_958_465
    ? new Date(DAY_ZERO + Math.floor(serial + 1e-6) * DAY_MS).toISOString().slice(0, 10)
    : null;
