import type { MeetingsDocument, Schedule } from "../model/documents/meetings.ts";
import { type Series, seriesOf } from "./series.ts";
import { dayOfWeek, type Period, Year } from "./year.ts";

/** Minutes after midnight. */
export interface Span {
  start: number;
  end: number;
}

/** When each person teaches, by date and then by ID. */
export type Lessons = ReadonlyMap<string, ReadonlyMap<string, readonly Span[]>>;

export const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

/** The same for the same lessons, in whatever order. */
function fingerprintOf(lessons: Lessons): number {
  const mix = (hash: number, text: string) =>
    [...text].reduce((mixed, letter) => Math.imul(mixed ^ letter.charCodeAt(0), 0x01000193), hash);
  let sum = 0;
  for (const [date, people] of lessons) {
    for (const [id, spans] of people) {
      const hash = mix(1, date + id);
      for (const { start, end } of spans) {
        const own = Math.imul(hash ^ (start << 12) ^ end, 0x85ebca6b);
        sum = (sum + Math.imul(own ^ (own >>> 15), 0x9e3779b1)) | 0;
      }
    }
  }
  return sum;
}

/** A meetings document without faults, ready to be asked about. */
export class School {
  readonly document: MeetingsDocument;
  readonly lessons: Lessons;
  readonly lessonsFingerprint: number;
  readonly year: Year;
  readonly series: readonly Series[];
  readonly #seriesByKey: ReadonlyMap<number, Series>;
  readonly #people: ReadonlyMap<string, MeetingsDocument["people"][number]>;

  constructor(document: MeetingsDocument, lessons: Lessons = new Map()) {
    this.document = document;
    this.lessons = lessons;
    this.lessonsFingerprint = fingerprintOf(lessons);
    this.year = new Year(document);
    this.series = seriesOf(document);
    this.#seriesByKey = new Map(this.series.map((series) => [series.key, series]));
    this.#people = new Map(document.people.map((person) => [person.id, person]));
  }

  /** The schedule, unless the tables, the settings or the lessons have changed since it was made. */
  get currentSchedule(): Schedule | null {
    const { schedule } = this.document;
    return schedule && !schedule.outdated && schedule.lessons === this.lessonsFingerprint ? schedule : null;
  }

  /** Deleting a series deletes its meetings, so a miss is a bug. */
  seriesOf(key: number): Series {
    const series = this.#seriesByKey.get(key);
    if (!series) throw new Error(`No series has the key ${key}`);
    return series;
  }

  nameOf(id: string): string {
    return this.#people.get(id)?.name || id;
  }

  hoursOf(id: string, weekday: number): Span | null {
    const hours = this.#people.get(id)?.hours;
    const start = hours?.[2 * weekday] ?? null;
    const end = hours?.[2 * weekday + 1] ?? null;
    return start === null || end === null ? null : { start, end };
  }

  lessonsOf(id: string, date: string): readonly Span[] {
    return this.lessons.get(date)?.get(id) ?? [];
  }

  periodsOf(series: Series): readonly Period[] {
    return series.every ? this.year.periods[series.every] : [];
  }

  /** The working days on which the series may meet, within a period or, for a one-off, at all. */
  daysFor(series: Series, period: Period | null): string[] {
    if (period) return period.days.filter((day) => series.weekday === null || series.weekday === dayOfWeek(day));
    return series.date && !this.year.dayOff(series.date) ? [series.date] : [];
  }

  timesDue(series: Series): number {
    return series.kind === "oneOff" ? 1 : (series.count ?? this.periodsOf(series).length);
  }
}
