// What the grid needs to know of a table. Cells are text both ways, so typing, pasting and filling are one operation.
import type { Patch } from "../../../core/edits/patch.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Project, Tag } from "../../../core/model/project.ts";

export interface Column {
  key: string;
  title: string;
  /** At the usual font size. */
  width: number;
  /** Shown under the grid while the column is selected. */
  hint?: string;
  align?: "right" | "center";
  readOnly?: boolean;
  /** Takes the width that is left over. */
  grows?: boolean;
  /** Holds sentences, which wrap whatever the setting for names. */
  wraps?: boolean;
  /** Enter, Space or a second click steps through these values. */
  steps?: readonly string[];
  /** Offered while typing. */
  choices?: () => readonly string[];
  /** Holds several of the choices. */
  isList?: boolean;
  /** A name that is none of the choices is created. */
  creates?: boolean;
  picture?: Tag["picture"];
}

export interface Cell {
  /** What is copied and edited. */
  text: string;
  /** Drawn instead of the text. */
  shown?: string;
  tone?: "muted" | "fault";
  tint?: "accent" | "strong";
  checked?: boolean;
  swatch?: string;
  /** How many levels it stands below a top row. */
  indent?: number;
  picture?: Tag["picture"];
}

export interface Place {
  col: number;
  row: number;
}

export interface Entry extends Place {
  text: string;
}

/** Edits of whole rows or columns, by position. */
export interface LineEdits {
  insert?(at: number, count: number): Patch;
  duplicate?(positions: readonly number[]): Patch;
  remove?(positions: readonly number[]): Patch;
  /** The first of them ends up at `to`. */
  move?(positions: readonly number[], to: number): Patch;
}

export interface Table {
  columns: readonly Column[];
  rowCount: number;
  /** The prompt in the empty last row, where typing or pasting adds rows. Without it there is no such row. */
  prompt?: string;
  /** The columns before this one name the row. They stay in view, and are all that Find reads in a matrix. */
  frozen: number;
  rowName(row: number): string;
  cell(col: number, row: number): Cell;
  /** All or nothing. Throws `CellsRefused`. */
  write(entries: readonly Entry[]): Patch;
  rows: LineEdits;
  /** Makes it a matrix. Positions count from the first column that is not frozen. */
  cols?: LineEdits;
  /** In a subset, where each row stands in the whole table. */
  sourceRows?: readonly number[];
}

export type TableOf = (project: Project) => Table;

export interface Refusal extends Place {
  reason: string;
}

export class CellsRefused extends InputError {
  readonly refusals: readonly Refusal[];

  constructor(refusals: readonly Refusal[]) {
    super(refusals.map(({ reason }) => reason));
    this.refusals = refusals;
  }
}

/** Reads every entry before it gives up, so that all the faults of a paste are told together. */
export function readEach<Value>(entries: readonly Entry[], read: (entry: Entry) => Value): Value[] {
  const refusals: Refusal[] = [];
  const values: Value[] = [];
  for (const entry of entries) {
    try {
      values.push(read(entry));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push({ col: entry.col, row: entry.row, reason: error.message });
    }
  }
  if (refusals.length > 0) throw new CellsRefused(refusals);
  return values;
}

/** Numbers the rows past the table's end without gaps, leaving out those that hold nothing. */
export function withoutBlankRows(entries: readonly Entry[], rowCount: number): { entries: Entry[]; added: number } {
  const filled = new Set(entries.flatMap(({ row, text }) => (row >= rowCount && text.trim() ? row : [])));
  const places = new Map([...filled].sort((a, b) => a - b).map((row, index) => [row, rowCount + index]));
  const kept = entries.flatMap((entry) => {
    const row = entry.row < rowCount ? entry.row : places.get(entry.row);
    return row === undefined || (row >= rowCount && !entry.text.trim()) ? [] : { ...entry, row };
  });
  return { entries: kept, added: places.size };
}

/** Some of a table's rows. They can be edited and deleted, but not added to or reordered. */
export function subset(table: Table, rows: readonly number[]): Table {
  const { duplicate, remove } = table.rows;
  const outer = (positions: readonly number[]) => positions.map((row) => rows[row]);
  return {
    ...table,
    prompt: undefined,
    sourceRows: rows,
    rowCount: rows.length,
    rowName: (row) => table.rowName(rows[row]),
    cell: (col, row) => table.cell(col, rows[row]),
    write(entries) {
      try {
        return table.write(entries.map((entry) => ({ ...entry, row: rows[entry.row] })));
      } catch (error) {
        if (!(error instanceof CellsRefused)) throw error;
        throw new CellsRefused(error.refusals.map((refusal) => ({ ...refusal, row: rows.indexOf(refusal.row) })));
      }
    },
    rows: {
      duplicate: duplicate && ((positions) => duplicate(outer(positions))),
      remove: remove && ((positions) => remove(outer(positions))),
    },
  };
}
