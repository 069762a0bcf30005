// The checks on a meeting that the user has put somewhere: by dragging it, or by locking it there.
import { formatDate } from "../calendar/days.ts";
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import type { Meeting } from "../model/documents/meetings.ts";
import { entry } from "../model/lookup.ts";
import { formatTime } from "../text/times.ts";
import { Agenda, type DayAgenda } from "./agenda.ts";
import { absenceSentences, periodName, weekdayName } from "./describe.ts";
import type { School } from "./school.ts";
import type { Series } from "./series.ts";
import { dayOfWeek } from "./year.ts";

/** Why the series cannot meet on that date, given its other meetings. */
function dateRefusal(school: School, series: Series, date: string, siblings: readonly Meeting[]): string | null {
  const { name, every, weekday } = series;
  if (series.date !== null && series.date !== date)
    return t("meetings.onlyOnDate", { name, date: formatDate(series.date) });
  const dayOff = school.year.dayOff(date);
  if (dayOff) return t(`meetings.dayOff_${dayOff}`, { date: formatDate(date) });
  if (weekday !== null && weekday !== dayOfWeek(date))
    return t("meetings.onlyOnWeekday", { name, weekday: weekdayName(weekday) });
  if (!every) return null;
  const period = school.year.periodOf(every, date);
  if (!period) return t("meetings.inNoTerm", { date: formatDate(date) });
  if (siblings.some((other) => period.days.includes(other.date))) {
    return t("meetings.meetsAlready", { name, period: periodName(period) });
  }
  return siblings.length >= school.timesDue(series) ? t("meetings.metEnough", { name }) : null;
}

/** The meeting at that time, with as many as can come and its own attendees first, or why it cannot be. */
function seat(school: School, day: DayAgenda, meeting: Meeting, start: number, least: number): Meeting | string {
  const series = school.seriesOf(meeting.series);
  if (series.start !== null && series.start !== start) {
    return t("meetings.onlyAtTime", { name: series.name, time: formatTime(series.start) });
  }
  const span = { start, end: start + series.minutes };
  const free = day.free(series, start);
  if (free.length < least) {
    const shortage = t("meetings.tooFewFree", { name: series.name, count: least, free: free.length });
    return [shortage, ...absenceSentences(school, day, series.members, span)].join(" ");
  }
  const isNew = (id: string) => Number(!meeting.attendees.includes(id));
  const chosen = free.toSorted((a, b) => isNew(a) - isNew(b)).slice(0, series.most);
  return { ...meeting, ...span, date: day.date, attendees: free.filter((id) => chosen.includes(id)) };
}

/** A meeting that has been picked up: where it could go, and the schedule once it is there. */
export class LiftedMeeting {
  readonly #school: School;
  readonly #series: Series;
  readonly #others: Meeting[];
  readonly #siblings: Meeting[];
  readonly #agenda: Agenda;
  readonly #places = new Map<string, Meeting[]>();
  readonly meeting: Meeting;

  constructor(school: School, meetings: readonly Meeting[], meeting: Meeting) {
    this.#school = school;
    this.#series = school.seriesOf(meeting.series);
    this.#others = meetings.filter((other) => other !== meeting);
    this.#siblings = this.#others.filter((other) => other.series === meeting.series);
    this.#agenda = new Agenda(school, this.#others);
    this.meeting = meeting;
  }

  #dateRefusal(date: string): string | null {
    if (this.meeting.locked) return t("meetings.isLocked", { name: this.#series.name });
    return dateRefusal(this.#school, this.#series, date, this.#siblings);
  }

  /** The meeting as it would be there, or why it cannot go there. */
  at(date: string, start: number): Meeting | string {
    // Nothing takes anyone away from a one-off, and that includes moving it.
    const least = this.#series.kind === "oneOff" ? this.meeting.attendees.length : this.#series.least;
    return this.#dateRefusal(date) ?? seat(this.#school, this.#agenda.on(date), this.meeting, start, least);
  }

  /** At the start nearest to a time that was pointed at. */
  near(date: string, time: number): Meeting | string {
    const { step } = this.#school.document.settings;
    const starts = [...this.#agenda.on(date).starts(this.#series), Math.round(time / step) * step];
    const start = starts.reduce((best, each) => (Math.abs(each - time) < Math.abs(best - time) ? each : best));
    return this.at(date, start);
  }

  placesOn(date: string): Meeting[] {
    return entry(this.#places, date, () => {
      const starts = this.#dateRefusal(date) ? [] : this.#agenda.on(date).starts(this.#series);
      return starts.map((start) => this.at(date, start)).filter((place) => typeof place !== "string");
    });
  }

  /** The fullest place on that date, as near as can be to its present hour. */
  bestOn(date: string): Meeting | string {
    const distance = (place: Meeting) => Math.abs(place.start - this.meeting.start);
    const [best] = this.placesOn(date).toSorted(
      (a, b) => b.attendees.length - a.attendees.length || distance(a) - distance(b),
    );
    return best ?? this.at(date, this.meeting.start);
  }

  /** All the meetings, with this one at the place and those whom it has freed in any meeting that lacked them. */
  drop(place: Meeting): Meeting[] {
    const agenda = new Agenda(this.#school, [...this.#others, place]);
    for (const date of [this.meeting.date, place.date]) agenda.on(date).seatTheFree();
    return agenda.meetings;
  }
}

/** The locked meetings, checked against the tables as they are now. */
export function keepLocked(school: School): Agenda {
  const agenda = new Agenda(school, []);
  const kept: Meeting[] = [];
  const faults: string[] = [];
  for (const meeting of school.document.schedule?.meetings ?? []) {
    if (!meeting.locked) continue;
    const series = school.seriesOf(meeting.series);
    const day = agenda.on(meeting.date);
    const siblings = kept.filter((other) => other.series === series.key);
    const place =
      dateRefusal(school, series, meeting.date, siblings) ?? seat(school, day, meeting, meeting.start, series.least);
    if (typeof place === "string") {
      faults.push(t("meetings.lockBroken", { name: series.name, date: formatDate(meeting.date), reason: place }));
      continue;
    }
    // Those who were absent may be needed by a locked meeting that comes later in the list.
    const stayers = place.attendees.filter((id) => meeting.attendees.includes(id));
    const own = stayers.length >= series.least ? { ...place, attendees: stayers } : place;
    day.meetings.push(own);
    kept.push(own);
  }
  if (faults.length > 0) throw new InputError(faults);
  for (const { date } of kept) agenda.on(date).seatTheFree();
  return agenda;
}
