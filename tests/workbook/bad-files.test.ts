import fc from "fast-check";
import { expect, test } from "vitest";
import { TABLE_KEYS } from "../../src/core/edits/merge/tables.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { InputError } from "../../src/core/input-error.ts";
import { TABLES } from "../../src/core/model/project.ts";
import { documentSchemas, rowSchemas } from "../../src/core/model/schema.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readAnswer, readProject, writeProject } from "../../src/main/formats/index.ts";
import { writeCsvTable } from "../../src/main/formats/plan-workbook/csv-table.ts";
import { writePlanWorkbook } from "../../src/main/formats/plan-workbook/write.ts";
import { anyProject } from "./any-project.ts";
import { book, faultsOf, rewrite, sheetsOf } from "./support.ts";

const SMALL = {
  Tasks: [["Name"], ["Art"]],
  Groups: [
    ["Task", "A"],
    ["Art", 1],
  ],
};
const numbered = (count) => Array.from({ length: count }, (_, index) => `N${index}`);
const settings = (name, value) =>
  book({
    ...SMALL,
    Settings: [
      ["Setting", "Value"],
      [name, value],
    ],
  });
const inSheet = (change) => rewrite(book(SMALL), (xml, path) => (path.endsWith("sheet1.xml") ? change(xml) : xml));

function declaringSize(size) {
  const zip = Buffer.from(book(SMALL));
  zip.writeUInt32LE(size, zip.lastIndexOf("xl/worksheets/sheet1.xml") - 46 + 24);
  return zip;
}

test.each([
  ["is not an Excel workbook", () => Buffer.from("Name,Duration")],
  ["is not an Excel workbook", () => Buffer.alloc(0)],
  ["old .xls workbook or has a password", () => Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["is damaged", () => book(SMALL).subarray(0, 900)],
  ["is damaged", () => declaringSize(20)],
  ["is damaged", () => inSheet((xml) => xml.replace("<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'))],
  [
    "is damaged",
    () => inSheet((xml) => xml.replace("<sheetData>", `${"<a>".repeat(100)}${"</a>".repeat(100)}<sheetData>`)),
  ],
  ["500 MB when unpacked", () => declaringSize(501 * 2 ** 20)],
  ["100 MB", () => Buffer.alloc(100 * 2 ** 20 + 1)],
  ["10,000 subjects", () => book({ ...SMALL, Tasks: [["Name"], ...numbered(10_001).map((name) => [name])] })],
  ["10,000 groups", () => book({ ...SMALL, Groups: [["Task", ...numbered(10_001)]] })],
  ["2,000 rooms", () => book({ ...SMALL, Rooms: [["Task", ...numbered(2001)]] })],
  [
    "5,000 teachers",
    () =>
      book({
        ...SMALL,
        Lessons: [
          ["Task", "Teachers", "Blocks"],
          ["Art", numbered(5001).join(";"), 1],
        ],
      }),
  ],
  [
    "250,000 blocks",
    () =>
      book({
        ...SMALL,
        Groups: [
          ["Task", "A"],
          ["Art", 1e12],
        ],
      }),
  ],
  [
    "250,000 blocks",
    () =>
      book({
        ...SMALL,
        Lessons: [
          ["Task", "Groups", "Blocks"],
          ["Art", "A", `${"1+".repeat(250_000)}1`],
        ],
      }),
  ],
  ["96 units per cycle", () => settings("Units per cycle", 97)],
  ["10,000 units in a plan", () => settings("Cycles", 1251)],
])("a file is refused in one line: %s (%#)", async (cause, make) => {
  expect(await faultsOf(() => readProject("in.xlsx", make()))).toEqual([
    expect.stringMatching(new RegExp(`^in.xlsx.*${cause}`)),
  ]);
});

test("a file at the limits opens", async () => {
  const tasks = [["Name"], ...numbered(10_000).map((name) => [name])];
  const { project } = await readProject(
    "in.xlsx",
    book({
      Tasks: tasks,
      Groups: [
        ["Task", ...numbered(10_000)],
        ["N0", 250_000],
      ],
    }),
  );
  expect([project.tasks.length, project.groups.length, project.blocks.length]).toEqual([10_000, 10_000, 250_000]);
});

test("an unknown kind of file is refused with the known ones", async () => {
  expect(await faultsOf(() => readProject("a.constructor", Buffer.alloc(1)))).toEqual([
    expect.stringContaining(".xlsx"),
  ]);
  expect(await faultsOf(() => writeProject(exampleSchool(), "a.ctt"))).toEqual([expect.stringContaining(".xlsx")]);
  expect(await faultsOf(() => readAnswer(exampleSchool(), "a.horarium", Buffer.alloc(1)))).toEqual([
    expect.stringContaining("Those are .xlsx,"),
  ]);
});

/** Either a clean refusal, or a project that is valid, can be checked and can be written. */
async function readsCleanly(name, bytes) {
  const read = await readProject(name, bytes).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!read) return;
  const { project } = read;
  for (const table of TABLES) {
    for (const row of project[table]) rowSchemas[table].parse(row);
    expect(new Set(project[table].map((row) => row.id)).size).toBe(project[table].length);
  }
  for (const [part, schema] of Object.entries(documentSchemas)) schema.parse(project[part]);
  checkPlan(project);
  writePlanWorkbook(project, name);
}

const fuzz = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns });
const places = fc.array(fc.noBias(fc.nat()), { minLength: 4, maxLength: 4 });
const junk = fc.constantFrom(
  "",
  "0",
  "-1",
  "1.5",
  "99999",
  "1e30",
  "no",
  "A",
  ";",
  '"',
  ",",
  "\n",
  "2+",
  "<",
  "/>",
  "NaN",
  "__proto__",
  "cycle 9: 1",
);

test("fuzzed cells give only clean errors", () =>
  fuzz(150, anyProject, places, junk, (project, [sheet, row, column, how], value) => {
    const sheets = sheetsOf(writePlanWorkbook(project, "a.xlsx").bytes);
    const rows = Object.values(sheets)[sheet % Object.keys(sheets).length];
    if (how % 5 === 0) rows.splice(row % rows.length, 1);
    else if (how % 5 === 1) rows.push(rows[row % rows.length]);
    else rows[row % rows.length][column % (rows[0].length + 1)] = value;
    return readsCleanly("a.xlsx", book(sheets));
  }));

test("fuzzed XML and bytes give only clean errors", () =>
  fuzz(80, anyProject, places, junk, async (project, [part, at, byte], value) => {
    const { bytes } = writePlanWorkbook(project, "a.xlsx");
    let index = 0;
    const spoil = (xml) => {
      const spots = [...xml.matchAll(/(?<==")[^"]*|(?<=<v>)[^<]*/g)];
      const spot = spots[at % spots.length];
      return xml.slice(0, spot.index) + value + xml.slice(spot.index + spot[0].length);
    };
    await readsCleanly(
      "a.xlsx",
      rewrite(bytes, (xml) => (index++ === part % 22 ? spoil(xml) : xml)),
    );
    await readsCleanly("a.xlsx", Uint8Array.from(bytes).with(at % bytes.length, byte % 256));
  }));

test("fuzzed CSV gives only clean errors", () =>
  fuzz(200, anyProject, fc.constantFrom(...TABLE_KEYS), places, junk, (project, table, [at, length, byte], value) => {
    const bytes = [...writeCsvTable(project, table).bytes];
    const spoilt = bytes.toSpliced(at % bytes.length, length % 4, ...(byte % 2 ? [byte % 256] : Buffer.from(value)));
    return readsCleanly(`${table}.csv`, Uint8Array.from(spoilt));
  }));
