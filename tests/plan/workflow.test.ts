import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { newBlock } from "../../src/core/model/create.ts";
import { pickUp } from "../../src/core/moves/hand.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { contentsOf } from "../../src/core/scene/arrangement/contents.ts";
import { resourcesOf } from "../../src/core/scene/arrangement/resources.ts";
import { type App, launchApp } from "../support/app.ts";
import { cellColour, click, command, drag, drawn, moveBar } from "./arrangement.ts";
import { BLOCK, smallSchool } from "./projects.ts";

const FET_SCHOOL = "/usr/share/doc/fet-data/examples/FET-5-official/Romania/Oradea/School-10-Oradea-2007-2008.fet";

let app: App;
let page: App["page"];
beforeAll(async () => {
  app = await launchApp({ viewport: { width: 1366, height: 900 } });
  page = app.page;
  page.setDefaultTimeout(20_000);
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const saved = (read) => expect.poll(async () => read(await app.project()), { timeout: 20_000, interval: 50 });
const button = (name) => page.getByRole("button", { name, exact: true });
const startsIn = (project) => project.blocks.map(({ start }) => start);

async function chooseMethod(method, fields = {}) {
  await page.getByRole("button", { name: /^How to place/ }).click();
  await page.getByLabel("Method").selectOption({ label: method });
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label).fill(value);
    await page.keyboard.press("Enter");
  }
  await page.keyboard.press("Escape");
}

async function giveName(label, path) {
  await page.getByRole("dialog").getByLabel(label).fill(path);
  await page.keyboard.press("Enter");
}

/** A block in the first columns and rows, and a row there whose verdict passes the test. */
function findMove(project, passes) {
  const contents = contentsOf(project, resourcesOf(project, "groups", "main"));
  for (const block of project.blocks.filter(({ start }) => start !== null && start < 14)) {
    const column = contents.resourcesOf(block)[0];
    const rows = Array.from({ length: 14 }, (_, row) => row).filter((row) => row !== block.start);
    const to = column < 6 ? rows.find((start) => passes(pickUp(project, [block.id]).judge({ start }))) : undefined;
    if (to !== undefined) return { id: block.id, column, from: block.start, to };
  }
  throw new Error("No such move is in view");
}

test.skipIf(!existsSync(FET_SCHOOL))(
  "a FET school is placed, edited, found again after a restart and exported",
  async () => {
    await app.open(FET_SCHOOL);
    await chooseMethod("Best", { "Seconds to search": "1" });
    await button("Place blocks").click();
    await page.getByText("Last run").waitFor();
    await saved((project) => checkPlan(project)).toMatchObject({ placed: 410, hard: 0 });

    const legal = findMove(
      await app.project(),
      (verdict) => verdict.accepted && verdict.placements.every((each) => each.start !== null),
    );
    await drag(page, [legal.column, legal.from], [legal.column, legal.to]);
    const moved = (project) => project.blocks.find(({ id }) => id === legal.id);
    await saved(moved).toMatchObject({ start: legal.to });
    const left = await app.project();
    expect(checkPlan(left).hard).toBe(0);

    const illegal = findMove(left, (verdict) => !verdict.accepted);
    await drag(page, [illegal.column, illegal.from], [illegal.column, illegal.to]);
    await expect.poll(() => moveBar(page).getAttribute("data-refusal")).not.toBeNull();

    await click(page, legal.column, legal.to);
    await click(page, legal.column, legal.to);
    await saved(moved).toMatchObject({ locked: true });
    await page.keyboard.press("Control+z");
    await saved(moved).toMatchObject({ locked: false });

    await app.restart();
    await drawn(page);
    expect(await app.project()).toEqual(left);
    const { colour } = left.tasks.find(({ id }) => id === moved(left).task);
    expect(await cellColour(page, legal.column, legal.to, 0.04)).toBe(colour);

    const workbook = join(app.folder, "school.xlsx");
    await button("Export").click();
    await page.getByRole("menuitem", { name: "workbook" }).click();
    await giveName("File name", workbook);
    await page.getByText(/Saved as/).waitFor();
    await page.keyboard.press("Escape");
    const { project: exported } = await app.call("project.read", { path: workbook });
    expect(startsIn(exported).sort()).toEqual(startsIn(left).sort());
  },
);

test("the plan is exported as JPG", async () => {
  await app.open(smallSchool());
  const folder = join(app.folder, "pictures");
  mkdirSync(folder);
  await button("Export").click();
  await page.getByRole("menuitem", { name: "JPG" }).click();
  await giveName("Folder name", folder);
  await expect
    .poll(() => readdirSync(folder).filter((name) => name.endsWith(".jpg")).length, { timeout: 20_000 })
    .toBe(2);
  expect(readFileSync(join(folder, readdirSync(folder)[0])).toString("hex", 0, 3)).toBe("ffd8ff");
});

test("Random shows its seed, the seed gives the plan again, and one undo takes back a run", async () => {
  await app.open(smallSchool());
  const before = startsIn(await app.project());
  await chooseMethod("Random");
  await button("Place blocks").click();
  await saved((project) => checkPlan(project).placed).toBe(8);
  const placed = await app.project();
  expect(placed.blocks[BLOCK.music - 1]).toMatchObject({ start: 2, locked: true });
  const [, seed] = (await page.getByRole("region", { name: "Placement progress" }).innerText()).match(/seed (\d+)/);
  await page.keyboard.press("Control+z");
  await saved(startsIn).toEqual(before);
  await chooseMethod("Random", { Seed: seed });
  await page.keyboard.press("Control+Enter");
  await saved(startsIn).toEqual(startsIn(placed));
});

test("Best shows its plan and progress while it runs, and Stop keeps that plan", async () => {
  // No count shows that these cannot all be placed: any two share a teacher, and there is one unit too few.
  const school = smallSchool();
  const pairs = Array.from({ length: 19 }, (_, a) => Array.from({ length: a }, (_, b) => [a + 1, b + 1])).flat();
  const teachers = pairs.map((_, index) => ({ ...school.teachers[0], id: index + 1, name: `Teacher ${index + 1}` }));
  const teachersOf = (id) => pairs.flatMap((pair, index) => (pair.includes(id) ? index + 1 : []));
  const blocks = Array.from({ length: 19 }, (_, index) => newBlock(index + 1, 2, { teachers: teachersOf(index + 1) }));
  await app.open({ ...school, teachers, blocks });
  await button("Place blocks").click();
  await page.getByText("18 of 19 placed").waitFor();
  await page.getByRole("img", { name: /^Unplaced: from/ }).waitFor();
  expect(checkPlan(await app.project()).placed).toBe(0);
  await button("Stop and keep").click();
  await saved((project) => checkPlan(project).placed).toBe(18);
  await page.getByText("No place is free.").waitFor();
});

test("a linked project's times are shown, reserved and released, and its absence is survived", async () => {
  const school = smallSchool();
  const labs = [0, 6].map((start, index) => newBlock(index + 1, 3, { duration: 2, start, rooms: [1] }));
  await app.open({ ...school, blocks: labs });
  const other = join(app.folder, "other.horarium");
  await app.call("project.saveCopy", { path: other });
  const bytes = readFileSync(other);
  await app.open(school);
  await drawn(page);
  await page.keyboard.press("2");
  const plain = await cellColour(page, 0, 0);

  await command(page, "Share with another project");
  await button("Choose a file…").click();
  await giveName("File name", other);
  await page.getByRole("tab", { name: "Rooms: 3 of 3 matched" }).waitFor();
  expect(await cellColour(page, 0, 0)).not.toBe(plain);
  await button("Reserve the shared times").click();
  await page.getByText("Laboratory at Tuesday, 1: Lab (1A)").waitFor();
  await saved(({ rooms }) => rooms[0].reserved).toEqual([0, 1]);
  await page.keyboard.press("Escape");
  expect(readFileSync(other).equals(bytes)).toBe(true);

  rmSync(other);
  await button("Read again").click();
  await page.getByRole("dialog").getByText("The linked project could not be read.").waitFor();
  await button("Release the shared times").click();
  await saved(({ rooms }) => rooms[0].reserved).toEqual([]);
});
