import { describe, expect, test } from "vitest";
import { withLocks, withSettings, withWorkbook } from "../../src/core/meetings/edits.ts";
import { schoolOf } from "../../src/core/meetings/lessons.ts";
import { LiftedMeeting } from "../../src/core/meetings/move.ts";
import { School } from "../../src/core/meetings/school.ts";
import { newBlock, newProject, newTask, newTeacher } from "../../src/core/model/create.ts";
import { meetingsSchema } from "../../src/core/model/documents/meetings.ts";
import { gridTable } from "../../src/renderer/meetings/grid-table.ts";
import { documentOf, lineOf, MON, plan, TUE } from "./support.ts";

const people = { Ada: "8-12", Ben: "8-12", Cai: "8-10" };
const maths = { name: "Maths", members: "AB", firstChoice: MON };
const art = { name: "Art", members: "ABC", everyone: false, firstChoice: TUE };
const given = { people, teams: [maths, art], course: ["2027-09-06", "2027-09-17"], holidays: ["2027-09-10"] };

function scheduled(tables = given) {
  const { school, schedule } = plan(tables);
  return { ...school.document, schedule };
}

describe("moving a meeting", () => {
  const lift = (document, index) =>
    new LiftedMeeting(new School(document), document.schedule.meetings, document.schedule.meetings[index]);

  test.each([
    ["2027-09-10", 480, /is a holiday/],
    ["2027-09-15", 480, /already meets in that period/],
    ["2027-09-08", 690, /needs 2 people, and has 0 then. Ada and Ben are not at school/],
    ["2027-09-07", 510, /Ada and Ben are in “Art”/],
  ])("to %s at %i is refused with the reason", (date, start, reason) => {
    expect(lift(scheduled(), 0).at(date, start)).toMatch(reason);
  });

  test("keeps a fixed series to its weekday and hour, and a one-off to its date and its people", () => {
    const fixed = scheduled({
      ...given,
      teams: [],
      fixed: [{ name: "Council", members: "AB", weekday: MON, start: 540 }],
    });
    expect(lift(fixed, 0).at("2027-09-07", 540)).toMatch(/only on Monday/);
    expect(lift(fixed, 0).at("2027-09-06", 600)).toMatch(/only at 09:00/);
    expect(lift(fixed, 0).at("2027-09-13", 540)).toMatchObject({ date: "2027-09-13" });
    const oneOff = scheduled({ ...given, teams: [], oneOffs: [{ name: "Fair", members: "ABC", date: "2027-09-06" }] });
    expect(lift(oneOff, 0).at("2027-09-07", 480)).toMatch(/is held only on/);
    expect(lift(oneOff, 0).at("2027-09-06", 600)).toMatch(/Cai is not at school/);
  });

  test("seats those who can come, and gives the freed to a meeting that lacked them", () => {
    const document = scheduled({
      people: { Ada: "8-9 -", Ben: "8-9 -", Cai: "8-9 -", Dev: "8-9 8-9" },
      teams: [art, { name: "Solo", members: "C" }],
    });
    document.people[2] = { ...document.people[3], id: "C" };
    const school = new School(document);
    const lifted = lift(document, 1);
    expect(lifted.drop(lifted.bestOn("2027-09-07")).map((meeting) => lineOf(school, meeting))).toEqual([
      "Art 09-06 08:00-09:00 ABC",
      "Solo 09-07 08:00-09:00 C",
    ]);
  });

  test("is refused while it is locked", () => {
    expect(
      lift(
        withLocks(scheduled(), true, () => true),
        0,
      ).at("2027-09-08", 480),
    ).toMatch(/is locked/);
  });
});

describe("a locked meeting", () => {
  function lockedOnTuesday() {
    const document = scheduled();
    document.schedule.meetings = [
      { ...document.schedule.meetings[0], date: "2027-09-07", start: 510, end: 570, locked: true },
    ];
    return document;
  }

  test("stays, and the rest is scheduled around it", () => {
    const { lines, meetings } = plan(null, new School(lockedOnTuesday()));
    expect(lines).toHaveLength(4);
    expect(lines.filter((line) => line.includes("09-07"))).toEqual(["Maths 09-07 08:30-09:30 AB"]);
    expect(meetings.filter(({ locked }) => locked)).toHaveLength(1);
  });

  test("that can no longer be held is named, and not moved in silence", () => {
    const school = new School({ ...lockedOnTuesday(), holidays: [{ date: "2027-09-07" }] });
    expect(() => plan(null, school)).toThrow(/“Maths” is locked on 7 Sept? 2027 .* is a holiday/);
  });

  test("survives reading the workbook again with its rows in another order", () => {
    const again = withWorkbook(lockedOnTuesday(), documentOf({ ...given, teams: [art, maths] }));
    expect(plan(null, new School(again)).lines).toContain("Maths 09-07 08:30-09:30 AB");
  });
});

describe("the lessons switch", () => {
  const unitNames = ["08.00 - 09.00", "09.00 - 09.50", "10.00 - 11.00"];
  function project({ settings = {}, starts = [0, 1], hours = "8-11 -" } = {}) {
    const meetings = withSettings(
      documentOf({ people: { Àgata: hours, Ben: hours }, teams: [{ name: "Maths", members: "ÀB" }] }),
      { avoidLessons: true },
    );
    return newProject(
      { unitsPerCycle: 3, growCycles: false, unitNames, ...settings },
      {
        meetings,
        tasks: [newTask(1, "Art")],
        teachers: [newTeacher(1, " AGATA"), newTeacher(2, "b"), newTeacher(3, "Someone else")],
        blocks: [...starts, 2].map((start, index) => newBlock(index + 1, 1, { start, teachers: [index + 1] })),
      },
    );
  }

  test("keeps meetings out of the lessons of teachers matched by name or by ID", () => {
    const own = project();
    expect(plan(null, schoolOf(own)).lines).toEqual(["Maths 09-06 10:00-11:00 ÀB"]);
    expect(
      plan(null, schoolOf({ ...own, meetings: withSettings(own.meetings, { avoidLessons: false }) })).lines,
    ).toEqual(["Maths 09-06 08:00-09:00 ÀB"]);
  });

  test("names the teaching as the cause", () => {
    expect(plan(null, schoolOf(project({ hours: "8-9 -" }))).warnings).toEqual([
      expect.stringMatching(/Àgata is teaching/),
    ]);
  });

  test("follows the dates of a term plan", () => {
    const on = (date) =>
      plan(null, schoolOf(project({ settings: { growCycles: true, cycleDates: [date] } }))).meetings[0].start;
    expect([on("2027-09-06"), on("2027-09-13")]).toEqual([600, 480]);
  });

  test("says which clock time or date is missing", () => {
    expect(() => schoolOf(project({ settings: { unitNames: ["First"] } }))).toThrow(/“First” has no clock times/);
    expect(() => schoolOf(project({ settings: { growCycles: true } }))).toThrow(/Day 1 has no date/);
  });

  test("puts the schedule out of date when a lesson moves", () => {
    const meetings = { ...project().meetings, schedule: plan(null, schoolOf(project())).schedule };
    expect(schoolOf({ ...project(), meetings }).currentSchedule).not.toBeNull();
    expect(schoolOf({ ...project({ starts: [2, 1] }), meetings }).currentSchedule).toBeNull();
  });
});

describe("the grids", () => {
  const type = (document, table, row, texts, from = 0) =>
    meetingsSchema.parse(
      gridTable(document, table).write(texts.map((text, col) => ({ col: from + col, row, text }))).meetings,
    );

  test("take a row pasted from the Catalan workbook, and names for IDs", () => {
    const changed = type(scheduled(), "teams", 2, [
      "Música",
      "a, Cai",
      "mensual",
      "Dimarts",
      "fri",
      "3",
      "No",
      "2",
      "",
      "",
      "45",
      "#fc4",
    ]);
    expect(changed.teams[2]).toEqual({
      ...{ key: 3, name: "Música", members: ["A", "C"], every: "month", firstChoice: 1, secondChoice: 4, priority: 3 },
      ...{ everyone: false, least: 2, most: null, weekday: null, minutes: 45, colour: "#ffcc44" },
    });
    expect(changed.schedule.outdated).toBe(true);
  });

  test("leave the schedule up to date when only a name changes", () => {
    expect(type(scheduled(), "teams", 0, ["Sums"]).schedule.outdated).toBe(false);
  });

  test("refuse every bad cell at once", () => {
    expect(() => type(scheduled(), "teams", 0, ["A, Z", "daily", "Sunday", "", "1,5"], 1)).toThrow(
      /ID Z.*daily.*Sunday.*1,5/s,
    );
    expect(() => type(scheduled(), "people", 1, ["A"])).toThrow(/already has the ID A/);
  });

  test("carry a changed or deleted teacher, and a deleted team, through to the schedule", () => {
    const renamed = type(scheduled(), "people", 0, ["7"]);
    expect([renamed.teams[0].members, renamed.schedule.meetings[0].attendees]).toEqual([
      ["7", "B"],
      ["7", "B"],
    ]);
    expect(gridTable(scheduled(), "people").rows.remove([1]).meetings.teams[1].members).toEqual(["A", "C"]);
    expect(
      gridTable(scheduled(), "teams")
        .rows.remove([0])
        .meetings.schedule.meetings.map(({ series }) => series),
    ).toEqual([2, 2]);
  });
});
