import { CompactSelection, type GridSelection, type Rectangle } from "@glideapps/glide-data-grid";
import type { Entry, Place, Table } from "./table.ts";

const span = (start: number, length: number) => Array.from({ length: Math.max(0, length) }, (_, step) => start + step);
const rising = (numbers: number[]) => [...new Set(numbers)].sort((a, b) => a - b);

/** With the empty last row, if the table has one. */
export const shownRowCount = (table: Table): number => table.rowCount + (table.prompt ? 1 : 0);

export const selectionAt = ({ col, row }: Place, width = 1, height = 1): GridSelection => ({
  columns: CompactSelection.empty(),
  rows: CompactSelection.empty(),
  current: { cell: [col, row], range: { x: col, y: row, width, height }, rangeStack: [] },
});

/** The selection as rectangles within the table, which an undo may have made smaller since. */
export function rangesOf({ current, rows, columns }: GridSelection, table: Table): Rectangle[] {
  const [width, height] = [table.columns.length, shownRowCount(table)];
  return [
    ...(current ? [current.range, ...current.rangeStack] : []),
    ...rows.toArray().map((y) => ({ x: 0, y, width, height: 1 })),
    ...columns.toArray().map((x) => ({ x, y: 0, width: 1, height: table.rowCount })),
  ]
    .map((box) => ({ ...box, width: Math.min(box.width, width - box.x), height: Math.min(box.height, height - box.y) }))
    .filter((box) => box.width > 0 && box.height > 0);
}

export const placesIn = (box: Rectangle): Place[] =>
  span(box.y, box.height).flatMap((row) => span(box.x, box.width).map((col) => ({ col, row })));

export const rowsIn = (ranges: readonly Rectangle[], table: Table): number[] =>
  rising(ranges.flatMap((box) => span(box.y, Math.min(box.height, table.rowCount - box.y))));

export const colsIn = (ranges: readonly Rectangle[]): number[] =>
  rising(ranges.flatMap((box) => span(box.x, box.width)));

export const textAt = (table: Table, { col, row }: Place): string =>
  row < table.rowCount ? table.cell(col, row).text : "";

export const textsIn = (table: Table, box: Rectangle): string[][] =>
  span(box.y, box.height).map((row) => span(box.x, box.width).map((col) => textAt(table, { col, row })));

/** Repeats a pattern over a rectangle, in step with the pattern's own corner. */
export function tile(pattern: readonly (readonly string[])[], corner: Place, over: Rectangle): Entry[] {
  const wrap = (offset: number, length: number) => ((offset % length) + length) % length;
  return placesIn(over).map(({ col, row }) => {
    const line = pattern[wrap(row - corner.row, pattern.length)];
    return { col, row, text: line[wrap(col - corner.col, line.length)] };
  });
}
