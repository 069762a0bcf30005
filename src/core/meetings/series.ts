// Teams, fixed series and one-offs, as one kind of thing with every default filled in.
import type { Frequency, MeetingsDocument } from "../model/documents/meetings.ts";

export type SeriesKind = "team" | "fixed" | "oneOff";

export interface Series {
  key: number;
  kind: SeriesKind;
  name: string;
  colour: string | null;
  members: readonly string[];
  least: number;
  most: number;
  minutes: number;
  /** Null for a one-off, which has a date instead. */
  every: Frequency | null;
  date: string | null;
  /** The only weekday and start it may have, if it is tied to them. */
  weekday: number | null;
  start: number | null;
  /** Preferred weekdays, the first choice first. */
  liked: readonly number[];
  /** How often a fixed series meets. */
  count: number | null;
  /** Its place in the order of precedence: 0 wins over 1. */
  rank: number;
}

const USUAL_MINIMUM = 2;

export function seriesOf({ teams, fixed, oneOffs, settings }: MeetingsDocument): Series[] {
  const base = (row: Pick<Series, "key" | "name" | "colour" | "members"> & { minutes: number | null }) => ({
    key: row.key,
    name: row.name,
    colour: row.colour,
    members: row.members,
    most: row.members.length,
    minutes: row.minutes ?? settings.defaultMinutes,
    every: null,
    date: null,
    weekday: null,
    start: null,
    liked: [],
    count: null,
  });
  const priorityOf = (team: (typeof teams)[number]) => team.priority ?? Number.MAX_VALUE;
  const priorities = [...new Set(teams.map(priorityOf))].sort((a, b) => a - b);
  return [
    ...oneOffs.map(
      (row): Series => ({ ...base(row), kind: "oneOff", least: 1, date: row.date, start: row.start, rank: 0 }),
    ),
    ...teams.map((row): Series => {
      const most = Math.min(row.most ?? row.members.length, row.members.length);
      return {
        ...base(row),
        kind: "team",
        most,
        least: row.everyone ? row.members.length : (row.least ?? Math.min(USUAL_MINIMUM, most)),
        every: row.every,
        weekday: row.weekday,
        liked: [row.firstChoice, row.secondChoice].filter((day) => day !== null),
        rank: priorities.indexOf(priorityOf(row)) + (settings.fixedFirst ? 2 : 1),
      };
    }),
    ...fixed.map((row): Series => {
      const stated = row.least ?? row.members.length;
      return {
        ...base(row),
        kind: "fixed",
        least: settings.fixedWithHalf ? Math.min(stated, Math.ceil(row.members.length / 2)) : stated,
        every: row.every,
        weekday: row.weekday,
        start: row.start,
        count: row.count,
        rank: settings.fixedFirst ? 1 : priorities.length + 1,
      };
    }),
  ];
}
