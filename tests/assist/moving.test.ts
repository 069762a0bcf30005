import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { changesBetween, formerPlaces, listChanges } from "../../src/core/assist/changes.ts";
import { MOST_MOVES, makeRoom } from "../../src/core/assist/moving/make-room.ts";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { findBlock } from "../../src/core/model/lookup.ts";
import { isPlaced } from "../../src/core/model/project.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { randomSchool } from "../plan/projects.ts";
import { changed, fullSchool, startsIn } from "./school.ts";

const placed = (project, placements) => applyPatch(project, placeBlocks(project, placements));
const lockedIn = (project) => project.blocks.filter(({ locked }) => locked);
const repaired = (project, ms = 20_000) =>
  placed(project, solve(project, { method: "best", repair: true, seed: 1, deadline: Date.now() + ms }).placements);

describe("make room", () => {
  test("every chain is legal, leaves locked blocks alone, and tells its moves and its effect truly", () => {
    const lengths = new Set();
    const holds = (seed, id, start) => {
      const project = randomSchool(seed);
      const was = checkPlan(project);
      const chains = makeRoom(project, { block: id, start });
      expect(chains).toEqual(chains.toSorted((a, b) => a.moves - b.moves || a.wishChange - b.wishChange));
      for (const { placements, moves, wishChange } of chains) {
        const after = placed(project, placements);
        const check = checkPlan(after);
        expect(check.hard).toBe(0);
        expect(placements.every((placement) => placement.start !== null)).toBe(true);
        expect(placements[0]).toMatchObject(start === null ? { id } : { id, start });
        expect(lockedIn(after)).toEqual(lockedIn(project));
        expect(moves).toBeLessThanOrEqual(Math.min(MOST_MOVES, placements.length - 1));
        expect(wishChange).toBeCloseTo(check.soft - was.soft);
        lengths.add(moves);
      }
    };
    const requests = [fc.nat(), fc.integer({ min: 1, max: 24 }), fc.option(fc.integer({ min: 0, max: 17 }))];
    fc.assert(fc.property(...requests, holds), { seed: 3, numRuns: 200 });
    expect([...lengths].sort()).toEqual([0, 1, 2, 3, 4]);
  });

  test("offers the swap first, and longer ways after it", () => {
    const [swap, next] = makeRoom(fullSchool(), { block: 5, start: 1 });
    expect(swap).toMatchObject({
      moves: 1,
      placements: [
        { id: 5, start: 1 },
        { id: 2, start: 4 },
      ],
    });
    expect(next.moves).toBe(2);
  });

  test("offers nothing on top of a lock", () => {
    expect(makeRoom(changed(fullSchool(), "blocks", { 2: { locked: true } }), { block: 5, start: 1 })).toEqual([]);
  });

  test("works beside a conflict, and adds none", () => {
    const project = changed(fullSchool(), "teachers", { 2: { reserved: [0] } });
    const [chain] = makeRoom(project, { block: 5, start: 1 });
    expect(checkPlan(placed(project, chain.placements)).hard).toBe(checkPlan(project).hard);
  });
});

describe("repair", () => {
  test("leaves a legal plan as it is, wishes and all", () => {
    const project = fullSchool(["forbiddenUnits", { blocks: { blocks: [7] }, slots: [0] }, 1]);
    expect(repaired(project).blocks).toEqual(project.blocks);
  });

  test("moves the fewest blocks, and of such ways takes the best for the wishes", () => {
    const wish = ["allowedStarts", { blocks: { blocks: [4] }, slots: [2] }, 1];
    const project = changed(fullSchool(wish), "teachers", { 1: { reserved: [3] } });
    expect(startsIn(repaired(project))).toEqual([0, 1, 3, 2, 4, 5, 0, 1]);
  });

  test("places a new block without moving another where it can", () => {
    const project = changed(fullSchool(), "blocks", { 7: { start: null } });
    const changes = changesBetween(project, repaired(project));
    expect(changes.map(({ after }) => [after.id, after.start !== null])).toEqual([[7, true]]);
  });

  test("does what it can where not everything fits", () => {
    const project = changed(fullSchool(), "teachers", { 1: { reserved: [0, 1, 2, 3] } });
    expect(checkPlan(repaired(project))).toMatchObject({ placed: 7, hard: 0 });
  });

  test("never breaks a must or moves a lock", () => {
    const holds = (seed) => {
      const school = randomSchool(seed);
      const kept = { ...school, blocks: school.blocks.map((block) => ({ ...block, enabled: isPlaced(block) })) };
      const block = kept.blocks.find((each) => isPlaced(each) && !each.locked && each.teachers.length > 0);
      if (!block || checkPlan(kept).hard > 0) return;
      const { id, reserved } = kept.teachers[block.teachers[0] - 1];
      const project = changed(kept, "teachers", {
        [id]: { reserved: [...reserved, block.start].sort((a, b) => a - b) },
      });
      const after = repaired(project, 100);
      expect(checkPlan(after).hard).toBe(0);
      expect(findBlock(after, block.id).start).not.toBe(block.start);
      expect(lockedIn(after)).toEqual(lockedIn(project));
    };
    fc.assert(fc.property(fc.nat(), holds), { seed: 5, numRuns: 60 });
  });
});

describe("changes", () => {
  const school = fullSchool();

  test("like blocks that trade places are no change", () => {
    expect(changesBetween(school, changed(school, "blocks", { 1: { start: 3 }, 4: { start: 0 } }))).toEqual([]);
  });

  test("are told to each teacher and group that they concern", () => {
    const after = changed(school, "blocks", { 7: { start: 4 }, 8: { enabled: false } });
    const [art, maths] = [
      "  - Art (1B) moves from Monday, 1 to Tuesday, 2.",
      "  - Maths (1B) at Monday, 2 is dropped.",
    ];
    expect(listChanges(school, after, changesBetween(school, after)).split("\n\n")).toEqual([
      `2 blocks change\n${art}\n${maths}`,
      `Tell Ms Vidal:\n${maths}`,
      `Tell Mr Roca:\n${art}`,
      `Tell 1B:\n${art}\n${maths}`,
    ]);
  });

  test("go by day and unit when the days have grown longer", () => {
    const blocks = school.blocks.map((block) => ({ ...block, start: block.start + Math.floor(block.start / 3) }));
    const longer = changed({ ...school, blocks, settings: { ...school.settings, unitsPerCycle: 4 } }, "blocks", {
      5: { start: 3 },
    });
    expect(formerPlaces(school, longer, changesBetween(school, longer))).toEqual([{ id: 5, start: 5, rooms: [] }]);
  });
});
