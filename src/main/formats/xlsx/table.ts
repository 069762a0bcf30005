import { t } from "../../../core/i18n/index.ts";
import { foldName } from "../../../core/text/names.ts";
import { CellReader, textOf } from "./cell-reader.ts";
import type { Faults } from "./faults.ts";
import { type Cell, cellAt, type Sheet, type SheetRow } from "./sheet.ts";
import { HEADER_ROWS } from "./worksheet.ts";

/** For each column, the headers it may have. Messages use the first. */
export type Columns<Key extends string> = Readonly<Record<Key, readonly string[]>>;

export interface TableRow<Key extends string> {
  /** As the spreadsheet shows it. */
  number: number;
  cell(key: Key): CellReader;
  /** The filled cells that lie in none of the named columns. */
  others(): CellReader[];
}

export interface Table<Key extends string> {
  rows: TableRow<Key>[];
  /** Its `others` are the headers that were not asked for. */
  header: TableRow<Key>;
  has(key: Key): boolean;
}

/** The cells of a row that could head each column, the closest spellings first. */
function matchHeaders<Key extends string>(row: SheetRow, columns: Columns<Key>): Map<Key, Cell[]> {
  const keys = new Map<string, { key: Key; rank: number }>();
  for (const key of Object.keys(columns) as Key[]) {
    for (const [rank, name] of columns[key].entries()) keys.set(foldName(name), { key, rank });
  }
  const best = new Map<Key, { rank: number; cells: Cell[] }>();
  for (const cell of row.cells) {
    if (cell.repeats || typeof cell.value !== "string") continue;
    const exact = keys.get(foldName(cell.value));
    const match = exact ?? keys.get(foldName(cell.value.split("(")[0]));
    if (!match) continue;
    const rank = exact ? match.rank : Number.MAX_VALUE;
    const known = best.get(match.key);
    if (!known || rank < known.rank) best.set(match.key, { rank, cells: [cell] });
    else if (rank === known.rank) known.cells.push(cell);
  }
  return new Map([...best].map(([key, { cells }]) => [key, cells]));
}

/** The row near the top that names the most columns. A title may name one too, but it stands alone in its row. */
export function findHeader<Key extends string>(sheet: Sheet, columns: Columns<Key>) {
  let best = { index: 0, score: 0, headers: new Map<Key, Cell[]>() };
  for (const [index, row] of sheet.rows.slice(0, HEADER_ROWS).entries()) {
    const headers = matchHeaders(row, columns);
    const isWide = row.cells.filter((cell) => !cell.repeats).length > 1;
    const score = headers.size === 0 ? 0 : headers.size + (isWide ? 0.5 : 0);
    if (score > best.score) best = { index, score, headers };
  }
  return best;
}

interface Layout<Key> {
  faults: Faults;
  sheet: Sheet;
  positions: Map<Key, number>;
  taken: Set<number>;
}

class Row<Key extends string> implements TableRow<Key> {
  readonly #layout: Layout<Key>;
  readonly #row: SheetRow;

  constructor(layout: Layout<Key>, row: SheetRow) {
    this.#layout = layout;
    this.#row = row;
  }

  get number(): number {
    return this.#row.number;
  }

  cell(key: Key): CellReader {
    const { faults, sheet, positions } = this.#layout;
    return new CellReader(faults, sheet, this.#row, positions.get(key) ?? -1);
  }

  others(): CellReader[] {
    const { faults, sheet, taken } = this.#layout;
    return this.#row.cells
      .filter((cell) => !taken.has(cell.column))
      .map((cell) => new CellReader(faults, sheet, this.#row, cell.column));
  }
}

/**
 * Finds the columns by name, in any order and under any title rows.
 * An empty sheet has no rows. Nor has one that lacks a required column, which is recorded as a fault.
 */
export function readTable<Key extends string>(
  faults: Faults,
  sheet: Sheet,
  columns: Columns<Key>,
  required: readonly NoInfer<Key>[],
): Table<Key> {
  const { index, headers } = findHeader(sheet, columns);
  const top = sheet.rows[index] ?? { number: 1, cells: [] };
  const positions = new Map([...headers].map(([key, cells]) => [key, cells[0].column]));
  const taken = new Set(positions.values());
  for (const cell of top.cells) if (cell.repeats && taken.has(cell.column - 1)) taken.add(cell.column);
  const layout = { faults, sheet, positions, taken };
  const missing = sheet.rows.length > 0 ? required.filter((key) => !positions.has(key)) : [];
  for (const key of missing) faults.add({ sheet: sheet.name }, t("workbook.noColumn", { name: columns[key][0] }));
  // A table of one column and other headers is a matrix, whose columns may be called anything.
  for (const [key, [, twin]] of Object.keys(columns).length > 1 ? headers : []) {
    if (!twin) continue;
    new CellReader(faults, sheet, top, twin.column).fault(t("workbook.columnTwice", { name: columns[key][0] }));
  }
  const repeatsHeader = (row: SheetRow) =>
    top.cells.length > 1 && top.cells.every((cell) => cellAt(row, cell.column)?.value === textOf(cell));
  const body = missing.length > 0 ? [] : sheet.rows.slice(index + 1).filter((row) => !repeatsHeader(row));
  return {
    rows: body.map((row) => new Row(layout, row)),
    header: new Row(layout, missing.length > 0 ? { ...top, cells: [] } : top),
    has: (key) => positions.has(key),
  };
}

/** Tells the user of the columns that were passed over. In a CSV file, a cell too many means that its row has slipped. */
export function noteUnreadColumns<Key extends string>(table: Table<Key>): void {
  const headers = table.header.others();
  for (const header of headers) header.note(t("workbook.unreadColumn", { name: header.text() }));
  const told = new Set(headers.map((header) => header.column));
  for (const row of table.rows) {
    for (const cell of row.others()) {
      if (told.has(cell.column)) continue;
      if (cell.place.sheet) cell.note(t("workbook.unheadedColumn"));
      else cell.fault(t("workbook.noHeading"));
      told.add(cell.column);
    }
  }
}
