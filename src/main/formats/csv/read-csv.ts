import Papa from "papaparse";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { checkLimit, limitError, occursMoreThan } from "../limits.ts";
import { decodeText } from "../text/decode.ts";
import type { Faults } from "../xlsx/faults.ts";
import { type Cell, columnLetters, type Sheet, type SheetRow } from "../xlsx/sheet.ts";
import { HEADER_ROWS } from "../xlsx/worksheet.ts";

const SEPARATORS = [",", ";", "\t", "|"];

/** The text of a file that is meant to be text, with plain line ends. */
export async function readText(faults: Faults, bytes: Uint8Array): Promise<string> {
  checkLimit(faults.file, "fileBytes", bytes.length);
  const { text, notes } = await decodeText(bytes);
  if (/(?![\t-\r])\p{Cc}(?!$)/u.test(text.slice(0, 4096).replace(/[\x80-\x9f]/g, ""))) {
    throw new InputError(t("workbook.notText", { file: faults.file }));
  }
  for (const note of notes) faults.note({}, note);
  // Counted before any copy is made. Empty lines are cheap, so they are given room.
  const lineEnd = text.includes("\n") ? "\n" : "\r";
  if (occursMoreThan(text, lineEnd, 5 * LIMITS.rows)) throw limitError(faults.file, "rows");
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return text.slice(0, end).replace(lineEnd === "\n" ? /\r+\n/g : /\r/g, "\n");
}

/** Undoes the apostrophe that keeps `=SUM(A1)` from being run, and Excel's `="007"`. */
const unguarded = (field: string) =>
  field[0] === "'" || field[0] === "=" ? field.replace(/^'(?='*[=+\-@\t])/, "").replace(/^="([^"]*)"$/, "$1") : field;

function parse(file: string, text: string, delimiter: string, onBadQuote?: (cell: string) => void): Sheet {
  const rows: SheetRow[] = [];
  let number = 0;
  // A space typed after the separator would hide the quote that opens the next cell.
  const quoted = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm");
  Papa.parse<string[]>(text.includes(`${delimiter} "`) ? text.replace(quoted, "$1$2") : text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      number++;
      if (errors.length > 0) onBadQuote?.(columnLetters(Math.max(0, data.length - 1)) + number);
      const cells: Cell[] = [];
      for (const [column, field] of data.entries()) {
        if (field.trim() !== "") cells.push({ column, value: unguarded(field) });
      }
      if (cells.length > 0) checkLimit(file, "rows", rows.push({ number, cells }) - 1);
    },
  });
  return { name: "", rows };
}

/**
 * Reads a CSV file as a sheet. A cell may list names with semicolons or commas, so counting those marks misleads:
 * the separator is the one under which `fit` best recognises the top of the file.
 */
export async function readCsv(faults: Faults, bytes: Uint8Array, fit: (top: Sheet) => number): Promise<Sheet> {
  const { file } = faults;
  const whole = await readText(faults, bytes);
  const [announcement = "", announced] = /^"?sep=([,;\t|])"?[,;\t]*\n/i.exec(whole) ?? [];
  const text = whole.slice(announcement.length).replace(/^```\w*$/gm, "");
  const top = text
    .slice(0, 2 ** 18)
    .split("\n", 2 * HEADER_ROWS)
    .join("\n");
  const scores = SEPARATORS.map((separator) => fit(parse(file, top, separator)));
  const separator = announced ?? SEPARATORS[scores.indexOf(Math.max(...scores))];
  if (occursMoreThan(text, separator, LIMITS.cells)) throw limitError(file, "cells");
  return parse(file, text, separator, (cell) => faults.add({ cell }, t("workbook.openQuote")));
}
