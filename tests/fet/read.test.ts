import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { checkPlan, foreignMusts } from "../../src/core/rules/check.ts";
import { viewOf } from "../../src/core/rules/plan-view.ts";
import { readFetAnswer, writeFetAnswer } from "../../src/main/formats/fet/answer.ts";
import { readFet } from "../../src/main/formats/fet/read.ts";
import { writeFet } from "../../src/main/formats/fet/write.ts";
import { readText, SCHOOL, standing, withConstraint } from "./support.ts";

const { project: school, notes } = await readText(SCHOOL);
const content = (project) => ({ ...project, settings: { ...project.settings, uid: "" } });
const lastTimeRule = async (text) => (await readText(text)).project.rules.at(-3);

describe("a data file", () => {
  test("gives the tables", () => {
    expect(notes).toEqual([]);
    expect(school.settings).toMatchObject({ title: "École d'exemple", cycles: 3, unitsPerCycle: 4, growCycles: false });
    expect(school.tasks[1]).toMatchObject({ name: "Art & Craft", note: "Aprons" });
    expect(school.groups.map(({ name, parts }) => `${name}:${parts}`).join(" ")).toBe(
      "1:2,5 1A:3,4 Left: Middle: 1B:4,6 Right:",
    );
    expect(school.rooms).toMatchObject([
      { capacity: 15, building: "North" },
      { capacity: null },
      { sets: [[1, 2], [1]] },
    ]);
    expect(school.teachers[1].reserved).toEqual([5]);
    expect(school.blocks).toMatchObject([
      { id: 1, duration: 2, lesson: 1, start: null },
      { id: 2, duration: 1, lesson: 1 },
      { id: 5, size: 12, tags: [1], start: 6, locked: true, rooms: [1], lesson: 5 },
      { id: 6, enabled: false, lesson: 6 },
    ]);
  });

  test("gives the rules", () => {
    expect(school.rules).toMatchObject([
      { kind: "minDaysBetween", must: false, weight: 0.975, params: { blocks: { blocks: [1, 2] }, adjacent: true } },
      { kind: "maxDaysInInterval", enabled: false, params: { who: { of: "teachers", id: 1 }, from: 1, to: 2 } },
      { kind: "allowedStarts", params: { blocks: { nth: 2, group: 2, task: 1 }, slots: [8] } },
      { kind: "roomCapacity", must: true },
      { kind: "preferredRooms", params: { blocks: { tag: 1 }, rooms: [1] } },
    ]);
  });

  const utf16 = (text) => Buffer.from(`\ufeff${text.replace("UTF-8", "UTF-16")}`, "utf16le");
  test.each([
    [
      "newer spellings",
      SCHOOL.replace(/(Teacher|Students|Subject|Tag)_Name|Preferred_(?:Starting_)?(Day|Hour)/g, "$1$2"),
    ],
    ["no counts", SCHOOL.replace(/<(Number_of_(?!Students)\w+)>\d+<\/\1>/g, "")],
    ["bare day names", SCHOOL.replace(/<Day>(<Name>\w+<\/Name>)<\/Day>/g, "$1")],
    ["empty elements", SCHOOL.replace(/<(\w+)><\/\1>/g, "<$1 />")],
    ["comments and CDATA", SCHOOL.replaceAll("Art &amp; Craft", "<![CDATA[Art &]]> <!-- <b> -->Cr&#x61;f&#116;")],
    ["a document type", SCHOOL.replace("<fet ", "<!DOCTYPE FET>\n$&")],
    ["stray spaces and case", SCHOOL.replace("<Teacher>Ray<", "<Teacher> RAY <").replace(">97.5<", "> 97,5 <")],
    ["its lists in another order", SCHOOL.replace(/(<Days_List>.*<\/Teachers_List>)(.*)(<\/fet>)/s, "$2$1$3")],
    ["Windows line ends", SCHOOL.replaceAll("\n", "\r\n")],
    ["UTF-16", utf16(SCHOOL)],
    ["a declared code page", Buffer.from(SCHOOL.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ])("reads the same with %s", async (_, variant) => {
    expect(String(variant)).not.toBe(SCHOOL);
    expect(content((await readFet("school.fet", Buffer.from(variant))).project)).toEqual(content(school));
  });

  test("keeps apart names that differ only in spaces", async () => {
    const text = SCHOOL.replace("</Teachers_List>", "<Teacher><Name>Ray </Name></Teacher>$&");
    const { project } = await readText(text.replace("<Teacher>Ray<", "<Teacher>Ray <"));
    expect(project.blocks.map((block) => block.teachers[0])).toEqual([1, 1, 3, 2]);
  });

  test("reads a rule of newer versions, whose interval runs to the end of the day", async () => {
    const fields =
      "<Interval_Start_Hour>10h</Interval_Start_Hour><Interval_End_Hour/><Maximum_Hours_Daily>1</Maximum_Hours_Daily>";
    expect(await lastTimeRule(withConstraint("StudentsMaxHoursDailyInInterval", fields))).toMatchObject({
      kind: "maxUnitsInInterval",
      params: { who: { of: "groups", id: null }, from: 2, to: 3, units: 1 },
    });
  });

  test.each([
    ["a day alone", "<Activity_Id>1</Activity_Id><Day>Tue</Day>", [4, 5, 6, 7], null],
    ["an hour alone", "<Activity_Id>1</Activity_Id><Hour>9h</Hour>", [1, 5, 9], null],
    [
      "a permanent lock",
      "<Activity_Id>1</Activity_Id><Day>Mon</Day><Hour>9h</Hour><Permanently_Locked>true</Permanently_Locked>",
      [1],
      1,
    ],
    ["a lock that contradicts another", "<Activity_Id>5</Activity_Id><Day>Mon</Day><Hour>8h</Hour>", [0], null],
  ])("makes a rule of %s", async (_, fields, slots, start) => {
    const { project } = await readText(withConstraint("ActivityPreferredStartingTime", fields));
    expect(project.rules.at(-3)).toMatchObject({ kind: "allowedStarts", must: true, params: { slots } });
    expect(project.blocks.map((block) => block.start)).toEqual([start, null, 6, null]);
  });

  test("counts components as FET does when a split activity changes teacher", async () => {
    const { project } = await readText(SCHOOL.replace("<Teacher>Hélène<", "<Teacher>Ray<"));
    expect(viewOf(project).select(project.rules[2].params.blocks)).toMatchObject([{ id: 2 }]);
  });

  test("counts a repeated min-days wish once", async () => {
    const { project } = await readText(SCHOOL.replace(/<(ConstraintMinDaysBetweenActivities)>.*<\/\1>/s, "$&$&"));
    expect(project.rules).toEqual(school.rules);
  });

  test.each([
    ["an unknown must", withConstraint("TeachersMaxNaps", "<Naps>2</Naps>"), "ConstraintTeachersMaxNaps"],
    [
      "an unknown option of a known must",
      withConstraint("TeachersMaxGapsPerDay", "<Max_Gaps>1</Max_Gaps><But_Mondays>true</But_Mondays>"),
      "ConstraintTeachersMaxGapsPerDay",
    ],
    ["another mode", SCHOOL.replace("Official", "Block_Planning"), "FET's mode Block Planning"],
  ])("never passes over %s, and writes it back", async (_, text, name) => {
    const read = await readText(text);
    expect(read.notes).toEqual([expect.stringContaining(name)]);
    const again = await readText(writeFet(read.project).text);
    for (const { project } of [read, again]) expect(foreignMusts(project)).toMatchObject([{ params: { name } }]);
  });

  test("lists what it leaves out", async () => {
    const text = withConstraint("TeachersMaxNaps", "", 50)
      .replace("<Name>Ray</Name>", "$&<Code>R</Code><Target_Number_of_Hours>9</Target_Number_of_Hours>")
      .replace("<Activity_Id>2<", "<Activity_Id>77<")
      .replace("</fet>", "<Diary>x</Diary>$&");
    const read = await readText(text);
    expect(foreignMusts(read.project)).toEqual([]);
    expect(read.notes.join("\n")).toMatch(/Naps.*no effect.*<Diary>.*codes.*target hours.*not in the file/s);
  });
});

describe("an answer", () => {
  const activity = (id, day, hour, room = "", ...real) =>
    `<Activity><Id>${id}</Id><Day>${day}</Day><Hour>${hour}</Hour><Room>${room}</Room>${real
      .map((name) => `<Real_Room>${name}</Real_Room>`)
      .join("")}</Activity>`;
  const read = async (project, text) => applyPatch(project, await readFetAnswer(project, "a.xml", Buffer.from(text)));
  const answered = (...activities) =>
    read(school, `<Activities_Timetable>${activities.join("")}</Activities_Timetable>`);

  test("places blocks, with real rooms in the order of their sets, and reads back as written", async () => {
    const plan = await answered(activity(1, "Mon", "8h", "Both", "Studio", "Hall"), activity(2, "Mon", "10h"));
    expect(plan.blocks).toMatchObject([{ start: 0, rooms: [3, 2, 1] }, { start: 2 }, { start: 6, locked: true }, {}]);
    expect(standing(plan)).toEqual({ hard: 0, soft: 1.475 });
    expect(await read(school, writeFetAnswer(plan))).toEqual(plan);
  });

  test("breaks a must by moving a locked block", async () => {
    const plan = await answered(activity(5, "Wed", "8h", "Studio"));
    expect(plan.blocks[2]).toMatchObject({ start: 8, locked: false });
    expect(checkPlan(plan).violations).toMatchObject([{ must: true, blocks: [5] }]);
  });

  test.each([
    [activity(9, "Mon", "8h"), "no activity 9"],
    [activity(1, "Mon", "8h").repeat(2), "Activity 1 is listed twice"],
    [activity(1, "Sun", "8h"), "no day called “Sun”"],
    [activity(1, "Mon", "8h", "Both", "Hall", "Hall"), "one real room from each of its sets"],
  ])("is refused if it does not fit the project", async (text, cause) => {
    await expect(answered(text)).rejects.toThrow(cause);
  });
});
