import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { newBlock, newProject, newTask, newTeacher } from "../../src/core/model/create.ts";
import { writeMeetingTables } from "../../src/main/formats/meetings/write-tables.ts";
import { serialOfDate } from "../../src/main/formats/xlsx/index.ts";
import { type App, launchApp } from "../support/app.ts";
import { dropFile, seriousViolations } from "../support/page.ts";
import { sheetsOf } from "../workbook/support.ts";
import { documentOf, exampleBytes, MON } from "./support.ts";

const WAIT = { timeout: 20_000 };
let app: App;
beforeAll(async () => {
  app = await launchApp();
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const button = (name) => app.page.getByRole("button", { name }).first();
const choose = (name) => app.page.getByRole("radio", { name, exact: true }).click();
const seen = (text) => app.page.getByText(text).first().waitFor();
const meetingsOf = async (key) =>
  (await app.project()).meetings.schedule?.meetings.filter(({ series }) => series === key);

async function fromMenu(menu, item) {
  await app.page.getByRole("toolbar", { name: "Meetings" }).getByRole("button", { name: menu }).click();
  await app.page.getByRole("menuitem", { name: item }).click();
}

async function pick(label, path) {
  await app.page.getByRole("dialog").getByRole("textbox", { name: label }).fill(path);
  await app.page.keyboard.press("Enter");
}

/** Takes the meeting by its top edge to a time of the week in view. */
async function drag(chip, date, minutes) {
  const day = app.page.locator(`[data-date="${date}"]`);
  const [from, to] = [await chip.boundingBox(), await day.boundingBox()];
  const [first, last] = [Number(await day.getAttribute("data-from")), Number(await day.getAttribute("data-to"))];
  await app.page.mouse.move(from.x + 10, from.y + 3);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x + 20, to.y + 3 + (to.height * (minutes - first)) / (last - first), { steps: 2 });
  await app.page.mouse.up();
}

test("from dropping the workbook to moving a meeting, locking it and exporting", async () => {
  await button(/New project/).waitFor();
  await dropFile(app.page, "staff.xlsx", exampleBytes("school"));
  await button("Schedule meetings").click();
  await seen(/657 of 659 meetings held. It is proven/);
  await seen(/Batxillerat · Week of 20 Dec 2027/);
  expect(await seriousViolations(app.page, { runOnly: ["wcag2a"] })).toEqual([]);
  const { key } = (await app.project()).meetings.teams.find(({ name }) => name === "Digital");
  const first = async () => (await meetingsOf(key))[0];

  await button(/^Monday,? 6 September: /).click();
  await drag(button(/^Digital, /), "2027-09-07", 16 * 60);
  await seen(/“Digital” needs 4 people.*Docent \d+.* not at school/);
  await drag(button(/^Digital, /), "2027-09-09", 13 * 60);
  await expect.poll(first, WAIT).toMatchObject({ date: "2027-09-09", start: 780, end: 870, locked: false });
  expect(await seriousViolations(app.page)).toEqual([]);

  await button(/^Digital, Thursday/).click();
  await app.page.keyboard.press("l");
  await button(/^Digital, .*locked/).waitFor();
  await button("Schedule again").click();
  await seen(/no more fit around the locked ones/);
  await button("Undo: Schedule meetings").waitFor();
  expect(await first()).toMatchObject({ date: "2027-09-09", start: 780, locked: true });

  await fromMenu("Export", /as a workbook/);
  await pick("File name", join(app.folder, "year.xlsx"));
  await seen(/year\.xlsx/);
  await expect.poll(() => readdirSync(app.folder), WAIT).toContain("year.xlsx");
  const row = sheetsOf(readFileSync(join(app.folder, "year.xlsx"))).Reunions.find(([name]) => name === "Digital");
  expect(row.slice(2, 5)).toEqual([serialOfDate("2027-09-09"), "Dijous", 13 / 24]);

  await choose("Month");
  await app.page.keyboard.press("PageDown");
  await app.page.getByRole("heading", { name: "October 2027" }).waitFor();

  await choose("Per teacher");
  await button(/^Docent 04/).click();
  await seen(/Docent 04: \d+ meetings, [\d.]+ hours/);
}, 120_000);

test("a workbook joins an open timetable, keeps clear of its lessons, and is edited, moved by keyboard and sent to calendars", async () => {
  await app.open(
    newProject(
      { growCycles: false, unitsPerCycle: 2, unitNames: ["08.00 - 09.00", "09.00 - 10.00"] },
      {
        tasks: [newTask(1, "Art")],
        teachers: [newTeacher(1, "Ada")],
        blocks: [newBlock(1, 1, { teachers: [1], start: 0 })],
      },
    ),
  );
  await app.page.getByRole("navigation").getByRole("button", { name: "Meetings" }).click();
  await seen("Plan a year of staff meetings");
  const tables = documentOf({
    people: { Ada: "8-12", Ben: "8-12" },
    teams: [{ name: "Maths", members: "AB", firstChoice: MON }],
  });
  await dropFile(app.page, "staff.xlsx", await writeMeetingTables(tables));
  await app.page.getByRole("switch", { name: "Keep clear of lessons" }).click();
  await button("Schedule meetings").click();
  await expect.poll(() => meetingsOf(3), WAIT).toMatchObject([{ date: "2027-09-06", start: 540 }]);

  await choose("Month");
  await button(/^Maths, /).focus();
  await app.page.getByRole("region", { name: "Selected meeting" }).waitFor();
  expect(await seriousViolations(app.page)).toEqual([]);
  await app.page.keyboard.press("m");
  await app.page.getByRole("combobox", { name: "Day" }).selectOption("2027-09-08");
  await app.page.getByRole("dialog").getByRole("button", { name: "Move" }).click();
  await button(/^Maths, Wednesday/).dragTo(app.page.locator('[data-date="2027-09-10"]'));
  await expect.poll(() => meetingsOf(3), WAIT).toMatchObject([{ date: "2027-09-10", start: 540 }]);

  const folder = join(app.folder, "calendars");
  expect(await app.call("meetings.exportCalendars", { folder, overwrite: false })).toEqual({
    outcome: "written",
    files: ["Ada.ics", "Ben.ics"],
    notes: [],
  });
  const blocked = join(app.folder, "blocked");
  mkdirSync(join(blocked, "Ben.ics"), { recursive: true });
  await expect(app.call("meetings.exportCalendars", { folder: blocked, overwrite: true })).rejects.toThrow(/Ben\.ics/);
  expect(readdirSync(blocked)).toEqual(["Ben.ics"]);
  await fromMenu("Export", /calendar file/);
  await pick("Folder name", folder);
  await button("Replace").click();
  await seen(/Wrote 2 files/);
  expect(readFileSync(join(folder, "Ada.ics"), "utf8")).toMatch(/DTSTART:20270910T/);

  await choose("Tables");
  await app.page.getByRole("region", { name: "Teachers" }).click({ position: { x: 360, y: 54 } });
  await app.page.keyboard.type("13:00\n");
  await seen("The departure (12:00) is before the arrival (13:00).");
  await button(/^Undo/).click();
  await app.page.getByRole("complementary", { name: "To mend" }).waitFor({ state: "detached" });
  await fromMenu("Workbook", /template in Catalan/);
  await pick("File name", join(app.folder, "blank.xlsx"));
  await expect.poll(() => readdirSync(app.folder), WAIT).toContain("blank.xlsx");
  expect(sheetsOf(readFileSync(join(app.folder, "blank.xlsx"))).Festius).toEqual([["Data"]]);
}, 120_000);
