import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readAnswer, readProject } from "../../src/main/formats/index.ts";
import { blockLines, book, byNames, example, faultsOf, readBook } from "./support.ts";

const CLEAN = {
  Settings: [
    ["Setting", "Value"],
    ["Units per cycle", 4],
    ["Cycles", 2],
    ["Grow cycles", "no"],
  ],
  Tasks: [
    ["Name", "Duration", "Rooms min", "First group", "Last group"],
    ["Lecture", 2, 1, "A", "B"],
    ["Lab", 1, 0],
  ],
  Groups: [
    ["Task", "A", "B", "C"],
    ["Lecture", 2, 1, 1],
    ["Lab", null, 1],
  ],
  Rooms: [
    ["Task", "Hall", "Annex"],
    ["Lecture", "necessary", "possible"],
  ],
  Lessons: [
    ["Task", "Groups", "Teachers", "Blocks"],
    ["Lab", "A; C", "Ray", "2+1"],
  ],
  Conditions: [
    ["Name", "Kind", "Tasks"],
    ["First", "In order", "Lecture", "Lab"],
  ],
  Reservations: [
    ["Kind", "Name", "Cycle", "First unit", "Last unit"],
    ["teacher", "Ray", 2, 2, 3],
  ],
  Cycles: [
    ["Name", "Date"],
    ["Monday", { date: "2027-09-13" }],
    ["Tuesday", { date: "2027-09-14" }],
  ],
};
const clean = readBook(CLEAN).project;
const everySheet = (change) =>
  Object.fromEntries(Object.entries(CLEAN).map(([name, rows]) => [name, change(rows, name)]));
const everyCell = (change) =>
  everySheet((rows) => rows.map((row, index) => row.map((cell, column) => change(cell, index, column))));

test("the sample faculty is read whole", async () => {
  const { project, notes } = await readProject("faculty.xlsx", example("faculty.xlsx"));
  expect([project.blocks.length, project.groups.length, notes]).toEqual([2455, 46, []]);
  expect(project.settings).toMatchObject({
    unitsPerCycle: 9,
    cycles: 25,
    breakBlocksRoom: true,
    timeZone: "Europe/Warsaw",
  });
  expect(project.settings.cycleDates[0]).toBe("2027-03-01");
  expect(byNames(project).tasks[0]).toMatchObject({ firstGroup: "Y1-1", lastGroup: "Y1-8", colour: "#f2c14e" });
});

test("Groups and Lessons add up, and a lecture is shared", () => {
  expect(blockLines(clean)).toEqual([
    "Lecture A B 2",
    "Lecture A 2",
    "Lecture C 2",
    "Lab B 1",
    "Lab A C Ray 2",
    "Lab A C Ray 1",
  ]);
  expect(clean.teachers[0].reserved).toEqual([5, 6]);
  expect(byNames(clean).tasks[0]).toMatchObject({ necessaryRooms: ["Hall"], possibleRooms: ["Annex"] });
  expect(byNames(clean).conditions).toMatchObject([{ kind: "inOrder", tasks: ["Lecture", "Lab"] }]);
});

describe("gives the same project with", () => {
  const isMatrix = (name) => name === "Groups" || name === "Rooms";
  test.each(
    Object.entries({
      "titles and empty rows": everySheet((rows, name) => [
        [name],
        ["Term 1", "draft"],
        [],
        ...rows.flatMap((row) => [row, []]),
      ]),
      "an empty first column": everySheet((rows) => rows.map((row) => [null, ...row])),
      "stray spaces": everyCell((cell) => (typeof cell === "string" ? `\u00a0${cell.replace(" ", "  ")} ` : cell)),
      "numbers as text": everyCell((cell) => (typeof cell === "number" ? `${cell},0` : cell)),
      "typed dates": everyCell((cell) => (cell?.date ? cell.date.split("-").reverse().join("/") : cell)),
      "other letter case": {
        ...CLEAN,
        Lessons: undefined,
        " LESSONS": [
          ["TASK", "groups", "Teachers", "blocks"],
          ["LAB", "a;c", "Ray", "2 + 1"],
        ],
        Rooms: [
          ["task", "Hall", "Annex"],
          ["lecture", "NECESSARY", "Possible"],
        ],
      },
      "columns in another order": everySheet((rows, name) =>
        isMatrix(name) || name === "Conditions"
          ? rows
          : rows.map((row) => rows[0].map((_, column) => row[column]).reverse()),
      ),
      "empty corners": everySheet((rows, name) =>
        isMatrix(name) ? [["Title"], [null, ...rows[0].slice(1)], ...rows.slice(1)] : rows,
      ),
      totals: {
        ...CLEAN,
        Groups: [
          ["Task", "A", "B", "C", "Total"],
          ["Lecture", 2, 1, 1, 4],
          ["Lab", "-", 1, 0, 1],
          ["Total", 2, 2, 1, 5],
        ],
      },
      "commas between known names": { ...CLEAN, Lessons: [CLEAN.Lessons[0], ["Lab", "A, C", "Ray", "2+1"]] },
      "a cycle by its name": { ...CLEAN, Reservations: [CLEAN.Reservations[0], ["Teacher", "ray", "tuesday", 2, 3]] },
    }),
  )("%s", (_, sheets) => {
    const present = Object.fromEntries(Object.entries(sheets).filter(([, rows]) => rows));
    const { project, notes } = readBook(present);
    expect(byNames(project)).toEqual(byNames(clean));
    expect(notes.filter((note) => !note.includes("sums"))).toEqual([]);
  });
});

test("every fault is named at once, by sheet and cell", async () => {
  const sheets = {
    ...CLEAN,
    Tasks: [...CLEAN.Tasks, ["Lab", 1], ["Seminar", "long", 0, "A"]],
    Groups: [...CLEAN.Groups, ["Lba", 1], ["Seminar", -1, null, null, 2]],
    Reservations: [CLEAN.Reservations[0], ["room", "Attic", 1, 3, 2], ["desk", "A", 1, 1, 9]],
    "Group details": [
      ["Name", "Parts"],
      ["A", "B"],
      ["B", "A"],
    ],
  };
  const faults = await faultsOf(() => readBook(sheets));
  expect(faults.map((fault) => /sheet (.*), cell (\w+)/.exec(fault).slice(1).join(" ")).sort()).toEqual([
    "Group details B2",
    "Groups A4",
    "Groups B5",
    "Groups E5",
    "Reservations A3",
    "Reservations B2",
    "Reservations E2",
    "Reservations E3",
    "Tasks A4",
    "Tasks B5",
    "Tasks D5",
  ]);
  expect(faults).toContain("plan.xlsx, sheet Groups, cell A4: There is no subject called “Lba”.");
});

test("what is passed over or guessed is told", () => {
  const { notes } = readBook({
    ...CLEAN,
    Lessons: [
      [...CLEAN.Lessons[0], "Mood"],
      ["Lab", "D", "Ray", 1, "fine"],
    ],
    Placements: [
      ["Task", "Groups", "Cycle", "Unit"],
      ["Lab", "A", 1, 1],
    ],
    Doodles: [["x"]],
  });
  expect(notes).toEqual(
    [/sheet Doodles/, /E1: The column “Mood”/, /B2: “D” is not listed/, /Placements, cell A2/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test("a missing sheet or column is named", async () => {
  expect(await faultsOf(() => readProject("m.xlsx", book({ Groups: CLEAN.Groups })))).toEqual([
    "m.xlsx: There is no sheet called Tasks.",
  ]);
  expect(
    await faultsOf(() =>
      readBook({
        ...CLEAN,
        Lessons: [
          ["Task", "Groups", "Teachers"],
          ["Lab", "A", "Ray"],
        ],
      }),
    ),
  ).toContain("plan.xlsx, sheet Lessons: The column “Blocks” is missing.");
});

describe("an answer", () => {
  const header = ["Task", "Groups", "Cycle", "Unit", "Rooms"];
  const answer = (...rows) => readAnswer(clean, "answer.xlsx", book({ Placements: [header, ...rows] }));

  test("needs only the first five columns", async () => {
    const { blocks } = applyPatch(clean, await answer(["Lecture", "B;A", 2, 3, "Hall"], ["Lab", "B"]));
    expect(blocks.map((block) => block.start)).toEqual([6, null, null, null, null, null]);
    expect(blocks[0].rooms).toEqual([clean.rooms[0].id]);
  });

  test("that moves a locked block breaks a must", async () => {
    const locked = { ...clean, blocks: clean.blocks.with(3, { ...clean.blocks[3], start: 0, locked: true }) };
    const hardAt = async (unit) => {
      const patch = await readAnswer(locked, "answer.xlsx", book({ Placements: [header, ["Lab", "B", 1, unit]] }));
      return checkPlan(applyPatch(locked, patch)).hard;
    };
    expect([await hardAt(1), await hardAt(2)]).toEqual([0, 1]);
  });

  test("may not place a block that the project lacks", async () => {
    expect(await faultsOf(() => answer(["Lab", "B", 1, 1], ["Lab", "B", 1, 2]))).toEqual([
      expect.stringMatching(/cell A3.*no such block/),
    ]);
  });
});

describe("a CSV table", () => {
  const lines = (separator) =>
    [
      ["Task", "Groups", "Teachers", "Blocks"],
      ["Francès", '"1A; 1B"', '"Muñoz, Anna"', "2+1"],
      ["Art", "1A", "", "1"],
    ].map((row) => row.join(separator));
  test.each(
    Object.entries({
      commas: Buffer.from(lines(",").join("\n")),
      "semicolons in Windows-1252": Buffer.from(lines(";").join("\r\n"), "latin1"),
      "tabs in UTF-16": Buffer.from(`\ufeff${lines("\t").join("\r\n")}`, "utf16le"),
      "a title and old line ends": Buffer.from(["Lessons, by class, 2027", ";;;", ...lines(";")].join("\r")),
      "Excel's sep line": Buffer.from(["sep=|", ...lines("|")].join("\n")),
      "spaces after the commas": Buffer.from(lines(", ").join("\n")),
      "unquoted lists": Buffer.from('Task,Groups,Teachers,Blocks\nFrancès,1A;1B,"Muñoz, Anna",2+1\nArt,1A,,1'),
    }),
  )("is read with %s", async (_, bytes) => {
    expect(blockLines((await readProject("x.csv", bytes)).project)).toEqual([
      "Francès 1A 1B Muñoz, Anna 2",
      "Francès 1A 1B Muñoz, Anna 1",
      "Art 1A 1",
    ]);
  });

  test("with an open quote or a cell too many is refused there", async () => {
    const read = (text) => faultsOf(() => readProject("x.csv", Buffer.from(`Task,Groups,Blocks\n${text}`)));
    expect(await read('Art,"1A,1\nMaths,1B,2')).toContainEqual(
      expect.stringMatching(/^x.csv, cell B2: A quotation mark/),
    );
    expect(await read("Art,1A,1,5")).toEqual(["x.csv, cell D2: This column has no name at the top."]);
  });
});
