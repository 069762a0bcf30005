import type { Patch } from "../edits/patch.ts";
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import type { Project } from "../model/project.ts";
import { cycleName } from "../model/timeline.ts";
import { type ClockTimes, clockNames, DAY_MINUTES } from "./clock.ts";
import { type Calendar, calendarOf, type Holiday, holidayOn, ownDates, weekdaysOf } from "./dates.ts";
import { addDays, formatDate, weekdayOf } from "./days.ts";
import { namedWeekdays } from "./weekdays.ts";

export const changeCalendar = (project: Project, change: Partial<Calendar>): Patch => ({
  calendar: { ...calendarOf(project), ...change },
});

/** A cycle that is named after a weekday, or not named at all, takes the name of its new date's weekday. */
function withDates(project: Project, dates: readonly (string | null)[]): Patch {
  const { settings } = project;
  const before = ownDates(project);
  const cycleNames = Array.from({ length: Math.max(dates.length, settings.cycleNames.length) }, (_, cycle) => {
    const [date, name = ""] = [dates[cycle], settings.cycleNames[cycle]];
    const shown = cycleName(settings, cycle);
    if (!date || date === before[cycle]) return name || (namedWeekdays([shown]) ? shown : "");
    const [named] = namedWeekdays([shown]) ?? [];
    if (named === undefined && name) return name;
    if (named === weekdayOf(date)) return shown;
    // The planner's own spelling of that weekday, if another cycle has it.
    const spelt = settings.cycleNames.find((other) => namedWeekdays([other])?.[0] === weekdayOf(date));
    return spelt ?? formatDate(date, { weekday: "long" });
  });
  return { settings: { ...settings, cycleDates: [...dates], cycleNames } };
}

/** Gives a cycle a date, or with null takes it away. */
export function setCycleDate(project: Project, cycle: number, date: string | null): Patch {
  return withDates(project, ownDates(project).with(cycle, date));
}

/** Dates this cycle and all later ones, from the first working day on or after `from`. */
export function fillDates(project: Project, cycle: number, from: string): Patch {
  const [calendar, weekdays] = [calendarOf(project), weekdaysOf(project)];
  let date = addDays(from, -1);
  const dates = ownDates(project).map((own, index) => {
    if (index < cycle) return own;
    do date = addDays(date, 1);
    while (!weekdays.includes(weekdayOf(date)) || holidayOn(calendar, date));
    return date;
  });
  return withDates(project, dates);
}

export const clearDates = (project: Project): Patch => ({
  settings: { ...project.settings, cycleDates: [] },
  ...changeCalendar(project, { repeatFrom: null, repeatUntil: null }),
});

/** Names the units by their clock times. The last of the breaks also stands for all later ones. */
export function setClockTimes({ settings }: Project, { start, length, breaks }: ClockTimes): Patch {
  const pauses = Array.from({ length: settings.unitsPerCycle - 1 }, (_, unit) => breaks[unit] ?? breaks.at(-1) ?? 0);
  if (pauses.reduce((sum, pause) => sum + pause + length, length) > DAY_MINUTES) {
    throw new InputError(t("publish.longerThanDay"));
  }
  return { settings: { ...settings, unitNames: clockNames(start, length, pauses, settings.unitsPerCycle) } };
}

/** Makes a day a holiday, or takes it out of the holidays that it lies in. */
export function toggleHoliday(project: Project, date: string): Patch {
  const calendar = calendarOf(project);
  if (!holidayOn(calendar, date)) return addHoliday(project, { name: "", first: date, last: date });
  const holidays = calendar.holidays.flatMap((holiday) => {
    if (date < holiday.first || date > holiday.last) return [holiday];
    const around = [
      { ...holiday, last: addDays(date, -1) },
      { ...holiday, first: addDays(date, 1) },
    ];
    return around.filter(({ first, last }) => first <= last);
  });
  return changeCalendar(project, { holidays });
}

export const addHoliday = (project: Project, holiday: Holiday): Patch =>
  changeCalendar(project, {
    holidays: [...calendarOf(project).holidays, holiday].sort((a, b) => a.first.localeCompare(b.first)),
  });
