import { LIMITS } from "../../../core/model/limits.ts";
import { checkLimit, type Limit, limitError, occursMoreThan } from "../limits.ts";
import { type Cell, type CellStyle, cellAt, columnOf, rankOf, type SheetRow, serialOfDate } from "./sheet.ts";
import { type Attributes, unescapeText, walkXml } from "./xml.ts";
import { damaged } from "./zip.ts";

export interface BookContext {
  file: string;
  strings: readonly string[];
  styles: readonly CellStyle[];
  date1904: boolean;
  /** How many cells have been read so far, in all sheets. */
  cells: number;
}

/** Room for titles and a header, on top of the rows that a limit allows. */
export const HEADER_ROWS = 50;
const DAYS_1900_TO_1904 = 1462;

function columnOfAddress(address: string): number {
  let column = 0;
  for (let at = 0; at < 3 && address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function storedValue(book: BookContext, type: string | undefined, raw: string, style?: CellStyle): Cell["value"] {
  if (type === "s") {
    const text = book.strings[Number(raw)];
    if (text === undefined) throw damaged(book.file);
    return text;
  }
  if (type === "b") return raw === "1" || raw === "true";
  if (type === "d") {
    const time = /^\d\d:/.test(raw) ? `1899-12-30T${raw}` : raw;
    const serial = serialOfDate(time.replace(/(T[\d:.]+)$/, "$1Z"));
    return Number.isNaN(serial) ? raw : serial;
  }
  const number = type === undefined || type === "n" ? Number(raw) : Number.NaN;
  if (!Number.isFinite(number)) return unescapeText(raw);
  return book.date1904 && style?.shows === "date" && number >= 1 ? number + DAYS_1900_TO_1904 : number;
}

/** A merged range shows one value across all its cells. Rows that hold nothing else stay empty. */
function repeatMerged(book: BookContext, rows: SheetRow[], range: string): void {
  const corners = range.split(":");
  const [left, right] = corners.map(columnOfAddress);
  const [top, bottom] = corners.map((corner) => Number(corner.replace(/\D/g, "")));
  const first = rankOf(rows, (row) => row.number, top);
  const shown = rows[first]?.number === top && right >= left ? cellAt(rows[first], left) : undefined;
  for (let index = first; shown && rows[index]?.number <= bottom; index++) {
    book.cells += right - left + 1;
    checkLimit(book.file, "cells", book.cells);
    const { cells } = rows[index];
    const from = rankOf(cells, columnOf, left);
    const repeated = Array.from({ length: right - left + 1 }, (_, offset) =>
      index === first && offset === 0 ? shown : { ...shown, column: left + offset, repeats: true },
    );
    cells.splice(from, rankOf(cells, columnOf, right + 1) - from, ...repeated);
  }
}

/** `limit` is the one that the sheet's rows count against. */
export function readRows(book: BookContext, part: Buffer, limit: Limit): SheetRow[] {
  const { file } = book;
  const mostRows = Math.min(LIMITS[limit] + HEADER_ROWS, LIMITS.rows + 1);
  if (occursMoreThan(part, Buffer.from("</c>"), LIMITS.cells - book.cells)) throw limitError(file, "cells");
  if (occursMoreThan(part, Buffer.from("</c></row>"), LIMITS.rows + 1)) throw limitError(file, limit);
  const rows: SheetRow[] = [];
  const merged: string[] = [];
  let cells: Cell[] = [];
  let number = 0;
  let column = -1;
  let attributes: Attributes = {};
  let raw = "";
  let formula: string | undefined;
  const addCell = () => {
    const style = attributes.s === undefined ? undefined : book.styles[Number(attributes.s)];
    const uncalculated = formula !== undefined && raw === "" && attributes.t !== "str";
    const value = uncalculated ? `=${formula}` : raw && storedValue(book, attributes.t, raw, style);
    if (typeof value === "string" && value.trim() === "") return;
    checkLimit(file, "cells", ++book.cells);
    const cell: Cell = { column, value, style };
    if (formula) cell.formula = formula;
    if (uncalculated || attributes.t === "e") cell.flaw = uncalculated ? "uncalculated" : "error";
    cells.push(cell);
  };
  walkXml(file, part, {
    open(name, given) {
      if (name === "c") {
        attributes = given;
        column = given.r ? Math.max(0, columnOfAddress(given.r)) : column + 1;
        raw = "";
        formula = undefined;
      } else if (name === "row") {
        number = Number(given.r) || number + 1;
        column = -1;
      } else if (name === "mergeCell" && given.ref) merged.push(given.ref);
    },
    close(name, text, parent) {
      if (name === "v" || (name === "t" && parent !== "rPh")) raw += text;
      else if (name === "c") addCell();
      else if (name === "f") formula = text;
      else if (name === "row" && cells.length > 0) {
        if (rows.push({ number, cells: cells.toSorted((a, b) => a.column - b.column) }) > mostRows) {
          throw limitError(file, limit);
        }
        cells = [];
      }
    },
  });
  rows.sort((a, b) => a.number - b.number);
  for (const range of merged) repeatMerged(book, rows, range);
  return rows;
}
