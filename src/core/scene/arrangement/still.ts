// The plan as it stands, as far as it is in view.
import { entry, leavesOf, rowOf } from "../../model/lookup.ts";
import type { Id, PlacedBlock } from "../../model/project.ts";
import type { Occupancy } from "../../moves/link.ts";
import { type BlockOptions, blockShapes } from "../block-shapes.ts";
import { cssFont } from "../fonts.ts";
import { inkOn } from "../ink.ts";
import { backgroundOf, mosaicColour, strokeOf } from "../look.ts";
import { hasDivider } from "../marks.ts";
import { type Box, inset, line, rect, type Shape } from "../shapes.ts";
import { closedIn, contentsOf, reservedIn } from "./contents.ts";
import { type Frame, type Resource, range } from "./frame.ts";
import { panelShapes } from "./panels.ts";
import { clipped, OVERLAY_COLOUR, REFUSAL_FILLS, runsOf, type Stage, translucent } from "./stage.ts";

export interface StillState {
  marked: ReadonlySet<Id>;
  /** Blocks that break a must. */
  conflicts: ReadonlySet<Id>;
  /** What a linked project takes. */
  overlay: Occupancy | null;
}

/** A block's rows in one resource's column. One that runs past its cycle is cut off there. */
export function blockBox(frame: Frame, resource: number, start: number, duration: number): Box {
  const rows = Math.max(1, Math.min(duration, frame.units - (start % frame.units)));
  return frame.boxOf(frame.cellOf(resource, start), rows);
}

export const laneBox = (box: Box, { from, to }: { from: number; to: number }): Box => ({
  ...box,
  x: box.x + from * box.width,
  width: (to - from) * box.width,
});

/** Leaves a hair of paper round a block, and the grid line below and beside it. */
export const blockFace = (box: Box): Box => inset({ ...box, width: box.width - 1, height: box.height - 1 }, 1);

function gridShapes({ project, frame, look }: Stage): Shape[] {
  const { from, to } = frame.visible;
  const { x, y, width, height } = frame.boxOfArea(frame.visible);
  const shapes: Shape[] = [rect({ x, y, width, height }, { fill: backgroundOf(look, "plan") })];
  const columns = range(from.column, to.column);
  const rows = range(from.row, to.row);
  for (const column of look.appearance.mosaic.shown ? columns : []) {
    for (const row of rows) {
      shapes.push(
        rect(frame.boxOf({ column, row }), { fill: mosaicColour(look.appearance, column, row) ?? undefined }),
      );
    }
  }
  // The cycles that a term plan would grow into are set off from those it has.
  const spare = frame.cellOf(from.column, project.settings.cycles * frame.units);
  if (spare.column <= to.column && spare.row <= to.row) {
    const first = { column: Math.max(spare.column, from.column), row: Math.max(spare.row, from.row) };
    shapes.push(rect(frame.boxOfArea({ from: first, to }), { fill: translucent(look.surface.minorLine, 0.35) }));
  }
  for (const row of rows) {
    const stroke = strokeOf(look, (row + 1) % frame.units === 0 ? "majorHorizontal" : "minorHorizontal");
    if (stroke) shapes.push(line(x, frame.top(row + 1) - 0.5, x + width, frame.top(row + 1) - 0.5, stroke));
  }
  for (const column of columns) {
    const stroke = strokeOf(look, frame.week || column === frame.columns - 1 ? "majorVertical" : "minorVertical");
    const right = frame.left(column + 1) - 0.5;
    if (stroke) shapes.push(line(right, y, right, y + height, stroke));
    if (frame.week || !hasDivider(frame.resources[column].name)) continue;
    const left = frame.left(column);
    shapes.push(line(left, y, left, y + height, { colour: look.appearance.dividerColour, width: 2 }));
  }
  return shapes;
}

/** One box for each run of visible cells whose slots are among those that `slotsOf` gives for their resource. */
function cellRuns(frame: Frame, slotsOf: (resource: Resource) => readonly ReadonlySet<number>[]): Box[] {
  const { from, to } = frame.visible;
  return range(from.column, to.column).flatMap((column) => {
    const sets = slotsOf(frame.resources[frame.resourceAt({ column, row: 0 })]).filter((slots) => slots.size > 0);
    if (sets.length === 0) return [];
    const isIn = (row: number) => sets.some((slots) => slots.has(frame.slotAt({ column, row })));
    return runsOf(from.row, to.row, isIn).map(([row, count]) => frame.boxOf({ column, row }, count));
  });
}

function closedShapes({ project, frame, inks }: Stage): Shape[] {
  const fill = translucent(inks.textMuted, 0.16);
  const pattern = { kind: "hatch", colour: translucent(inks.textMuted, 0.4) } as const;
  return [
    ...cellRuns(frame, (resource) => [closedIn(project, resource)]).map((box) => rect(box, { fill })),
    ...cellRuns(frame, (resource) => [reservedIn(project, resource)]).map((box) => rect(box, { fill, pattern })),
  ];
}

function overlayShapes({ project, frame }: Stage, overlay: Occupancy): Shape[] {
  const takenThere = ({ table, id }: Resource) => {
    if (table === "rooms") return [overlay.rooms.get(id) ?? new Set<number>()];
    if (table !== "groups") return [];
    const own = new Set(leavesOf(project, [id]));
    return [...overlay.groups].flatMap(([other, slots]) =>
      leavesOf(project, [other]).some((leaf) => own.has(leaf)) ? [slots] : [],
    );
  };
  const paint = {
    fill: translucent(OVERLAY_COLOUR, 0.2),
    stroke: { colour: OVERLAY_COLOUR, width: 1.5, dash: [2, 3] },
  };
  return cellRuns(frame, takenThere).map((box) => rect(inset(box, 2), paint));
}

function optionsFor({ project, inks }: Stage, block: PlacedBlock, { marked, conflicts }: StillState): BlockOptions {
  const fill = conflicts.has(block.id) ? REFUSAL_FILLS.red : undefined;
  if (!fill && !block.locked && !marked.has(block.id)) return {};
  const ink = inkOn(fill ?? rowOf(project.tasks, block.task).colour);
  const stroke = fill ? { colour: inks.text, width: 1.5, dash: [4, 3] } : undefined;
  if (block.locked) return { fill, stroke, pattern: { kind: "chequer", colour: translucent(ink, 0.15) } };
  if (!marked.has(block.id)) return { fill, stroke };
  return {
    fill,
    stroke: { colour: inks.text, width: 1.5 },
    pattern: { kind: "hatch", colour: translucent(ink, 0.25) },
  };
}

function breakShapes({ project, frame }: Stage, block: PlacedBlock, box: Box): Shape[] {
  const { table } = frame.resources[0];
  const { breakAfter, colour } = rowOf(project.tasks, block.task);
  const holds = table === "groups" || (table === "rooms" && project.settings.breakBlocksRoom);
  const units = Math.min(breakAfter, frame.units - (block.start % frame.units) - block.duration);
  if (!holds || block.breakDropped || units <= 0) return [];
  const held = blockFace({ ...box, y: box.y + box.height, height: units * frame.cellHeight });
  return [rect(held, { fill: translucent(colour, 0.18), stroke: { colour, width: 1, dash: [3, 3] }, radius: 4 })];
}

/** Blocks never overlap, so their labels can be painted font by font, which is much quicker than changing at each. */
function withTextsLast(shapes: readonly Shape[]): Shape[] {
  const byFont = new Map<string, Shape[]>([["", []]]);
  for (const shape of shapes) entry(byFont, shape.kind === "text" ? cssFont(shape.font) : "", () => []).push(shape);
  return [...byFont.values()].flat();
}

function planShapes(stage: Stage, state: StillState): Shape[] {
  const { project, frame, look } = stage;
  const contents = contentsOf(project, frame.resources);
  const drawn: { block: PlacedBlock; resource: number; box: Box }[] = [];
  for (const cycle of frame.visibleCycles()) {
    // A lecture that fills neighbouring columns is one shape.
    const lectures = new Map<Id, Box>();
    for (const resource of frame.visibleResources()) {
      for (const lane of contents.lanes(resource, cycle)) {
        const block = lane.item;
        const box = laneBox(blockBox(frame, resource, block.start, block.duration), lane);
        const joins = lane.to - lane.from === 1 && frame.resources[resource].table === "groups";
        const before = joins ? lectures.get(block.id) : undefined;
        if (before && before.x + before.width === box.x) before.width += box.width;
        else drawn.push({ block, resource, box });
        if (joins && drawn.at(-1)?.box === box) lectures.set(block.id, box);
      }
    }
  }
  const breaks: Shape[] = [];
  const shapes: Shape[] = [];
  for (const { block, resource, box } of drawn) {
    breaks.push(...breakShapes(stage, block, box));
    if (box.y + box.height <= frame.plan.y || box.y >= frame.plan.y + frame.plan.height) continue;
    shapes.push(
      ...blockShapes(look, project, block, frame.resources[resource], blockFace(box), optionsFor(stage, block, state)),
    );
  }
  return breaks.concat(withTextsLast(shapes));
}

export function stillShapes(stage: Stage, state: StillState): Shape[] {
  const overlay = state.overlay ? overlayShapes(stage, state.overlay) : [];
  const plan = gridShapes(stage).concat(closedShapes(stage), planShapes(stage, state), overlay);
  return [clipped(stage.frame.plan, plan), ...panelShapes(stage)];
}
