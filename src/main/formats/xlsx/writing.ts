// Helpers for workbooks that are laid out with exceljs. Plain tables are written faster by write-tables.ts.
import type { Workbook as ExcelWorkbook, Fill } from "exceljs";
import { MAX_SHEET_NAME } from "./workbook.ts";

export async function newWorkbook(): Promise<ExcelWorkbook> {
  // The package's main file also loads its streaming readers and writers, which doubles the wait.
  const { default: Workbook } = await import("exceljs/lib/doc/workbook.js");
  const workbook = new Workbook();
  workbook.creator = "Horarium";
  return workbook;
}

export const workbookBytes = async (workbook: ExcelWorkbook): Promise<Uint8Array> =>
  new Uint8Array(await workbook.xlsx.writeBuffer());

/** Gives a function that turns any name into one that Excel accepts and that it has not given before. */
export function sheetNamer(): (name: string) => string {
  // Excel keeps this name for itself.
  const taken = new Set(["history"]);
  return (name) => {
    const clean = name.replace(/[\\/?*:[\]]/g, "-").replace(/\p{Cc}/gu, " ");
    for (let nth = 1; ; nth++) {
      const suffix = nth > 1 ? ` (${nth})` : "";
      const stem = clean.slice(0, MAX_SHEET_NAME - suffix.length).replace(/^['\s]+|['\s\p{Cs}]+$/gu, "");
      const candidate = (stem || "-") + suffix;
      if (taken.has(candidate.toLowerCase())) continue;
      taken.add(candidate.toLowerCase());
      return candidate;
    }
  };
}

/** From `#rrggbb`. */
export const argb = (colour: string): string => `FF${colour.slice(1).toUpperCase()}`;

export const solidFill = (colour: string): Fill => ({
  type: "pattern",
  pattern: "solid",
  fgColor: { argb: argb(colour) },
});

/** In characters: wide enough for the longest text and a filter button, within reason. */
export const columnWidth = (longest: number): number => Math.min(60, Math.max(8, longest + 3));

/** In inches. */
export const PRINT_MARGINS = { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6, header: 0.2, footer: 0.3 };
