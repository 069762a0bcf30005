// The plan workbook: reading and writing at size, growth with size, and how soon an oversized file is refused.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch } from "../src/core/edits/patch.ts";
import { placeBlocks } from "../src/core/edits/place-blocks.ts";
import { LIMITS } from "../src/core/model/limits.ts";
import type { Project } from "../src/core/model/project.ts";
import { solve } from "../src/core/solver/solve.ts";
import { readPlanWorkbook } from "../src/main/formats/plan-workbook/read.ts";
import { writePlanWorkbook } from "../src/main/formats/plan-workbook/write.ts";
import { type CellValue, writeTables } from "../src/main/formats/xlsx/write-tables.ts";
import { openZip, writeZip } from "../src/main/formats/xlsx/zip.ts";
import { examplePath, tempFolder } from "../tests/support/cli.ts";
import { measuredRun, reportRefusals } from "./command.ts";
import type { Benchmark } from "./measure.ts";

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

const placed = (project: Project) =>
  applyPatch(
    project,
    placeBlocks(project, solve(project, { method: "sorted", seed: 1, deadline: Infinity }).placements),
  );

/** The same faculty side by side, each copy with its own groups, rooms and tasks. */
function multiplied(project: Project, times: number): Project {
  const copies = <R extends { id: number; name?: string }>(
    rows: readonly R[],
    references: (row: R, to: (id: number) => number) => Partial<R>,
  ) =>
    Array.from({ length: times }, (_, copy) => {
      const to = (id: number) => id + copy * 10_000;
      return rows.map((row) => ({ ...row, ...references(row, to), id: to(row.id), name: `${row.name} ${copy + 1}` }));
    }).flat();
  return {
    ...project,
    groups: copies(project.groups, () => ({})),
    rooms: copies(project.rooms, () => ({})),
    conditions: copies(project.conditions, (row, to) => ({ tasks: row.tasks.map(to) })),
    blocks: copies(project.blocks, (row, to) => ({
      task: to(row.task),
      groups: row.groups.map(to),
      rooms: row.rooms.map(to),
    })),
    tasks: copies(project.tasks, (row, to) => ({
      firstGroup: row.firstGroup && to(row.firstGroup),
      lastGroup: row.lastGroup && to(row.lastGroup),
      necessaryRooms: row.necessaryRooms.map(to),
      possibleRooms: row.possibleRooms.map(to),
    })),
  };
}

const TASKS = { name: "Tasks", rows: [["Name"], ["Art"]] };
const withSheet = (name: string, header: string[], count: number, row: (index: number) => CellValue[]) =>
  writeTables([
    TASKS,
    { name, rows: [header].concat(Array.from({ length: count }, (_, index) => row(index)) as string[][]) },
  ]);

/** A small workbook whose Tasks sheet is the given XML. */
function withTasksXml(xml: Buffer): Uint8Array {
  const unpack = openZip(
    "",
    withSheet("Groups", ["Task", "A"], 1, () => ["Art", 1]),
  );
  const paths = [
    "_rels/.rels",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "xl/sharedStrings.xml",
    "xl/worksheets/sheet2.xml",
  ];
  const parts = paths.map((path) => [path, unpack(path)]);
  return writeZip({ ...Object.fromEntries(parts), "xl/worksheets/sheet1.xml": xml });
}

const repeated = (text: string, megabytes: number) =>
  Buffer.concat([Buffer.from("<worksheet><sheetData>"), Buffer.alloc(megabytes * 2 ** 20, text)]);
const LESSONS = ["Task", "Groups", "Teachers", "Blocks"];

const OVERSIZED: Record<string, () => Uint8Array> = {
  "a file over 100 MB.xlsx": () => Buffer.alloc(LIMITS.fileBytes + 1),
  "a zip that unpacks past 500 MB.xlsx": () => withTasksXml(repeated(" ", 501)),
  "400 MB of cells.xlsx": () => withTasksXml(repeated(`<row>${"<c><v>1</v></c>".repeat(1000)}</row>`, 400)),
  "400 MB of one text.xlsx": () => withTasksXml(repeated("a", 400)),
  "extreme nesting.xlsx": () => withTasksXml(repeated("<a>", 30)),
  "entity expansion.xlsx": () =>
    withTasksXml(Buffer.from('<!DOCTYPE a [<!ENTITY b "c"><!ENTITY d "&b;&b;">]><a>&d;</a>')),
  "a count of a billion.xlsx": () => withSheet("Groups", ["Task", "A"], 1, () => ["Art", 1e9]),
  "250,001 lessons.xlsx": () => withSheet("Lessons", LESSONS, 250_001, (index) => ["Art", `G${index % 999}`, "Ray", 1]),
  "125,001 lessons of two blocks.xlsx": () =>
    withSheet("Lessons", LESSONS, 125_001, (index) => ["Art", `G${index % 999}`, "Ray", "1+1"]),
  "250,001 lessons.csv": () => Buffer.from(`${LESSONS}\n${"Art,A,Ray,1\n".repeat(250_001)}`),
  "90 MB of commas.csv": () => Buffer.alloc(90 * 2 ** 20, ","),
};

const benchmark: Benchmark = async (report) => {
  const folder = tempFolder();
  const read = (name: string) => readPlanWorkbook(name, readFileSync(examplePath(name))).project;
  const [limits, reading] = timed(() => read("limits.xlsx"));
  const solved = placed(limits);
  const [{ bytes }, writing] = timed(() => writePlanWorkbook(solved, "out.xlsx"));
  report({
    name: "limits.xlsx: read, and write with 60,177 placements",
    result: reading + writing,
    unit: "ms",
    target: 2000,
  });
  report({
    name: "limits.xlsx: read with its placements",
    result: timed(() => readPlanWorkbook("", bytes))[1],
    unit: "ms",
  });

  const faculty = placed(read("faculty.xlsx"));
  const costs = [];
  for (const times of [1, 10]) {
    writeFileSync(join(folder, `${times}.xlsx`), writePlanWorkbook(multiplied(faculty, times), "").bytes);
    const steps = [
      await measuredRun(["convert", `${times}.xlsx`, "-o", `${times}.horarium`], folder),
      await measuredRun(["check", `${times}.horarium`], folder),
      await measuredRun(["convert", `${times}.horarium`, "-o", `${times}-again.xlsx`], folder),
    ];
    costs.push({
      seconds: steps.reduce((sum, step) => sum + step.seconds, 0),
      megabytes: Math.max(...steps.map((step) => step.megabytes)),
    });
  }
  const growth = "ten faculties over one, to import, save, check and export";
  report({ name: `${growth}: time`, result: costs[1].seconds / costs[0].seconds, unit: "×", floor: 10 });
  report({ name: `${growth}: memory`, result: costs[1].megabytes / costs[0].megabytes, unit: "×", floor: 10 });

  await reportRefusals(report, OVERSIZED);
};

export default benchmark;
