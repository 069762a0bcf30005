// The words around a sheet's grid.
import { printedDate, repeatSpan } from "../../calendar/dates.ts";
import { formatDate, formatDateRange } from "../../calendar/days.ts";
import { weeksOf } from "../../calendar/weeks.ts";
import { t } from "../../i18n/index.ts";
import type { Project } from "../../model/project.ts";
import { distinctCycleName } from "../../model/timeline.ts";
import { columnName } from "../columns.ts";
import type { Page } from "./pages.ts";
import { type Sheet, sheetOf } from "./setup.ts";

export const planTitle = (project: Project, sheet = sheetOf(project)): string =>
  sheet.title.text.trim() || project.settings.title.trim() || t("publish.untitled");

/** "5a", or "5a – 7c". */
export function columnsCaption(project: Project, sheet: Sheet, { columns }: Page): string {
  const ends = columns.length > 1 ? [columns[0], columns[columns.length - 1]] : columns;
  return ends.map((id) => columnName(project, { table: sheet.of, id })).join(" – ");
}

/** The dates that these cycles cover, or nothing if they have none. */
export function periodCaption(project: Project, cycles: readonly number[]): string {
  const span = repeatSpan(project);
  if (span) return span.first <= span.last ? formatDateRange(span.first, span.last) : "";
  const dates = cycles.flatMap((cycle) => printedDate(project, cycle) ?? []).sort();
  return dates.length > 0 ? formatDateRange(dates[0], dates[dates.length - 1]) : "";
}

/** Nothing in a plan of one week. */
export function weekCaption(project: Project, cycle: number): string {
  const weeks = weeksOf(project);
  const week = weeks.findIndex((cycles) => cycles.includes(cycle));
  return weeks.length > 1 && week >= 0 ? t("publish.weekNumber", { number: week + 1 }) : "";
}

export function dateCaption(project: Project, cycle: number): string {
  const date = printedDate(project, cycle);
  return date ? formatDate(date, { day: "numeric", month: "short" }) : "";
}

/** Tells a page from the others in a list or a folder. */
export function pageCaption(project: Project, sheet: Sheet, page: Page): string {
  const columns = columnsCaption(project, sheet, page);
  const cycles = page.bands.flat();
  const weeks = weeksOf(project);
  if (cycles[0] === 0 && cycles.length >= weeks.flat().length) return columns;
  const startsWeek = weeks.length > 1 && weeks.some((week) => week[0] === cycles[0]);
  const time = startsWeek ? weekCaption(project, cycles[0]) : distinctCycleName(project.settings, cycles[0]);
  return t("publish.pageCaption", { columns, time });
}
