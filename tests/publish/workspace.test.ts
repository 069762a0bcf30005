import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { DEFAULT_EXPORT } from "../../src/core/api/publish.ts";
import { type App, launchApp } from "../support/app.ts";
import { tempFolder } from "../support/cli.ts";
import { seriousViolations } from "../support/page.ts";
import { exported, filesIn, pdfPages, poppler, readIcs, renamed, school } from "./school.ts";

let app: App;
beforeAll(async () => {
  app = await launchApp();
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

const button = (name) => app.page.getByRole("button", { name, exact: true });
const saved = (select) => expect.poll(async () => select(await app.project()), { timeout: 10_000 });
const preview = () => app.page.getByRole("img", { name: /^Preview/ });

async function open(project, tab = "Sheet") {
  await app.open(project);
  await app.page.getByRole("navigation").getByText("Publish").click();
  await app.page.getByRole("tab", { name: tab }).click();
}

async function enter(label, text) {
  await app.page.getByLabel(label, { exact: true }).fill(text);
  await app.page.keyboard.press("Enter");
}

async function exportInto(folder) {
  await button("Choose a folder…").click();
  const picker = app.page.getByRole("dialog", { name: "Export into a folder" });
  await picker.getByRole("textbox").last().fill(folder);
  await picker.locator("[type=submit]").click();
}

test("a school without dates or clock times is led to them, exports its calendars, and is asked before overwriting", async () => {
  const { page } = app;
  await open(school({ cycleDates: [], unitNames: [] }));
  await button("Export…").click();
  await page.getByRole("radio", { name: /Calendars/ }).check();
  await page.getByText(/Monday, Tuesday,? and Friday have blocks but no dates/).waitFor();
  expect(await button("Choose a folder…").isDisabled()).toBe(true);
  expect(await seriousViolations(page)).toEqual([]);
  await button("Set the dates and clock times").click();

  await enter("First day", "2027-03-01");
  await enter("Last day", "2027-03-12");
  await page.getByLabel("Holiday from").fill("2027-03-08");
  await button("Add holiday").click();
  await button("Fill in the clock times…").click();
  await page.getByLabel("First unit starts").fill("09:00");
  await button("Apply").click();
  await page.locator("[data-date='2027-03-08']", { hasText: "Holiday" }).waitFor();
  await page.locator("[data-date='2027-03-09']").click();
  await saved(({ calendar }) => calendar?.holidays.map(({ first }) => first)).toEqual(["2027-03-08", "2027-03-09"]);
  expect(await seriousViolations(page)).toEqual([]);

  const folder = tempFolder();
  await button("Export…").click();
  await exportInto(folder);
  await page.getByText("Wrote 18 files").first().waitFor();
  const starts = readIcs(readFileSync(join(folder, "teachers", "Ames.ics"), "utf8")).map((event) => event.start);
  expect(starts).toEqual(["2027-03-01T08:00:00Z", "2027-03-01T08:55:00Z"]);

  writeFileSync(join(folder, "all.ics"), "mine");
  await button("Export…").click();
  await exportInto(folder);
  await page.getByRole("dialog", { name: "Replace 18 files?" }).waitFor();
  expect(readFileSync(join(folder, "all.ics"), "utf8")).toBe("mine");
  await button("Replace").click();
  await expect.poll(() => readFileSync(join(folder, "all.ics"), "utf8"), { timeout: 20_000 }).toContain("VEVENT");
});

test("a term's dates are clicked, filled onward and cleared", async () => {
  const { page } = app;
  await open(school({ growCycles: true }), "Calendar");
  await page.locator("[data-date='2027-03-01']").press("ArrowDown");
  await page.keyboard.press("Enter");
  await saved(({ settings }) => settings.cycleDates[0]).toBe("2027-03-08");
  await button("Wed").click();
  await page.getByLabel("Date of Tuesday").fill("2027-03-09");
  await button("Fill onward").click();
  await saved(({ settings }) => settings.cycleDates.map((date) => date.slice(8)).join()).toBe("08,09,11,12,15");
  await button("Clear all dates").click();
  await saved(({ settings }) => settings.cycleDates).toEqual([]);
});

test("the preview follows the settings, and is what is exported and printed", async () => {
  const { page } = app;
  await open(school());
  await page.getByText("Page 1 of 2").waitFor();
  await page.getByLabel("Sheets for").selectOption({ label: "Teachers" });
  await page.getByLabel("Size", { exact: true }).selectOption("A5");
  await enter("Text of the title", "Spring <term>");
  await page.getByRole("switch", { name: "Colour legend" }).click();
  await button("Next page").click();
  await page.getByRole("img", { name: "Preview of the page Boyd" }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await saved(({ sheet }) => sheet?.legend.shown).toBe(true);
  await page.evaluate("document.fonts.ready");
  const shown = await loadImage(await preview().evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL()));
  const files = await exported(await app.project(), { format: "png" });
  const small = (image) => {
    const context = Object.assign(createCanvas(200, 140).getContext("2d"), { imageSmoothingQuality: "high" });
    context.drawImage(image, 0, 0, 200, 140);
    return context.getImageData(0, 0, 200, 140).data;
  };
  const difference = async (name) => {
    const [one, other] = [small(shown), small(await loadImage(files.path(name)))];
    return one.reduce((sum, value, index) => sum + Math.abs(value - other[index]), 0) / one.length;
  };
  expect(await difference("Boyd.png")).toBeLessThan(1.5);
  expect(await difference("Ames.png")).toBeGreaterThan(4);

  // The system's dialog cannot open here, so the page is printed to a file in its place.
  await page.evaluate("window.print = () => { window.printed = true }; 0");
  await page.keyboard.press("Control+P");
  await button("Print").click();
  await page.waitForFunction(() => "printed" in window);
  const path = join(tempFolder(), "printed.pdf");
  await page.pdf({ path, preferCSSPageSize: true });
  const pages = pdfPages(path);
  expect(pages.map((text) => text.match(/Ames|Boyd/)[0])).toEqual(["Ames", "Boyd"]);
  expect(pages[1]).toContain("Spring <term>");
  expect(pages.join()).not.toContain("Appearance");
  expect(poppler("pdfinfo", path)).toMatch(/Page size: +59\d[.\d]* x 4[12]\d/);
});

test("exporting while the preview is enlarged and scrolled gives the same picture", async () => {
  const { page } = app;
  await open(school());
  await button("Enlarge").click();
  const before = await preview().boundingBox();
  await page.mouse.move(before.x + 200, before.y + 200);
  await page.mouse.wheel(200, 200);
  await expect.poll(async () => (await preview().boundingBox()).y, { timeout: 10_000 }).toBeLessThan(before.y);
  const folder = tempFolder();
  await button("Export…").click();
  await page.getByRole("radio", { name: /PNG/ }).check();
  await exportInto(folder);
  await page.getByText("Wrote 2 files").first().waitFor();
  const plain = await exported(school(), { format: "png" });
  expect(readFileSync(join(folder, "5a.png")).equals(readFileSync(plain.path("5a.png")))).toBe(true);
});

test("appearance is saved with the project, and a logo is placed and sized on the preview", async () => {
  const { page } = app;
  await open(school(), "Appearance");
  await page.getByRole("group", { name: "Rooms" }).getByRole("button", { name: "Italic" }).click();
  await page.getByRole("group", { name: "Title" }).getByLabel("Colour of the text", { exact: true }).fill("#aa0000");
  await saved(({ appearance }) => [appearance?.text.rooms.italic, appearance?.text.title.colour]).toEqual([
    true,
    "#aa0000",
  ]);

  const chooser = page.waitForEvent("filechooser");
  await button("Add a picture").click();
  await (await chooser).setFiles({
    name: "crest.png",
    mimeType: "image/png",
    buffer: createCanvas(80, 40).encodeSync("png"),
  });
  const handle = page.getByRole("button", { name: /Move or resize crest/ });
  const drag = async (x, y, across, down) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y + down, { steps: 2 });
    await page.mouse.up();
    return handle.boundingBox();
  };
  const first = await handle.boundingBox();
  const moved = await drag(first.x + 5, first.y + 5, -200, 100);
  expect([moved.x - first.x, moved.y - first.y].map(Math.round)).toEqual([-200, 100]);
  const grown = await drag(moved.x + moved.width, moved.y + moved.height, 50, 0);
  expect([grown.width - moved.width, grown.height - moved.height].map(Math.round)).toEqual([50, 25]);
  await handle.press("ArrowLeft");
  expect((await handle.boundingBox()).x).toBeLessThan(grown.x);
  await page.getByLabel("Where the picture lies").selectOption({ label: "Behind the plan" });
  await saved(({ appearance, pictures }) => [appearance.logos[0]?.inFront, pictures.length]).toEqual([false, 1]);

  for (const section of ["Cells", "Lines", "Backgrounds", "On screen"])
    await page.locator("summary", { hasText: section }).click();
  await enter("Text size of controls", "16");
  await expect.poll(() => page.evaluate("getComputedStyle(document.body).fontSize")).toBe("16px");
  expect(await seriousViolations(page)).toEqual([]);
  await button("Remove the picture").click();
  await saved(({ pictures }) => pictures).toEqual([]);
});

test("an export in its worker reports progress, and can be stopped", async () => {
  await app.open(school({ cycles: 1500, cycleDates: [] }));
  const folder = tempFolder();
  const result = await app.call(
    "publish.export",
    { folder, options: { ...DEFAULT_EXPORT, format: "png" }, overwrite: false },
    ({ total }, stop) => {
      expect(total).toBeGreaterThan(100);
      stop();
    },
  );
  expect(result).toEqual({ outcome: "cancelled" });
  expect(filesIn(folder)).toEqual([]);
});

test("the web pages work from a folder at a phone's width, and names stay text", async () => {
  const project = school({}, { tasks: renamed(school().tasks, "<b>x"), groups: renamed(school().groups, "5a #1 <i>") });
  const site = await exported(project, { format: "html" });
  const page = await app.page.context().newPage();
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(pathToFileURL(site.path("index.html")).href);
  await page.getByRole("link", { name: "5a #1 <i>" }).click();
  const blocks = await page.getByRole("listitem").allInnerTexts();
  expect(blocks.map((text) => text.split("\n").slice(0, 2).join(" "))).toEqual([
    "08:15–09:00 <b>x",
    "09:15–10:00 French",
    "09:15–10:00 German",
    "10:15–13:00 Physics",
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  expect(await seriousViolations(page)).toEqual([]);
  const calendar = await page
    .getByRole("link", { name: "Add to my calendar" })
    .evaluate((link: HTMLAnchorElement) => link.href);
  expect(readIcs(readFileSync(new URL(calendar), "utf8"))).toHaveLength(4);

  const wordy = renamed(project.tasks, "Assembly", "French conversation and literature for those who began last year");
  const wide = await exported({ ...project, tasks: wordy }, { format: "html" });
  await page.setViewportSize({ width: 1000, height: 700 });
  await page.goto(pathToFileURL(wide.path("index.html")).href);
  await page.getByRole("link", { name: "5a #1 <i>" }).click();
  const [french, german, unit] = await Promise.all(
    [".day li:nth-child(2)", ".day li:nth-child(3)", ".units li:nth-child(2)"].map((item) =>
      page
        .locator(item)
        .evaluate((own) => ({ ...own.getBoundingClientRect().toJSON(), hidden: own.scrollHeight - own.clientHeight })),
    ),
  );
  expect([french.hidden, french.top, french.right < german.left]).toEqual([0, german.top, true]);
  expect([unit.top < french.top, french.bottom < unit.bottom]).toEqual([true, true]);
  await page.close();

  const undated = await exported(school({ cycleDates: [] }), { format: "html" });
  expect(undated.notes[0]).toContain("no links to calendars");
  expect(undated.text("groups/5a.html")).not.toContain(".ics");
});
