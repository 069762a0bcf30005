// One page as a scene. The preview, the printer and every picture format draw this and nothing else.
import type { Project } from "../../model/project.ts";
import { appearanceOf, type Logo } from "../appearance.ts";
import type { Measure } from "../fonts.ts";
import { PAPER } from "../look.ts";
import { type Box, rect, type Scene, type Shape } from "../shapes.ts";
import type { Drawing } from "./grid.ts";
import { horizontal } from "./horizontal.ts";
import { legendOf } from "./legend.ts";
import { GAP, metricsOf } from "./metrics.ts";
import { mirrored } from "./mirror.ts";
import type { Page } from "./pages.ts";
import { pageSize, readsRightToLeft, type Sheet } from "./setup.ts";
import { titleOf } from "./title.ts";
import { vertical } from "./vertical.ts";

/** With room to spare, the grid is enlarged this much before its cells are stretched. */
const MOST_ENLARGED = 1.15;
const MOST_STRETCHED = { across: 3, down: 3.4 };

function gridIn(drawing: Drawing, box: Box): Shape {
  const { stretch, layout } = drawing.sheet;
  const grid = { horizontal, vertical }[layout];
  const { cellWidth, cellHeight } = drawing.look.appearance;
  const { fixedWidth, fixedHeight, across, down } = grid.size(drawing);
  const scale = Math.min(
    stretch && layout === "horizontal" ? MOST_ENLARGED : 1,
    box.width / (fixedWidth + across * cellWidth),
    box.height / (fixedHeight + down * cellHeight),
  );
  const width = Math.min(
    (box.width / scale - fixedWidth) / across,
    (cellWidth * MOST_STRETCHED.across) / Math.min(1, scale),
  );
  const height = Math.min((box.height / scale - fixedHeight) / down, cellHeight * MOST_STRETCHED.down);
  const shapes = stretch ? grid.shapes(drawing, width, height) : grid.shapes(drawing, cellWidth, cellHeight);
  return { kind: "group", place: { x: box.x, y: box.y, scale }, shapes };
}

export function pageScene(project: Project, sheet: Sheet, page: Page, measure: Measure): Scene {
  const appearance = appearanceOf(project);
  const metrics = metricsOf(project, sheet);
  const drawing = { look: { appearance, surface: PAPER, measure }, project, sheet, page, metrics };
  const { width, height } = pageSize(sheet);
  const isMirrored = readsRightToLeft(project, sheet);
  const boxOf = (logo: Logo): Box => ({
    x: logo.x * width,
    y: logo.y * height,
    width: logo.width * width,
    height: logo.height * height,
  });
  const logos = (inFront: boolean): Shape[] =>
    appearance.logos
      .filter((logo) => logo.inFront === inFront)
      .map((logo) => ({ kind: "image", picture: logo.picture, ...boxOf(logo) }));
  const obstacles = appearance.logos
    .map(boxOf)
    .map((box) => (isMirrored ? { ...box, x: width - box.x - box.width } : box));

  const { content, titleHeight } = metrics;
  const legend = legendOf(drawing);
  const left = content.height - titleHeight - (legend.height && legend.height + GAP);
  const grid = gridIn(drawing, { ...content, y: content.y + titleHeight, height: Math.max(GAP, left) });
  const plan = [...titleOf(drawing, obstacles), grid, ...legend.shapes];
  const paper = rect({ x: 0, y: 0, width, height }, { fill: PAPER.paper });
  return {
    width,
    height,
    shapes: [paper, ...logos(false), ...(isMirrored ? mirrored(plan, width) : plan), ...logos(true)],
  };
}
