// Reading: `openWorkbook(file, bytes).sheet(names)`, then `readTable(faults, sheet, columns, required)`,
// then `row.cell(key).whole()` and its kin, and last `faults.throwIfAny()`.
export { CellReader } from "./cell-reader.ts";
export { Faults, type Place } from "./faults.ts";
export { type Sheet, serialOfDate } from "./sheet.ts";
export { type Columns, noteUnreadColumns, readTable, type Table, type TableRow } from "./table.ts";
export { findSheetName, openWorkbook, type Workbook } from "./workbook.ts";
export { argb, columnWidth, newWorkbook, sheetNamer, solidFill, workbookBytes } from "./writing.ts";
