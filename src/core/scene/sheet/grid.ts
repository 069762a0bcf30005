// The pieces that horizontal and vertical sheets are put together from.
import { unitLabel } from "../../calendar/clock.ts";
import { rowOf } from "../../model/lookup.ts";
import type { Id, Project, Task } from "../../model/project.ts";
import { cycleName } from "../../model/timeline.ts";
import type { BackgroundPart, LineName } from "../appearance.ts";
import { blockShapes } from "../block-shapes.ts";
import { isForWholeGroup } from "../columns.ts";
import { backgroundOf, fontOf, type Label, type Look, labelShapes, mosaicColour, strokeOf } from "../look.ts";
import { columnLabel, hasDivider } from "../marks.ts";
import { type Box, inset, line, rect, type Shape } from "../shapes.ts";
import { dateCaption } from "./captions.ts";
import { cellsOf, joinHalves } from "./cells.ts";
import type { Metrics } from "./metrics.ts";
import type { Page } from "./pages.ts";
import type { Sheet } from "./setup.ts";

export interface Drawing {
  look: Look;
  project: Project;
  sheet: Sheet;
  page: Page;
  metrics: Metrics;
}

/** A grid's fixed parts, and how many cells it has across and down. */
export interface GridSize {
  fixedWidth: number;
  fixedHeight: number;
  across: number;
  down: number;
}

export interface GridLayout {
  size(drawing: Drawing): GridSize;
  shapes(drawing: Drawing, cellWidth: number, cellHeight: number): Shape[];
}

const BLOCK_INSET = 2;

const rowOfColumn = ({ project, sheet }: Drawing, id: Id) =>
  rowOf<Pick<Task, "id" | "name" | "picture">>(project[sheet.of], id);

/** Lines between `count` equal rows or columns of the box; with `edges`, around them too. */
export function rules(look: Look, name: LineName, box: Box, count: number, edges = false): Shape[] {
  const stroke = strokeOf(look, name);
  if (!stroke) return [];
  const shapes: Shape[] = [];
  for (let index = edges ? 0 : 1; index < count + (edges ? 1 : 0); index++) {
    const [x, y] = [box.x + (box.width * index) / count, box.y + (box.height * index) / count];
    const isVertical = name.endsWith("Vertical");
    shapes.push(
      isVertical ? line(x, box.y, x, box.y + box.height, stroke) : line(box.x, y, box.x + box.width, y, stroke),
    );
  }
  return shapes;
}

export function panel(
  look: Look,
  part: BackgroundPart,
  box: Box,
  labels: readonly Label[],
  mayTurn?: "always",
): Shape[] {
  if (box.width === 0 || box.height === 0) return [];
  const fill = backgroundOf(look, part);
  return [rect(box, { fill }), ...labelShapes(look, labels, inset(box, 3, 1), fill, { mayTurn })];
}

export function cycleLabels({ look, project }: Drawing, cycle: number): Label[] {
  const font = fontOf(look, "cycles");
  return [
    { part: "cycles", text: cycleName(project.settings, cycle) },
    { part: "cycles", text: dateCaption(project, cycle), font: { ...font, bold: false, size: font.size * 0.82 } },
  ];
}

export function unitPanel({ look, project: { settings } }: Drawing, box: Box): Shape[] {
  if (box.width === 0) return [];
  const height = box.height / settings.unitsPerCycle;
  const fill = backgroundOf(look, "units");
  const labels = Array.from({ length: settings.unitsPerCycle }, (_, unit) => {
    const text = unitLabel(settings, unit, look.appearance.unitLabels);
    const cell = inset({ ...box, y: box.y + unit * height, height }, 3, 1);
    return labelShapes(look, [{ part: "units", text }], cell, fill);
  });
  return [rect(box, { fill }), ...rules(look, "minorHorizontal", box, settings.unitsPerCycle), ...labels.flat()];
}

export function columnHeaders(drawing: Drawing, box: Box): Shape[] {
  const { columns } = drawing.page;
  const width = box.width / columns.length;
  const headers = columns.flatMap((id, index) => {
    const { name, picture } = rowOfColumn(drawing, id);
    const label: Label = { part: "groups", text: columnLabel(name), picture };
    return panel(drawing.look, "cycles", { ...box, x: box.x + index * width, width }, [label]);
  });
  return [...headers, ...rules(drawing.look, "minorVertical", box, columns.length)];
}

/** The lines before marked columns. They are drawn last, over the grid's own. */
export function dividers(drawing: Drawing, box: Box): Shape[] {
  const { look, page } = drawing;
  return page.columns.flatMap((id, index) => {
    const x = box.x + (box.width * index) / page.columns.length;
    const stroke = { colour: look.appearance.dividerColour, width: 2.5 };
    const divides = page.columns.length > 1 && hasDivider(rowOfColumn(drawing, id).name);
    return divides ? [line(x, box.y, x, box.y + box.height, stroke)] : [];
  });
}

function blocksOfCycle(drawing: Drawing, cycle: number, box: Box): Shape[] {
  const { look, project, sheet, page } = drawing;
  const [width, height] = [box.width / page.columns.length, box.height / project.settings.unitsPerCycle];
  const placed = page.columns.flatMap((id, index) => {
    const column = { table: sheet.of, id };
    return joinHalves(project, cellsOf(project, column, cycle)).map((cell) => {
      const fills = cell.to - cell.from === 1 && !cell.partner;
      const spreads = fills && sheet.of === "groups" && isForWholeGroup(project, cell.block, id);
      return { ...cell, column, spreads, from: index + cell.from, to: index + cell.to };
    });
  });
  // A lecture is one shape across neighbouring groups, unless a dividing line would run through it.
  const open = new Map<Id, (typeof placed)[number]>();
  const shown = placed.filter((cell) => {
    if (!cell.spreads) return true;
    const before = open.get(cell.block.id);
    if (before?.to === cell.from && !hasDivider(rowOfColumn(drawing, cell.column.id).name)) before.to = cell.to;
    else open.set(cell.block.id, cell);
    return open.get(cell.block.id) === cell;
  });
  return shown.flatMap(({ block, partner, column, unit, units, from, to }) => {
    const cell = {
      x: box.x + from * width,
      y: box.y + unit * height,
      width: (to - from) * width,
      height: units * height,
    };
    const within = inset(cell, Math.min(BLOCK_INSET, cell.width / 16), BLOCK_INSET);
    return blockShapes(look, project, block, column, within, { partner });
  });
}

/** One cycle of the page's columns. `origin` counts the cells before it, for the mosaic. */
export function cycleGrid(drawing: Drawing, cycle: number, box: Box, origin: { column: number; row: number }): Shape[] {
  const { look, project, page } = drawing;
  const [across, down] = [page.columns.length, project.settings.unitsPerCycle];
  const [width, height] = [box.width / across, box.height / down];
  const shapes: Shape[] = [];
  if (look.appearance.backgrounds.plan) shapes.push(rect(box, { fill: look.appearance.backgrounds.plan }));
  for (let column = 0; column < across; column++) {
    for (let row = 0; row < down; row++) {
      const fill = mosaicColour(look.appearance, origin.column + column, origin.row + row);
      if (fill) shapes.push(rect({ x: box.x + column * width, y: box.y + row * height, width, height }, { fill }));
    }
  }
  return [
    // The grid's own backgrounds let a picture behind the plan show through.
    { kind: "group", shapes, opacity: look.appearance.logos.some((logo) => !logo.inFront) ? 0.6 : 1 },
    ...rules(look, "minorHorizontal", box, down),
    ...rules(look, "minorVertical", box, across),
    ...blocksOfCycle(drawing, cycle, box),
  ];
}
