// Reading: `openWorkbook(file, bytes).sheet(names)`, then `readTable(faults, sheet, columns, required)`,
// then `row.cell(key).whole()` and its kin, and last `faults.throwIfAny()`.
export { CellReader } from "./cell-reader.ts";
export { Faults } from "./faults.ts";
export { serialOfDate } from "./sheet.ts";
export { noteUnreadColumns, readTable } from "./table.ts";
export { findSheetName, openWorkbook, type Workbook } from "./workbook.ts";
export { columnWidth, newWorkbook } from "./writing.ts";
