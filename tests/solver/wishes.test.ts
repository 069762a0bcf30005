import fc from "fast-check";
import { expect, test } from "vitest";
import { newBlock, newGroup, newProject, newRoom, newTask, newTeacher } from "../../src/core/model/create.ts";
import { KIND_NAMES, newRule } from "../../src/core/rules/kinds.ts";
import { compile } from "../../src/core/solver/board/compile.ts";
import { COST_SCALE } from "../../src/core/solver/board/piece.ts";
import { Bargaining } from "../../src/core/solver/draft/bargaining.ts";
import { leastCost } from "../../src/core/solver/least-cost.ts";
import { Random } from "../../src/core/solver/random.ts";
import { Annealing } from "../../src/core/solver/search/annealing.ts";
import { Layout } from "../../src/core/solver/search/layout.ts";
import { solutionOf } from "../../src/core/solver/solution.ts";
import { checkOf, filled } from "./filled.ts";

const SEARCHES = {
  annealing(layout, random) {
    const annealing = new Annealing(layout, random);
    for (const temperature of [2, 0.5, 0.1]) annealing.run(1000, temperature * COST_SCALE);
    annealing.settle();
  },
  bargaining(layout, random) {
    if (!Bargaining.suits(layout)) return;
    const bargaining = new Bargaining(layout, random, COST_SCALE);
    bargaining.run(150, 0.2);
    expect(bargaining.showBest(() => layout.board.soft)).toBe(bargaining.bestSoft);
    bargaining.run(150, 0.2);
    bargaining.settle();
    expect(layout.board.soft).toBe(bargaining.bestSoft);
  },
};

test.each(Object.keys(SEARCHES))("%s keeps the plan legal and whole, and never makes it dearer", (name) => {
  let improved = 0;
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = new Random(seed);
      const layout = filled(random, random.shuffle([...KIND_NAMES]).slice(0, 8));
      if (!layout) return;
      const before = checkOf(layout);
      SEARCHES[name](layout, random);
      const after = checkOf(layout);
      expect([after.hard, after.placed]).toEqual([0, before.placed]);
      expect(after.soft).toBeCloseTo(layout.board.soft / COST_SCALE, 5);
      expect(after.soft).toBeLessThan(before.soft + 1e-6);
      if (after.soft < before.soft) improved++;
    }),
    { seed: 2027, numRuns: 120 },
  );
  expect(improved).toBeGreaterThan(15);
});

test("no plan costs less than the least cost, and finding that leaves the plan alone", () => {
  let met = 0;
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = new Random(seed);
      const layout = filled(random, ["minDaysBetween", ...random.shuffle([...KIND_NAMES]).slice(0, 5)]);
      if (!layout) return;
      const before = solutionOf(layout.board);
      const least = leastCost(layout, () => true);
      expect(solutionOf(layout.board)).toEqual(before);
      for (const search of Object.values(SEARCHES)) search(layout, random);
      expect(least).toBeLessThanOrEqual(layout.board.soft);
      if (least > 0 && least === layout.board.soft) met++;
    }),
    { seed: 2027, numRuns: 200 },
  );
  expect(met).toBeGreaterThan(15);
});

test("bargaining mends a wish in a full plan where no single swap is legal", () => {
  // A Latin square of prime order has no two cells to swap: each chain takes in two whole periods.
  const ids = [1, 2, 3, 4, 5, 6, 7];
  const blocks = ids.flatMap((group) =>
    ids.map((teacher) =>
      newBlock(7 * group + teacher, 1, { groups: [group], teachers: [teacher], start: (group + teacher) % 7 }),
    ),
  );
  const rules = [8, 9, 15, 16].map((block, index) =>
    newRule(index + 1, "allowedStarts", { blocks: { blocks: [block] }, slots: [[0, 1, 1, 0][index]] }, { must: false }),
  );
  const project = newProject(
    { unitsPerCycle: 7, cycles: 1, growCycles: false },
    {
      blocks,
      rules,
      tasks: [newTask(1, "Task")],
      groups: ids.map((id) => newGroup(id, `Group ${id}`)),
      teachers: ids.map((id) => newTeacher(id, `Teacher ${id}`)),
    },
  );
  const layout = new Layout(compile(project));
  layout.load(project.blocks);
  SEARCHES.annealing(layout, new Random(1));
  expect(checkOf(layout).soft).toBeGreaterThan(0);
  for (let round = 0; round < 10; round++) SEARCHES.bargaining(layout, new Random(round));
  expect(checkOf(layout)).toMatchObject({ placed: 49, hard: 0, soft: 0 });
});

test("two tasks that must each keep to one room trade their rooms whole", () => {
  const tasks = [1, 2].map((id) => newTask(id, `Task ${id}`, { roomsMin: 1, possibleRooms: [1, 2] }));
  const blocks = [0, 1, 2].flatMap((start) =>
    [1, 2].map((task) => newBlock(2 * start + task, task, { start, rooms: [task] })),
  );
  const rules = [
    newRule(1, "maxRooms", { blocks: { task: 1 }, most: 1 }),
    newRule(2, "maxRooms", { blocks: { task: 2 }, most: 1 }),
    newRule(3, "preferredRooms", { blocks: { task: 1 }, rooms: [2], realRooms: [] }, { must: false }),
  ];
  const project = newProject(
    { unitsPerCycle: 3, cycles: 1, growCycles: false },
    { tasks, blocks, rules, rooms: [newRoom(1, "Small"), newRoom(2, "Large")] },
  );
  const layout = new Layout(compile(project));
  layout.load(project.blocks);
  expect(checkOf(layout).soft).toBeGreaterThan(0);
  SEARCHES.annealing(layout, new Random(1));
  expect(checkOf(layout)).toMatchObject({ placed: 6, hard: 0, soft: 0 });
});
