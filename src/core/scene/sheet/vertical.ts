// Cycles and their units down the side, and many columns across.
import { columnHeaders, cycleGrid, cycleLabels, dividers, type GridLayout, panel, rules, unitPanel } from "./grid.ts";

export const vertical: GridLayout = {
  size: ({ project, page, metrics }) => ({
    fixedWidth: metrics.cyclePanel + 2 * metrics.unitWidth,
    fixedHeight: metrics.headerHeight,
    across: page.columns.length,
    down: page.bands[0].length * project.settings.unitsPerCycle,
  }),
  shapes(drawing, cellWidth, cellHeight) {
    const { look, project, page } = drawing;
    const { cyclePanel, unitWidth, headerHeight } = drawing.metrics;
    const [cycles] = page.bands;
    const { unitsPerCycle } = project.settings;
    const [x, width, height] = [cyclePanel + unitWidth, page.columns.length * cellWidth, unitsPerCycle * cellHeight];
    const whole = { x: 0, y: 0, width: x + width + unitWidth, height: headerHeight + cycles.length * height };
    const body = { ...whole, y: headerHeight, height: cycles.length * height };
    return [
      ...panel(look, "cycles", { ...whole, height: headerHeight }, []),
      ...columnHeaders(drawing, { x, y: 0, width, height: headerHeight }),
      ...cycles.flatMap((cycle, index) => {
        const y = headerHeight + index * height;
        return [
          ...panel(look, "cycles", { x: 0, y, width: cyclePanel, height }, cycleLabels(drawing, cycle), "always"),
          ...unitPanel(drawing, { x: cyclePanel, y, width: unitWidth, height }),
          ...cycleGrid(drawing, cycle, { x, y, width, height }, { column: 0, row: index * unitsPerCycle }),
          ...unitPanel(drawing, { x: x + width, y, width: unitWidth, height }),
        ];
      }),
      ...rules(look, "majorHorizontal", whole, 1, true).slice(0, headerHeight > 0 ? 1 : 0),
      ...rules(look, "majorHorizontal", body, cycles.length, true),
      ...rules(look, "majorVertical", whole, 1, true),
      ...rules(look, "majorVertical", { ...whole, x, width }, 1, true),
      ...dividers(drawing, { ...whole, x, width }),
    ];
  },
};
