// The cursor, the selected area, and what can be done to the blocks and cells in them.
import { deleteCycle, insertReservedCycle } from "../../core/edits/tables/cycles.ts";
import { setReserved } from "../../core/edits/tables/reservations.ts";
import { t } from "../../core/i18n/index.ts";
import { entry, findBlock } from "../../core/model/lookup.ts";
import { type Block, type Id, isPlaced, type PlacedBlock } from "../../core/model/project.ts";
import { type BlockState, changeStates, nextState, stateOf } from "../../core/moves/states.ts";
import { blocksWithIds, unplace } from "../../core/moves/tools.ts";
import { describeBlock } from "../../core/rules/describe.ts";
import { contentsOf, reservedIn, unplacedBlocks } from "../../core/scene/arrangement/contents.ts";
import {
  type Area,
  areaBetween,
  type Cell,
  contains,
  type Frame,
  type Point,
  range,
} from "../../core/scene/arrangement/frame.ts";
import { edit, getProject, getShownProject, notify, undo } from "../state/index.ts";
import { getFrame } from "./layout.ts";
import { getView, type PlanView, setView } from "./view.ts";

const lanesAt = (frame: Frame, cell: Cell) =>
  contentsOf(getShownProject(), frame.resources).lanesAt(frame.resourceAt(cell), frame.slotAt(cell));

export const blocksAt = (frame: Frame, cell: Cell): PlacedBlock[] => lanesAt(frame, cell).map(({ item }) => item);

/** The cell at a point of the stage, and the block drawn there. Null outside the cells. */
export function hitAt(frame: Frame, point: Point): { cell: Cell; block?: PlacedBlock } | null {
  const cell = frame.cellUnder(point);
  if (!contains(frame.plan, point) || cell.column >= frame.columns || cell.row >= frame.rows) return null;
  const across = (point.x - frame.left(cell.column)) / frame.cellWidth;
  return { cell, block: lanesAt(frame, cell).find(({ from, to }) => from <= across && across < to)?.item };
}

export function cursorCell(frame = getFrame()): Cell {
  return frame.within(getView().cursor ?? frame.visible.from);
}

/** Where a block starts: in the cursor's column if that shows it, or else in the first that does. */
export function cellShowing(block: PlacedBlock): Cell {
  const frame = getFrame();
  const showing = contentsOf(getProject(), frame.resources).resourcesOf(block);
  const current = frame.resourceAt(cursorCell(frame));
  return frame.within(frame.cellOf(showing.includes(current) ? current : (showing[0] ?? current), block.start));
}

/** Of the blocks that share the cursor's cell, the selected one or else the first. */
export function cursorBlock(): PlacedBlock | undefined {
  const { cursor, selected } = getView();
  const frame = getFrame();
  const blocks = cursor ? blocksAt(frame, frame.within(cursor)) : [];
  return blocks.find(({ id }) => id === selected[0]) ?? blocks[0];
}

export const areaOf = (frame: Frame, { anchor, cursor }: Pick<PlanView, "anchor" | "cursor">): Area | null =>
  anchor && cursor && areaBetween(frame.within(anchor), frame.within(cursor));

/** The selected area's cells, or the cursor's alone. */
function chosenCells(frame: Frame): Cell[] {
  const { from, to } = areaOf(frame, getView()) ?? areaBetween(cursorCell(frame), cursorCell(frame));
  return range(from.column, to.column).flatMap((column) => range(from.row, to.row).map((row) => ({ column, row })));
}

export const markedBlocks = (): PlacedBlock[] =>
  blocksWithIds(getProject(), getView().marked)
    .filter(isPlaced)
    .filter(({ locked }) => !locked);

/** What a command acts on: the selected area's blocks, else the marked ones, else the one under the cursor. */
export function chosenBlocks(): PlacedBlock[] {
  const frame = getFrame();
  if (getView().anchor) return [...new Set(chosenCells(frame).flatMap((cell) => blocksAt(frame, cell)))];
  const [marked, block] = [markedBlocks(), cursorBlock()];
  return marked.length > 0 || !block ? marked : [block];
}

export function setStates(blocks: readonly Block[], state: BlockState): void {
  const { patch, marked } = changeStates(blocks, getView().marked, state);
  const label = t(state === "locked" ? "plan.stepLock" : "plan.stepUnlock", { count: patch.blocks?.put?.length ?? 0 });
  const ids = blocks.map(({ id }) => id);
  if (edit(label, (project) => changeStates(blocksWithIds(project, ids), marked, state).patch))
    setView({ marked, move: null, outcome: null });
}

export function toggleLocks(): void {
  const blocks = chosenBlocks();
  setStates(blocks, blocks.every(({ locked }) => locked) ? "unmarked" : "locked");
}

/** Locked blocks stay, and the strip says so. */
export function sendToTray(ids: readonly Id[]): void {
  const locked = blocksWithIds(getProject(), ids).filter((block) => block.locked);
  if (!edit(t("plan.stepUnplace", { count: ids.length - locked.length }), (project) => unplace(project, ids))) return;
  if (locked.length === 0) return;
  const text = t("plan.lockedStay", { count: locked.length, block: describeBlock(getProject(), locked[0]) });
  setView({ outcome: { text, colour: "red" } });
}

/** Reserves or frees the chosen cells that hold no block. */
export function reserveChosen(reserved: boolean): void {
  const frame = getFrame();
  const { table } = frame.resources[0];
  if (table === "lists") return;
  const slots = new Map<Id, number[]>();
  for (const cell of chosenCells(frame)) {
    if (reserved && blocksAt(frame, cell).length > 0) continue;
    entry(slots, frame.resources[frame.resourceAt(cell)].id, () => []).push(frame.slotAt(cell));
  }
  const cells = [...slots].map(([id, own]) => ({ id, slots: own }));
  edit(t(reserved ? "plan.stepReserve" : "plan.stepFree"), (project) => setReserved(project, table, cells, reserved));
}

/** What a click or the space bar does at the cursor. */
export function press(block: PlacedBlock | undefined): void {
  const frame = getFrame();
  const cell = cursorCell(frame);
  setView({ anchor: null });
  if (block) {
    // An empty tray gives way to the block's fields.
    const { tab } = getView();
    const isIdle = tab === "unplaced" && unplacedBlocks(getProject()).length === 0;
    setView({ selected: [block.id], tab: isIdle ? "block" : tab });
    setStates([block], nextState(stateOf(block, getView().marked)));
  } else reserveChosen(!reservedIn(getProject(), frame.resources[frame.resourceAt(cell)]).has(frame.slotAt(cell)));
}

/** The cursor's cycle. The spare cycles after a term plan count as one, at its end. */
export function cursorCycle(): number {
  const frame = getFrame();
  return Math.min(getProject().settings.cycles, Math.floor(frame.slotAt(cursorCell(frame)) / frame.units));
}

export const insertCycle = (): boolean =>
  edit(t("plan.stepInsertCycle"), (project) => insertReservedCycle(project, cursorCycle()));

export function removeCycle(): void {
  const placed = () => getProject().blocks.filter(isPlaced).length;
  const [before, cycle] = [placed(), cursorCycle()];
  if (
    cycle >= getProject().settings.cycles ||
    !edit(t("plan.stepDeleteCycle"), (project) => deleteCycle(project, cycle))
  )
    return;
  const count = before - placed();
  if (count > 0) notify(t("plan.cycleDeleted", { count }), "info", { label: t("shell.undo"), run: undo });
}

/** Esc: drops the move in progress, or else the area and every mark. */
export function letGo(): void {
  const { move } = getView();
  if (move) {
    // The cursor has followed the preview, and goes back with the block.
    const block = findBlock(getProject(), move.hand.ids[0]);
    const cell = block && isPlaced(block) ? cellShowing(block) : cursorCell();
    setView({ move: null, cursor: cell, reveal: { cell, centre: false } });
  } else setView({ marked: new Set(), anchor: null, selected: [], outcome: null, proposal: null });
}
