import Papa from "papaparse";
import { isAmbiguousNumber } from "../../../core/text/numbers.ts";
import type { CellValue } from "../xlsx/write-tables.ts";

function fieldOf(cell: CellValue | undefined): string | number {
  if (typeof cell === "number") return isAmbiguousNumber(String(cell)) ? cell.toFixed(4) : cell;
  if (cell == null || typeof cell === "string") return cell ?? "";
  return "date" in cell ? cell.date : cell.text;
}

/** In UTF-8 with the mark that Excel needs. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function writeCsv(rows: readonly CellValue[][]): Uint8Array {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const fields = rows.map((row) => Array.from({ length: width }, (_, column) => fieldOf(row[column])));
  const quotes = (field: unknown) => typeof field === "string" && /[;\t|]/.test(field);
  return Buffer.from(`\ufeff${Papa.unparse(fields, { quotes, escapeFormulae: /^'*[=+\-@\t]/ })}\r\n`);
}
