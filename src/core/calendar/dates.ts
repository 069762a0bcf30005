// Which dates each cycle falls on.
import { derived } from "../model/lookup.ts";
import type { Project } from "../model/project.ts";
import { cycleDate } from "../model/timeline.ts";
import { addDays, daysBetween, weekdayOf, weekStart } from "./days.ts";
import { guessWeekdays, inWeekOrder } from "./weekdays.ts";

export type Calendar = NonNullable<Project["calendar"]>;
export type Holiday = Calendar["holidays"][number];

const DEFAULT_CALENDAR: Calendar = { weekdays: null, holidays: [], repeatFrom: null, repeatUntil: null };

/** Ten years. It keeps a slip in a year's digits from asking for millions of events. */
export const LONGEST_SPAN_DAYS = 3660;

export const calendarOf = (project: Project): Calendar => project.calendar ?? DEFAULT_CALENDAR;

export function weekdaysOf(project: Project): readonly number[] {
  const { weekdays } = calendarOf(project);
  return weekdays ? inWeekOrder(weekdays) : guessWeekdays(project.settings);
}

export const holidayOn = (calendar: Calendar, date: string): Holiday | undefined =>
  calendar.holidays.find((holiday) => holiday.first <= date && date <= holiday.last);

/** The span over which a repeating plan repeats, or null if it has none. */
export function repeatSpan(project: Project): { first: string; last: string } | null {
  const { repeatFrom: first, repeatUntil: last } = calendarOf(project);
  return !project.settings.growCycles && first && last ? { first, last } : null;
}

/** One date for each cycle. Cycles past the listed dates continue their pattern, around the holidays. */
export function ownDates(project: Project): (string | null)[] {
  const { settings } = project;
  let next = settings.cycleDates.length;
  return Array.from({ length: settings.cycles }, (_, cycle) => {
    if (cycle < settings.cycleDates.length) return settings.cycleDates[cycle];
    let date = cycleDate(settings, next++);
    while (date && holidayOn(calendarOf(project), date)) date = cycleDate(settings, next++);
    return date;
  });
}

/** Which cycles a date holds: by the weeks that their own dates show, or else in turn over the working weekdays. */
function repeatPattern(project: Project, first: string): (date: string) => readonly number[] {
  const own = ownDates(project);
  const known = own.filter((date) => date !== null).sort();
  if (known.length > 0) {
    const period = 7 * (Math.floor(daysBetween(known[0], known[known.length - 1]) / 7) + 1);
    const dayOf = (date: string) => ((daysBetween(known[0], date) % period) + period) % period;
    const cycles = Map.groupBy(own.keys(), (cycle) => (own[cycle] ? dayOf(own[cycle]) : -1));
    return (date) => cycles.get(dayOf(date)) ?? [];
  }
  const weekdays = weekdaysOf(project);
  let opening = first;
  while (!weekdays.includes(weekdayOf(opening))) opening = addDays(opening, 1);
  const origin = weekStart(opening, weekdays[0]);
  return (date) => {
    const day = weekdays.indexOf(weekdayOf(date));
    const week = Math.floor(daysBetween(origin, date) / 7);
    return day < 0 ? [] : [(week * weekdays.length + day) % project.settings.cycles];
  };
}

/** Every date of each cycle, in order: one in a term plan, and one per round in a repeating plan. */
export const datesOfCycles = derived((project: Project): readonly (readonly string[])[] => {
  const span = repeatSpan(project);
  if (!span) return ownDates(project).map((date) => (date ? [date] : []));
  const dates = Array.from({ length: project.settings.cycles }, (): string[] => []);
  const cyclesOn = repeatPattern(project, span.first);
  for (let day = 0; day <= Math.min(daysBetween(span.first, span.last), LONGEST_SPAN_DAYS); day++) {
    const date = addDays(span.first, day);
    if (!holidayOn(calendarOf(project), date)) for (const cycle of cyclesOn(date)) dates[cycle].push(date);
  }
  return dates;
});

/** The date to print beside a cycle's name. A plan that repeats has none. */
export const printedDate = (project: Project, cycle: number): string | null =>
  repeatSpan(project) ? null : (datesOfCycles(project)[cycle]?.[0] ?? null);

/** Names the round of the plan that a cycle's date belongs to: the same date for all cycles of one round. */
export function roundOf(project: Project): (cycle: number, date: string) => string {
  const own = ownDates(project);
  const first = own.filter((date) => date !== null).sort()[0];
  const span = repeatSpan(project);
  if (!span) return () => first;
  if (first) return (cycle, date) => addDays(date, daysBetween(own[cycle] ?? first, first));
  const weekdays = weekdaysOf(project);
  return (cycle, date) => {
    const day = weekdays.indexOf(weekdayOf(date)) - cycle;
    const weeks = Math.floor(day / weekdays.length);
    const weekday = weekdays[day - weeks * weekdays.length];
    return addDays(weekStart(date, weekdays[0]), 7 * weeks + ((weekday - weekdays[0] + 7) % 7));
  };
}
