import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { diffProjects } from "../../src/core/edits/patch.ts";
import { TINT_LOOKS } from "../../src/core/scene/arrangement/moving.ts";
import { REFUSAL_FILLS } from "../../src/core/scene/arrangement/stage.ts";
import { type App, launchApp } from "../support/app.ts";
import {
  canvasOf,
  cellColour,
  click,
  colourAt,
  command,
  drag,
  drawn,
  goTo,
  hold,
  hover,
  moveBar,
  nextFrame,
  pointOf,
  pressKeys,
} from "./arrangement.ts";
import { BLOCK, rule, smallSchool } from "./projects.ts";

const school = smallSchool();
let app: App;
let page: App["page"];

/** Brings the open project to a given state, which is much quicker than opening another. */
async function reset(project = school) {
  await page.getByText("Saving").waitFor({ state: "hidden" });
  const current = await app.project();
  const patch = diffProjects(current, { ...project, settings: { ...project.settings, uid: current.settings.uid } });
  const label = `Reset ${++resets}`;
  await app.call("project.commit", { patch: { ...patch, link: null }, label });
  await page.getByRole("button", { name: label }).waitFor();
  await nextFrame(page);
}
let resets = 0;

beforeAll(async () => {
  app = await launchApp({ project: school, viewport: { width: 1280, height: 900 } });
  page = app.page;
  await drawn(page);
});
beforeEach(() => reset());
afterEach(async () => {
  await pressKeys(page, "Escape", "Escape", "1");
  await page.mouse.up();
  app.checkErrors();
});
afterAll(() => app.close());

const saved = (read) => expect.poll(async () => read(await app.project()), { timeout: 10_000, interval: 20 });
const block = (id) => saved((project) => project.blocks[id - 1]);
const starts = (...ids) => saved((project) => ids.map((id) => project.blocks[id - 1].start));
const words = () => expect.poll(() => moveBar(page).innerText());
const menuItem = (name) => page.getByRole("menuitem", { name }).click();

describe.each([
  ["a click", (column, row) => click(page, column, row)],
  ["the space bar", (column, row) => goTo(page, column, row).then(() => page.keyboard.press("Space"))],
])("%s", (_, press) => {
  test("marks a block, locks it and frees it again", async () => {
    await press(0, 0);
    await words().toContain("Marked");
    await press(0, 0);
    await block(BLOCK.maths).toMatchObject({ locked: true });
    await press(0, 0);
    await block(BLOCK.maths).toMatchObject({ locked: false });
    await words().not.toMatch(/Marked|Locked/);
  });

  test("reserves and frees an empty cell, of a room too", async () => {
    await press(1, 1);
    await saved(({ groups }) => groups[1].reserved).toEqual([1]);
    await press(1, 1);
    await saved(({ groups }) => groups[1].reserved).toEqual([]);
    await page.keyboard.press("2");
    await press(2, 1);
    await saved(({ rooms }) => rooms[2].reserved).toEqual([1]);
  });
});

describe("a move that cannot be accepted", () => {
  describe.each([
    ["red", BLOCK.maths, 0, 2, "Music (1A) is in the way, and is locked."],
    ["yellow", BLOCK.lab, 6, 3, "No room can be had"],
    ["white", BLOCK.maths, 0, 8, "never run Maths and Art at the same time"],
    ["grey", BLOCK.lab, 6, 11, "would cross into the next day"],
  ])("is %s", (colour, id, from, to, sentence) => {
    async function expectRefusal(confirm) {
      await words().toContain(sentence);
      expect(await cellColour(page, 0, to)).toBe(REFUSAL_FILLS[colour]);
      await confirm();
      expect(await moveBar(page).getAttribute("data-refusal")).toBe(colour);
      await starts(id).toEqual([from]);
    }

    test("when dragged", async () => {
      await hold(page, [0, from], [0, to]);
      await expectRefusal(() => page.mouse.up());
    });

    test("from the keyboard", async () => {
      await goTo(page, 0, from);
      await pressKeys(page, ...Array(Math.abs(to - from)).fill(to > from ? "Control+ArrowDown" : "Control+ArrowUp"));
      await expectRefusal(() => page.keyboard.press("Enter"));
    });
  });
});

test("a drag takes effect at once, and Esc calls one off", async () => {
  await hold(page, [0, 0], [0, 4]);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await drag(page, [0, 1], [0, 9]);
  await starts(BLOCK.maths, BLOCK.history).toEqual([0, 9]);
});

test("picking up tints every place, and the preview shows a swap", async () => {
  await reset({
    ...school,
    rules: [
      rule(1, "forbiddenUnits", { blocks: { task: 1 }, slots: [0, 4] }, 1),
      rule(2, "forbiddenUnits", { blocks: { task: 1 }, slots: [9] }, 2),
    ],
  });
  await hold(page, [0, 0], [0, 1]);
  await words().toContain("Swaps with History (1A).");
  const chip = async (row) => {
    const { x, y } = await pointOf(page, 0, row, 0, 0);
    return colourAt(page, { x: x + 3, y: y + 4 });
  };
  const tints = [await chip(3), await chip(4), await chip(9), await chip(6), await chip(12)];
  expect(tints).toEqual(["better", "free", "worse", "displaces", "swaps"].map((tint) => TINT_LOOKS[tint].colour));
  expect(await cellColour(page, 0, 0)).toBe(school.tasks[1].colour);
  await page.mouse.up();
  await starts(BLOCK.maths, BLOCK.history).toEqual([1, 0]);
});

test("marked blocks are dragged together, and Esc unmarks them", async () => {
  await click(page, 0, 0);
  await click(page, 0, 1);
  await drag(page, [0, 0], [0, 9]);
  await starts(BLOCK.maths, BLOCK.history).toEqual([9, 10]);
  await page.keyboard.press("Escape");
  await drag(page, [0, 9], [0, 3]);
  await starts(BLOCK.maths, BLOCK.history).toEqual([3, 10]);
});

test("the wheel previews a move of the marked blocks, and Transfer makes it", async () => {
  await click(page, 1, 8);
  await page.mouse.wheel(0, 100);
  await words().toContain("Fits at Tuesday, 4.");
  await starts(BLOCK.art).toEqual([8]);
  await page.getByRole("button", { name: "Transfer" }).click();
  await starts(BLOCK.art).toEqual([9]);
});

test("Forward and Backward jump to the nearest fit, and a switch makes it confirm itself", async () => {
  await goTo(page, 0, 1);
  await pressKeys(page, "f", "Enter");
  await starts(BLOCK.history).toEqual([3]);
  await command(page, "Confirm fitting moves at once");
  await page.getByRole("button", { name: "Backward to the nearest fit" }).click();
  await starts(BLOCK.history).toEqual([1]);
  await command(page, "Confirm fitting moves at once");
});

test("rooms are chosen by Alt+click, by Alt+Enter, and by moving across the rooms view", async () => {
  await page.keyboard.down("Alt");
  await click(page, 0, 0);
  await page.keyboard.up("Alt");
  await page.getByRole("checkbox", { name: "South room" }).check();
  await page.getByRole("button", { name: "Apply" }).click();
  await block(BLOCK.maths).toMatchObject({ rooms: [3] });
  await goTo(page, 0, 0);
  await page.keyboard.press("Alt+Enter");
  await page.getByRole("checkbox", { name: "North room" }).focus();
  await pressKeys(page, "Space", "Enter");
  await block(BLOCK.maths).toMatchObject({ rooms: [2] });
  await page.getByRole("radio", { name: "Rooms" }).click();
  await drag(page, [1, 0], [2, 3]);
  await block(BLOCK.maths).toMatchObject({ start: 3, rooms: [3] });
  await pressKeys(page, "Control+ArrowLeft", "Enter");
  await block(BLOCK.maths).toMatchObject({ start: 3, rooms: [2] });
});

test("an area's empty cells are reserved and freed, and its blocks locked", async () => {
  await drag(page, [1, 2], [0, 4]);
  await click(page, 1, 2, "right");
  await menuItem("Reserve empty cells");
  await saved(({ groups }) => groups.map(({ reserved }) => reserved)).toEqual([[3, 4, 5], [2]]);
  await goTo(page, 0, 0);
  await pressKeys(page, "Shift+ArrowRight", ...Array(3).fill("Shift+ArrowDown"), "Shift+R", "l");
  await saved(({ groups }) => groups.map(({ reserved }) => reserved)).toEqual([[4, 5], []]);
  await saved(({ blocks }) => blocks.filter(({ locked }) => locked).map(({ id }) => id)).toEqual([1, 2, 4, 5]);
});

test("a reserved cycle is inserted, and deleted from the keyboard", async () => {
  await click(page, 1, 7, "right");
  await menuItem("Insert a reserved day");
  await starts(BLOCK.maths, BLOCK.lab).toEqual([0, 12]);
  await saved(({ groups }) => groups[1].reserved).toEqual([6, 7, 8, 9, 10, 11]);
  await goTo(page, 1, 7);
  await page.keyboard.press("Shift+F10");
  await page.getByRole("menuitem", { name: "Delete this day" }).press("Enter");
  await starts(BLOCK.maths, BLOCK.lab).toEqual([0, 6]);
});

test("blocks are dragged out of the tray and into it", async () => {
  const row = page.getByRole("button", { name: /^Drama \(1A\)/ });
  await expect.poll(() => row.innerText()).toContain("It fits at Monday, 4.");
  await row.hover();
  await page.mouse.down();
  await hover(page, 0, 9);
  await page.mouse.up();
  await starts(BLOCK.drama).toEqual([9]);
  await hover(page, 0, 0);
  await page.mouse.down();
  await page.mouse.move(1150, 600);
  await page.mouse.up();
  await starts(BLOCK.maths).toEqual([null]);
});

test("the keyboard takes a block out of the tray and sends one back", async () => {
  await page.getByRole("button", { name: /^Drama \(1A\)/ }).press("Enter");
  await pressKeys(page, "ArrowDown", "Enter");
  await starts(BLOCK.drama).toEqual([4]);
  await page.keyboard.press("Delete");
  await starts(BLOCK.drama).toEqual([null]);
});

test("in a week, a block moves from day to day", async () => {
  const { x } = await pointOf(page, 1, 0);
  await page.mouse.dblclick(x, (await canvasOf(page).boundingBox()).y + 20);
  await drag(page, [1, 2], [2, 4]);
  await starts(BLOCK.art).toEqual([16]);
  await pressKeys(page, "Control+ArrowLeft", "Enter", "w");
  await starts(BLOCK.art).toEqual([10]);
  expect(await cellColour(page, 1, 10)).toBe(school.tasks[4].colour);
});

test("a block leads to its teacher's week, and weeks are leafed through with the tray following", async () => {
  const shown = () => expect.poll(() => page.getByRole("combobox", { name: /as a week/ }).innerText());
  await goTo(page, 0, 1);
  await page.keyboard.press("Shift+F10");
  await page.getByRole("menuitem", { name: "Show the week of" }).press("ArrowRight");
  await page.getByRole("menuitem", { name: "Ms Vidal" }).press("Enter");
  await shown().toBe("Ms Vidal");
  await page.getByText("Every block of Ms Vidal is placed").waitFor();
  await pressKeys(page, "1", "w");
  await page.getByRole("button", { name: /^Drama \(1A\)/ }).waitFor();
  await page.keyboard.press("n");
  await page.getByText("Every block of 1B is placed").waitFor();
  await page.getByRole("button", { name: "Show the previous" }).click();
  await shown().toBe("1A");
});

test("Esc takes the cursor back with the block", async () => {
  await goTo(page, 0, 0);
  await pressKeys(page, "Control+ArrowDown", "Escape", "l");
  await block(BLOCK.maths).toMatchObject({ start: 0, locked: true });
});

test("a locked block says why it stays out of the tray", async () => {
  await goTo(page, 0, 2);
  await page.keyboard.press("Delete");
  await words().toContain("Music (1A) is locked, and stays in the plan.");
  await starts(BLOCK.music).toEqual([2]);
});

test("a resized window is drawn as one that began at that size", async () => {
  const pictures = async () => {
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    await nextFrame(page);
    return page
      .locator(".plan-views canvas:first-child")
      .evaluateAll((canvases) => canvases.map((canvas) => canvas.toDataURL()).join());
  };
  const size = page.viewportSize();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect
    .poll(async () => (await canvasOf(page).locator("canvas").first().boundingBox()).width)
    .toBeGreaterThan(1200);
  const resized = await pictures();
  await page.reload();
  await drawn(page);
  await expect.poll(async () => (await pictures()) === resized, { timeout: 10_000 }).toBe(true);
  await page.setViewportSize(size);
});

test("a lecture is one shape, and teachers and lists have columns too", async () => {
  expect(await colourAt(page, await pointOf(page, 1, 12, 0, 0.12))).toBe(school.tasks[5].colour);
  await page.keyboard.press("3");
  expect([await cellColour(page, 0, 0), await cellColour(page, 0, 1)]).toEqual(["#ffffff", school.tasks[1].colour]);
  await page.keyboard.press("4");
  expect([await cellColour(page, 0, 0), await cellColour(page, 0, 1)]).toEqual([school.tasks[0].colour, "#ffffff"]);
});

test("a block lengthened in the panel shows red, and Problems leads to it", async () => {
  await goTo(page, 0, 1);
  await page.keyboard.press("e");
  await page.getByLabel("Length in units").fill("2");
  await page.keyboard.press("Enter");
  await block(BLOCK.history).toMatchObject({ duration: 2 });
  await expect.poll(async () => colourAt(page, await pointOf(page, 0, 1, 0.08, 0.5))).toBe(REFUSAL_FILLS.red);
  await page.getByLabel("Start", { exact: true }).selectOption({ label: "4" });
  await starts(BLOCK.history).toEqual([3]);
  await page.getByLabel("Length in units").fill("3");
  await page.keyboard.press("Enter");
  await page.getByRole("radio", { name: "Rooms" }).click();
  await page.getByRole("tab", { name: "Problems" }).click();
  await page.getByRole("button", { name: /reserved for 1A/ }).click();
  expect(await page.getByRole("radio", { name: "Groups" }).isChecked()).toBe(true);
  await page.getByRole("tab", { name: "Unplaced" }).click();
});

test("Ctrl and the wheel zoom, and a header, a unit or Shift+drag selects an area", async () => {
  const cellHeight = async () => (await pointOf(page, 0, 1)).y - (await pointOf(page, 0, 0)).y;
  const normal = await cellHeight();
  await hover(page, 1, 1);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 100);
  await page.keyboard.up("Control");
  await expect.poll(cellHeight).toBeLessThan(normal);
  await page.keyboard.press("0");
  await expect.poll(cellHeight).toBe(normal);
  await click(page, 1, -1);
  await words().toContain("1 × 18 cells");
  const { x, y } = await pointOf(page, 0, 3, 0);
  await page.mouse.click(x - 8, y);
  await words().toContain("2 × 1 cells");
  await page.keyboard.down("Shift");
  await drag(page, [0, 0], [1, 2]);
  await page.keyboard.up("Shift");
  await words().toContain("2 × 3 cells");
});

test("Vacancies shows rooms free, taken and wanted, and can be moved and hidden", async () => {
  const vacancies = page.getByRole("region", { name: "Vacancies" });
  const lab = async (row) =>
    colourAt(page, { x: (await vacancies.boundingBox()).x + 7, y: (await pointOf(page, 0, row)).y });
  const [taken, free] = [await lab(3), await lab(9)];
  await hold(page, [0, 6], [0, 9]);
  expect(new Set([taken, free, await lab(9)]).size).toBe(3);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await command(page, "Swap the time column");
  await expect.poll(async () => (await vacancies.boundingBox()).x < (await canvasOf(page).boundingBox()).x).toBe(true);
  await page.getByRole("button", { name: "View" }).click();
  await page.getByRole("menuitemcheckbox", { name: "Vacancies", exact: true }).click();
  await vacancies.waitFor({ state: "hidden" });
});

test("the view zooms, pans with the right button, and follows the Overview", async () => {
  const top = async () => (await pointOf(page, 0, 0, 0, 0)).y;
  const scrolled = () => expect.poll(() => canvasOf(page).evaluate((element) => element.scrollTop));
  await pressKeys(page, "+", "+");
  const before = await top();
  await page.mouse.move(300, 500);
  await page.mouse.down({ button: "right" });
  await page.mouse.move(300, 400);
  await page.mouse.up({ button: "right" });
  expect(await top()).toBe(before - 100);
  const overview = page.getByRole("application", { name: "Overview" });
  await overview.click({ position: { x: 20, y: 2 } });
  await scrolled().toBe(0);
  await overview.press("ArrowDown");
  await scrolled().toBeGreaterThan(100);
  await page.keyboard.press("z");
  await scrolled().toBe(0);
  await page.keyboard.press("0");
});

test("the tools close gaps and lock whatever is unmarked", async () => {
  await drag(page, [1, 8], [1, 16]);
  await command(page, "Close the gaps");
  await starts(BLOCK.art).toEqual([13]);
  await command(page, "Lock all unmarked blocks");
  await saved(({ blocks }) => blocks.filter(({ locked }) => locked).length).toBe(7);
});
