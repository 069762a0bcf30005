import { readFileSync } from "node:fs";
import { scheduleMeetings } from "../../src/core/meetings/schedule.ts";
import { School } from "../../src/core/meetings/school.ts";
import { blankDocument, blankRow } from "../../src/core/meetings/tables.ts";
import { warningsOf } from "../../src/core/meetings/warnings.ts";
import { formatTime, parseTime } from "../../src/core/text/times.ts";
import { readMeetings } from "../../src/main/formats/meetings/read.ts";
import { openWorkbook } from "../../src/main/formats/xlsx/index.ts";

export const [MON, TUE, WED, THU, FRI] = [0, 1, 2, 3, 4];

export const read = (bytes) => readMeetings("in.xlsx", openWorkbook("in.xlsx", bytes));
export const exampleBytes = (name) =>
  readFileSync(new URL(`../../resources/examples/meetings-${name}.xlsx`, import.meta.url));

/** "8-17" is every day, and "8-9 - 8-9" only Monday and Wednesday. */
function hoursOf(text) {
  const days = text.includes(" ") ? text.split(" ") : new Array(5).fill(text);
  return [0, 1, 2, 3, 4].flatMap((day) => (days[day] ?? "-").split("-").map((time) => parseTime(time)));
}

/** One week from Monday 6 September 2027, unless the course says otherwise. People are known by their initials. */
export function documentOf({
  people,
  teams = [],
  fixed = [],
  oneOffs = [],
  course = ["2027-09-06", "2027-09-10"],
  holidays = [],
  settings = {},
}) {
  let key = 0;
  const rows = (table, given, defaults) =>
    given.map(({ members, ...row }) => ({ ...blankRow(table, ++key), ...defaults, ...row, members: [...members] }));
  const blank = blankDocument("en");
  return {
    ...blank,
    settings: { ...blank.settings, ...settings },
    people: Object.entries(people).map(([name, hours]) => ({ id: name[0], name, hours: hoursOf(hours) })),
    teams: rows("teams", teams, { every: "week", everyone: true }),
    fixed: rows("fixed", fixed, { every: "week", count: 1 }),
    oneOffs: rows("oneOffs", oneOffs, {}),
    course: [{ dates: Array.from({ length: 8 }, (_, at) => course[at] ?? null) }],
    holidays: holidays.map((date) => ({ date })),
  };
}

/** A meeting as "Maths 09-06 08:00-09:00 AB". */
export const lineOf = (school, { series, date, start, end, attendees }) =>
  `${school.seriesOf(series).name} ${date.slice(5)} ${formatTime(start)}-${formatTime(end)} ${attendees.join("")}`;

export function plan(given, school = new School(documentOf(given))) {
  const schedule = scheduleMeetings(school);
  const { meetings } = schedule;
  return {
    school,
    schedule,
    meetings,
    lines: meetings.map((meeting) => lineOf(school, meeting)),
    dates: meetings.map(({ date }) => date.slice(5)),
    names: meetings.map(({ series }) => school.seriesOf(series).name),
    warnings: warningsOf(school, meetings).map(
      ({ series, period, reason }) => `${series.name} | ${period} | ${reason}`,
    ),
  };
}
