// What changes with every movement of the mouse: tints, previews, the cursor and the pointer. It has its own layer.
import { entry, findBlock, lessonKey } from "../../model/lookup.ts";
import { type Block, type Id, isPlaced, type PlacedBlock, type Placement } from "../../model/project.ts";
import type { Hand, Target, Tint, Verdict } from "../../moves/hand.ts";
import { colourOf } from "../../moves/refusal.ts";
import { type BlockOptions, blockShapes } from "../block-shapes.ts";
import { mix } from "../ink.ts";
import { lanesOf } from "../lanes.ts";
import { backgroundOf, fontOf } from "../look.ts";
import { type Box, line, rect, type Shape } from "../shapes.ts";
import { contentsOf } from "./contents.ts";
import { type Area, type Cell, type Frame, range } from "./frame.ts";
import { clipped, REFUSAL_FILLS, runsOf, type Stage, translucent } from "./stage.ts";
import { blockBox, blockFace, laneBox } from "./still.ts";

export interface Move {
  hand: Hand;
  /** Null while the blocks are held outside the plan. */
  aim: { target: Target; verdict: Verdict } | null;
}

export interface MovingState {
  move: Move | null;
  /** Placements that are only proposed. */
  proposal: readonly Placement[] | null;
  /** Blocks to draw a ring round. */
  ringed: readonly Id[];
  area: Area | null;
  cursor: Cell | null;
  pointer: Cell | null;
  /** The block under the pointer. */
  hovered?: Id;
  /** The present moment, as a slot with a fraction. */
  now: number | null;
}

/** Each has a sign, so that none is told by colour alone. */
export const TINT_LOOKS: Record<Tint, { colour: string; sign: string }> = {
  better: { colour: "#15803d", sign: "▲" },
  free: { colour: "#0e7490", sign: "✓" },
  worse: { colour: "#b45309", sign: "▼" },
  swaps: { colour: "#6d4fd0", sign: "⇄" },
  displaces: { colour: "#7c7490", sign: "↷" },
  impossible: { colour: "#6b7280", sign: "×" },
};

/** In a view of rooms, a cell asks for its room as well as its time. */
export function targetAt(frame: Frame, cell: Cell): Target {
  const { table, id } = frame.resources[frame.resourceAt(cell)];
  return { start: frame.slotAt(cell), room: table === "rooms" ? id : undefined };
}

function tintShapes({ project, frame, look, inks }: Stage, hand: Hand): Shape[] {
  const { from, to } = frame.visible;
  const own = contentsOf(project, frame.resources).resourcesOf(findBlock(project, hand.ids[0]) as Block);
  const everywhere = frame.week || own.length === 0 || frame.resources[0].table === "rooms";
  const paper = backgroundOf(look, "plan");
  const size = Math.min(14, frame.cellHeight - 3);
  const font = { ...fontOf(look, "rooms"), size: size * 0.7, bold: true, italic: false };
  const isTinted = (column: number) => everywhere || own.includes(column);
  // The rest of the plan steps back, and so do the places that are no use, so that the good ones stand out.
  const veils: Shape[] = runsOf(from.column, to.column, (column) => !isTinted(column)).map(([column, columns]) =>
    rect(frame.boxOf({ column, row: from.row }, to.row - from.row + 1, columns), { fill: translucent(paper, 0.55) }),
  );
  const signs: Shape[] = [];
  const strips = everywhere
    ? range(from.column, to.column).map((column) => [column, 1])
    : runsOf(from.column, to.column, isTinted);
  const fills: Partial<Record<Tint, string>> = {
    impossible: translucent(mix(paper, TINT_LOOKS.impossible.colour, 0.25), 0.78),
    displaces: translucent(paper, 0.3),
    swaps: translucent(paper, 0),
  };
  for (const [column, columns] of strips) {
    for (let row = from.row; row <= to.row; row++) {
      const tint = hand.tint(targetAt(frame, { column, row }));
      const { colour, sign } = TINT_LOOKS[tint];
      const box = frame.boxOf({ column, row }, 1, columns);
      const closed = tint === "impossible";
      if (closed || tint === "displaces") veils.push(rect(box, { fill: fills[tint] }));
      else {
        const fill = fills[tint] ?? translucent(colour, 0.25);
        veils.push(rect(blockFace(box), { fill, stroke: { colour, width: 1.5 }, radius: 4 }));
      }
      const chip = { x: Math.max(box.x, frame.plan.x) + 1, y: box.y + 1, width: size, height: size };
      if (!closed) veils.push(rect(chip, { fill: colour, radius: 4 }));
      const at = { x: chip.x + size / 2, y: chip.y + size / 2 };
      const ink = closed ? inks.textMuted : "#ffffff";
      signs.push({ kind: "text", ...at, text: sign, font, colour: ink, align: "center" });
    }
  }
  return veils.concat(signs);
}

const inView = ({ plan }: Frame, box: Box) =>
  box.x < plan.x + plan.width &&
  box.x + box.width > plan.x &&
  box.y < plan.y + plan.height &&
  box.y + box.height > plan.y;

/** Where a block is drawn now, in each column that shows it. */
function boxesOf({ project, frame }: Stage, block: Block): Box[] {
  if (!isPlaced(block)) return [];
  const contents = contentsOf(project, frame.resources);
  return contents.resourcesOf(block).flatMap((resource) => {
    const box = blockBox(frame, resource, block.start, block.duration);
    if (!inView(frame, box)) return [];
    const lane = contents.lanesAt(resource, block.start).find(({ item }) => item === block);
    return lane ? [laneBox(box, lane)] : [];
  });
}

/** Joins the boxes that stand shoulder to shoulder. */
function joined(boxes: readonly Box[]): Box[] {
  const runs: Box[] = [];
  for (const box of boxes.toSorted((a, b) => a.x - b.x)) {
    const last = runs.at(-1);
    if (last && last.x + last.width === box.x) last.width += box.width;
    else runs.push({ ...box });
  }
  return runs;
}

/** Fades blocks where they are, and draws them where the placements would put them. */
function previewShapes(stage: Stage, placements: readonly Placement[], optionsOf: (id: Id) => BlockOptions): Shape[] {
  const { project, frame, look, inks } = stage;
  const contents = contentsOf(project, frame.resources);
  const left: Shape[] = [];
  const arriving = new Map<number, PlacedBlock[]>();
  for (const { id, start, rooms } of placements) {
    const block = findBlock(project, id);
    if (!block) continue;
    const stroke = { colour: start === null ? inks.danger : inks.textMuted, width: 1.5, dash: [4, 3] };
    const fill = translucent(backgroundOf(look, "plan"), 0.75);
    for (const box of joined(boxesOf(stage, block))) left.push(rect(blockFace(box), { fill, stroke, radius: 4 }));
    if (start === null || start < 0) continue;
    const moved = { ...block, start, rooms };
    for (const resource of contents.resourcesOf(moved)) entry(arriving, resource, () => []).push(moved);
  }
  // Blocks that arrive together, such as the halves of a class, stand side by side.
  const arrived = new Map<PlacedBlock, { resource: number; boxes: Box[] }>();
  for (const resource of frame.visibleResources()) {
    for (const lane of lanesOf(arriving.get(resource) ?? [], (block) => block.groups[0] ?? 0)) {
      const { start, duration } = lane.item;
      // Unlike a block of the plan, this one is seen to stick out of its cycle.
      const box = laneBox(frame.boxOf(frame.cellOf(resource, start), Math.max(1, duration)), lane);
      if (inView(frame, box)) entry(arrived, lane.item, () => ({ resource, boxes: [] })).boxes.push(box);
    }
  }
  const shapes = [...arrived].flatMap(([block, { resource, boxes }]) =>
    joined(boxes).flatMap((box) =>
      blockShapes(look, project, block, frame.resources[resource], blockFace(box), optionsOf(block.id)),
    ),
  );
  return left.concat(shapes);
}

function moveShapes(stage: Stage, { hand, aim }: Move): Shape[] {
  const { inks } = stage;
  const tints = tintShapes(stage, hand);
  if (!aim) return tints;
  const { verdict } = aim;
  if (!verdict.accepted) {
    const options = { fill: REFUSAL_FILLS[colourOf(verdict.refusal)], stroke: { colour: inks.text, width: 2 } };
    return tints.concat(previewShapes(stage, verdict.landing, () => options));
  }
  const held = new Set(hand.ids);
  const placements = [...verdict.placements.filter(({ id }) => !held.has(id)), ...verdict.landing];
  const strokeOf = (id: Id) => ({ colour: inks.accent, width: 2.5, dash: held.has(id) ? undefined : [5, 3] });
  return tints.concat(previewShapes(stage, placements, (id) => ({ stroke: strokeOf(id) })));
}

function pointerShapes({ frame, inks }: Stage, { column, row }: Cell): Shape[] {
  const { plan, time, header } = frame;
  const fill = translucent(inks.accent, 0.07);
  const across = { x: 0, y: frame.top(row), width: plan.width + time.width, height: frame.cellHeight };
  const down = { x: frame.left(column), y: 0, width: frame.cellWidth, height: header.height + plan.height };
  return [
    clipped({ ...plan, x: 0, width: across.width }, [rect(across, { fill })]),
    clipped({ ...plan, y: 0, height: down.height }, [rect(down, { fill })]),
  ];
}

/** Outlines a block and the others of its lesson, which shows at a glance how they are spread. */
function lessonShapes(stage: Stage, block: Block): Shape[] {
  const { project, frame, look, inks } = stage;
  const contents = contentsOf(project, frame.resources);
  const [resource] = contents.resourcesOf(block);
  const key = lessonKey(block);
  return frame
    .visibleCycles()
    .flatMap((cycle) => contents.blocks(resource, cycle).filter((each) => lessonKey(each) === key))
    .flatMap((each) => joined(boxesOf(stage, each)))
    .map((box) => rect(blockFace(box), { stroke: { colour: inks.text, width: 1.5 }, radius: look.appearance.radius }));
}

/** Square brackets: a whole frame would strike through the label of a block that is several units long. */
function cursorShapes({ frame, inks }: Stage, cursor: Cell): Shape[] {
  const { x, y, width, height } = frame.boxOf(cursor);
  const [arm, thick] = [Math.min(12, width / 3), 2.5];
  return [
    ...[x, x + width - thick].map((left) => ({ x: left, y, width: thick, height })),
    ...[x, x + width - arm].flatMap((left) =>
      [y, y + height - thick].map((top) => ({ x: left, y: top, width: arm, height: thick })),
    ),
  ].map((box) => rect(box, { fill: inks.text }));
}

function nowShape({ frame, inks }: Stage, now: number): Shape {
  const { x, y, width } = frame.boxOf(frame.cellOf(0, now));
  const [left, right] = frame.week ? [x, x + width] : [frame.plan.x, frame.left(frame.columns)];
  return line(left, y, right, y, { colour: inks.danger, width: 2 });
}

export function movingShapes(stage: Stage, state: MovingState): Shape[] {
  const { project, frame, look, inks } = stage;
  const { move, proposal, area, cursor, pointer, now } = state;
  const ring = { colour: inks.accent, width: 2.5 };
  const parts: Shape[][] = [];
  if (now !== null) parts.push([nowShape(stage, now)]);
  if (proposal) parts.push(previewShapes(stage, proposal, () => ({ stroke: { ...ring, dash: [5, 3] } })));
  if (move) parts.push(moveShapes(stage, move));
  else {
    const hovered = state.hovered === undefined ? undefined : findBlock(project, state.hovered);
    if (hovered) parts.push(lessonShapes(stage, hovered));
    const ringed = state.ringed
      .flatMap((id) => findBlock(project, id) ?? [])
      .flatMap((each) => joined(boxesOf(stage, each)));
    parts.push(ringed.map((box) => rect(blockFace(box), { stroke: ring, radius: look.appearance.radius })));
    if (area) parts.push([rect(frame.boxOfArea(area), { fill: translucent(inks.accent, 0.16), stroke: ring })]);
    if (cursor) parts.push(cursorShapes(stage, cursor));
  }
  const pointed = pointer && !move && look.appearance.pointer ? pointerShapes(stage, pointer) : [];
  return [...pointed, clipped(frame.plan, parts.flat())];
}
