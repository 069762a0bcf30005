import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, GlobalFonts, loadImage } from "@napi-rs/canvas";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { DEFAULT_EXPORT } from "../../src/core/api/publish.ts";
import { DEFAULT_APPEARANCE } from "../../src/core/scene/appearance.ts";
import { DEFAULT_SHEET } from "../../src/core/scene/sheet/setup.ts";
import { exportPlan } from "../../src/main/formats/export/index.ts";
import { writeProject } from "../../src/main/formats/index.ts";
import { newWorkbook } from "../../src/main/formats/xlsx/writing.ts";
import { examplePath, runCli, tempFolder } from "../support/cli.ts";
import { exported, filesIn, pdfPages, poppler, QUIET, readIcs, renamed, school } from "./school.ts";

const awkward = () =>
  school({}, { tasks: renamed(school().tasks, "=SUM(A1)", "<b>x"), groups: renamed(school().groups, "2026/27") });

async function pixels(path) {
  const image = await loadImage(path);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

describe("PDF", () => {
  test("a series is one document, with text that can be selected and fonts embedded", async () => {
    const { path, files } = await exported(
      school({}, { sheet: { ...DEFAULT_SHEET, paper: "A3", orientation: "portrait" } }),
      { format: "pdf" },
    );
    expect(files).toEqual(["Hill School - Groups.pdf"]);
    const tasks = pdfPages(path()).map((page) =>
      page
        .match(/^5[ab]$|Assembly|French|German|Physics/gm)
        .sort()
        .join(),
    );
    expect(tasks).toEqual(["5a,Assembly,French,German,Physics", "5b,Assembly,Physics"]);
    expect(poppler("pdfinfo", path())).toMatch(/Page size: .*\(A3\)/);
    const fonts = poppler("pdffonts", path()).trim().split("\n").slice(2);
    expect(fonts.map((line) => /DejaVu.* yes +yes +yes/.test(line))).toEqual([true, true]);
  });

  test("other scripts and ligatures read back as their letters, in italics too", async () => {
    const names = ["Fluid flow office", "Химия", "رياضيات", "פיזיקה"];
    const { text } = DEFAULT_APPEARANCE;
    const appearance = { ...DEFAULT_APPEARANCE, text: { ...text, tasks: { ...text.tasks, italic: true } } };
    const { path } = await exported(school({}, { tasks: renamed(school().tasks, ...names), appearance }), {
      format: "pdf",
    });
    const [page] = pdfPages(path());
    for (const name of names) expect(page.normalize("NFKC")).toContain(name);
    expect(page).toContain(names[0]);
  });

  test.runIf(GlobalFonts.families.some(({ family }) => /CJK|Hei|Hiragino/.test(family)))(
    "a script that the bundled fonts lack comes from the system's",
    async () => {
      const { path } = await exported(school({}, { tasks: renamed(school().tasks, "数学") }), { format: "pdf" });
      expect(pdfPages(path())[0]).toContain("数学");
      expect(
        poppler("pdffonts", path())
          .trim()
          .split("\n")
          .slice(2)
          .some((line) => !line.includes("DejaVu")),
      ).toBe(true);
    },
  );
});

describe("pictures", () => {
  const logo = createCanvas(4, 4);
  Object.assign(logo.getContext("2d"), { fillStyle: "#ff0000" }).fillRect(0, 0, 4, 4);
  const project = school(
    {},
    {
      pictures: [{ id: 1, name: "logo", mime: "image/png", base64: logo.encodeSync("png").toString("base64") }],
      appearance: {
        ...DEFAULT_APPEARANCE,
        logos: [{ picture: 1, x: 0.9, y: 0, width: 0.1, height: 0.1, inFront: true }],
      },
    },
  );

  test("BMP, JPG and the PDF decode to the same page as PNG, logo and all", async () => {
    const png = await pixels((await exported(project, { format: "png", scale: 1 })).path("5a.png"));
    expect([png.width, png.height]).toEqual([1123, 794]);
    const at = 4 * (40 * png.width + 1065);
    expect([...png.data.slice(at, at + 4)]).toEqual([255, 0, 0, 255]);
    const pdf = await exported(project, { format: "pdf" });
    poppler(
      "pdftoppm",
      "-png",
      "-singlefile",
      "-scale-to-x",
      "1123",
      "-scale-to-y",
      "794",
      pdf.path(),
      pdf.path("page"),
    );
    const difference = async (path) => {
      const { data } = await pixels(path);
      expect(data.length).toBe(png.data.length);
      return data.reduce((sum, value, index) => sum + Math.abs(value - png.data[index]), 0) / data.length;
    };
    expect(await difference((await exported(project, { format: "bmp", scale: 1 })).path("5a.bmp"))).toBe(0);
    const jpg = await exported(project, { format: "jpg", scale: 1 });
    expect(await difference(jpg.path("5a.jpg"))).toBeLessThan(1);
    expect(await difference(jpg.path("5b.jpg"))).toBeGreaterThan(3);
    expect(await difference(pdf.path("page.png"))).toBeLessThan(2);
  });

  test("scale and quality are obeyed, and a picture too large to make is refused", async () => {
    const jpg = async (quality) => (await exported(project, { format: "jpg", scale: 0.5, quality })).path();
    const [poor, fine] = [await jpg(20), await jpg(95)];
    expect((await loadImage(poor)).width).toBe(561);
    expect(statSync(poor).size * 1.5).toBeLessThan(statSync(fine).size);
    await expect(
      exported({ ...project, sheet: { ...DEFAULT_SHEET, paper: "A2" } }, { format: "png", scale: 8 }),
    ).rejects.toThrow("too large");
  });

  test("a picture that cannot be read is reported", async () => {
    const broken = { ...project, pictures: [{ ...project.pictures[0], base64: "AAAA" }] };
    expect((await exported(broken, { format: "pdf" })).notes).toEqual([
      "The picture “logo” cannot be read, and is left out.",
    ]);
  });

  test("names stay text in SVG", async () => {
    const texts = [];
    const parser = new SaxesParser();
    parser.on("text", (text) => texts.push(text));
    parser.write((await exported(awkward(), { format: "svg" })).text("2026_27.svg")).close();
    expect(texts).toEqual(expect.arrayContaining(["=SUM(A1)", "<b>x", "2026/27"]));
  });
});

test("a workbook has a coloured grid per group, with names as text and sheet names that Excel accepts", async () => {
  const workbook = await newWorkbook();
  await workbook.xlsx.readFile((await exported(awkward(), { format: "xlsx" })).path());
  expect(workbook.worksheets.map((sheet) => sheet.name)).toEqual(["2026-27", "5b"]);
  const [sheet] = workbook.worksheets;
  expect(["B4", "A5", "B5", "B6", "C6", "D7"].map((cell) => sheet.getCell(cell).value)).toEqual([
    expect.stringMatching(/^Monday/),
    "08.15 - 09.00",
    "=SUM(A1)\nHall\nAmes",
    "<b>x\n5a-1\nAmes",
    "German\n5a-2\nBoyd",
    "Physics\nLab\nBoyd",
  ]);
  expect(sheet.getCell("B5").fill).toMatchObject({ fgColor: { argb: "FFF2C14E" } });
  expect([sheet.getCell("C5").master.address, sheet.getCell("D8").master.address]).toEqual(["B5", "D7"]);
});

describe("all or nothing", () => {
  const write = (folder, overwrite = false, hooks = QUIET, format = "ics") =>
    exportPlan({ project: school(), folder, options: { ...DEFAULT_EXPORT, format }, overwrite }, hooks);

  test("existing files are listed, and replaced only when that is allowed", async () => {
    const folder = tempFolder();
    writeFileSync(join(folder, "all.ics"), "old");
    expect(await write(folder)).toEqual({ outcome: "wouldOverwrite", files: ["all.ics"] });
    expect(filesIn(folder)).toEqual(["all.ics"]);
    await write(folder, true);
    expect(readIcs(readFileSync(join(folder, "all.ics"), "utf8"))).toHaveLength(5);
  });

  test.each(["ics", "pdf", "html"])("a cancelled %s export leaves no trace", async (format) => {
    const folder = tempFolder();
    writeFileSync(join(folder, "all.ics"), "old");
    for (const target of [folder, join(folder, "new", "deeper")]) {
      let steps = 0;
      expect(await write(target, true, { ...QUIET, shouldStop: () => ++steps > 1 }, format)).toEqual({
        outcome: "cancelled",
      });
    }
    expect(filesIn(folder)).toEqual(["all.ics"]);
    expect(readFileSync(join(folder, "all.ics"), "utf8")).toBe("old");
  });

  test("a folder that cannot be written is named, and nothing is left in it", async () => {
    const folder = tempFolder();
    writeFileSync(join(folder, "rooms"), "a file in the way");
    await expect(write(folder, true)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining("rooms"),
    });
    await expect(write(join(folder, "rooms", "inside"))).rejects.toMatchObject({ name: "InputError" });
    expect(filesIn(folder)).toEqual(["rooms"]);
    const other = tempFolder();
    mkdirSync(join(other, "teachers", "Boyd.ics"), { recursive: true });
    await expect(write(other, true)).rejects.toThrow("Boyd.ics");
    expect(filesIn(other)).toEqual(["teachers", join("teachers", "Boyd.ics")]);
  });
});

describe("horarium export", () => {
  test("a solved project is exported as it was saved, without a browser", async () => {
    const folder = tempFolder();
    await runCli(["solve", examplePath("faculty.xlsx"), "-o", "plan.horarium", "--method", "sorted"], { folder });
    const run = (...args) => runCli(["export", "plan.horarium", "-o", "out", ...args], { folder });
    expect(await run("--format", "ics")).toMatchObject({ status: 0 });
    expect(readIcs(readFileSync(join(folder, "out", "all.ics"), "utf8"))).toHaveLength(2455);
    expect(await run("--format", "pdf", "--of", "rooms", "--layout", "vertical")).toMatchObject({ status: 0 });
    expect(pdfPages(join(folder, "out", "Faculty of Engineering, spring term - Rooms.pdf"))[0]).toContain("Hall 1");
  });

  test("a FET timetable without dates or clock times is led to the options that give them", async () => {
    const folder = tempFolder();
    writeFileSync(join(folder, "school.fet"), (await writeProject(school({ unitNames: [] }), "school.fet")).bytes);
    const run = (...args) => runCli(["export", "school.fet", "-o", "out", "--format", "ics", ...args], { folder });
    const refused = await run();
    expect(refused).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no dates.*--dates.*\n.*start and end.*--clock/),
    });
    expect(existsSync(join(folder, "out"))).toBe(false);
    const exportAgain = async () => {
      await run("--dates", "2027-03-01..2027-03-12", "--clock", "8:00,45,10", "--time-zone", "UTC");
      return readIcs(readFileSync(join(folder, "out", "all.ics"), "utf8"));
    };
    const events = await exportAgain();
    expect(events).toHaveLength(10);
    expect(events.at(-1)).toMatchObject({ summary: "Physics", start: "2027-03-12T08:00:00Z" });
    expect(await exportAgain()).toEqual(events);
  });

  test("a plan with nothing placed is refused", async () => {
    const result = await runCli(["export", examplePath("faculty.xlsx"), "-o", "out", "--format", "pdf"]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("horarium solve") });
  });
});
