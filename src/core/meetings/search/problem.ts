// The year compiled for searching. People and series are numbers, and alike days share their options.
import { DAY_MINUTES } from "../../calendar/clock.ts";
import { daysBetween } from "../../calendar/days.ts";
import { entry } from "../../model/lookup.ts";
import type { Agenda } from "../agenda.ts";
import { overlaps, type School, type Span } from "../school.ts";
import type { Series } from "../series.ts";
import { dayOfWeek, type Period } from "../year.ts";

/** A time at which enough members are at school, out of class and not in a locked meeting. */
export interface Option extends Span {
  present: number[];
  /** How many can attend if no other meeting is in the way. */
  seats: number;
}

export interface Day {
  date: string;
  weekday: number;
  week: number;
  /** Days of one type differ in nothing but their date. */
  type: number;
  /** For each series, the fullest first. */
  options: Option[][];
  /** For each person, the meetings they attend. */
  diaries: Demand[][];
  /** For each series, its meeting on this day. */
  held: (Demand | null)[];
}

/** A series, with what the search needs to know of it. */
export interface Party {
  index: number;
  series: Series;
  /** The weekday and start that it keeps to when it can. */
  habit: { weekday: number; start: number } | null;
}

/** One meeting that is due, and where it stands. */
export interface Demand {
  party: Party;
  rank: number;
  least: number;
  most: number;
  /** Only those with an option. */
  days: Day[];
  /** For each of those days, how far it lies from the even spacing, in days. */
  drift: number[];
  day: Day | null;
  option: Option | null;
  attendees: number[];
  /** The last move that changed it, and the last that placed it. */
  touched: number;
  placed: number;
}

export interface Problem {
  ids: string[];
  days: Day[];
  parties: Party[];
  /** In order of series and period, without those that no day allows. A fixed series has one for every period. */
  demands: Demand[];
  partiesOf: number[][];
  ranks: number;
  step: number;
}

/** Every start that can be needed: any schedule can be moved earlier until its meetings start at these times. */
function possibleStarts(school: School, hours: (Span | null)[], busy: Span[][]): number[] {
  const possible = new Uint8Array(2 * DAY_MINUTES + 1);
  const lengths = new Set(school.series.map((series) => series.minutes));
  for (let start = 0; start < DAY_MINUTES; start += school.document.settings.step) possible[start] = 1;
  for (const span of hours) if (span) possible[span.start] = 1;
  for (const span of busy.flat()) possible[span.end] = 1;
  for (const { start, minutes } of school.series) if (start !== null) possible[start + minutes] = 1;
  const starts: number[] = [];
  const first = hours.reduce((least, span) => Math.min(least, span?.start ?? least), DAY_MINUTES);
  const last = hours.reduce((most, span) => Math.max(most, span?.end ?? most), 0);
  for (let start = first; start < last; start++) {
    if (!possible[start]) continue;
    starts.push(start);
    for (const length of lengths) possible[start + length] = 1;
  }
  return starts;
}

function optionsOf(series: Series, members: number[], starts: number[], hours: (Span | null)[], busy: Span[][]) {
  const options: Option[] = [];
  for (const start of series.start === null ? starts : [series.start]) {
    const span = { start, end: start + series.minutes };
    const present = members.filter((person) => {
      const own = hours[person];
      return own && own.start <= start && span.end <= own.end && !busy[person].some((taken) => overlaps(taken, span));
    });
    if (present.length < series.least) continue;
    options.push({ start, end: span.end, present, seats: Math.min(present.length, series.most) });
  }
  options.sort((a, b) => b.seats - a.seats);
  return series.kind === "oneOff" ? options.filter((option) => option.seats === options[0].seats) : options;
}

function compileDays(school: School, settled: Agenda, ids: string[], members: number[][]): Day[] {
  const types = new Map<string, Pick<Day, "type" | "options">>();
  return school.year.periods.week.flatMap((period, week) =>
    period.days.map((date) => {
      const weekday = dayOfWeek(date);
      const { meetings } = settled.on(date);
      const busy = ids.map((id) => [
        ...school.lessonsOf(id, date),
        ...meetings.filter((meeting) => meeting.attendees.includes(id)),
      ]);
      const key = `${weekday}|${busy.map((spans) => spans.map(({ start, end }) => `${start}-${end}`)).join(";")}`;
      const { type, options } = entry(types, key, () => {
        const hours = ids.map((id) => school.hoursOf(id, weekday));
        const starts = possibleStarts(school, hours, busy);
        const options = school.series.map((series, index) => optionsOf(series, members[index], starts, hours, busy));
        return { type: types.size, options };
      });
      return { date, weekday, week, type, options, diaries: ids.map(() => []), held: members.map(() => null) };
    }),
  );
}

/** The day of its period that a series aims at. Each has its own, so that the monthly meetings share out the weeks. */
function driftFrom(party: Party, period: Period | null, date: string): number {
  if (!period || period.every === "week") return 0;
  const share = party.series.kind === "fixed" ? 0 : 0.2 + 0.6 * ((party.index * 0.618) % 1);
  const [first, last] = [period.days[0], period.days[period.days.length - 1]];
  return Math.round(Math.abs(daysBetween(first, date) - share * daysBetween(first, last)));
}

/** What is left to schedule around the meetings that are settled already. */
export function compile(school: School, settled: Agenda): Problem {
  const ids = school.document.people.map((person) => person.id);
  const numbers = new Map(ids.map((id, index) => [id, index]));
  const members = school.series.map((series) => series.members.flatMap((id) => numbers.get(id) ?? []));
  const partiesOf = ids.map((): number[] => []);
  for (const [party, people] of members.entries()) for (const person of people) partiesOf[person].push(party);
  const days = compileDays(school, settled, ids, members);
  const dayOn = new Map(days.map((day) => [day.date, day]));
  const parties = school.series.map((series, index): Party => ({ index, series, habit: null }));
  const settledOf = Map.groupBy(settled.meetings, (meeting) => meeting.series);
  const demands = parties.flatMap((party) => {
    const { series, index } = party;
    const taken = settledOf.get(series.key) ?? [];
    return (series.every ? school.periodsOf(series) : [null]).flatMap((period): Demand[] => {
      const open = school
        .daysFor(series, period)
        .flatMap((date) => dayOn.get(date) ?? [])
        .filter((day) => day.options[index].length > 0);
      if (open.length === 0 || taken.some((meeting) => !period || period.days.includes(meeting.date))) return [];
      // Nothing takes anyone away from a one-off.
      const least = series.kind === "oneOff" ? open[0].options[index][0].seats : series.least;
      const drift = open.map((day) => driftFrom(party, period, day.date));
      const { rank, most } = series;
      return [
        { party, rank, least, most, days: open, drift, day: null, option: null, attendees: [], touched: 0, placed: 0 },
      ];
    });
  });
  const ranks = school.series.reduce((most, series) => Math.max(most, series.rank), 0) + 1;
  return { ids, days, parties, demands, partiesOf, ranks, step: school.document.settings.step };
}
