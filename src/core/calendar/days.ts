// Arithmetic on ISO dates (2027-03-26), which sort as text and have no time zone.
import { currentLocale } from "../i18n/index.ts";
import { entry } from "../model/lookup.ts";

export const DAY_MS = 86_400_000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** 0 is Sunday. */
export const weekdayOf = (date: string): number => new Date(date).getUTCDay();

/** The latest date on or before this one that falls on the given weekday. */
export const weekStart = (date: string, firstWeekday = 1): string =>
  addDays(date, -((weekdayOf(date) - firstWeekday + 7) % 7));

/** Some date that falls on the weekday, for printing the weekday's name. */
export const sampleDate = (weekday: number): string => addDays("2023-01-01", weekday);

const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const locale = currentLocale();
  const make = () => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
  return entry(formats, locale + JSON.stringify(options), make);
}

const FULL: Intl.DateTimeFormatOptions = { day: "numeric", month: "short", year: "numeric" };

export const formatDate = (date: string, options = FULL): string => formatOf(options).format(Date.parse(date));

export const formatDateRange = (first: string, last: string): string =>
  formatOf(FULL).formatRange(Date.parse(first), Date.parse(last));

/** A month is named by its first day. */
export const monthOf = (date: string): string => `${date.slice(0, 8)}01`;

/** The month's weeks from Monday, `width` days of each, with null for the days of other months. */
export function monthGrid(month: string, width: number): (string | null)[][] {
  const weeks = Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: width }, (_, day) => addDays(weekStart(month), 7 * week + day)),
  );
  return weeks
    .map((week) => week.map((date) => (monthOf(date) === month ? date : null)))
    .filter((week) => week.some(Boolean));
}
