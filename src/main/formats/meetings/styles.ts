// The look shared by the workbooks that the meetings write.
import type { Row, Style, Workbook, Worksheet } from "exceljs";
import { unzipSync } from "fflate";
import { derived, entry } from "../../../core/model/lookup.ts";
import { inkOn } from "../../../core/scene/ink.ts";
import { argb, PRINT_MARGINS, solidFill } from "../xlsx/writing.ts";
import { writeZip } from "../xlsx/zip.ts";

/** Text is formatted as text, so that a spreadsheet leaves `3,12` alone when it is typed or edited. */
export const FORMATS = { text: "@", whole: "0", hours: "0.00", time: "hh:mm", date: "dd/mm/yyyy" };
export type Format = keyof typeof FORMATS;

export const HEADER_FILL = "#e4e7eb";
export const LINE = { style: "thin", color: { argb: argb("#c3c8d1") } } as const;

const stylesOf = derived((_: Workbook) => new Map<string, Partial<Style>>());

/** Cells that look alike share one object, which exceljs then encodes only once. */
export const styleOf = (sheet: Worksheet, format: Format, fill: string | null = null, bold = false): Partial<Style> =>
  entry(stylesOf(sheet.workbook), `${format} ${fill} ${bold}`, () => ({
    numFmt: FORMATS[format],
    font: { name: "Calibri", size: 10, bold, color: { argb: argb(inkOn(fill ?? "#ffffff")) } },
    alignment: { vertical: "top", horizontal: format === "hours" ? "right" : "left", wrapText: format === "text" },
    border: { top: LINE, bottom: LINE, left: LINE, right: LINE },
    ...(fill && { fill: solidFill(fill) }),
  }));

const A4 = 9;

/** Prints one page wide, with its name and the page number at the foot. */
export const addSheet = (book: Workbook, name: string, orientation: "portrait" | "landscape"): Worksheet =>
  book.addWorksheet(name, {
    pageSetup: {
      paperSize: A4,
      orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: PRINT_MARGINS,
    },
    headerFooter: { oddFooter: "&L&A&R&P / &N" },
  });

const LINE_POINTS = 13;

/** Spreadsheet programs do not all grow a row to fit its wrapped text, so the lines are counted here, generously. */
export function fitHeight(row: Row): void {
  let lines = 1;
  row.eachCell(({ value }, column) => {
    const width = row.worksheet.getColumn(column).width ?? 8;
    if (typeof value === "string" && value.length > width)
      lines = Math.max(lines, Math.ceil(value.length / (0.9 * width)));
  });
  if (lines > 1) row.height = Math.min(409, lines * LINE_POINTS + 2);
}

export interface ListColumn {
  title: string;
  format: Format;
  width: number;
}

export type ListValue = string | number | null;

/** A table with a header that stays in view and on every page. Gives the function that adds a row to it. */
export function startList(sheet: Worksheet, columns: readonly ListColumn[]) {
  sheet.columns = columns.map(({ width }) => ({ width }));
  sheet.views = [{ state: "frozen", ySplit: 1 }];
  sheet.pageSetup.printTitlesRow = "1:1";
  let count = 0;
  const add = (values: readonly ListValue[], fillOf: (column: number) => string | null, bold = false) => {
    const row = sheet.getRow(++count);
    for (const [index, { format }] of columns.entries()) {
      const cell = row.getCell(index + 1);
      cell.value = values[index] === "" ? null : values[index];
      cell.style = styleOf(sheet, count === 1 ? "text" : format, fillOf(index), bold);
    }
    fitHeight(row);
    sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: count, column: columns.length } };
    return row;
  };
  add(
    columns.map(({ title }) => title),
    () => HEADER_FILL,
    true,
  );
  return add;
}

/** Without the time of writing, so that the same content gives the same bytes. */
export async function timelessBytes(book: Workbook): Promise<Uint8Array> {
  book.created = book.modified = new Date(Date.UTC(2000, 0));
  const stored = await book.xlsx.writeBuffer({ zip: { compression: "STORE" } });
  const parts = Object.entries(unzipSync(new Uint8Array(stored))).filter(([path]) => !path.endsWith("/"));
  return writeZip(Object.fromEntries(parts.map(([path, data]) => [path, Buffer.from(data)])));
}
