// A move from picking blocks up to putting them down, whether by mouse, wheel or keyboard.
import { placeBlocks } from "../../core/edits/place-blocks.ts";
import { t } from "../../core/i18n/index.ts";
import { findBlock } from "../../core/model/lookup.ts";
import type { Block, Id } from "../../core/model/project.ts";
import { describeVerdict } from "../../core/moves/describe-verdict.ts";
import { type Hand, pickUp, type Target } from "../../core/moves/hand.ts";
import { colourOf } from "../../core/moves/refusal.ts";
import { edit, getProject, notify, useProjectState } from "../state/index.ts";
import { getFrame, getSwitches } from "./layout.ts";
import { cellShowing, cursorBlock, cursorCell, markedBlocks } from "./selection.ts";
import { getView, setView } from "./view.ts";

/** Picks up a block, with all the marked ones if it is one of them. */
export function take(block: Block, dragged: boolean): Hand | null {
  const { held } = useProjectState.getState();
  if (held) {
    notify(held);
    return null;
  }
  const frame = getFrame();
  const { table, id } = frame.resources[frame.resourceAt(cursorCell(frame))];
  const others = getView().marked.has(block.id) ? markedBlocks().map((each) => each.id) : [];
  const hand = pickUp(getProject(), [block.id, ...others], table === "rooms" ? id : undefined);
  setView({ move: hand && { hand, aim: null, dragged }, anchor: null, outcome: null, selected: [block.id] });
  return hand;
}

export function aimAt(target: Target | null, overTray = false): void {
  const { move } = getView();
  if (!move) return;
  const { aim } = move;
  if (aim?.target.start === target?.start && aim?.target.room === target?.room && !!move.overTray === overTray) return;
  setView({ move: { ...move, overTray, aim: target && { target, verdict: move.hand.judge(target) } } });
}

/** Makes the previewed move if it is legal, and otherwise leaves the reason on show. */
export function transfer(): void {
  const { move } = getView();
  if (!move?.aim) return;
  const { verdict } = move.aim;
  const text = describeVerdict(move.hand.project, verdict);
  if (!verdict.accepted) {
    setView({
      move: move.dragged ? null : move,
      outcome: { text, colour: colourOf(verdict.refusal), wanted: move.aim.target.start },
    });
    return;
  }
  const label = t("plan.stepMove", { count: move.hand.ids.length });
  // An undo that is still under way would leave the verdict out of date.
  const made = edit(label, (project) =>
    project === move.hand.project ? placeBlocks(project, verdict.placements) : {},
  );
  setView({ move: null, outcome: made ? { text } : null });
}

/** The move in progress, or a new one of the marked blocks, or of the block under the cursor. */
function moveInHand(): { hand: Hand; target: Target } | null {
  const { move, marked } = getView();
  if (move) return { hand: move.hand, target: move.aim?.target ?? { start: move.hand.origin ?? 0 } };
  const [first] = markedBlocks();
  const under = cursorBlock();
  const block = first && !(under && marked.has(under.id)) ? first : under;
  const hand = block && take(block, false);
  return hand ? { hand, target: { start: hand.origin ?? 0 } } : null;
}

/** Previews the move at a target, and keeps it in view. */
export function stepTo(hand: Hand, target: Target, mayConfirm = getSwitches().autoConfirm): void {
  aimAt(target);
  const block = findBlock(getProject(), hand.ids[0]) as Block;
  const verdict = getView().move?.aim?.verdict;
  const rooms = target.room === undefined ? (verdict?.landing[0].rooms ?? block.rooms) : [target.room];
  const cell = cellShowing({ ...block, rooms, start: target.start });
  setView({ cursor: cell, reveal: { cell, centre: false } });
  if (mayConfirm && verdict?.accepted && verdict.displaced.length === 0) transfer();
}

/** Moves the preview by some units. */
export function stepInTime(units: number): void {
  const { hand, target } = moveInHand() ?? {};
  if (!hand || !target) return;
  const frame = getFrame();
  const last = frame.slotAt({ column: frame.columns - 1, row: frame.rows - 1 });
  stepTo(hand, { ...target, start: Math.max(0, Math.min(last, target.start + units)) });
}

/** Moves the preview to the next room where rooms are the columns, and otherwise by a cycle. */
export function stepAcross(direction: 1 | -1): void {
  const frame = getFrame();
  const byRoom = !frame.week && frame.resources[0].table === "rooms";
  const { hand, target } = moveInHand() ?? {};
  if (!hand || !target) return;
  if (byRoom) {
    const room = frame.resources[cursorCell(frame).column + direction];
    if (room) stepTo(hand, { ...target, room: room.id });
    return;
  }
  const start = target.start + direction * frame.units;
  const fits = start >= 0 && start <= frame.slotAt({ column: frame.columns - 1, row: frame.rows - 1 });
  stepTo(hand, fits ? { ...target, start } : target);
}

/** Forward and Backward. */
export function jumpToFit(direction: 1 | -1): void {
  const { hand, target } = moveInHand() ?? {};
  if (!hand || !target) return;
  const start = hand.nextFit(target.start, direction);
  if (start !== null || hand.lockRefusal()) {
    stepTo(hand, { start: start ?? target.start });
    return;
  }
  if (!getView().move?.aim) setView({ move: null });
  notify(t(direction > 0 ? "plan.noLaterPlace" : "plan.noEarlierPlace", { count: hand.ids.length }));
}

/** Takes a block out of the tray for the keyboard, starting at its first free place. */
export function takeFromTray(id: Id): void {
  const block = findBlock(getProject(), id);
  const hand = block && take(block, false);
  if (hand) stepTo(hand, { start: hand.nextFit(-1, 1) ?? 0 }, false);
}
