import { expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readSol, writeSol } from "../../src/main/formats/itc/answer.ts";
import { readCtt } from "../../src/main/formats/itc/read.ts";
import { fixture, standing } from "./support.ts";

const FACULTY = fixture("faculty.ctt");
const read = (text) => readCtt("faculty.ctt", Buffer.from(text));
const { project } = await read(FACULTY);
const solved = async (text, of = project) => applyPatch(of, await readSol(of, "a.sol", Buffer.from(text)));

const SOLUTION = `Algèbre Hall 0 0
Algèbre Hall 0 2
Algèbre Lab 1 0
Botany Lab 0 1
Botany Lab 2 0
Chess Hall 2 1
`;

test("a solution costs what the competition charges, and is written as it was read", async () => {
  const plan = await solved(SOLUTION);
  const [seats, daysShort, lone, moreRooms] = [5 + 5 + 28, 1, 3, 1];
  expect(standing(plan)).toEqual({ hard: 0, soft: seats + 5 * daysShort + 2 * lone + moreRooms });
  expect(writeSol(plan)).toBe(SOLUTION);
});

test.each([
  ["a barred period", "Botany Lab 2 0", "Botany Lab 2 3"],
  ["a teacher's clash", "Chess Hall 2 1", "Chess Hall 1 0"],
  ["a curriculum's clash", "Chess Hall 2 1", "Chess Hall 2 0"],
  ["no room", "Chess Hall", "Chess -"],
])("%s breaks a must", async (_, line, changed) => {
  expect(checkPlan(await solved(SOLUTION.replace(line, changed))).hard).toBe(1);
});

test("a locked lecture takes the line that leaves it in place", async () => {
  const blocks = project.blocks.with(0, { ...project.blocks[0], start: 4, locked: true });
  const plan = await solved(SOLUTION, { ...project, blocks });
  expect(plan.blocks.slice(0, 3)).toMatchObject([{ start: 4, locked: true }, { start: 0 }, { start: 2 }]);
  expect(plan.rules).toEqual(project.rules);
});

test("names with spaces, and equal names, survive a solution file", async () => {
  const renamed = { ...project, tasks: project.tasks.map((task) => ({ ...task, name: "Same name" })) };
  const { blocks } = await solved(SOLUTION);
  expect((await solved(writeSol({ ...renamed, blocks }), renamed)).blocks).toEqual(blocks);
});

test("tabs, line ends and letter case make no difference", async () => {
  const text = FACULTY.replaceAll(" ", " \t").replaceAll("\n", " \r\n").replace("ROOMS:", "Rooms:");
  expect({ ...(await read(text)).project, settings: null }).toEqual({ ...project, settings: null });
});

test.each([
  ["Rooms: 2", "Rooms: 3", "line 3: This line announces 3, but ROOMS lists 2."],
  ["Kim 2 1 10", "Kim 2 10", "line 11: This line should have 5 entries, but has 4."],
  ["Botany Chess", "Botany Go", "line 20: There is no course called “Go”."],
  ["Botany 2 3", "Botany 2 4", "line 23: “4” should be a whole number from 0 to 3."],
  ["Lab 12", "Hall 12", "line 16: “Hall” is listed twice."],
  ["END.", "", "ends too early"],
  ["Name:", "<fet>", "not an ITC-2007"],
  ["Ray 3 3", "Ray 999999999 3", "limit of 250,000 blocks"],
  ["Periods_per_day: 4", "Periods_per_day: 97", "limit of 96 units per cycle"],
])("“%s” changed to “%s” is refused", async (text, changed, message) => {
  await expect(read(FACULTY.replace(text, changed))).rejects.toThrow(message);
});

test("a solution with a lecture too many is refused", async () => {
  await expect(solved(`${SOLUTION}Chess Lab 1 1`)).rejects.toThrow("a.sol, line 7: “Chess” has only 1 lecture");
});
