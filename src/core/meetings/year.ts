import { addDays, monthOf, weekdayOf, weekStart } from "../calendar/days.ts";
import type { Frequency, MeetingsDocument } from "../model/documents/meetings.ts";
import { entry } from "../model/lookup.ts";

/** A week, month or term that has a working day. */
export interface Period {
  every: Frequency;
  /** The week's Monday, the month's first day, or the term's number. */
  name: string;
  days: string[];
}

export type DayOff = "weekend" | "holiday" | "betweenTerms" | "outsideCourse";

/** As the document counts weekdays: Monday is 0. */
export const dayOfWeek = (date: string): number => (weekdayOf(date) + 6) % 7;

export function monthsBetween(first: string, last: string): string[] {
  const months = [];
  for (let month = monthOf(first); month <= last; month = monthOf(addDays(month, 31))) months.push(month);
  return months;
}

/** The working days of the course, and the periods that they fall into. */
export class Year {
  readonly first: string;
  readonly last: string;
  readonly days: string[] = [];
  readonly periods: Record<Frequency, Period[]> = { week: [], month: [], term: [] };
  readonly #periodOfDay = new Map<string, Period>();
  readonly #holidays: ReadonlySet<string | null>;
  readonly #terms: { name: string; first: string; last: string }[];
  readonly #holidaysBetweenTerms: boolean;

  constructor({ course: [{ dates }], holidays, settings }: MeetingsDocument) {
    this.first = dates[0] ?? "";
    this.last = dates[1] ?? "";
    this.#holidays = new Set(holidays.map((holiday) => holiday.date));
    this.#holidaysBetweenTerms = settings.holidaysBetweenTerms;
    this.#terms = [1, 2, 3].flatMap((number) => {
      const [first, last] = dates.slice(2 * number);
      return first && last ? [{ name: String(number), first, last }] : [];
    });
    const known = new Map<string, Period>();
    for (let day = this.first; day !== "" && day <= this.last; day = addDays(day, 1)) {
      if (this.dayOff(day)) continue;
      this.days.push(day);
      const names = { week: weekStart(day), month: monthOf(day), term: this.#termOf(day) };
      for (const [every, name] of Object.entries(names) as [Frequency, string | undefined][]) {
        if (name === undefined) continue;
        const period = entry(known, every + name, () => ({ every, name, days: [] }));
        if (period.days.push(day) === 1) this.periods[every].push(period);
        this.#periodOfDay.set(every + day, period);
      }
    }
  }

  #termOf(date: string): string | undefined {
    return this.#terms.find((term) => term.first <= date && date <= term.last)?.name;
  }

  /** Why nobody meets on the date, or null if it is a working day. */
  dayOff(date: string): DayOff | null {
    if (this.#holidays.has(date)) return "holiday";
    if (dayOfWeek(date) > 4) return "weekend";
    if (date < this.first || date > this.last) return "outsideCourse";
    const isAmidTerms = this.#terms.some((term) => term.last < date) && this.#terms.some((term) => term.first > date);
    return this.#holidaysBetweenTerms && isAmidTerms && !this.#termOf(date) ? "betweenTerms" : null;
  }

  periodOf(every: Frequency, date: string): Period | undefined {
    return this.#periodOfDay.get(every + date);
  }
}
