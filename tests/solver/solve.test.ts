import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import {
  newBlock,
  newCondition,
  newGroup,
  newProject,
  newRoom,
  newTask,
  newTeacher,
} from "../../src/core/model/create.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KIND_NAMES, newRule } from "../../src/core/rules/kinds.ts";
import { Random } from "../../src/core/solver/random.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { METHODS } from "../../src/core/solver/types.ts";
import { randomProject } from "./random-project.ts";

/** Bounded by how often the search looks up, so that a slow machine gets as far as a quick one. */
function solved(project, method, { looks = 3000, ...options } = {}) {
  let left = looks;
  const solution = solve(
    project,
    { method, seed: 1, deadline: Date.now() + 40_000, ...options },
    { shouldStop: () => left-- <= 0 },
  );
  const after = applyPatch(project, placeBlocks(project, solution.placements));
  return { solution, after, check: checkPlan(after), starts: after.blocks.map((block) => block.start) };
}

describe.each(METHODS)("%s", (method) => {
  test("breaks no must, leaves locks alone and reports its plan truly", () => {
    let tried = 0;
    fc.assert(
      fc.property(fc.integer(), fc.boolean(), (seed, growCycles) => {
        const random = new Random(seed);
        const empty = randomProject(random, random.shuffle([...KIND_NAMES]).slice(0, 5), { growCycles });
        if (checkPlan(empty).hard > 0) return;
        const { after: drafted } = solved(empty, "random");
        const blocks = drafted.blocks.map((block) => ({
          ...block,
          locked: block.start !== null && random.next() < 0.2,
        }));
        const { solution, after, check } = solved({ ...drafted, blocks }, method, { looks: 12 });
        expect(check.violations.filter((violation) => violation.must)).toEqual([]);
        expect(after.blocks.filter((block) => block.locked).map(({ id, start }) => [id, start])).toEqual(
          blocks.filter((block) => block.locked).map(({ id, start }) => [id, start]),
        );
        expect([solution.blocks, solution.placed, solution.lead]).toEqual([check.blocks, check.placed, check.lead]);
        expect(solution.soft).toBeCloseTo(check.soft, 5);
        tried++;
      }),
      { seed: 2027, numRuns: 60 },
    );
    expect(tried).toBeGreaterThan(25);
  });
});

const oneGroup = (tasks, blocks, content = {}, settings = {}) =>
  newProject({ unitsPerCycle: 4, cycles: 1, ...settings }, { groups: [newGroup(1, "A")], tasks, blocks, ...content });
const forGroup = (id, task, duration = 1) => newBlock(id, task, { groups: [1], duration });

describe("the quick methods", () => {
  const tasks = [newTask(1, "Short"), newTask(2, "Long")];
  const blocks = [forGroup(1, 1, 2), forGroup(2, 2, 3)];

  test("In order follows the table, and adds a cycle for a block that does not fit the first", () => {
    const { starts, after } = solved(oneGroup(tasks, blocks), "order");
    expect([starts, after.settings.cycles]).toEqual([[0, 4], 2]);
  });

  test("Sorted takes the largest first", () => {
    expect(solved(oneGroup(tasks, blocks), "sorted").starts).toEqual([4, 0]);
  });

  test("a task that a condition puts first is taken first", () => {
    const conditions = [newCondition(1, "Short first", { kind: "inOrder", tasks: [1, 2] })];
    expect(solved(oneGroup(tasks, blocks, { conditions }), "sorted").starts).toEqual([0, 4]);
  });

  test("a repeating plan leaves out what does not fit", () => {
    expect(solved(oneGroup(tasks, blocks, {}, { growCycles: false }), "order").starts).toEqual([0, null]);
  });

  test("a break holds the group, and the cycle's end cuts it off", () => {
    const project = oneGroup(
      [newTask(1, "Lab", { breakAfter: 2 })],
      [1, 2, 3].map((id) => forGroup(id, 1)),
    );
    expect(solved(project, "order").starts).toEqual([0, 3, 4]);
  });

  test("Random gives the same plan for the same seed only", () => {
    const project = oneGroup(
      tasks,
      Array.from({ length: 12 }, (_, index) => forGroup(index + 1, 1)),
    );
    const startsFor = (seed) => solved(project, "random", { seed }).starts;
    expect(startsFor(5)).toEqual(startsFor(5));
    expect(startsFor(5)).not.toEqual(startsFor(6));
  });
});

describe("Best", () => {
  /** Five classes and five teachers, none with a free unit. */
  function fullSchool(rules) {
    const ids = [1, 2, 3, 4, 5];
    const lessons = ids.flatMap((group) =>
      ids.flatMap((teacher) => Array(4).fill({ groups: [group], teachers: [teacher] })),
    );
    return newProject(
      { unitsPerCycle: 5, cycles: 4, growCycles: false },
      {
        tasks: ids.map((id) => newTask(id, `Subject ${id}`)),
        groups: ids.map((id) => newGroup(id, `Class ${id}`)),
        teachers: ids.map((id) => newTeacher(id, `Teacher ${id}`)),
        blocks: lessons.map((lesson, index) => newBlock(index + 1, lesson.teachers[0], lesson)),
        rules,
      },
    );
  }
  const spread = (fields) =>
    newRule(1, "minDaysBetween", { blocks: { perLesson: true }, days: 1, adjacent: false }, fields);

  test("fills a school that has no free unit, the same way every time", () => {
    const { check, starts } = solved(fullSchool([spread()]), "best", { first: true });
    expect([check.placed, check.hard]).toEqual([100, 0]);
    expect(solved(fullSchool([spread()]), "best", { first: true }).starts).toEqual(starts);
  });

  test("meets every wish where it can, and then stops by itself", () => {
    const { check, solution } = solved(fullSchool([spread({ must: false })]), "best", { looks: Infinity });
    expect([check.placed, check.soft, solution.final]).toEqual([100, 0, true]);
  });

  const atMost = (units) =>
    newRule(1, "maxUnitsDaily", { who: { of: "groups", id: null }, units, tag: null }, { must: false });
  const twelveBlocks = (rules, cycles = 4) =>
    oneGroup(
      [newTask(1, "Task")],
      Array.from({ length: 12 }, (_, index) => forGroup(index + 1, 1)),
      { rules },
      { unitsPerCycle: 8, cycles, growCycles: false },
    );

  test("keeps a wished limit on a group's day even in its first plan, unless it cannot be kept", () => {
    const kept = solved(twelveBlocks([atMost(3)]), "best", { first: true }).check;
    expect([kept.placed, kept.soft]).toEqual([12, 0]);
    const broken = solved(twelveBlocks([atMost(2)]), "best", { first: true }).check;
    expect([broken.placed, broken.hard]).toEqual([12, 0]);
    expect(broken.soft).toBeGreaterThan(0);
  });

  test("stops by itself when only wishes that no plan can meet are broken", () => {
    const project = twelveBlocks([spread({ must: false, weight: 2 })], 8);
    const { check, solution } = solved(project, "best", { looks: Infinity });
    expect([check.placed, check.soft, solution.final]).toEqual([12, 8, true]);
  });

  test("ends by itself, with what fits, when counting proves that not all does", () => {
    const { check } = solved(twelveBlocks([], 1), "best", { looks: Infinity, deadline: Date.now() + 3_600_000 });
    expect([check.placed, check.hard]).toEqual([8, 0]);
  });

  test("finds a room for a block that is locked without one", () => {
    const tasks = [
      newTask(1, "Any", { roomsMin: 1, possibleRooms: [1, 2] }),
      newTask(2, "Lab", { roomsMin: 1, possibleRooms: [1] }),
    ];
    const blocks = [newBlock(1, 1, { start: 0, locked: true }), newBlock(2, 2)];
    const project = newProject(
      { unitsPerCycle: 1, cycles: 1, growCycles: false },
      { tasks, blocks, rooms: [newRoom(1, "Lab"), newRoom(2, "Room")] },
    );
    expect(solved(project, "best").after.blocks.map((block) => block.rooms)).toEqual([[2], [1]]);
  });

  test("packs a term plan tighter than Sorted", () => {
    const blocks = [3, 3, 2, 2, 2, 2].map((duration, index) => forGroup(index + 1, 1, duration));
    const project = oneGroup([newTask(1, "Task")], blocks, {}, { unitsPerCycle: 7 });
    expect(solved(project, "sorted").check.lead).toBe(16);
    const { check, solution } = solved(project, "best");
    expect([check.lead, solution.final]).toEqual([14, true]);
  });

  test("lengthens a term plan to meet a wish", () => {
    const project = oneGroup(
      [newTask(1, "Task")],
      [1, 2, 3].map((id) => forGroup(id, 1)),
      { rules: [spread({ must: false })] },
    );
    const { check } = solved(project, "best", { looks: Infinity, deadline: Date.now() + 1500 });
    expect([check.soft, check.lead]).toEqual([0, 9]);
  });
});
