import type { Meeting } from "../model/documents/meetings.ts";
import { entry } from "../model/lookup.ts";
import { overlaps, type School, type Span } from "./school.ts";
import type { Series } from "./series.ts";
import { dayOfWeek } from "./year.ts";

/** What keeps a person from a meeting. */
export type Absence = "away" | "teaching" | Meeting;

export const inOrder = (one: Meeting, other: Meeting): number =>
  Number(one.date > other.date) - Number(one.date < other.date) || one.start - other.start || one.series - other.series;

/** The plain view of one date's meetings: who is free when. The search has a faster one of its own. */
export class DayAgenda {
  readonly #school: School;
  readonly #weekday: number;
  readonly date: string;
  readonly meetings: Meeting[];

  constructor(school: School, date: string, meetings: Meeting[] = []) {
    this.#school = school;
    this.#weekday = dayOfWeek(date);
    this.date = date;
    this.meetings = meetings;
  }

  absence(id: string, span: Span): Absence | null {
    const hours = this.#school.hoursOf(id, this.#weekday);
    if (!hours || span.start < hours.start || span.end > hours.end) return "away";
    if (this.#school.lessonsOf(id, this.date).some((lesson) => overlaps(lesson, span))) return "teaching";
    return (
      this.meetings.find((other) => other !== span && overlaps(other, span) && other.attendees.includes(id)) ?? null
    );
  }

  free(series: Series, start: number): string[] {
    const span = { start, end: start + series.minutes };
    return series.members.filter((id) => !this.absence(id, span));
  }

  /** The times at which the series may start: on the step, or when a member arrives or a lesson or meeting ends. */
  starts(series: Series): number[] {
    if (series.start !== null) return [series.start];
    const hours = series.members.flatMap((id) => this.#school.hoursOf(id, this.#weekday) ?? []);
    const first = Math.min(...hours.map((span) => span.start));
    const last = Math.max(...hours.map((span) => span.end)) - series.minutes;
    const ending = [...this.meetings, ...series.members.flatMap((id) => this.#school.lessonsOf(id, this.date))];
    const starts = new Set([...hours.map((span) => span.start), ...ending.map((span) => span.end)]);
    const { step } = this.#school.document.settings;
    for (let start = Math.ceil(first / step) * step; start <= last; start += step) starts.add(start);
    return [...starts].filter((start) => first <= start && start <= last).sort((a, b) => a - b);
  }

  /** The earliest of the starts that suit the most members, and how many starts suit that many. */
  bestStart(series: Series): { start: number; free: string[]; choices: number } | null {
    let best: ReturnType<DayAgenda["bestStart"]> = null;
    for (const start of this.starts(series)) {
      const free = this.free(series, start);
      if (!best || free.length > best.free.length) best = { start, free, choices: 1 };
      else if (free.length === best.free.length) best.choices++;
    }
    return best;
  }

  /** Below its maximum, a meeting takes every member who is at school and free. */
  seatTheFree(): void {
    for (const [index, meeting] of this.meetings.entries()) {
      const { members, most } = this.#school.seriesOf(meeting.series);
      if (meeting.attendees.length >= most) continue;
      const joining = members.filter((id) => !meeting.attendees.includes(id) && !this.absence(id, meeting));
      if (joining.length > 0) this.seat(index, [...meeting.attendees, ...joining].slice(0, most));
    }
  }

  /** Attendees are kept in the order of the members. */
  seat(index: number, ids: readonly string[]): void {
    const meeting = this.meetings[index];
    const { members } = this.#school.seriesOf(meeting.series);
    this.meetings[index] = { ...meeting, attendees: members.filter((id) => ids.includes(id)) };
  }
}

export class Agenda {
  readonly #school: School;
  readonly #days = new Map<string, DayAgenda>();

  constructor(school: School, meetings: readonly Meeting[]) {
    this.#school = school;
    for (const meeting of meetings) this.on(meeting.date).meetings.push(meeting);
  }

  on(date: string): DayAgenda {
    return entry(this.#days, date, () => new DayAgenda(this.#school, date));
  }

  get meetings(): Meeting[] {
    return [...this.#days.values()].flatMap((day) => day.meetings).sort(inOrder);
  }
}
