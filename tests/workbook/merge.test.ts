import { expect, test } from "vitest";
import { incomingProject } from "../../src/core/edits/merge/by-name.ts";
import { prepareMerge } from "../../src/core/edits/merge/merge.ts";
import { summarise } from "../../src/core/edits/merge/summary.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { newProject } from "../../src/core/model/create.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readImport } from "../../src/main/files/import-files.ts";
import { writeProject } from "../../src/main/formats/index.ts";
import { writePlanWorkbook } from "../../src/main/formats/plan-workbook/write.ts";
import { blockLines, book, byNames, readBook, sheetsOf } from "./support.ts";

const unplaced = exampleSchool();
const school = { ...unplaced, blocks: unplaced.blocks.map((block) => ({ ...block, start: block.id % 40 })) };

async function merge(name, bytes, { choices = {}, content = undefined, project = school } = {}) {
  const source = { name, base64: Buffer.from(bytes).toString("base64") };
  const reading = await readImport({ project, source, content });
  expect(reading.faults).toEqual([]);
  const { base, offers, suggested, result } = prepareMerge(project, reading.incoming);
  const merged = result({ ...suggested, ...choices });
  const { sections, placements } = summarise(project, base, merged);
  const lines = sections.flatMap((section) =>
    ["added", "changed", "removed"].flatMap((kind) => section[kind].lines.map((line) => `${kind} ${line}`)),
  );
  return { merged, offers, lines, placements, content: reading.content };
}

test.each([
  ["the whole workbook", (sheets) => sheets],
  ["only the four columns of Lessons", (sheets) => ({ Lessons: sheets.Lessons.map((row) => row.slice(0, 4)) })],
])("editing the lessons in %s keeps the rules, and the places of the others", async (_, choose) => {
  const sheets = sheetsOf(writePlanWorkbook(school, "a.xlsx").bytes);
  const row = (task, group) => sheets.Lessons.find((cells) => cells[0] === task && cells[1] === group);
  row("History", "7A")[3] = "1+1+1";
  row("Art", "7B")[2] = "Mr Singh";
  sheets.Lessons.splice(sheets.Lessons.indexOf(row("Music", "8A")), 1);
  sheets.Lessons.push(["Music", "9A", "Mr Ferreira", "1"]);
  sheets.Lessons = [sheets.Lessons[0], ...sheets.Lessons.slice(1).reverse()];
  const { merged, lines, placements } = await merge("a.xlsx", book(choose(sheets)));
  expect(lines).toEqual([
    "added Music (9A): 1 with Mr Ferreira",
    "changed History (7A): 1+1 with Mr Brandt → 1+1+1 with Mr Brandt",
    "changed Art (7B): 2 with Ms Kowal → 2 with Mr Singh",
    "removed Music (8A): 1 with Mr Ferreira",
  ]);
  expect(merged.rules).toEqual(school.rules);
  expect(placements).toEqual({ kept: school.blocks.length - 1, lost: 1, waiting: 2, moved: 0, placed: 0 });
  expect(merged.blocks.slice(0, -2).every((block) => block.start === block.id % 40)).toBe(true);
});

test("a few lessons add to the project, unless the planner says they are all", async () => {
  const csv = "Subject;Class;Teacher;Blocks\ndrama;7a;Ms New;2\nMATHS;7A;Ms Okafor;2+1\n";
  const { merged, lines } = await merge("x.csv", csv);
  expect(lines).toEqual([
    "added drama (7A): 2 with Ms New",
    "changed Maths (7A): 2+1+1+1 with Ms Okafor → 2+1 with Ms Okafor",
    "added drama",
    "added Ms New",
  ]);
  expect(merged.blocks).toHaveLength(school.blocks.length - 1);
  const alone = await merge("x.csv", csv, { choices: { removeLessons: true } });
  expect(blockLines(alone.merged)).toEqual(["Maths 7A Ms Okafor 2", "Maths 7A Ms Okafor 1", "drama 7A Ms New 2"]);
  expect(alone.merged.rules.some((rule) => rule.kind === "sameStart")).toBe(false);
});

test("a lesson that shrinks keeps its locked block, and one that grows keeps its own rule", async () => {
  const [first, second] = school.blocks.filter((_, index) => blockLines(school)[index] === "History 7A Mr Brandt 1");
  const rule = { ...school.rules[0], id: 99, kind: "sameHour", params: { blocks: { blocks: [first.id, second.id] } } };
  const project = {
    ...school,
    rules: [rule],
    blocks: school.blocks.map((block) => ({ ...block, locked: block === second })),
  };
  const ruled = async (blocks) =>
    (await merge("x.csv", `Task,Groups,Blocks\nHistory,7A,${blocks}`, { project })).merged;
  expect((await ruled("1")).rules[0].params.blocks.blocks).toEqual([second.id]);
  const grown = await ruled("1+1+1");
  expect(grown.rules[0].params.blocks.blocks).toEqual([first.id, second.id, grown.blocks.at(-1).id]);
  expect(grown.blocks.at(-1).teachers).toEqual(first.teachers);
});

test("a table changes only the columns it has, and blocks follow their task", async () => {
  const { merged, lines } = await merge("x.csv", "Name,Duration\nMusic,2");
  expect(lines.at(-1)).toBe("changed Music: duration");
  expect(byNames(merged).tasks.find((task) => task.name === "Music").possibleRooms).toEqual(["Music room"]);
  expect(blockLines(merged)).toContain("Music 7A Mr Ferreira 2");
});

test("a longer day leaves every block, reservation and rule on its day and unit", async () => {
  const { merged, lines } = await merge("x.csv", "Setting,Value\nUnits per cycle,10");
  expect(lines).toEqual(["changed Units per cycle: 8 → 10"]);
  expect(merged.blocks.find((block) => block.id === 9).start).toBe(11);
  expect(merged.rules[0].params.slots).toEqual([4, 14, 24, 34, 44]);
});

test("the file's placements and rules are taken only on request", async () => {
  const other = {
    ...school,
    blocks: school.blocks.with(0, { ...school.blocks[0], start: 16 }),
    rules: school.rules.with(6, { ...school.rules[6], weight: 4 }),
  };
  const { bytes } = writePlanWorkbook(other, "a.xlsx");
  const left = await merge("a.xlsx", bytes);
  expect([left.merged, left.offers]).toEqual([
    school,
    { removeLessons: 0, removeRows: 0, takePlacements: 1, takeRules: 1 },
  ]);
  expect((await merge("a.xlsx", bytes, { choices: { takePlacements: true, takeRules: true } })).merged).toEqual(other);
});

test("a list of names is known by its file's name, or else asked about", async () => {
  const { lines, content } = await merge("teachers.txt", "ms okafor\nVidal, Anna\n\nMr New\nMr New\n");
  expect([content, lines]).toEqual(["teacherNames", ["added Vidal, Anna", "added Mr New"]]);
  const source = { name: "list.txt", base64: btoa("Attic\nCellar") };
  expect(await readImport({ project: school, source })).toEqual({
    content: null,
    incoming: null,
    notes: [],
    faults: [],
  });
  expect((await merge("list.txt", "Attic\nCellar", { content: "roomNames" })).lines).toEqual([
    "added Attic",
    "added Cellar",
  ]);
});

test("another project merges by name, whatever its ids", () => {
  const merged = (open, other) => {
    const { suggested, result } = prepareMerge(open, incomingProject(open, other));
    return result(suggested);
  };
  expect(checkPlan(merged(newProject(), school))).toEqual(checkPlan(school));
  const other = readBook({
    Tasks: [["Name"], ["Latin"]],
    Lessons: [
      ["Task", "Groups", "Teachers", "Blocks"],
      ["Latin", "10b", "mr quinn", 1],
    ],
  }).project;
  expect(blockLines(merged(school, other))).toEqual([...blockLines(school), "Latin 10B Mr Quinn 1"]);
});

test("the project's own FET file takes nothing away that FET cannot say", async () => {
  const { merged } = await merge("a.fet", (await writeProject(school, "a.fet")).bytes);
  const roomNeeds = ({ tasks }) => tasks.map((task) => [task.roomsMin, task.possibleRooms, task.colour]);
  expect(roomNeeds(merged)).toEqual(roomNeeds(school));
  expect([merged.teachers, merged.rules]).toEqual([school.teachers, school.rules]);
  expect(merged.blocks.map((block) => block.start)).toEqual(school.blocks.map((block) => block.start));
});
