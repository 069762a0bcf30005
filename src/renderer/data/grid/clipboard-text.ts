// Spreadsheets exchange cells as tab-separated lines, quoting only a cell that holds a tab, a line break or a quote.

const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

export function readClipboard(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(CELL)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

/** The marks by which Excel and LibreOffice keep `=SUM(A1)` or `1-2` as it is. */
const AS_TEXT = ` style='mso-number-format:"\\@"' sdnum="1033;0;@"`;

export function toClipboard(rows: readonly (readonly string[])[]): { text: string; html: string } {
  const quote = (cell: string) => (/^"|[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const htmlCell = (cell: string) =>
    `<td${/^([1-9]\d*|0|)$/.test(cell) ? "" : AS_TEXT}>${cell.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</td>`;
  return {
    text: `${rows.map((row) => row.map(quote).join("\t")).join("\n")}\n`,
    html: `<table>${rows.map((row) => `<tr>${row.map(htmlCell).join("")}</tr>`).join("")}</table>`,
  };
}
