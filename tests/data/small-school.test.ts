import { afterAll, beforeAll, expect, test } from "vitest";
import { nameOf } from "../../src/core/model/lookup.ts";
import { pickUp } from "../../src/core/moves/hand.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { drag, drawn } from "../plan/arrangement.ts";
import { type App, launchApp } from "../support/app.ts";
import { goToCell, openTable, typeRow } from "./grid.ts";

let app: App;
beforeAll(async () => {
  app = await launchApp({ viewport: { width: 1366, height: 900 } });
});
afterAll(() => app.close());

test("from New, a planner enters a small school, places it, adjusts it and checks it", async () => {
  const { page } = app;
  const button = (name) => page.getByRole("button", { name });
  const workspace = (name) =>
    page.getByRole("navigation", { name: "Workspaces" }).getByRole("button", { name }).click();
  const standing = (text) => page.getByRole("contentinfo").getByText(text).waitFor();

  await button(/New project/).click();
  await page.getByLabel("Name").fill("Hillside");
  await page.getByLabel("Units per day").fill("4");
  await button("Create").click();

  await page.getByText("Start with what is taught").waitFor();
  await goToCell(page, 0, 0);
  await typeRow(page, "Maths", "1A", "Vidal", "1+1+1");
  await typeRow(page, "Maths", "1B", "Vidal", "1+1+1");
  await typeRow(page, "Maths", "1C", "Nowak", "1+1+1");
  await typeRow(page, "Science", "1A", "Okafor", "2", "Lab");
  await typeRow(page, "Science", "1B", "Okafor", "2+1", "Lab");
  await typeRow(page, "Music", "1A; 1B", "Duval", "1+1");

  await openTable(page, "Classes");
  await goToCell(page, 0, 2);
  await button("Split in halves").click();
  await openTable(page, "Lessons");
  await goToCell(page, 0, 6);
  await typeRow(page, "French", "1C-1", "Duval", "1+1");
  await typeRow(page, "German", "1C-2", "Brandt", "1+1");
  await page.keyboard.press("Control+a");
  await button("Spread over days").click();

  await openTable(page, "Teachers");
  await goToCell(page, 0, 3);
  const week = page.getByRole("grid", { name: "Availability of Duval" });
  for (const day of ["Wed", "Thu", "Fri"]) await week.getByRole("button", { name: day }).click();

  await button(/^Place blocks/).click();
  await standing(/^18 of 18 placed · 0 conflicts/);
  await expect.poll(async () => checkPlan(await app.project()).placed, { timeout: 45_000 }).toBe(18);

  const placed = await app.project();
  const named = (table, ids) => ids.map((id) => nameOf(placed, table, id));
  expect(placed.teachers.map(({ name }) => name)).toEqual(["Vidal", "Nowak", "Okafor", "Duval", "Brandt"]);
  expect(placed.groups.map(({ name }) => name)).toEqual(["1A", "1B", "1C", "1C-1", "1C-2"]);
  expect(placed.rules.filter(({ kind }) => kind === "minDaysBetween")).toHaveLength(7);
  const doubles = placed.blocks.filter((block) => block.duration === 2);
  expect(doubles.map((block) => named("rooms", block.rooms))).toEqual([["Lab"], ["Lab"]]);
  const partTime = placed.blocks.filter((block) => named("teachers", block.teachers).includes("Duval"));
  expect(partTime.map(({ start }) => start < 8)).toEqual([true, true, true, true]);

  // The first block is 1A's, in the first column. Which place is free for it depends on the search.
  const [maths] = placed.blocks;
  const isFree = (slot) =>
    placed.blocks.every(
      ({ start, duration, groups, teachers }) =>
        slot < start || slot >= start + duration || !(groups.includes(1) || teachers.includes(1)),
    );
  const to = [...Array(20).keys()].find(
    (start) => isFree(start) && pickUp(placed, [maths.id]).judge({ start }).accepted,
  );
  await workspace("Plan");
  await drawn(page);
  await page.keyboard.press("z"); // The block and its new place may lie anywhere in the week.
  await drawn(page);
  await drag(page, [0, maths.start], [0, to]);
  await expect.poll(async () => (await app.project()).blocks[0].start, { timeout: 10_000 }).toBe(to);

  await workspace("Report");
  await page.getByRole("main", { name: "Report" }).getByText("1C-1").first().waitFor();
  await standing(/^18 of 18 placed · 0 conflicts/);
  expect(checkPlan(await app.project())).toMatchObject({ placed: 18, hard: 0 });
}, 120_000);
