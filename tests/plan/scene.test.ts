import { expect, test } from "vitest";
import { newBlock, newGroup, newProject, newTask } from "../../src/core/model/create.ts";
import { appearanceOf, DEFAULT_APPEARANCE } from "../../src/core/scene/appearance.ts";
import { Frame } from "../../src/core/scene/arrangement/frame.ts";
import { movingShapes } from "../../src/core/scene/arrangement/moving.ts";
import { printArea } from "../../src/core/scene/arrangement/overview.ts";
import { resourcesOf } from "../../src/core/scene/arrangement/resources.ts";
import { REFUSAL_FILLS } from "../../src/core/scene/arrangement/stage.ts";
import { stillShapes } from "../../src/core/scene/arrangement/still.ts";
import { vacancyShapes } from "../../src/core/scene/arrangement/vacancies.ts";
import { PAPER } from "../../src/core/scene/look.ts";
import { DEFAULT_SHEET } from "../../src/core/scene/sheet/setup.ts";
import { BLOCK, smallSchool } from "./projects.ts";

const inks = {
  text: "#111111",
  textMuted: "#555555",
  accent: "#0000ff",
  danger: "#ff0000",
  warning: "#885500",
  warningSoft: "#ffeecc",
};
const STILL = { marked: new Set(), conflicts: new Set(), overlay: null };
const MOVING = { move: null, proposal: null, ringed: [], area: null, cursor: null, pointer: null, now: null };

function stageOf(project, scroll = { x: 0, y: 0 }) {
  const resources = resourcesOf(project, "groups", "main");
  const frame = new Frame(project, {
    resources,
    week: false,
    width: 1000,
    height: 800,
    scroll,
    zoom: 1,
    timeSide: "left",
  });
  const look = {
    appearance: appearanceOf(project),
    surface: PAPER,
    measure: (text, font) => (text.length * font.size) / 2,
  };
  return { project, frame, look, inks };
}

const flat = (shapes) => shapes.flatMap((shape) => (shape.kind === "group" ? flat(shape.shapes) : shape));
const still = (stage, state = {}) => flat(stillShapes(stage, { ...STILL, ...state }));
const textsIn = (shapes) => shapes.flatMap((shape) => shape.text ?? []);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("of 3,000 units × 500 groups, only what is in view is drawn, under its headers", () => {
  const project = newProject(
    { unitsPerCycle: 10, cycles: 300 },
    {
      tasks: [newTask(1, "Task")],
      groups: many(500, (index) => newGroup(index + 1, `G${index}`)),
      blocks: many(15_000, (index) =>
        newBlock(index + 1, 1, { groups: [(index % 500) + 1], start: Math.floor(index / 500) * 100 }),
      ),
    },
  );
  const shapes = still(stageOf(project, { x: 300 * 104, y: 2000 * 36 }));
  expect(shapes.length).toBeLessThan(200);
  expect(textsIn(shapes).filter((text) => /^G\d/.test(text))).toEqual(many(10, (index) => `G${300 + index}`));
  expect(textsIn(shapes).filter((text) => text === "Task")).toHaveLength(10);
});

test("a year is shown class by class, with half-classes side by side, placed or not", () => {
  const parts = { 1: [2, 3], 2: [4, 5] };
  const groups = ["Year", "A", "B", "A1", "A2"].map((name, index) =>
    newGroup(index + 1, name, { parts: parts[index + 1] ?? [] }),
  );
  const lessons = [
    [2, 0],
    [2, 1],
    [2, 2],
    [3, 0],
    [3, 1],
    [3, 2],
    [4, 3],
    [5, 3],
  ];
  const blocks = lessons.map(([group, start], index) => newBlock(index + 1, 1, { groups: [group], start }));
  const project = newProject({}, { tasks: [newTask(1, "Task")], groups, blocks });
  const stage = stageOf(project);
  expect(stage.frame.resources.map(({ name }) => name)).toEqual(["A", "B"]);
  const unplaced = { ...project, groups: [...groups], blocks: blocks.map((block) => ({ ...block, start: null })) };
  expect(stageOf(unplaced).frame.resources).toEqual(stage.frame.resources);
  const halves = still(stage).filter(({ fill, y }) => fill === project.tasks[0].colour && y > stage.frame.top(3));
  expect(halves.map(({ x }) => Math.round(((x - stage.frame.left(0)) * 2) / stage.frame.cellWidth))).toEqual([0, 1]);
});

test("an option group that draws on several classes shows in their columns", () => {
  const parts = { 1: [4, 5], 2: [6, 7], 3: [4, 6] };
  const groups = ["A", "B", "Choir", "A1", "A2", "B1", "B2"].map((name, index) =>
    newGroup(index + 1, name, { parts: parts[index + 1] ?? [] }),
  );
  const blocks = [1, 1, 1, 2, 2, 2, 3].map((group, index) => newBlock(index + 1, 1, { groups: [group] }));
  const project = newProject({}, { tasks: [newTask(1, "Task")], groups, blocks });
  expect(resourcesOf(project, "groups", "main").map(({ name }) => name)).toEqual(["A", "B"]);
});

test("pointing at a block outlines the blocks of its lesson, and no others", () => {
  const school = smallSchool();
  const twin = { ...school.blocks[BLOCK.lab - 1], id: 9, start: 14 };
  const stage = stageOf({ ...school, blocks: [...school.blocks, twin] });
  const outlines = flat(movingShapes(stage, { ...MOVING, hovered: BLOCK.lab }));
  expect(outlines.map((box) => stage.frame.cellUnder(box))).toEqual([6, 14].map((row) => ({ column: 0, row })));
});

test("blocks that would arrive in one cell are previewed side by side", () => {
  const stage = stageOf(smallSchool());
  const proposal = [BLOCK.maths, BLOCK.history].map((id) => ({ id, start: 9, rooms: [] }));
  const [maths, history] = flat(movingShapes(stage, { ...MOVING, proposal })).filter(
    (shape) => shape.kind === "rect" && stage.frame.cellUnder(shape).row === 9,
  );
  expect(maths.x + maths.width).toBeLessThan(history.x);
});

test("states are told by pattern, conflicts by red, and missing blocks by a flag", () => {
  const school = smallSchool();
  const shapes = still(stageOf(school), { marked: new Set([BLOCK.maths]), conflicts: new Set([BLOCK.art]) });
  const patternOf = (task) => shapes.find(({ fill }) => fill === school.tasks[task].colour)?.pattern?.kind;
  expect([0, 1, 3].map(patternOf)).toEqual(["hatch", undefined, "chequer"]);
  expect(shapes.filter(({ fill }) => fill === REFUSAL_FILLS.red)).toHaveLength(1);
  expect(textsIn(shapes).filter((text) => text.startsWith("!"))).toEqual(["! 1"]);
});

test("an overbooked room is red in Vacancies", () => {
  const school = smallSchool();
  const redIn = (project) => {
    const vacancies = { resources: resourcesOf(project, "rooms", "main"), width: 100, scrollX: 0, firstSlot: 0 };
    return flat(vacancyShapes(stageOf(project), vacancies)).filter(({ fill }) => fill === REFUSAL_FILLS.red).length;
  };
  const overbooked = { ...school, blocks: [...school.blocks, newBlock(9, 1, { start: 0, rooms: [2] })] };
  expect([redIn(school), redIn(overbooked)]).toEqual([0, 1]);
});

test("the appearance sets the cells, scrolling by cells, the pointer and pictures", () => {
  const school = smallSchool();
  const groups = school.groups.map((group) => ({ ...group, picture: { id: 7, side: "left" } }));
  const appearance = { ...DEFAULT_APPEARANCE, cellWidth: 80, cellHeight: 50, scrolling: "cells", pointer: false };
  const stage = stageOf({ ...school, groups, appearance }, { x: 0, y: 70 });
  expect([stage.frame.cellWidth, stage.frame.cellHeight, stage.frame.scroll.y]).toEqual([80, 50, 100]);
  expect(still(stage).filter(({ picture }) => picture === 7)).toHaveLength(2);
  const pointed = (each) => flat(movingShapes(each, { ...MOVING, pointer: { column: 0, row: 3 } })).length;
  expect([pointed(stage), pointed(stageOf(school))]).toEqual([0, 2]);
});

test("the present moment is a line inside its unit, and a proposal is drawn where it would land", () => {
  const stage = stageOf(smallSchool());
  const { frame } = stage;
  expect(flat(movingShapes(stage, { ...MOVING, now: 2.5 }))).toMatchObject([
    { y1: frame.top(2) + frame.cellHeight / 2 },
  ]);
  const proposed = flat(movingShapes(stage, { ...MOVING, proposal: [{ id: BLOCK.art, start: 10, rooms: [] }] }));
  expect(frame.cellUnder(proposed.find(({ text }) => text === "Art"))).toEqual({ column: 1, row: 10 });
});

test("the Overview's green frame is the print range", () => {
  const sheet = { ...DEFAULT_SHEET, series: false, firstColumn: 1, columns: 1, firstCycle: 1, cycles: 1 };
  const project = { ...smallSchool(), sheet };
  expect(printArea(project, stageOf(project).frame)).toEqual({
    from: { column: 1, row: 6 },
    to: { column: 1, row: 11 },
  });
});
