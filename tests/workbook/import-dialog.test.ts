import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { type App, launchApp } from "../support/app.ts";
import { blockLines } from "./support.ts";

const unplaced = exampleSchool();
const school = { ...unplaced, blocks: unplaced.blocks.map((block) => ({ ...block, start: block.id % 40 })) };

let app: App;
beforeAll(async () => {
  app = await launchApp();
});
beforeEach(() => app.open(school));
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const dialog = (name) => app.page.getByRole("dialog", { name });

async function choosePath(title, path) {
  await dialog(title).getByLabel("File name").fill(path);
  await app.page.keyboard.press("Enter");
}

async function fromMenu(item) {
  await app.page.getByRole("button", { name: /Riverside School/ }).click();
  await app.page.getByRole("menuitem", { name: item }).click();
}

async function importFile(name, text) {
  writeFileSync(join(app.folder, name), text);
  await fromMenu("Import into this project");
  await choosePath("Import into this project", join(app.folder, name));
  return dialog(`Import ${name}`);
}

test("the lessons are saved, edited, previewed, imported and undone", async () => {
  const path = join(app.folder, "lessons.csv");
  await fromMenu("Save a table as CSV");
  await dialog("Save a table as CSV").getByRole("button", { name: "Save…" }).click();
  await choosePath("Save a table as CSV", path);
  await app.page.getByText("lessons.csv was saved.").first().waitFor();
  const edited = readFileSync(path, "utf8")
    .replace("Art,7B,Ms Kowal", "Art,7B,Mr Singh")
    .replace(/Music,8A.*\r\n/, "");

  const preview = await importFile("lessons.csv", edited);
  await preview.getByText("Art (7B): 2 with Ms Kowal → 2 with Mr Singh").waitFor();
  await preview.getByText("1 placed block leaves the plan.").waitFor();
  expect((await app.project()).blocks).toEqual(school.blocks);
  await preview.getByLabel("Remove the 1 lesson that is not in the file").uncheck();
  await preview.getByRole("button", { name: "Import" }).click();
  await expect.poll(async () => blockLines(await app.project())).toContain("Art 7B Mr Singh 2");
  const merged = await app.project();
  expect(merged.blocks.map((block) => block.start)).toEqual(school.blocks.map((block) => block.start));
  expect(merged.rules).toEqual(school.rules);

  await app.page.keyboard.press("Control+z");
  await expect.poll(async () => (await app.project()).blocks).toEqual(school.blocks);
});

test("a file that does not show what it holds is asked about, and its faults stop the import", async () => {
  const preview = await importFile("list.txt", "Attic\nCellar\n");
  const content = preview.getByLabel("The file holds");
  await content.selectOption("reservations");
  await preview.getByText("list.txt: The column “Kind” is missing.").waitFor();
  expect(await preview.getByRole("button", { name: "Import" }).isDisabled()).toBe(true);
  await content.selectOption("roomNames");
  await preview.getByText("2 new").waitFor();
  await preview.getByRole("button", { name: "Import" }).click();
  await expect.poll(async () => (await app.project()).rooms.at(-1).name).toBe("Cellar");
});

test("names go to a file and come back", async () => {
  const path = join(app.folder, "names.txt");
  await app.call("importing.writeNames", { path, names: ["Łucja", "Vidal, Anna"] });
  expect(await app.call("importing.readNames", { path })).toEqual({ names: ["Łucja", "Vidal, Anna"], notes: [] });
});
