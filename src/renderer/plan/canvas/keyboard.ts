// The keys that move Arrangement's cursor. Every other key is an action's shortcut.
import type { KeyboardEvent } from "react";
import type { Cell, Frame } from "../../../core/scene/arrangement/frame.ts";
import { getFrame } from "../layout.ts";
import { stepAcross, stepInTime } from "../moving.ts";
import { blocksAt, cursorBlock, cursorCell } from "../selection.ts";
import { getView, setView } from "../view.ts";

function stepsOf({ units, columns, rows, week }: Frame, far: boolean): Record<string, Cell> {
  const cycle = (by: number) => (week ? { column: by, row: 0 } : { column: 0, row: by * units });
  return {
    ArrowUp: { column: 0, row: -1 },
    ArrowDown: { column: 0, row: 1 },
    ArrowLeft: { column: -1, row: 0 },
    ArrowRight: { column: 1, row: 0 },
    PageUp: cycle(-1),
    PageDown: cycle(1),
    Home: { column: -columns, row: far ? -rows : 0 },
    End: { column: columns, row: far ? rows : 0 },
  };
}

function moveCursor(frame: Frame, step: Cell, extend: boolean): void {
  const { cursor, anchor } = getView();
  const from = cursorCell(frame);
  // Blocks that stand side by side in one cell are visited in turn.
  const here = blocksAt(frame, from);
  const sideways = cursor && !extend && Math.abs(step.column) === 1;
  const neighbour = sideways ? here[here.indexOf(cursorBlock() ?? here[0]) + step.column] : undefined;
  const cell = neighbour ? from : frame.within({ column: from.column + step.column, row: from.row + step.row });
  const block = neighbour ?? blocksAt(frame, cell).at(step.column === -1 ? -1 : 0);
  setView({
    cursor: cell,
    anchor: extend ? (anchor ?? from) : null,
    selected: block ? [block.id] : [],
    byKeyboard: true,
    pointer: null,
    outcome: null,
    reveal: { cell, centre: false },
  });
}

export function onKeyDown(event: KeyboardEvent): void {
  const frame = getFrame();
  const modified = event.ctrlKey || event.metaKey;
  const step = stepsOf(frame, modified)[event.key];
  if (!step || event.altKey || (modified && !/Home|End/.test(event.key))) return;
  event.preventDefault();
  const { move } = getView();
  if (!move) moveCursor(frame, step, event.shiftKey);
  else if (step.column === 0) stepInTime(step.row);
  else if (Math.abs(step.column) === 1) stepAcross(step.column > 0 ? 1 : -1);
}
