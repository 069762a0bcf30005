// Units down the side and cycles across, a band per week.
import { weeksOf } from "../../calendar/weeks.ts";
import { fontOf } from "../look.ts";
import type { Shape } from "../shapes.ts";
import { weekCaption } from "./captions.ts";
import {
  columnHeaders,
  cycleGrid,
  cycleLabels,
  type Drawing,
  dividers,
  type GridLayout,
  panel,
  rules,
  unitPanel,
} from "./grid.ts";
import { GAP } from "./metrics.ts";

function band(
  drawing: Drawing,
  cycles: readonly number[],
  top: number,
  cellWidth: number,
  cellHeight: number,
): Shape[] {
  const { look, project, page, metrics } = drawing;
  const { unitWidth, cyclePanel, headerHeight } = metrics;
  const head = cyclePanel + headerHeight;
  const width = page.columns.length * cellWidth;
  const height = project.settings.unitsPerCycle * cellHeight;
  const whole = { x: 0, y: top, width: unitWidth + cycles.length * width, height: head + height };
  const week = { part: "cycles", text: weekCaption(project, cycles[0]), font: fontOf(look, "units") } as const;
  const left = (index: number) => unitWidth + index * width;
  return [
    ...panel(look, "cycles", { x: 0, y: top, width: unitWidth, height: head }, [week]),
    ...unitPanel(drawing, { x: 0, y: top + head, width: unitWidth, height }),
    ...cycles.flatMap((cycle, index) => {
      const x = left(index);
      return [
        ...panel(look, "cycles", { x, y: top, width, height: cyclePanel }, cycleLabels(drawing, cycle)),
        ...columnHeaders(drawing, { x, y: top + cyclePanel, width, height: headerHeight }),
        ...cycleGrid(
          drawing,
          cycle,
          { x, y: top + head, width, height },
          { column: index * page.columns.length, row: 0 },
        ),
      ];
    }),
    ...rules(look, "majorHorizontal", { ...whole, height: head }, 1, true),
    ...rules(look, "majorHorizontal", { ...whole, y: top + head, height }, 1, true).slice(1),
    ...rules(look, "majorVertical", { ...whole, x: unitWidth, width: cycles.length * width }, cycles.length, true),
    ...rules(look, "majorVertical", whole, 1, true).slice(0, unitWidth > 0 ? 1 : 0),
    ...cycles.flatMap((_, index) =>
      dividers(drawing, { x: left(index), y: top + cyclePanel, width, height: headerHeight + height }),
    ),
  ];
}

export const horizontal: GridLayout = {
  size({ project, sheet, page, metrics }) {
    // A short week keeps the cells of a full one, so that the pages of a series match.
    const weeks = sheet.cycles === null ? [...weeksOf(project), ...page.bands] : page.bands;
    return {
      fixedWidth: metrics.unitWidth,
      fixedHeight: page.bands.length * (metrics.cyclePanel + metrics.headerHeight + GAP) - GAP,
      across: Math.max(...weeks.map((week) => week.length)) * page.columns.length,
      down: page.bands.length * project.settings.unitsPerCycle,
    };
  },
  shapes(drawing, cellWidth, cellHeight) {
    const { project, page, metrics } = drawing;
    const step = metrics.cyclePanel + metrics.headerHeight + project.settings.unitsPerCycle * cellHeight + GAP;
    return page.bands.flatMap((cycles, index) => band(drawing, cycles, index * step, cellWidth, cellHeight));
  },
};
