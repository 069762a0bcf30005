import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { formatClock, guessClockTimes, unitClocks, unitLabel } from "../../src/core/calendar/clock.ts";
import { calendarOf, datesOfCycles, roundOf, weekdaysOf } from "../../src/core/calendar/dates.ts";
import { addDays } from "../../src/core/calendar/days.ts";
import { clearDates, fillDates, setClockTimes, setCycleDate, toggleHoliday } from "../../src/core/calendar/edits.ts";
import { presentSlot } from "../../src/core/calendar/now.ts";
import { weeksOf } from "../../src/core/calendar/weeks.ts";
import { instantOf } from "../../src/core/calendar/zone.ts";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { newBlock } from "../../src/core/model/create.ts";
import { distinctCycleName } from "../../src/core/model/timeline.ts";
import { school, WEEK } from "./school.ts";

const named = (...unitNames) => school({ unitNames, unitsPerCycle: unitNames.length }).settings;
const times = (...names) =>
  unitClocks(named(...names)).map((clock) => clock && `${formatClock(clock.start)}-${formatClock(clock.end)}`);
const withCalendar = (project, change) => ({ ...project, calendar: { ...calendarOf(project), ...change } });

describe("clock times", () => {
  test.each([
    "08.15 - 09.00",
    "8:15-9:00",
    "8h15 – 9h",
    "0815-0900",
    "8,15 a 9,00",
    "8:15 to 9:00 AM",
    "08:15:00 - 09:00:00",
    "1. (8:15–9:00)",
    "1 - 8:15 - 9:00",
    "Period 1 8:15-9:00",
    "1 8:15-9:00",
    "8:15 9:00",
    "٨:١٥ - ٩:٠٠",
  ])("%s is understood", (name) => expect(times(name)).toEqual(["08:15-09:00"]));

  test.each([
    "1",
    "Period 3",
    "08:15",
    "1-2",
    "1st",
    "25:00 - 26:00",
    "8:75 - 9:00",
    "9:00 - 9:00",
    "Lunch",
    "1-07:50",
    "9:30-10-30",
    "1ª 08:15 - FP 09:15",
  ])("%s gives no times", (name) => expect(times(name)).toEqual([null]));

  test("times run forward, through noon and midnight", () => {
    expect(times("11:30-12:15", "12:30-1:15", "1:30-2:15")).toEqual(["11:30-12:15", "12:30-13:15", "13:30-14:15"]);
    expect(times("1:00 - 2:00 pm")).toEqual(["13:00-14:00"]);
    expect(times("8-8:45", "9:15-10")).toEqual(["08:00-08:45", "09:15-10:00"]);
    expect(times("8-9", "9-10")).toEqual(["08:00-09:00", "09:00-10:00"]);
    expect(unitClocks(named("23:00-0:30", "0:30-2:00"))).toEqual([
      { start: 1380, end: 1470 },
      { start: 1470, end: 1560 },
    ]);
  });

  test("a unit out of order is not taken for one at night", () => {
    expect(times("10:00-10:45", "08:00-08:45", "11:00-11:45")).toEqual(["10:00-10:45", "08:00-08:45", "11:00-11:45"]);
  });

  test("units are shown by name, number, start or range", () => {
    const labels = (["name", "number", "start", "range"] as const).map((style) =>
      unitLabel(school().settings, 1, style),
    );
    expect(labels).toEqual(["09.15 - 10.00", "2", "09:15", "09:15–10:00"]);
  });

  test("the helper names the units, and starts from the times that they have", () => {
    const { settings } = applyPatch(school(), setClockTimes(school(), { start: 480, length: 45, breaks: [5, 20] }));
    expect(settings.unitNames).toEqual(["08.00 - 08.45", "08.50 - 09.35", "09.55 - 10.40", "11.00 - 11.45"]);
    expect(guessClockTimes(settings)).toEqual({ start: 480, length: 45, breaks: [5, 20, 20] });
    expect(guessClockTimes(named("07:30", "08:25", "09:25"))).toEqual({ start: 450, length: 55, breaks: [0, 5] });
    expect(() => setClockTimes(school(), { start: 0, length: 400, breaks: [] })).toThrow("24 hours");
  });
});

test("wall-clock times become the instants that Temporal gives, around every change of the clocks", () => {
  const zones = fc.constantFrom("Europe/Warsaw", "America/New_York", "Australia/Lord_Howe", "Asia/Kathmandu", "UTC");
  const changes = fc.constantFrom("2027-03-14", "2027-03-28", "2027-04-04", "2027-10-03", "2027-10-31", "2027-11-07");
  const property = fc.property(
    zones,
    changes,
    fc.integer({ min: -2, max: 2 }),
    fc.nat(160),
    (zone, change, days, quarters) => {
      const date = addDays(change, days);
      const expected = Temporal.PlainDateTime.from(date)
        .add({ minutes: quarters * 15 })
        .toZonedDateTime(zone);
      expect(instantOf(zone, date, quarters * 15)).toBe(expected.epochMilliseconds);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

describe("dates", () => {
  const holidays = [{ name: "", first: "2027-03-08", last: "2027-03-09" }];
  const span = { repeatFrom: "2027-03-03", repeatUntil: "2027-03-23", holidays };
  const days = (project) => datesOfCycles(project).map((dates) => dates.map((date) => Number(date.slice(8))));

  test("a repeating plan repeats between its first and last day, without the holidays", () => {
    const expected = [
      [15, 22],
      [16, 23],
      [3, 10, 17],
      [4, 11, 18],
      [5, 12, 19],
    ];
    expect(days(withCalendar(school({ cycleDates: [] }), span))).toEqual(expected);
    expect(days(withCalendar(school(), span))).toEqual(expected);
  });

  test("a two-week plan alternates", () => {
    const project = withCalendar(school({ cycles: 10, cycleDates: [] }), span);
    expect(days(project)).toEqual([[15], [16], [3, 17], [4, 18], [5, 19], [22], [23], [10], [11], [12]]);
    expect(roundOf(project)(5, "2027-03-22")).toBe(roundOf(project)(2, "2027-03-17"));
  });

  test("the working week is read from the names of the cycles", () => {
    const week = (...cycleNames) => weekdaysOf(school({ cycleNames, cycles: cycleNames.length, cycleDates: [] }));
    expect(week("Dimanche", "Lundi", "Mardi", "Mercredi", "Jeudi")).toEqual([0, 1, 2, 3, 4]);
    expect(week("السبت", "الاحد", "الاثنين")).toEqual([6, 0, 1]);
    expect(week("Thứ 2", "Thứ 3", "Thứ 4", "Thứ 5", "Thứ 6", "Thứ 7")).toEqual([1, 2, 3, 4, 5, 6]);
    expect(week("Mon", "Wed", "Fri")).toEqual([1, 3, 5]);
    expect(week("A", "B", "C", "D", "E", "F")).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("filling skips weekends and holidays, keeps earlier cycles, and renames days to match", () => {
    const term = withCalendar(school({ growCycles: true }), { holidays });
    const filled = applyPatch(term, fillDates(term, 2, "2027-03-05"));
    expect(days(filled)).toEqual([[1], [2], [5], [10], [11]]);
    expect(filled.settings.cycleNames).toEqual(["Monday", "Tuesday", "Friday", "Wednesday", "Thursday"]);
    expect(weeksOf(filled)).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
    expect(days(applyPatch(filled, setCycleDate(filled, 1, null)))[1]).toEqual([]);
    expect(days(applyPatch(filled, clearDates(filled))).flat()).toEqual([]);
  });

  test("a day is taken out of the middle of a holiday", () => {
    const project = withCalendar(school(), { holidays: [{ name: "Spring", first: "2027-03-08", last: "2027-03-10" }] });
    expect(toggleHoliday(project, "2027-03-09").calendar.holidays).toEqual([
      { name: "Spring", first: "2027-03-08", last: "2027-03-08" },
      { name: "Spring", first: "2027-03-10", last: "2027-03-10" },
    ]);
  });

  test("cycles that a term plan grows continue around the holidays", () => {
    const blocks = [newBlock(1, 1, { start: 27 })];
    expect(days(withCalendar(school({ growCycles: true, cycles: 7 }, { blocks }), { holidays })).slice(5)).toEqual([
      [10],
      [11],
    ]);
  });

  test("days of the same name are told apart, even where a holiday breaks their pattern", () => {
    const { settings } = school({ cycles: 7, cycleNames: [...WEEK, "Tuesday", "Wednesday"] });
    expect(distinctCycleName(settings, 5)).toBe("Tuesday (day 6)");
  });
});

test("the present moment lies inside a unit, between two, or nowhere", () => {
  const at = (time) => presentSlot(school(), Date.parse(`2027-03-${time}+01:00`));
  expect(at("02T09:30")).toBeCloseTo(5 + 1 / 3);
  expect(at("02T11:30")).toBe(7);
  expect(at("02T20:00")).toBe(8);
  expect(at("06T09:30")).toBeNull();
});
