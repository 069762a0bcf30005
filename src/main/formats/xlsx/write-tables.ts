// Writes plain tables straight as XML, many times faster than exceljs and in a fraction of its memory.

import { entry } from "../../../core/model/lookup.ts";
import { columnLetters, serialOfDate } from "./sheet.ts";
import { argb, columnWidth } from "./writing.ts";
import { writeZip } from "./zip.ts";

/** Text is always written as text, so `=SUM(A1)` never becomes a formula. */
export type CellValue = string | number | null | { date: string } | { text: string; fill: string };

export interface PlainTable {
  name: string;
  /** The first is the header. */
  rows: CellValue[][];
}

/** Spreadsheet programs cut a cell off here. */
export const MAX_CELL_TEXT = 32_767;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-";
const STYLE = { text: 1, header: 2, date: 3, firstFill: 4 };
/** Text that becomes bytes soon after it is made is cheap for the garbage collector. */
const ROWS_PER_CHUNK = 200;
const HEADER_FILL = "#e4e7eb";

const escapeXml = (text: string) =>
  text
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(
      /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[0-9a-fA-F]{4})/gu,
      (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );

const part = (xml: string) => Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);

function sheetPart(table: PlainTable, strings: Map<string, number>, fills: Map<string, number>): Buffer {
  const letters: string[] = [];
  const longest: number[] = [];
  const holdsText: boolean[] = [];
  const rowXml = (row: CellValue[], index: number) => {
    let xml = `<row r="${index + 1}">`;
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (cell == null || cell === "") continue;
      letters[column] ??= columnLetters(column);
      const start = `<c r="${letters[column]}${index + 1}"`;
      const isDate = typeof cell === "object" && "date" in cell;
      const text = typeof cell !== "object" ? String(cell) : isDate ? cell.date : cell.text;
      longest[column] = Math.max(longest[column] ?? 0, text.length);
      if (typeof cell === "number") xml += `${start}><v>${text}</v></c>`;
      else if (isDate) xml += `${start} s="${STYLE.date}"><v>${serialOfDate(text)}</v></c>`;
      else {
        let style = index === 0 ? STYLE.header : STYLE.text;
        if (typeof cell === "object") style = STYLE.firstFill + entry(fills, cell.fill, () => fills.size);
        holdsText[column] ||= index > 0;
        xml += `${start} s="${style}" t="s"><v>${entry(strings, text, () => strings.size)}</v></c>`;
      }
    }
    return `${xml}</row>`;
  };
  const chunks: Buffer[] = [];
  for (let from = 0; from < table.rows.length; from += ROWS_PER_CHUNK) {
    const rows = table.rows.slice(from, from + ROWS_PER_CHUNK);
    chunks.push(Buffer.from(rows.map((row, index) => rowXml(row, from + index)).join("")));
  }
  // What is typed later into a column of text stays text, where "1-2" would otherwise become a date.
  const columns = Array.from(longest, (length = 0, column) => {
    const style = holdsText[column] ? ` style="${STYLE.text}"` : "";
    return `<col min="${column + 1}" max="${column + 1}" width="${columnWidth(length)}" customWidth="1"${style}/>`;
  });
  const top = part(
    `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
      '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>' +
      `<cols>${columns.join("")}</cols><sheetData>`,
  );
  return Buffer.concat([top, ...chunks, Buffer.from("</sheetData></worksheet>")]);
}

function stylesPart(colours: readonly string[]): Buffer {
  const counted = (tag: string, items: string[]) => `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
  const fill = (type: string, inner = "") => `<fill><patternFill patternType="${type}">${inner}</patternFill></fill>`;
  const font = (bold: string) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
  const format = (number: number, font = 0, fill = 0) =>
    `<xf numFmtId="${number}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>`;
  const solid = [HEADER_FILL, ...colours].map((colour) => fill("solid", `<fgColor rgb="${argb(colour)}"/>`));
  const [general, text, date] = [0, 49, 164];
  const filled = colours.map((_, index) => format(text, 0, index + 3));
  return part(
    [
      `<styleSheet ${MAIN}>`,
      counted("numFmts", [`<numFmt numFmtId="${date}" formatCode="yyyy\\-mm\\-dd"/>`]),
      counted("fonts", [font(""), font("<b/>")]),
      counted("fills", [fill("none"), fill("gray125"), ...solid]),
      counted("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
      counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted("cellXfs", [format(general), format(text), format(text, 1, 2), format(date), ...filled]),
      counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join(""),
  );
}

function linksPart(links: readonly { type: string; path: string }[]): Buffer {
  const items = links.map(
    ({ type, path }, index) => `<Relationship Id="rId${index + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  );
  return part(`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`);
}

/** The same tables give the same bytes. */
export function writeTables(tables: readonly PlainTable[]): Uint8Array {
  const strings = new Map<string, number>();
  const fills = new Map<string, number>();
  const parts = tables.map((table, index) => ({
    type: "worksheet",
    path: `worksheets/sheet${index + 1}.xml`,
    data: sheetPart(table, strings, fills),
  }));
  const items = Array.from(strings.keys(), (text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`);
  parts.push(
    { type: "sharedStrings", path: "sharedStrings.xml", data: part(`<sst ${MAIN}>${items.join("")}</sst>`) },
    { type: "styles", path: "styles.xml", data: stylesPart([...fills.keys()]) },
  );
  const sheets = tables.map(
    ({ name }, index) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const overrides = [{ type: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPES}officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return writeZip({
    "[Content_Types].xml": part(
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
        `<Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>` +
        `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    ),
    "_rels/.rels": linksPart([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": part(
      `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": linksPart(parts),
    ...Object.fromEntries(parts.map(({ path, data }) => [`xl/${path}`, data])),
  });
}
