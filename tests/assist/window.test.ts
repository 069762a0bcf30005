import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { diffProjects } from "../../src/core/edits/patch.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { cellColour, command, drag, drawn, goTo, pressKeys } from "../plan/arrangement.ts";
import { type App, launchApp } from "../support/app.ts";
import { seriousViolations } from "../support/page.ts";
import { before, changed, fullSchool, startsIn } from "./school.ts";

let app: App;
let page: App["page"];
beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  page.setDefaultTimeout(20_000);
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const PATIENCE = { timeout: 20_000, interval: 50 };
const saved = (read) => expect.poll(async () => read(await app.project()), PATIENCE);
const shown = (column, row) => expect.poll(() => cellColour(page, column, row), PATIENCE);
const button = (name) => page.getByRole("button", { name, exact: true });
const pane = (name) => page.getByRole("region", { name, exact: true });
const school = fullSchool();
const [MATHS, HISTORY, ART, MUSIC] = school.tasks.map(({ colour }) => colour);

async function open(project) {
  await app.open(project);
  await drawn(page);
}

async function editElsewhere(table, fields) {
  const project = await app.project();
  await app.call("project.commit", { label: "Edit", patch: diffProjects(project, changed(project, table, fields)) });
}

test("a count shows as the data is edited, leads to its cause, and offers the least change", async () => {
  await open(school);
  await editElsewhere("teachers", { 1: { reserved: [0, 1, 2, 3] } });
  const warning = page.getByRole("button", {
    name: /Cannot fit: Ms Vidal has 3 units to teach and is available for 2/,
  });
  await warning.click();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole("button", { name: /^Ms Vidal is not available/ }).click();
  await page.locator('[aria-current="true"]', { hasText: "Teachers" }).waitFor();

  await warning.click();
  await button("Find the least change").click();
  await page.getByRole("button", { name: /^Apply: Make Ms Vidal available/ }).click();
  await pane("Why not?").getByText("Nothing is in the way").waitFor();
  await warning.waitFor({ state: "detached" });
  await saved(({ teachers }) => teachers[0].reserved.length).toBe(3);
});

test("Why not? narrows an unplaced block's trouble to the rules behind it", async () => {
  await open(
    changed(fullSchool(before(2, 5), before(5, 6), before(6, 2)), "blocks", { 6: { start: null, rooms: [] } }),
  );
  await button("Why does Science (1A) not fit?").click();
  const why = pane("Why not?");
  await why.getByText("Then it all fits").first().waitFor();
  expect(await why.innerText()).toMatch(/Proven These 3 blocks cannot all be placed/);
  expect(await why.getByRole("listitem").count()).toBe(3);
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await page.getByRole("tab", { name: /^Unplaced/ }).waitFor();
});

test("Make room previews each chain on the canvas, and applies one as a single undo step", async () => {
  await open(school);
  await goTo(page, 0, 4);
  await pressKeys(page, "Control+ArrowUp", "Control+ArrowUp", "Control+ArrowUp", "o");
  const chains = pane("Make room").getByRole("radio");
  await chains.first().waitFor();
  await shown(0, 1).toBe(MUSIC);
  await shown(0, 4).toBe(HISTORY);
  expect(await seriousViolations(page)).toEqual([]);
  await chains.nth(1).check();
  await shown(0, 4).not.toBe(HISTORY);
  expect(startsIn(await app.project())).toEqual(startsIn(school));

  await button("Make these moves").click();
  await saved((project) => startsIn(project).filter((start, at) => start !== school.blocks[at].start).length).toBe(3);
  expect(checkPlan(await app.project())).toMatchObject({ hard: 0, placed: 8 });
  await page.keyboard.press("Control+z");
  await saved(startsIn).toEqual(startsIn(school));
});

test("a refused drop offers to make room at that place", async () => {
  await open(changed(school, "blocks", { 2: { locked: true } }));
  await drag(page, [0, 4], [0, 1]);
  await button("Make room").click();
  await pane("Make room").getByText("No way was found").waitFor();
  await page.getByLabel("Wanted unit").selectOption({ label: "3" });
  await pane("Make room").getByText("Music (1A) moves from Tuesday, 2 to Monday, 3.").first().waitFor();
});

test("Repair shows what would move and whom to tell, and is one undo step", async () => {
  await open(changed(school, "teachers", { 1: { reserved: [3] } }));
  await button("Make it fit").click();
  await page.getByRole("menuitem", { name: "Repair the plan with few moves" }).click();
  const repair = pane("Repair");
  await repair.getByRole("heading", { name: "2 blocks change" }).waitFor();
  await shown(0, 3).not.toBe(MATHS);
  expect(await seriousViolations(page)).toEqual([]);
  await button("Make these changes").click();
  await saved((project) => checkPlan(project).hard).toBe(0);
  const vidal = repair.locator("details", { hasText: "Ms Vidal" });
  await vidal.locator("summary").click();
  await vidal.getByText(/^Maths \(1A\) moves from Tuesday, 1/).waitFor();
  await button("Copy the list").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("Tell Ms Vidal:");
  await page.keyboard.press("Control+z");
  await saved(startsIn).toEqual(startsIn(school));
});

test("versions are saved, outlast a restart, are compared and restored", async () => {
  async function save(name) {
    await page.getByLabel("Name for the project as it is now").fill(name);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name }).waitFor();
  }
  await open(school);
  await button("Versions").click();
  await save("September");
  await editElsewhere("blocks", { 7: { start: 4 } });
  await save("October");
  await editElsewhere("blocks", { 7: { start: 5 } });
  await app.restart();
  await drawn(page);
  await command(page, "Versions");

  await button("Compare with September").click();
  const versions = pane("Versions");
  await versions.getByText("Art (1B) moves from Monday, 1 to Tuesday, 3.").waitFor();
  expect(await versions.locator("summary bdi").allInnerTexts()).toEqual(["Mr Roca", "1B"]);
  await versions.getByRole("radio", { name: "Before" }).click();
  await shown(1, 0).toBe(ART);
  await versions.getByRole("radio", { name: "After" }).click();
  await versions.getByLabel("To", { exact: true }).selectOption({ label: "October" });
  await shown(1, 4).toBe(ART);
  await shown(1, 5).not.toBe(ART);
  expect(await seriousViolations(page)).toEqual([]);

  await button("All versions").click();
  await shown(1, 5).toBe(ART);
  await button("Go back to September").click();
  await saved(startsIn).toEqual(startsIn(school));
  await page.keyboard.press("Control+z");
  await saved(({ blocks }) => blocks[6].start).toBe(5);
  await button("Delete October").click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect.poll(async () => (await app.call("versions.list")).map(({ name }) => name)).toEqual(["September"]);
});
