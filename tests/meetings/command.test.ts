import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeMeetingTables } from "../../src/main/formats/meetings/write-tables.ts";
import { examplePath, runCli, tempFolder } from "../support/cli.ts";
import { sheetsOf } from "../workbook/support.ts";
import { documentOf, exampleBytes, MON } from "./support.ts";

test.each([
  ["school", { held: 657, due: 659, proven: true }],
  ["tight", { held: 896, due: 913, ranks: [3, 128, 153, 110, 209, 272, 21], proven: true }],
])("the %s example holds as many meetings as can be", async (name, figures) => {
  const folder = tempFolder();
  const { status, stdout } = await runCli(
    ["meetings", examplePath(`meetings-${name}.xlsx`), "-o", "out.xlsx", "--json"],
    { folder },
  );
  const told = JSON.parse(stdout);
  expect({ status, ...told }).toMatchObject({ status: 0, ...figures });
  const sheets = sheetsOf(readFileSync(join(folder, "out.xlsx")));
  expect(Object.keys(sheets)).toEqual(["Reunions", "Avisos", "Calendari", "Per docent"]);
  expect(sheets.Reunions[0]).toEqual([
    "Nom",
    "Tipus",
    "Data",
    "Dia",
    "Inici",
    "Final",
    "IDs",
    "Participants",
    "Absents",
  ]);
  expect([sheets.Reunions.length - 1, sheets.Avisos.length - 1]).toEqual([figures.held, told.warnings.length]);
  expect(sheets.Avisos[1][2]).toMatch(/no és al centre/);
});

test("the settings are options", async () => {
  const folder = tempFolder();
  const document = documentOf({
    people: { Ada: "8-9 -" },
    teams: [{ name: "Maths", members: "A" }],
    fixed: [{ name: "Council", members: "A", weekday: MON, start: 480 }],
  });
  writeFileSync(join(folder, "in.xlsx"), await writeMeetingTables(document));
  const run = async (...options) =>
    (await runCli(["meetings", "in.xlsx", "-o", "out.xlsx", ...options], { folder })).stdout;
  expect(JSON.parse(await run("--fixed-first", "--json")).warnings).toMatchObject([{ name: "Maths" }]);
  expect(await run("--default-minutes", "30")).toBe("All 2 meetings are held.\n");
});

test("bad input or output is refused in a line, and the input is never changed", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "in.xlsx"), exampleBytes("school"));
  writeFileSync(join(folder, "cut.xlsx"), exampleBytes("school").subarray(0, 5000));
  symlinkSync("in.xlsx", join(folder, "link.xlsx"));
  for (const [input, output, message] of [
    ["in.xlsx", "link.xlsx", /never overwritten/],
    ["in.xlsx", "out.csv", /must end in .xlsx/],
    ["cut.xlsx", "out.xlsx", /cut.xlsx is damaged/],
    [examplePath("faculty.xlsx"), "out.xlsx", /not a meetings workbook/],
  ]) {
    const { status, stderr } = await runCli(["meetings", input, "-o", output], { folder });
    expect([status, stderr.trim().split("\n")]).toEqual([2, [expect.stringMatching(message)]]);
  }
  expect(readFileSync(join(folder, "in.xlsx"))).toEqual(exampleBytes("school"));
  expect(existsSync(join(folder, "out.xlsx"))).toBe(false);
});
