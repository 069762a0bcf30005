// Which columns and cycles go on which page.
import { weeksOf } from "../../calendar/weeks.ts";
import type { Id, Project } from "../../model/project.ts";
import { cycleOf } from "../../model/timeline.ts";
import { appearanceOf } from "../appearance.ts";
import { blocksOfColumn, type ColumnTable } from "../columns.ts";
import { GAP, metricsOf } from "./metrics.ts";
import { type Sheet, sheetColumns, sheetOf } from "./setup.ts";

export interface Page {
  columns: readonly Id[];
  /** Runs of cycles. A horizontal sheet has a band per week, one under another; a vertical one has one. */
  bands: readonly (readonly number[])[];
}

/** How far the grid may be scaled down to get more on a page. */
const DENSEST = 0.78;
/** And how far to get a whole week on a vertical sheet. */
const DENSEST_WEEK = 0.66;

const runOf = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return runOf(0, Math.ceil(items.length / size)).map((index) => items.slice(index * size, (index + 1) * size));
}

/** The size that needs no more pages than `most` does, and fills them evenly. */
const evenSize = (total: number, most: number) => Math.ceil(total / Math.ceil(total / Math.max(1, most))) || 1;

function capacityOf(project: Project, sheet: Sheet): { columns: number; cycles: number; bands: number } {
  const { cellWidth, cellHeight } = appearanceOf(project);
  const { content, titleHeight, unitWidth, cyclePanel, headerHeight } = metricsOf(project, sheet);
  const height = (content.height - titleHeight) / DENSEST;
  const cycleHeight = project.settings.unitsPerCycle * cellHeight;
  const whole = (count: number) => Math.max(1, Math.floor(count));
  const cyclesAt = (scale: number) => whole(((content.height - titleHeight) / scale - headerHeight) / cycleHeight);
  const week = Math.max(...weeksOf(project).map((cycles) => cycles.length));
  return {
    columns: whole((content.width / DENSEST - 2 * unitWidth - cyclePanel) / cellWidth),
    cycles: Math.max(cyclesAt(DENSEST), cyclesAt(DENSEST_WEEK) >= week ? week : 1),
    // A band is shrunk less than a vertical sheet: it is read from further away.
    bands: whole((height * 0.85 + GAP) / (cyclePanel + headerHeight + cycleHeight + GAP)),
  };
}

export interface PrintRange {
  of: ColumnTable;
  columns: readonly Id[];
  firstCycle: number;
  cycles: number;
}

/** The range that the planner has picked, with its open counts filled in. A series repeats it over the plan. */
export function printRange(project: Project, sheet = sheetOf(project)): PrintRange {
  const all = sheetColumns(project, sheet);
  const capacity = capacityOf(project, sheet);
  const weeks = weeksOf(project);
  const isVertical = sheet.layout === "vertical";
  const firstColumn = sheet.series ? 0 : Math.max(0, Math.min(sheet.firstColumn, all.length - 1));
  const firstCycle = sheet.series ? 0 : Math.min(sheet.firstCycle, project.settings.cycles - 1);
  const columns = sheet.columns ?? (isVertical ? evenSize(all.length, capacity.columns) : 1);
  const used = Math.max(1, weeks.flat().length - firstCycle);
  const cycles = sheet.cycles ?? (isVertical ? Math.min(used, capacity.cycles) : used);
  return {
    of: sheet.of,
    columns: all.slice(firstColumn, firstColumn + columns),
    firstCycle,
    cycles: Math.min(cycles, project.settings.cycles - firstCycle),
  };
}

function inWeeks(project: Project, cycles: readonly number[]): number[][] {
  const weeks = weeksOf(project);
  const [first, last] = [cycles[0], cycles[cycles.length - 1]];
  const known = weeks.map((week) => week.filter((cycle) => cycle >= first && cycle <= last));
  const end = weeks.at(-1)?.at(-1) ?? 0;
  const later = chunks(
    cycles.filter((cycle) => cycle > end),
    Math.max(5, weeks[0].length),
  );
  return [...known, ...later].filter((week) => week.length > 0);
}

/** The runs of cycles that a series steps through. Left to itself, a vertical sheet does not start a week mid-page. */
function seriesCycles(project: Project, sheet: Sheet, size: number): (readonly number[])[] {
  const weeks = weeksOf(project);
  if (sheet.cycles !== null || sheet.layout === "horizontal") return chunks(weeks.flat(), size);
  const perPage = Math.floor(size / Math.max(...weeks.map((week) => week.length)));
  if (perPage > 0) return chunks(weeks, perPage).map((some) => some.flat());
  return weeks.flatMap((week) => chunks(week, evenSize(week.length, size)));
}

export function pagesOf(project: Project, sheet = sheetOf(project)): Page[] {
  const range = printRange(project, sheet);
  if (range.columns.length === 0) return [];
  const runs = sheet.series ? seriesCycles(project, sheet, range.cycles) : [runOf(range.firstCycle, range.cycles)];
  const { bands } = capacityOf(project, sheet);
  const spreads = runs.flatMap((run) => (sheet.layout === "vertical" ? [[run]] : chunks(inWeeks(project, run), bands)));
  if (!sheet.series) return spreads.map((spread) => ({ columns: range.columns, bands: spread }));
  return chunks(sheetColumns(project, sheet), range.columns.length).flatMap((columns) => {
    // In a term plan, those who have finished get no empty pages for the weeks that others go on.
    const ends = columns.map((id) => blocksOfColumn(project, { table: sheet.of, id }).at(-1)?.start ?? 0);
    const last = project.settings.growCycles ? cycleOf(project.settings, Math.max(...ends)) : Number.POSITIVE_INFINITY;
    return spreads.filter((spread) => spread[0][0] <= last).map((spread) => ({ columns, bands: spread }));
  });
}
