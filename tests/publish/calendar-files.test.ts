import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import ICAL from "ical.js";
import Papa from "papaparse";
import { expect, test, vi } from "vitest";
import { calendarOf } from "../../src/core/calendar/dates.ts";
import { newBlock, newGroup } from "../../src/core/model/create.ts";
import { uniqueFileNames } from "../../src/main/formats/export/file-names.ts";
import { icsCalendar, icsEventWriter } from "../../src/main/formats/export/ics.ts";
import { exported, filesIn, readIcs, renamed, school } from "./school.ts";

const events = async (project, file = "all.ics") => readIcs((await exported(project, { format: "ics" })).text(file));
const uids = async (project) => (await events(project)).map((event) => event.uid).sort();
const repeating = (project, repeatFrom, repeatUntil) => ({
  ...project,
  calendar: {
    ...calendarOf(project),
    repeatFrom,
    repeatUntil,
    holidays: [{ name: "", first: "2027-03-09", last: "2027-03-09" }],
  },
});

test("each block is in the right files, once per date, from its first unit's start to its last unit's end", async () => {
  const { text, files } = await exported(repeating(school(), "2027-03-01", "2027-03-16"), { format: "calendars" });
  const starts = {
    assembly: ["01T07:15", "08T07:15", "15T07:15"].map((time) => `${time} Assembly`),
    french: ["01T08:15", "08T08:15", "15T08:15"].map((time) => `${time} French`),
    german: ["01T08:15", "08T08:15", "15T08:15"].map((time) => `${time} German`),
    double: ["02T09:15 Physics", "16T09:15 Physics"],
    single: ["05T07:15 Physics", "12T07:15 Physics"],
  };
  const expected = {
    all: "assembly french german double single",
    "groups/5a": "assembly french german double",
    "groups/5b": "assembly single",
    "groups/5a-1": "assembly french double",
    "groups/5a-2": "assembly german double",
    "rooms/Hall": "assembly",
    "rooms/Lab": "double single",
    "teachers/Ames": "assembly french",
    "teachers/Boyd": "german double single",
  };
  expect(files.toSorted()).toEqual(
    Object.keys(expected)
      .flatMap((name) => [`${name}.csv`, `${name}.ics`])
      .sort(),
  );
  for (const [name, blocks] of Object.entries(expected)) {
    const wanted = blocks.split(" ").flatMap((block) => starts[block]);
    expect(
      readIcs(text(`${name}.ics`))
        .map(({ start, summary }) => `${start.slice(8, 16)} ${summary}`)
        .sort(),
    ).toEqual(wanted.sort());
    expect(Papa.parse(text(`${name}.csv`), { header: true, skipEmptyLines: true }).data).toHaveLength(wanted.length);
  }
  expect(readIcs(text("rooms/Lab.ics"))[0]).toMatchObject({
    end: "2027-03-02T12:00:00Z",
    location: "Lab",
    description: "Group: 5a\nTeacher: Boyd",
  });
});

test("08.15 in Warsaw is 07:15Z before the clocks change and 06:15Z after, on a computer in New York", async () => {
  vi.stubEnv("TZ", "America/New_York");
  const blocks = [newBlock(1, 1, { start: 0 }), newBlock(2, 1, { start: 4 })];
  const found = await events(school({ cycles: 2, cycleDates: ["2027-03-26", "2027-03-30"] }, { blocks }));
  expect(new Date("2027-03-26T12:00Z").getHours()).toBe(8);
  vi.unstubAllEnvs();
  expect(found.map((event) => event.start)).toEqual(["2027-03-26T07:15:00Z", "2027-03-30T06:15:00Z"]);
});

test("no line is over 75 bytes, no character is split, and any text reads back whole", () => {
  const texts = fc.string({ unit: "grapheme", minLength: 1, maxLength: 150, size: "max" });
  const property = fc.property(texts, (title) => {
    const written = icsEventWriter()([{ uid: "a", start: 1e12, end: 2e12, title, location: title }]);
    const bytes = Buffer.from(icsCalendar(title, written));
    for (const line of bytes.toString("latin1").split("\r\n")) {
      expect(line.length).toBeLessThanOrEqual(75);
      expect(() => new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(line, "latin1"))).not.toThrow();
    }
    expect(readIcs(bytes.toString())).toMatchObject([{ summary: title, location: title }]);
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 60,
    examples: [["Ж".repeat(120)], ["Art 👩‍👩‍👧🎨".repeat(20)], ["a\nEND:VEVENT\\n"]],
  });
});

test("a moved block keeps its UIDs", async () => {
  for (const project of [
    school({ growCycles: true }),
    repeating(school({ cycleDates: [] }), "2027-03-01", "2027-03-19"),
  ]) {
    const moved = { ...project, blocks: project.blocks.with(0, { ...project.blocks[0], start: 13 }) };
    expect(await events(moved)).not.toEqual(await events(project));
    expect(await uids(moved)).toEqual(await uids(project));
    expect(new Set(await uids(project)).size).toBe((await uids(project)).length);
  }
});

test("two projects have no UID in common, and neither has next term's copy of the file", async () => {
  const term = school({ growCycles: true });
  const nextTerm = { ...term, settings: { ...term.settings, cycleDates: ["2027-10-04"] } };
  const weekly = school({ cycleDates: [] });
  const projects = [
    term,
    school(),
    nextTerm,
    repeating(weekly, "2027-03-01", "2027-03-19"),
    repeating(weekly, "2027-09-01", "2027-09-20"),
  ];
  const all = (await Promise.all(projects.map(uids))).flat();
  expect(new Set(all).size).toBe(all.length);
});

test("commas and semicolons in a room's name and the calendar's read back whole", async () => {
  const project = school({ title: "Hill, upper; east" }, { rooms: renamed(school().rooms, "Lab 3, east; upper") });
  const { text } = await exported(project, { format: "calendars" });
  expect(readIcs(text("all.ics"))[0].location).toBe("Lab 3, east; upper");
  expect(text("all.csv")).toContain('"Lab 3, east; upper"');
  // ical.js unescapes a property of its own accord only where it knows that it holds text.
  ICAL.design.icalendar.property["x-wr-calname"] = { defaultType: "text", multiValue: "," };
  const name = new ICAL.Component(ICAL.parse(text("all.ics"))).getFirstProperty("x-wr-calname");
  expect(name.getValues()).toEqual(["Hill, upper; east"]);
});

test("awkward names each get a file of their own, inside the folder, on Windows too", async () => {
  const names = ["1/A", "1:A", "con", "1a", "1A", "../up", "dot.", "", "NUL.txt"];
  const groups = names.map((name, index) => newGroup(index + 1, name));
  const { folder } = await exported(school({}, { groups }), { format: "ics" });
  expect(filesIn(join(folder, "groups"))).toEqual(
    ["1_A", "1_A (2)", "_con", "1a", "1A (2)", "_up", "dot", "_", "_NUL.txt"].map((name) => `${name}.ics`).sort(),
  );
  const property = fc.property(
    fc.array(fc.string({ unit: "binary", maxLength: 300, size: "max" }), { maxLength: 5 }),
    (some) => {
      const files = uniqueFileNames([...some, ...some]);
      expect(new Set(files).size).toBe(files.length);
      for (const file of files) {
        writeFileSync(join(folder, `${file}.ics`), "");
        expect(existsSync(join(folder, `${file}.ics`))).toBe(true);
        expect(file).not.toMatch(/[<>:"/\\|?*]|[. ]$/);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test("CSV is what Google Calendar imports, unless asked otherwise", async () => {
  const lines = async (options) =>
    (await exported(school(), { format: "csv", ...options })).text("rooms/Lab.csv").split("\r\n");
  expect((await lines({})).slice(0, 2)).toEqual([
    "Subject,Start Date,Start Time,End Date,End Time,All Day Event,Description,Location,Private",
    "Physics,03/02/2027,10:15 AM,03/02/2027,1:00 PM,False,Group: 5a; Teacher: Boyd,Lab,False",
  ]);
  expect((await lines({ separator: ";", csvFor: "spreadsheet" }))[1]).toBe(
    'Physics;2027-03-02;10:15;2027-03-02;13:00;False;"Group: 5a; Teacher: Boyd";Lab;False',
  );
  await expect(lines({ separator: '"' })).rejects.toThrow("cannot separate");
});

test("a name stays text in CSV, and its marks are left out", async () => {
  const tasks = renamed(school().tasks, "=SUM(A1)", "<b>x", "|Art|Music");
  const { text } = await exported(school({}, { tasks }), { format: "csv" });
  const subjects = Papa.parse<string[]>(text("all.csv")).data.map((row) => row[0]);
  expect(subjects.slice(1, 4)).toEqual(["'=SUM(A1)", "<b>x", "Art / Music"]);
});

test("missing dates and clock times are named, but only where a block needs them", async () => {
  const project = school({
    cycleDates: ["2027-03-01", null],
    unitNames: ["8:00-8:45", "Second", "10:00", "11:00-11:45"],
  });
  await expect(exported(project, { format: "ics" })).rejects.toMatchObject({
    faults: [
      "Tuesday and Friday have blocks but no dates.",
      "The names of units “Second” and “10:00” do not give their start and end, as in “08.15 - 09.00”.",
    ],
  });
  expect(await events({ ...project, blocks: project.blocks.slice(0, 1) })).toHaveLength(1);
  await expect(events(school({ timeZone: "Mars/Olympus" }))).rejects.toThrow("not a time zone");
  await expect(events(repeating(school(), "2027-03-05", "2027-03-01"))).rejects.toThrow("before its first day");
});
