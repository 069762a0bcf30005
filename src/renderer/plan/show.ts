// Choosing what Arrangement shows.
import { findBlock, leavesOf } from "../../core/model/lookup.ts";
import { type Block, type Id, isPlaced } from "../../core/model/project.ts";
import { contentsOf } from "../../core/scene/arrangement/contents.ts";
import type { Frame } from "../../core/scene/arrangement/frame.ts";
import { resourcesOf } from "../../core/scene/arrangement/resources.ts";
import type { Column, ColumnTable } from "../../core/scene/columns.ts";
import { getProject, type PlanTarget } from "../state/index.ts";
import { COLUMN_TABLES, getFrame } from "./layout.ts";
import { cursorCell } from "./selection.ts";
import { getView, type PlanView, setView } from "./view.ts";

const ZOOMS = [0.25, 0.35, 0.42, 0.5, 0.65, 0.8, 1, 1.25, 1.6, 2, 3];

/** Changes the columns, and keeps the same time in view. */
export function showColumns(change: Partial<Pick<PlanView, "table" | "level" | "weekOf">>, resource?: Column): void {
  const before = getFrame();
  const { cursor } = getView();
  const slot = before.slotAt(cursor ? before.within(cursor) : before.visible.from);
  setView({ ...change, anchor: null, move: null });
  const frame = getFrame();
  const cell = frame.within(frame.cellOf(Math.max(0, resource ? indexOf(frame, resource) : 0), slot));
  setView({ cursor: cursor && cell, reveal: { cell, centre: false } });
}

export const showTable = (table: ColumnTable): void => showColumns({ table, weekOf: null });

export function toggleWeek(): void {
  const frame = getFrame();
  const resource = frame.resources[frame.resourceAt(cursorCell(frame))];
  showColumns({ weekOf: frame.week ? null : resource.id }, resource);
}

export const showWeek = ({ table, id }: Column): void => showColumns({ table, weekOf: id });

/** Leafs through the weeks in the order of the columns, and round again. */
export function stepWeek(direction: 1 | -1): void {
  const [{ table, id }] = getFrame().resources;
  const columns = resourcesOf(getProject(), table, getView().level);
  const all = columns.some((each) => each.id === id) ? columns : resourcesOf(getProject(), table, "all");
  const next = all.at((all.findIndex((each) => each.id === id) + direction) % all.length);
  if (next) showWeek(next);
}

/** Zooms a step in or out, or back to normal, about the middle of the view. */
export function zoomBy(steps: -1 | 0 | 1): void {
  const frame = getFrame();
  const zoom = steps === 0 ? 1 : (ZOOMS[ZOOMS.indexOf(getView().zoom) + steps] ?? getView().zoom);
  const { plan } = frame;
  const cell = frame.nearestCell({ x: plan.x + plan.width / 2, y: plan.y + plan.height / 2 });
  setView({ zoom, reveal: frame.scroll.x + frame.scroll.y > 0 ? { cell, centre: true } : null });
}

/** Takes the largest zoom at which the whole plan is in view, or else the smallest. */
export function zoomToFit(): void {
  const fits = (zoom: number) => {
    const { plan, columns, rows, cellWidth, cellHeight } = getFrame({ zoom });
    return columns * cellWidth <= plan.width && rows * cellHeight <= plan.height;
  };
  setView({ zoom: ZOOMS.findLast(fits) ?? ZOOMS[0] });
}

/** A group without a column of its own is found in one that shares a part with it. */
function indexOf({ resources }: Frame, { table, id }: Column): number {
  const own = resources.findIndex((each) => each.table === table && each.id === id);
  if (own >= 0 || table !== "groups" || resources[0]?.table !== "groups") return own;
  const leaves = new Set(leavesOf(getProject(), [id]));
  return resources.findIndex((each) => leavesOf(getProject(), [each.id]).some((leaf) => leaves.has(leaf)));
}

const columnsShowing = (block: Block) => contentsOf(getProject(), getFrame().resources).resourcesOf(block);

/** Answers `showInPlan`: switches to columns that show the target, points it out and scrolls to it. */
export function showTarget({ blocks: ids = [], resource, cycle }: PlanTarget): void {
  const project = getProject();
  const blocks = ids.flatMap((id: Id) => findBlock(project, id) ?? []);
  const block = blocks.find(isPlaced);
  if (resource) setView({ table: resource.table, weekOf: getFrame().week ? resource.id : null });
  else if (block && columnsShowing(block).length === 0) {
    const table = COLUMN_TABLES.find((each) => each !== "lists" && block[each].length > 0);
    if (table) setView({ table, weekOf: null });
  }
  const frame = getFrame();
  const current = cursorCell(frame);
  const named = resource ? indexOf(frame, resource) : -1;
  const index =
    named >= 0 ? named : ((blocks[0] && columnsShowing(block ?? blocks[0])[0]) ?? frame.resourceAt(current));
  const inCycle = blocks.filter(isPlaced).find(({ start }) => Math.floor(start / frame.units) === cycle);
  const slot = inCycle?.start ?? (cycle === undefined ? (block?.start ?? frame.slotAt(current)) : cycle * frame.units);
  const cell = frame.within(frame.cellOf(index, slot));
  const selected = blocks.map(({ id }) => id);
  setView({ selected, cursor: cell, byKeyboard: !block, anchor: null, move: null, reveal: { cell, centre: true } });
  if (blocks.length > 0 && !block) setView({ tab: "block" });
}
