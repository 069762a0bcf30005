// Typing into cells, and moving on from them as a spreadsheet does.
import { type KeyboardEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { getProject } from "../../state/index.ts";
import type { Leaving } from "./cell-editor.tsx";
import { shownRowCount, textAt } from "./selection.ts";
import type { Place } from "./table.ts";
import type { Grid } from "./use-grid.ts";

/** Answers true if it has dealt with the cell, as by opening a palette or a dialog. */
export type Opener = (place: Place) => boolean;

export function useEditing(grid: Grid, open?: Opener) {
  const { table, active } = grid;
  const [editing, setEditing] = useState<(Place & { initial: string; isTyped: boolean }) | null>(null);
  /** After a run of Tabs, Enter goes back to the column where the run began. */
  const runStart = useRef<number | null>(null);

  function start(place: Place, typed?: string) {
    if (table.columns[place.col].readOnly) return;
    grid.reveal(place);
    // The next key may already be on its way.
    flushSync(() => setEditing({ ...place, initial: typed ?? textAt(table, place), isTyped: typed !== undefined }));
  }

  function activate(place: Place) {
    if (place.row < table.rowCount && open?.(place)) return;
    const { steps } = table.columns[place.col];
    if (!steps || place.row >= table.rowCount) return start(place);
    const text = steps[(steps.indexOf(textAt(table, place)) + 1) % steps.length];
    if (grid.cols.length === 1 || table.cols) grid.fill(text);
    else grid.write([{ ...place, text }]);
  }

  function leave({ col, row }: Place, leaving: "down" | "up" | "next" | "previous") {
    const isTab = leaving === "next" || leaving === "previous";
    const next = isTab
      ? { col: col + (leaving === "next" ? 1 : -1), row }
      : { col: runStart.current ?? col, row: row + (leaving === "down" ? 1 : -1) };
    runStart.current = isTab ? (runStart.current ?? col) : null;
    const within = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));
    const rows = row < table.rowCount - 1 ? table.rowCount : shownRowCount(grid.tableOf(getProject()));
    grid.select({ col: within(next.col, table.columns.length), row: within(next.row, rows) });
  }

  function close() {
    grid.focus();
    setEditing(null);
  }

  function commit(text: string, leaving: Leaving): string | null {
    if (!editing) return null;
    const { col, row } = editing;
    const reason = leaving === "fill" && row < table.rowCount ? grid.fill(text) : grid.write([{ col, row, text }]);
    if (leaving === "blur") setEditing(null);
    else if (reason === null) {
      close();
      if (leaving !== "fill" && leaving !== "stay") leave(editing, leaving);
    }
    return reason;
  }

  /** Answers true if the key was used. */
  function onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    if (!active || (event.ctrlKey && !event.getModifierState("AltGraph")) || event.metaKey) return false;
    const nextCol = active.col + (shiftKey ? -1 : 1);
    if (key === "Tab" && table.columns[nextCol]) leave(active, shiftKey ? "previous" : "next");
    else if (key === "Enter" && runStart.current !== null && !table.columns[active.col].steps) leave(active, "down");
    else if (key === "Enter" || (key === " " && !shiftKey)) activate(active);
    else if (key === "F2") start(active);
    else if ([...key].length === 1 && key !== " ") start(active, key);
    else {
      // An accent or an input method goes on composing in the editor.
      if (key === "Dead" || key === "Process") start(active, "");
      return false;
    }
    return true;
  }

  return {
    editing: editing && editing.col < table.columns.length ? editing : null,
    activate,
    commit,
    onKey,
    cancel() {
      close();
      grid.setOutcome(null);
    },
    endRun() {
      runStart.current = null;
    },
  };
}
