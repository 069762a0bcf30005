import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas } from "@napi-rs/canvas";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { diffProjects } from "../../src/core/edits/patch.ts";
import { addRows } from "../../src/core/edits/tables/rows.ts";
import { countsOfTask } from "../../src/core/edits/tables/task-blocks.ts";
import { colourAt, command, pressKeys } from "../plan/arrangement.ts";
import { type App, launchApp } from "../support/app.ts";
import { boxOf, cellOf, dragMouse, editorOf, goToCell, gridOf, openTable, paste, statusOf, typeRow } from "./grid.ts";
import { school } from "./school.ts";

const unplaced = school().blocks.map((block) => ({ ...block, start: null, rooms: [], locked: false }));
const start = { ...school(), blocks: unplaced, link: null };
let app: App;
let page: App["page"];
let resets = 0;

beforeAll(async () => {
  app = await launchApp({ project: start });
  page = app.page;
  await gridOf(page).waitFor();
});
beforeEach(async () => {
  await page.getByText("Saving").waitFor({ state: "hidden" });
  const current = await app.project();
  const patch = diffProjects(current, { ...start, settings: { ...start.settings, uid: current.settings.uid } });
  const label = `Reset ${++resets}`;
  await app.call("project.commit", { patch: { ...patch, link: null }, label });
  await page.getByRole("button", { name: label }).waitFor();
});
afterEach(async () => {
  await page.keyboard.press("Escape");
  app.checkErrors();
});
afterAll(() => app.close());

const poll = (read) => expect.poll(read, { timeout: 10_000, interval: 20 });
const saved = (read) => poll(async () => read(await app.project()));
const names = (table) => saved((project) => project[table].map((row) => row.name));
const column = (table, key) => saved((project) => project[table].map((row) => row[key]));
const button = (name) => page.getByRole("button", { name, exact: true });
const shows = (locator) => poll(() => locator.textContent());
const at = async (table, col, row) => {
  await openTable(page, table);
  await goToCell(page, col, row);
};

describe("cells", () => {
  test("bad input is refused in place with the reason, and the old value stays", async () => {
    await at("Subjects", 3, 0);
    await typeRow(page, "1,5");
    await page.getByRole("alert").getByText("“1,5” is not a whole number.").waitFor();
    expect(await editorOf(page).inputValue()).toBe("1,5");
    await pressKeys(page, "Escape", "ArrowDown");
    await typeRow(page, "2");
    await column("tasks", "duration").toEqual([1, 2, 1]);
    await page.keyboard.press("Control+z");
    await column("tasks", "duration").toEqual([1, 1, 1]);
  });

  test("a paste goes in whole or not at all, and a copy reads back", async () => {
    await at("Groups", 1, 0);
    await paste(page, "30\n1,5\n");
    await shows(statusOf(page)).toContain("1B, Size: “1,5” is not a whole number.");
    await paste(page, "\n1 234\n7\n");
    await column("groups", "size").toEqual([null, 1234, 7, null]);
    await goToCell(page, 0, 1);
    await pressKeys(page, "Shift+ArrowRight", "Shift+ArrowDown", "Control+c");
    await poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("1B\t1234\nBoys\t7\n");
    await goToCell(page, 0, 4);
    await paste(page, "2A\t20\r\n2B\t21\r\n");
    await names("groups").toEqual(["1A", "1B", "Boys", "Girls", "2A", "2B"]);
  });

  test("a selection is filled by Ctrl+Enter, Ctrl+D and its corner, and cleared by Delete", async () => {
    const counts = () => saved((project) => project.tasks.map(({ id }) => countsOfTask(project, id).get(4) ?? 0));
    await at("Groups matrix", 4, 0);
    await pressKeys(page, "Shift+ArrowDown", "3", "Control+Enter");
    await counts().toEqual([3, 3, 0]);
    await goToCell(page, 4, 2);
    await page.keyboard.press("Control+d");
    await counts().toEqual([3, 3, 3]);
    await goToCell(page, 4, 1);
    await pressKeys(page, "Shift+ArrowDown", "Delete");
    await counts().toEqual([3, 0, 0]);
    const { x, y, width, height, middleX } = await boxOf(page, 4, 0);
    await dragMouse(page, [x + width - 3, y + height - 3], [middleX, y + 2.5 * height]);
    await counts().toEqual([3, 3, 3]);
  });

  test("names are offered while typing, and picked from the list", async () => {
    await at("Conditions", 2, 0);
    await page.keyboard.press("Enter");
    await page.getByRole("option", { name: "Music" }).click();
    await page.keyboard.type("; ar");
    await pressKeys(page, "ArrowDown", "Enter");
    await column("conditions", "tasks").toEqual([[1, 3]]);
    await button("Copy all to lists").click();
    await column("lists", "tasks").toEqual([
      [2, 3],
      [1, 3],
    ]);
  });

  test("Find steps through the matches", async () => {
    await at("Lessons", 0, 0);
    await page.keyboard.press("Control+f");
    await page.keyboard.type("nowak");
    await page.locator("[data-testid=glide-cell-3-3][aria-selected=true]").waitFor({ state: "attached" });
    await page.getByRole("searchbox", { name: "Find" }).fill("music");
    await page.getByText("1 of 2", { exact: true }).first().waitFor();
    await page.keyboard.press("Enter");
    await page.locator("[data-testid=glide-cell-1-2][aria-selected=true]").waitFor({ state: "attached" });
  });
});

describe("rows and columns", () => {
  test("are inserted, duplicated, moved and deleted from the keyboard", async () => {
    await at("Teachers", 0, 0);
    await pressKeys(page, "Control+Shift+D", "Alt+ArrowDown", "Control+Shift+Enter");
    await names("teachers").toEqual(["Vidal", "Nowak", "Teacher 4", "Vidal (2)"]);
    await goToCell(page, 0, 0);
    await page.keyboard.press("Control+Delete");
    await page.getByText("That removed one rule.").first().waitFor();
    await button("Undo").click();
    await saved((project) => project.rules).toEqual(start.rules);
  });

  test("are dragged and resized with the mouse", async () => {
    await openTable(page, "Groups matrix");
    const name = await boxOf(page, 0, 0);
    await dragMouse(page, [name.x + name.width - 2, name.y - 15], [name.x + name.width + 60, name.y - 15]);
    const { x, y, width, height, middleX, middleY } = await boxOf(page, 1, 0);
    expect(x).toBeGreaterThan(name.x + name.width + 50);
    await dragMouse(page, [name.x - 15, middleY], [name.x - 15, middleY + 2 * height]);
    await names("tasks").toEqual(["Music", "Art", "Maths"]);
    await dragMouse(page, [middleX, y - 15], [middleX + width, y - 15]);
    await names("groups").toEqual(["1B", "1A", "Boys", "Girls"]);
  });

  test("names are loaded from a text file and saved to one", async () => {
    const [from, to] = ["in.txt", "out.txt"].map((name) => join(app.folder, name));
    writeFileSync(from, Buffer.from("\ufeffvidal\r\n\r\nŻuk\r\n", "utf16le"));
    await openTable(page, "Teachers");
    for (const [label, path] of [
      ["Add names from a file", from],
      ["Save the names to a file", to],
    ]) {
      await command(page, label);
      await page.getByRole("dialog").getByLabel("File name").fill(path);
      await page.keyboard.press("Enter");
      await names("teachers").toEqual(["Vidal", "Nowak", "Żuk"]);
    }
    await page.getByText("Saved 3 names.").first().waitFor();
    expect(readFileSync(to, "utf8")).toBe("\ufeffVidal\r\nNowak\r\nŻuk\r\n");
  });

  test("a picture is drawn on the chosen side of its name", async () => {
    const canvas = createCanvas(600, 600);
    Object.assign(canvas.getContext("2d"), { fillStyle: "#ff0000" }).fillRect(0, 0, 600, 600);
    const choose = async (buffer) => {
      const chooser = page.waitForEvent("filechooser");
      await command(page, "Choose a picture");
      await (await chooser).setFiles({ name: "red.png", mimeType: "image/png", buffer });
    };
    await openTable(page, "Rooms");
    const { x, width, middleY: y } = await boxOf(page, 0, 1);
    await choose(Buffer.from("no picture"));
    await page.getByText("red.png is not a picture").first().waitFor();
    await choose(canvas.toBuffer("image/png"));
    await poll(() => colourAt(page, { x: x + 18, y })).toBe("#ff0000");
    await command(page, "Picture right of the name");
    await poll(() => colourAt(page, { x: x + width - 18, y })).toBe("#ff0000");
  });
});

describe("the tables", () => {
  test("Tasks shows the state and the time taken, and colours a range from an edited palette", async () => {
    await at("Subjects", 4, 1);
    await typeRow(page, "3");
    await shows(cellOf(page, 2, 1)).toBe("Too few rooms");
    await goToCell(page, 1, 0);
    await page.keyboard.press("Shift+F10");
    await page.getByRole("menu").getByText("2 blocks · Group time: 3 units · Room time: 0 units").waitFor();
    await page.keyboard.press("Escape");
    await goToCell(page, 1, 0);
    await pressKeys(page, "Shift+ArrowDown", "Enter");
    await button("Edit the palette").click();
    await page.getByLabel("Colour 30").fill("#123456");
    await button("Apply").click();
    await button("Colour 30").click();
    await column("tasks", "colour").toEqual(["#123456", "#123456", start.tasks[2].colour]);
  });

  test("the matrices make lectures and mark rooms", async () => {
    await at("Groups matrix", 3, 2);
    await pressKeys(page, "Shift+ArrowRight", "1", "Control+Enter");
    await button("Make a lecture").click();
    await saved(({ blocks }) => blocks.filter((block) => block.task === 3)).toMatchObject([{ groups: [3, 4] }]);
    await at("Rooms matrix", 1, 0);
    await pressKeys(page, "Space", "ArrowRight", "Space", "Space");
    await saved(({ tasks }) => tasks[0]).toMatchObject({ possibleRooms: [1], necessaryRooms: [2] });
  });

  test("availability is painted with the mouse and the keyboard", async () => {
    await at("Teachers", 0, 1);
    const grid = page.getByRole("grid", { name: "Availability of Nowak" });
    await grid.getByRole("gridcell", { name: "Mon, 2" }).dragTo(grid.getByRole("gridcell", { name: "Tue, 3" }));
    await saved(({ teachers }) => teachers[1].reserved).toEqual([1, 2, 5, 6]);
    await pressKeys(page, "Shift+ArrowLeft", "Space", "ArrowRight", "ArrowRight", "Space");
    await saved(({ teachers }) => teachers[1].reserved).toEqual([1, 5, 10]);
    await shows(cellOf(page, 1, 1)).toBe("1 of 6"); // Of twelve units, three are breaks and three are crossed out.
    const title = (name) => poll(() => grid.getByRole("gridcell", { name }).getAttribute("title"));
    await title("Wed, 1").toBe("Kept free by a rule");
    await app.call("project.commit", { patch: { blocks: { put: [school().blocks[4]] } }, label: "Place" });
    await title("Wed, 4").toBe("Art (Boys)");
  });

  test("a rule is written as a sentence, filtered, weighted and switched off", async () => {
    await at("Teachers", 0, 1);
    await command(page, "Show the rules about this");
    await shows(cellOf(page, 1, 0)).toBe("Use Nowak from unit 3 to unit 4 on at most 1 day.");
    await button("Add a rule…").click();
    const dialog = page.getByRole("dialog", { name: "New rule" });
    await button("Add the rule").click();
    await dialog.getByText("Paint at least one unit.").waitFor();
    await dialog.getByRole("radio", { name: "Gaps in a day, at most" }).check();
    await dialog.getByLabel("Gaps", { exact: true }).fill("2");
    await dialog.getByRole("radio", { name: "Wish" }).click();
    await dialog.getByText("Give Nowak at most 2 gaps a day.").waitFor();
    await dialog.getByLabel("Weight").fill("0,5");
    await page.keyboard.press("Enter");
    await shows(cellOf(page, 1, 1)).toBe("Give Nowak at most 2 gaps a day.");
    await goToCell(page, 0, 1);
    await page.keyboard.press("Space");
    const params = { who: { of: "teachers", id: 2 }, gaps: 2 };
    await saved(({ rules }) => rules.at(-1)).toMatchObject({ params, must: false, weight: 0.5, enabled: false });
  });

  test("the editor opens every kind of rule", async () => {
    await openTable(page, "Rules");
    await button("Add a rule…").click();
    const kinds = page.getByRole("radiogroup", { name: "Kind of rule" }).getByRole("radio");
    const sentences = await kinds.evaluateAll(async (radios) => {
      const seen = [];
      for (const radio of radios) {
        radio.click();
        await Promise.resolve();
        seen.push(document.querySelector(".rule-sentence").textContent);
      }
      return seen;
    });
    expect(new Set(sentences).size).toBe(await kinds.count());
    expect(sentences.length).toBeGreaterThan(40);
  });

  test("Settings changes sizes within the limits, and the vocabulary", async () => {
    await openTable(page, "Settings");
    await page.getByLabel("Units per day").fill("97");
    await page.keyboard.press("Enter");
    await page.getByText("A day holds at most 96 units.").waitFor();
    await page.getByLabel("Units per day").fill("6");
    await page.keyboard.press("Tab");
    await page.getByLabel("Vocabulary").selectOption("workplace");
    await page.getByLabel("Positions", { exact: true }).fill("4");
    await page.keyboard.press("Enter");
    await names("rooms").toEqual(["Hall", "Lab", "Both", "Position 4"]);
    await saved(({ settings }) => settings.unitsPerCycle).toBe(6);
  });

  test("a row far down is landed on from another workspace, and Find scrolls to its match", async () => {
    await app.call("project.commit", { patch: addRows(start, "tasks", Array(300).fill("")), label: "Many" });
    await page.getByRole("navigation", { name: "Workspaces" }).getByRole("button", { name: "Report" }).click();
    await command(page, "Subject 150");
    await page.getByRole("heading", { name: "Subjects", level: 1 }).waitFor();
    await page.locator("[data-testid=glide-cell-1-149][aria-selected=true]").waitFor({ state: "attached" });
    await page.getByRole("searchbox", { name: "Find" }).fill("Subject 220");
    await shows(cellOf(page, 0, 219)).toBe("Subject 220");
  });
});
