// Random schools, checked by plain rules and by trying every possibility.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareTallies } from "../../src/core/meetings/search/exact-week.ts";
import { summarise } from "../../src/core/meetings/summary.ts";
import { warningsOf } from "../../src/core/meetings/warnings.ts";
import { dayOfWeek } from "../../src/core/meetings/year.ts";
import { plan } from "./support.ts";

const NAMES = ["Ada", "Ben", "Cai", "Dev", "Eli"];
const members = fc.subarray([..."ABCDE"], { minLength: 2 });
const peopleWith = (days, ...hours) =>
  fc.record(
    Object.fromEntries(
      NAMES.map((name) => [
        name,
        fc.array(fc.constantFrom(...hours), { minLength: days, maxLength: days }).map((own) => own.join(" ")),
      ]),
    ),
  );
const team = (every, lengths) =>
  fc
    .record({
      members,
      every: fc.constantFrom(...every),
      minutes: fc.constantFrom(...lengths),
      priority: fc.integer({ min: 1, max: 3 }),
      spare: fc.nat(2),
      isCapped: fc.boolean(),
      firstChoice: fc.nat(4),
    })
    .map(({ spare, isCapped, ...row }) => {
      const least = Math.max(1, row.members.length - spare);
      return { ...row, name: "Team", everyone: false, least, most: isCapped ? least : null };
    });

const overlap = (a, b) => a.date === b.date && a.start < b.end && b.start < a.end;
function atSchool(school, id, { date, start, end }) {
  const [from, to] = school.document.people.find((person) => person.id === id).hours.slice(2 * dayOfWeek(date));
  return from !== null && from <= start && end <= to;
}

test("every schedule keeps every rule, warns of every loss, and comes out the same again", () => {
  const arbitrary = fc.record({
    people: peopleWith(5, "-", "8-10", "8:10-11", "9-10:40", "8-12"),
    teams: fc.array(team(["week", "month"], [30, 50, 90]), { maxLength: 8, size: "max" }),
    fixed: fc.array(fc.record({ members, weekday: fc.nat(4), start: fc.constantFrom(540, 565), count: fc.nat(4) }), {
      maxLength: 2,
    }),
    oneOffs: fc.array(fc.record({ members, date: fc.constantFrom("2027-09-28", "2027-10-02") }), { maxLength: 2 }),
    holidays: fc.subarray(["2027-09-27", "2027-09-29", "2027-10-01", "2027-10-04"]),
    course: fc.constant(["2027-09-22", "2027-10-05"]),
    settings: fc.record({ fixedFirst: fc.boolean(), fixedWithHalf: fc.boolean() }),
  });
  fc.assert(
    fc.property(arbitrary, (given) => {
      const { school, meetings } = plan(given);
      for (const meeting of meetings) {
        const { date, start, end, attendees } = meeting;
        const series = school.seriesOf(meeting.series);
        const others = meetings.filter((other) => other !== meeting);
        const isFree = (id) =>
          atSchool(school, id, meeting) &&
          !others.some((other) => overlap(other, meeting) && other.attendees.includes(id));
        const free = series.members.filter(isFree);
        expect(free).toEqual(expect.arrayContaining(attendees));
        expect(attendees.length).toBe(Math.min(free.length, series.most));
        expect(attendees.length).toBeGreaterThanOrEqual(series.least);
        expect([end - start, given.holidays.includes(date), dayOfWeek(date) < 5]).toEqual([
          series.minutes,
          false,
          true,
        ]);
        if (series.kind === "fixed") expect([dayOfWeek(date), start]).toEqual([series.weekday, series.start]);
        else
          expect(
            start % 15 === 0 || start === 490 || others.some((other) => other.date === date && other.end === start),
          ).toBe(true);
        const period = (each) => series.every && school.year.periodOf(series.every, each.date);
        expect(others.filter((other) => other.series === meeting.series && period(other) === period(meeting))).toEqual(
          [],
        );
      }
      const missed = warningsOf(school, meetings).filter((warning) => warning.missed);
      expect(meetings.length + missed.length).toBe(
        school.series.reduce((sum, series) => sum + school.timesDue(series), 0),
      );
      expect(missed.filter(({ reason }) => reason.includes("is now free"))).toEqual([]);
      expect(plan(given).meetings).toEqual(meetings);
    }),
    { seed: 6, numRuns: 40 },
  );
});

const choose = (items, count) =>
  count === 0
    ? [[]]
    : items.flatMap((item, index) => choose(items.slice(index + 1), count - 1).map((rest) => [item, ...rest]));

/** The best tally by rank, from every day, half hour and set of attendees. */
function bestPossible(school) {
  const demands = school.series.flatMap((series) =>
    school.periodsOf(series).map(({ days }) => ({
      rank: series.rank - 1,
      ways: days.flatMap((date) =>
        [480, 510, 540].flatMap((start) => {
          const time = { date, start, end: start + series.minutes };
          return choose(
            series.members.filter((id) => atSchool(school, id, time)),
            series.least,
          ).map((ids) => ({ ...time, ids }));
        }),
      ),
    })),
  );
  const reach = [...new Set(school.series.map(({ rank }) => rank))].map(
    (_, rank) => demands.filter((demand) => demand.rank === rank).length,
  );
  let best = reach.map(() => 0);
  const visit = (index, held) => {
    if (compareTallies(reach, best) <= 0) return;
    if (index === demands.length) {
      best = [...reach];
      return;
    }
    for (const way of demands[index].ways) {
      if (!held.some((other) => overlap(other, way) && other.ids.some((id) => way.ids.includes(id))))
        visit(index + 1, [...held, way]);
    }
    reach[demands[index].rank]--;
    visit(index + 1, held);
    reach[demands[index].rank]++;
  };
  visit(0, []);
  return best;
}

test("what is called proven is the best there is", () => {
  const arbitrary = fc.record({
    people: peopleWith(2, "8-9", "8-9:30", "8:30-9:30", "-"),
    teams: fc.array(team(["week", "week", "month"], [30, 60]), { minLength: 5, maxLength: 6 }),
  });
  let proofsWithLosses = 0;
  fc.assert(
    fc.property(arbitrary, (given) => {
      const { school, schedule, warnings } = plan(given);
      if (!schedule.proven) return;
      expect(summarise(school, schedule).ranks).toEqual(bestPossible(school));
      if (warnings.some((warning) => warning.includes("Other meetings"))) proofsWithLosses++;
    }),
    { seed: 6, numRuns: 120 },
  );
  expect(proofsWithLosses).toBeGreaterThan(10);
});
