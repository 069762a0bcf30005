import { useEffect, useEffectEvent } from "react";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { readClipboard, toClipboard } from "./clipboard-text.ts";
import { textAt, tile } from "./selection.ts";
import type { Grid } from "./use-grid.ts";

const copied = ({ table, rows, cols }: Grid) =>
  toClipboard(rows.map((row) => cols.map((col) => textAt(table, { col, row }))));

function paste(grid: Grid, text: string): void {
  const { table, ranges } = grid;
  if (ranges.length === 0 || !text) return;
  const lines = readClipboard(text);
  if (lines.length === 1 && lines[0].length === 1 && grid.rows.length > 0) {
    grid.fill(lines[0][0]);
    return;
  }
  const [box] = ranges;
  const corner = { col: box.x, row: box.y };
  const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const isWhole = lines.every((line) => line.length === width);
  // As in a spreadsheet, a selection that is a multiple of the copied cells gets them over and over.
  const repeats = isWhole && box.width % width === 0 && box.height % lines.length === 0;
  const entries = repeats
    ? tile(lines, corner, box)
    : lines.flatMap((line, down) =>
        line.map((cell, across) => ({ col: box.x + across, row: box.y + down, text: cell })),
      );
  const inside = entries.filter(({ col, row }) => col < table.columns.length && (table.prompt || row < table.rowCount));
  const filled = (cells: typeof entries) => cells.filter((cell) => cell.text.trim()).length;
  if (filled(inside) < filled(entries)) {
    grid.setOutcome({ refused: true, lines: [t("data.pasteTooLarge")], cells: [] });
  } else if (grid.write(inside) === null && !repeats) {
    grid.select(corner, Math.min(width, table.columns.length - box.x), lines.length);
  }
}

/** The menu's way to the clipboard. The keys go through the page's own events, which need no permission. */
export async function copyByMenu(grid: Grid): Promise<void> {
  const { text, html } = copied(grid);
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": text, "text/html": html })]).catch(() => {
    throw new InputError(t("data.clipboardClosed"));
  });
}

export async function pasteByMenu(grid: Grid): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => {
    throw new InputError(t("data.clipboardClosed"));
  });
  paste(grid, text);
}

export function useClipboard(grid: Grid, hasFocus: () => boolean): void {
  const onEvent = useEffectEvent((event: ClipboardEvent) => {
    const data = event.clipboardData;
    if (!data || !hasFocus()) return;
    event.preventDefault();
    if (event.type === "paste") return paste(grid, data.getData("text/plain"));
    const { text, html } = copied(grid);
    data.setData("text/plain", text);
    data.setData("text/html", html);
    if (event.type === "cut") grid.fill("");
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const) {
      document.addEventListener(type, (event) => onEvent(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
