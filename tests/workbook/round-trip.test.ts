import fc from "fast-check";
import { expect, test } from "vitest";
import { incomingProject } from "../../src/core/edits/merge/by-name.ts";
import { prepareMerge } from "../../src/core/edits/merge/merge.ts";
import { TABLE_KEYS } from "../../src/core/edits/merge/tables.ts";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { newGroup, newProject } from "../../src/core/model/create.ts";
import { readAnswer, readProject, writeProject } from "../../src/main/formats/index.ts";
import { openCsvTable, writeCsvTable } from "../../src/main/formats/plan-workbook/csv-table.ts";
import { importPlanWorkbook } from "../../src/main/formats/plan-workbook/read.ts";
import { anyProject } from "./any-project.ts";
import { byNames, example, sheetsOf } from "./support.ts";

const EVERYTHING = { removeLessons: true, removeRows: true, takePlacements: true, takeRules: true };
const forAnyProject = (numRuns, check) => fc.assert(fc.asyncProperty(anyProject, check), { seed: 1, numRuns });

test("any project survives the workbook", () =>
  forAnyProject(100, async (project) => {
    const written = await writeProject(project, "a.xlsx");
    const read = await readProject("a.xlsx", written.bytes);
    expect(byNames(read.project)).toEqual(byNames(project));
    expect([...written.notes, ...read.notes]).toEqual([]);
  }));

test("importing a project's own workbook, tables or copy changes nothing", () =>
  forAnyProject(25, async (project) => {
    const { bytes } = await writeProject(project, "a.xlsx");
    const merged = (incoming, choices = EVERYTHING) => prepareMerge(project, incoming).result(choices);
    expect(merged(importPlanWorkbook(project, "a.xlsx", bytes).incoming)).toEqual(project);
    expect(byNames(merged(incomingProject(project, (await readProject("a.xlsx", bytes)).project)))).toEqual(
      byNames(project),
    );
    for (const table of TABLE_KEYS) {
      const csv = await openCsvTable("a.csv", writeCsvTable(project, table).bytes, table);
      const result = merged(csv.read(project).incoming, { ...EVERYTHING, removeRows: table !== "groups" });
      expect({ ...result, calendar: project.calendar && result.calendar }, table).toEqual(project);
    }
  }));

test.each(["a.xlsx", "a.csv"])("%s as an answer puts every block back", (name) =>
  forAnyProject(40, async (project) => {
    const bare = {
      ...project,
      blocks: project.blocks.map((block) => ({ ...block, start: null, rooms: [], locked: false })),
    };
    const patch = await readAnswer(bare, name, (await writeProject(project, name)).bytes);
    expect(applyPatch(bare, patch)).toEqual(project);
  }),
);

test("the example school survives, and so does the same school as FET has it", async () => {
  const viaFet = await readProject("a.fet", (await writeProject(exampleSchool(), "a.fet")).bytes);
  for (const project of [exampleSchool(), viaFet.project]) {
    const read = await readProject("a.xlsx", (await writeProject(project, "a.xlsx")).bytes);
    expect(byNames(read.project)).toEqual(byNames(project));
  }
});

test("a task is in Groups or in Lessons, never both", async () => {
  const { project } = await readProject("faculty.xlsx", example("faculty.xlsx"));
  expect(sheetsOf((await writeProject(project, "a.xlsx")).bytes).Lessons).toBeUndefined();
  const longer = { ...project, blocks: project.blocks.with(0, { ...project.blocks[0], duration: 5 }) };
  const sheets = sheetsOf((await writeProject(longer, "a.xlsx")).bytes);
  expect(new Set(sheets.Lessons.slice(1).map(([task]) => task))).toEqual(new Set(["Mechanics lecture"]));
  expect(sheets.Groups.slice(1).map(([task]) => task)).toEqual(project.tasks.slice(1).map((task) => task.name));
});

test("each CSV table is recognised by its header or its file's name", async () => {
  const { project: faculty } = await readProject("faculty.xlsx", example("faculty.xlsx"));
  const told = async (project, table, name) => (await openCsvTable(name, writeCsvTable(project, table).bytes)).table;
  for (const table of TABLE_KEYS)
    expect(await told(exampleSchool(), table, `Rooms and groups - ${table}.csv`)).toBe(table);
  for (const table of [
    "settings",
    "tasks",
    "groups",
    "rooms",
    "lessons",
    "conditions",
    "reservations",
    "cycles",
    "placements",
  ]) {
    expect(await told(faculty, table, "export.csv")).toBe(table);
  }
  expect(await told(faculty, "units", "export.csv")).toBeUndefined();
});

test("what cannot be carried is listed", async () => {
  const groups = [newGroup(1, "1A"), newGroup(2, " 1A"), newGroup(3, "1A (2)")];
  const pictures = [{ id: 1, name: "logo", mime: "image/png", base64: "" }];
  const { bytes, notes } = await writeProject(newProject({}, { groups, pictures }), "a.xlsx");
  expect(notes).toEqual([expect.stringContaining("written as “1A (3)”"), expect.stringContaining("pictures")]);
  expect((await readProject("a.xlsx", bytes)).project.groups.map((group) => group.name)).toEqual([
    "1A",
    "1A (3)",
    "1A (2)",
  ]);
});

test("a name that looks like a formula stays text in CSV", () => {
  const { bytes } = writeCsvTable(newProject({}, { groups: [newGroup(1, "=SUM(A1)")] }), "groupDetails");
  expect(Buffer.from(bytes).toString()).toContain(`"'=SUM(A1)"`);
});
