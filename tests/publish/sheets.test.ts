import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { newBlock, newGroup } from "../../src/core/model/create.ts";
import { DEFAULT_APPEARANCE } from "../../src/core/scene/appearance.ts";
import { fitText, LINE_HEIGHT } from "../../src/core/scene/fit-text.ts";
import { DEFAULT_TYPEFACE } from "../../src/core/scene/fonts.ts";
import { contrast, inkOn } from "../../src/core/scene/ink.ts";
import { lanesOf } from "../../src/core/scene/lanes.ts";
import { pageScene } from "../../src/core/scene/sheet/page-scene.ts";
import { pagesOf, printRange } from "../../src/core/scene/sheet/pages.ts";
import { DEFAULT_SHEET, sheetColumns } from "../../src/core/scene/sheet/setup.ts";
import { measure } from "../../src/main/formats/export/canvas.ts";
import { renamed, school } from "./school.ts";

const flat = (shapes) => shapes.flatMap((shape) => (shape.kind === "group" ? flat(shape.shapes) : [shape]));

function drawn(project, change = {}, page = 0) {
  const sheet = { ...DEFAULT_SHEET, ...change };
  const shapes = flat(pageScene(project, sheet, pagesOf(project, sheet)[page], measure).shapes);
  const texts = shapes.filter((shape) => shape.kind === "text");
  return {
    shapes,
    words: texts.map((shape) => shape.text),
    text: (text) => texts.find((shape) => shape.text === text),
    boxes: (task) => shapes.filter((shape) => shape.kind === "rect" && shape.fill === project.tasks[task - 1].colour),
  };
}

const styled = (change) => school({}, { appearance: { ...DEFAULT_APPEARANCE, ...change } });

describe("cells", () => {
  test("a group's cell names the rooms, a room's the groups, and a list has its tasks", () => {
    expect(drawn(school()).words.join("|")).toContain("Assembly|Hall|Ames");
    expect(drawn(school(), { of: "rooms" }).words.join("|")).toContain("Assembly|5a, 5b|Ames");
    expect(drawn(school(), { of: "teachers" }).words.join("|")).toContain("Assembly|5a, 5b|Hall");
    expect(drawn(school(), { of: "lists" }).words).toEqual(expect.arrayContaining(["Languages", "French", "German"]));
    expect(drawn(school(), { of: "lists" }).words).not.toContain("Physics");
  });

  test("blocks of a group's parts share its cell, and say whose they are", () => {
    const { boxes, words } = drawn(school());
    const [[whole], [left], [right]] = [1, 2, 3].map(boxes);
    expect(left.y).toBe(right.y);
    expect(left.x + left.width).toBeLessThan(right.x);
    expect(right.x + right.width).toBeCloseTo(whole.x + whole.width);
    expect(words.join("|")).toContain("French|5a-1|Ames|German|5a-2|Boyd");
  });

  test("a lecture is one shape across neighbouring groups", () => {
    const { boxes, words } = drawn(school(), { layout: "vertical" });
    expect(boxes(1)).toHaveLength(1);
    expect(boxes(1)[0].width).toBeGreaterThan(1.9 * boxes(4)[0].width);
    expect(words.filter((word) => word === "08.15 - 09.00").length).toBe(
      2 * words.filter((word) => word.endsWith("day")).length,
    );
  });

  test.each(["/", "|", "\\"])("the mark %s splits a cell, and is not printed", (mark) => {
    const tasks = renamed(school().tasks, `${mark}Art${mark}Music`, `${mark}French`, `${mark}German`, `${mark}Physics`);
    const { shapes, text, words } = drawn(school({}, { tasks }));
    expect(text("Art").x).toBeLessThan(text("Music").x);
    expect(words.join("")).not.toContain(mark);
    const [assembly, languages, physics] = [0, 2, 4].map((at) =>
      shapes.filter((shape) => shape.kind === "polygon").slice(at, at + 2),
    );
    const [, top, bottom] = assembly[0].points;
    expect(Math.sign(top[0] - bottom[0])).toBe({ "/": 1, "|": 0, "\\": -1 }[mark]);
    expect(languages.map((half) => half.fill)).toEqual([tasks[1].colour, tasks[2].colour]);
    expect(physics.map((half) => half.fill)).toEqual([tasks[3].colour, "#ffffff"]);
  });

  test("a marked group has a dividing line before its column", () => {
    const project = { ...styled({ dividerColour: "#123456" }), groups: renamed(school().groups, "5a", "/5b") };
    const { shapes, text } = drawn(project, { layout: "vertical" });
    const dividers = shapes.filter((shape) => shape.stroke?.colour === "#123456");
    expect(dividers).toHaveLength(1);
    expect(dividers[0].x1).toBeCloseTo((text("5a").x + text("5b").x) / 2);
  });

  test("a week named in Arabic runs from the right", () => {
    const { text } = drawn(school({ cycleNames: ["الأحد", "الاثنين"] }));
    expect(text("الأحد").x).toBeGreaterThan(text("الاثنين").x);
    expect(text("الأحد").rightToLeft).toBe(true);
  });
});

describe("ranges", () => {
  const blocks = [newBlock(1, 1, { groups: [1], start: 0 }), newBlock(2, 1, { groups: [2], start: 14 * 9 })];
  const term = school({ growCycles: true, cycles: 40, unitsPerCycle: 9 }, { blocks });
  const pages = (change) =>
    pagesOf(term, { ...DEFAULT_SHEET, ...change }).map(({ columns, bands }) =>
      [columns.join(), ...bands.map((band) => `${band[0]}-${band.at(-1)}`)].join(" "),
    );

  test("a long plan continues a week at a time, in pages or bands, for as long as each group has blocks", () => {
    expect(pages({})).toEqual(["1 0-4", "2 0-4", "2 5-9", "2 10-14"]);
    expect(pages({ orientation: "portrait" })).toEqual(["1 0-4 5-9", "2 0-4 5-9", "2 10-14"]);
  });

  test("a range is one page, and a series repeats it", () => {
    const range = { layout: "vertical", level: "all", firstColumn: 1, columns: 2, firstCycle: 3, cycles: 6 };
    expect(pages({ ...range, series: false })).toEqual(["2,3 3-8"]);
    expect(pages(range)).toEqual(["1,2 0-5", "1,2 6-11", "1,2 12-14", "3,4 0-5"]);
    const outside = { ...DEFAULT_SHEET, series: false, firstColumn: 99, firstCycle: 99, cycles: 9 };
    expect(printRange(term, outside)).toEqual({ of: "groups", columns: [2], firstCycle: 39, cycles: 1 });
  });

  test("classes get the sheets, rather than their year or their halves", () => {
    const groups = [newGroup(5, "Year 5", { parts: [1, 2] }), ...school().groups];
    const apart = [1, 2, 3].flatMap((start) =>
      [1, 2].map((group) => newBlock(10 * start + group, 1, { groups: [group], start })),
    );
    const project = school({}, { groups, blocks: apart });
    const shown = (level) => sheetColumns(project, { of: "groups", level });
    expect(["main", "all", "smallest"].map(shown)).toEqual([
      [1, 2],
      [5, 1, 2, 3, 4],
      [2, 3, 4],
    ]);
  });

  test("a class whose pupils choose their own lessons keeps one sheet, and a set that cuts across classes gets none", () => {
    const pupils = (first) => Array.from({ length: 8 }, (_, nth) => first + nth);
    const groups = [
      newGroup(1, "Year 9", { parts: [2, 3, 4] }),
      newGroup(2, "9a", { parts: pupils(10) }),
      newGroup(3, "9b", { parts: pupils(20) }),
      newGroup(4, "Latin set", { parts: [10, 20] }),
      ...[...pupils(10), ...pupils(20)].map((id) => newGroup(id, `Pupil ${id}`)),
    ];
    // Each class has one lesson together, and two in three sets.
    const sets = (first) => [0, 3, 6].map((from) => pupils(first).slice(from, from + 3));
    const blocks = [[2], [3], ...[10, 10, 20, 20].flatMap(sets)].map((groups, id) => newBlock(id, 1, { groups }));
    expect(sheetColumns(school({}, { groups, blocks }), { of: "groups", level: "main" })).toEqual([2, 3]);
  });

  test("a staff-room sheet is shrunk a little more to get the whole week on it", () => {
    const pages = (unitsPerCycle) =>
      pagesOf(school({ unitsPerCycle }), { ...DEFAULT_SHEET, layout: "vertical", paper: "A3" }).map(
        ({ bands }) => bands[0].length,
      );
    expect([pages(8), pages(10)]).toEqual([[5], [3, 2]]);
  });
});

describe("settings", () => {
  test("title, time panels and legend are switched and edited", () => {
    const legend = { shown: true, heading: "Key", labels: { [school().tasks[1].colour]: "Option A" } };
    const on = drawn(school(), { legend, title: { shown: true, text: "Spring" } }).words;
    expect(on).toEqual(expect.arrayContaining(["Spring", "Key", "Option A", "Monday", "08.15 - 09.00"]));
    const off = drawn(school(), { title: { shown: false, text: "" }, cyclePanel: false, unitPanel: false }).words;
    expect(off.filter((word) => /Hill|day|08.15/.test(word))).toEqual([]);
    expect(off).toContain("5a");
  });

  test("text styles, lines, backgrounds, the mosaic and cell sizes reach the page", () => {
    const { text, lines, backgrounds } = DEFAULT_APPEARANCE;
    const project = styled({
      text: {
        ...text,
        tasks: { ...text.tasks, size: 9, italic: true, colour: "#aa0000" },
        rooms: { ...text.rooms, shown: false },
      },
      lines: { ...lines, minorHorizontal: { style: "dashed", width: 2, colour: "#00aa00" } },
      backgrounds: { ...backgrounds, cycles: "#000033" },
      mosaic: { shown: true, colours: ["#eeeeee", "#ddddff"], columns: 5, rows: 1 },
      verticalLines: false,
      cellWidth: 120,
      radius: 9,
    });
    const page = drawn(project, { stretch: false });
    expect(page.text("Physics")).toMatchObject({ colour: "#aa0000", font: { size: 9, italic: true } });
    expect(page.text("Monday").colour).toBe("#ffffff");
    expect(page.words).not.toContain("Lab");
    expect(page.boxes(1)[0]).toMatchObject({ width: 116, radius: 9 });
    expect(page.shapes.filter((shape) => shape.fill === "#ddddff")).toHaveLength(10);
    expect(page.shapes.some((shape) => shape.stroke?.colour === "#00aa00" && shape.stroke.dash)).toBe(true);
    expect(page.shapes.filter((shape) => shape.kind === "line" && shape.x1 === shape.x2)).toEqual([]);
  });

  test("pictures lie behind or in front of the plan", () => {
    const logo = (picture, inFront) => ({ picture, inFront, x: 0.4, y: 0.4, width: 0.1, height: 0.1 });
    const { shapes } = drawn(styled({ logos: [logo(1, true), logo(2, false)] }));
    expect([shapes[1].picture, shapes.at(-1).picture]).toEqual([2, 1]);
  });
});

describe("whatever the input", () => {
  test("ink reads on every colour", () => {
    const colours = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);
    fc.assert(
      fc.property(colours, (colour) => contrast(inkOn(colour), colour) >= 4.5),
      { seed: 1, numRuns: 2000 },
    );
  });

  test("labels stay inside their box", () => {
    const font = { typeface: DEFAULT_TYPEFACE, size: 13, bold: true, italic: false };
    const texts = fc.array(fc.oneof(fc.lorem({ maxCount: 6 }), fc.string(), fc.constant("الرياضيات والعلوم")), {
      maxLength: 4,
    });
    const property = fc.property(
      texts,
      fc.nat(200),
      fc.nat(120),
      fc.boolean(),
      fc.boolean(),
      (labels, width, height, wrap, shrink) => {
        const runs = labels.map((text) => ({ text, font, colour: "#000000", shrink }));
        for (const shape of fitText(measure, runs, { x: 0, y: 0, width, height }, { wrap, mayTurn: true })) {
          const size = [measure(shape.text, shape.font), shape.font.size * LINE_HEIGHT];
          const [across, down] = shape.turn ? size.toReversed() : size;
          expect(Math.abs(shape.x - width / 2) + across / 2).toBeLessThan(width / 2 + 0.01);
          expect(Math.abs(shape.y - height / 2) + down / 2).toBeLessThan(height / 2 + 0.01);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
    const lines = (wrap, shrink) =>
      fitText(
        measure,
        [{ text: "History of art", font, colour: "#000000", shrink }],
        { x: 0, y: 0, width: 70, height: 40 },
        { wrap },
      ).map((shape) => shape.text);
    expect([lines(true, false), lines(false, true), lines(false, false)]).toEqual([
      ["History of", "art"],
      ["History of art"],
      ["History…"],
    ]);
  });

  test("a narrow lane turns its labels rather than cut the task's name", () => {
    const font = { typeface: DEFAULT_TYPEFACE, size: 13, bold: true, italic: false };
    const texts = ["Geography", "12-ECO, 12-ART, 12-HUM, 12-SCI, 12-TEC", "A39", "GH2"];
    const runs = texts.map((text) => ({ text, font, colour: "#000000", shrink: true }));
    const box = { x: 0, y: 0, width: 28, height: 80 };
    expect(fitText(measure, runs, box, { wrap: true, mayTurn: true })[0]).toMatchObject({
      text: "Geography",
      turn: -1,
    });
  });

  test("lanes never overlap", () => {
    const items = fc.array(fc.record({ start: fc.nat(8), duration: fc.integer({ min: 1, max: 4 }) }), {
      maxLength: 12,
    });
    const property = fc.property(items, (some) => {
      const lanes = lanesOf(some);
      expect(lanes).toHaveLength(some.length);
      const meet = (a, b) =>
        a.from < b.to &&
        b.from < a.to &&
        a.item.start < b.item.start + b.item.duration &&
        b.item.start < a.item.start + a.item.duration;
      expect(lanes.filter((a) => lanes.some((b) => a !== b && meet(a, b)))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("a series shows each block of a column exactly once", () => {
    const count = fc.option(fc.integer({ min: 1, max: 8 }));
    const settings = fc.record({
      layout: fc.constantFrom("horizontal", "vertical"),
      columns: count,
      cycles: count,
      orientation: fc.constantFrom("portrait", "landscape"),
    });
    const property = fc.property(
      settings,
      fc.uniqueArray(fc.nat(67), { minLength: 1 }),
      fc.boolean(),
      (change, starts, growCycles) => {
        const blocks = starts.map((start, index) => newBlock(index, 1, { groups: [1 + (index % 2)], start }));
        const project = school({ cycles: 17, growCycles }, { blocks });
        const pages = pagesOf(project, { ...DEFAULT_SHEET, ...change });
        expect(pages.flatMap((_, page) => drawn(project, change, page).boxes(1))).toHaveLength(blocks.length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
