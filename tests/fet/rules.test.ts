// Points on which FET's behaviour is not the obvious one. Each was settled by running it.
import { expect, test } from "vitest";
import { newBlock, newProject, newRoom, newTask } from "../../src/core/model/create.ts";
import { newRule } from "../../src/core/rules/kinds.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { standing } from "./support.ts";

const planOf = (blocks, rules, unitsPerCycle = 6) =>
  newProject(
    { unitsPerCycle, cycles: 1, growCycles: false },
    {
      tasks: [newTask(1, "Art")],
      rooms: [
        ...[1, 2, 3, 4].map((id) => newRoom(id, `R${id}`, { capacity: 5 })),
        newRoom(5, "Virtual", {
          capacity: 20,
          sets: [
            [1, 2],
            [3, 4],
          ],
        }),
      ],
      blocks: blocks.map((fields, index) => newBlock(index + 1, 1, fields)),
      rules,
    },
  );

test("blocks share a virtual room, but not its real rooms", () => {
  const first = { start: 0, rooms: [5, 1, 3] };
  expect(standing(planOf([first, { start: 0, rooms: [5, 2, 4] }], [])).hard).toBe(0);
  expect(standing(planOf([first, { start: 0, rooms: [5, 2, 3] }], [])).hard).toBe(1);
  const crowded = planOf([{}, {}, {}], [newRule(1, "preferredRooms", { blocks: {}, rooms: [5], realRooms: [] })], 1);
  expect(solve(crowded, { method: "order", seed: 1, deadline: Infinity }).placed).toBe(2);
});

test("only a virtual room's own seats count", () => {
  const seating = (size) => standing(planOf([{ start: 0, size, rooms: [5, 1, 3] }], [newRule(1, "roomCapacity", {})]));
  expect([seating(20).hard, seating(21).hard]).toEqual([0, 1]);
});

test("a run with a block switched off binds nobody", () => {
  const rules = [newRule(1, "grouped", { blocks: { blocks: [1, 2, 3] } })];
  const broken = (enabled) => standing(planOf([{ start: 0 }, { start: 2 }, { start: 4, enabled }], rules)).hard;
  expect([broken(true), broken(false)]).toEqual([1, 0]);
});
