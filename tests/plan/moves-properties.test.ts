import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { describeVerdict } from "../../src/core/moves/describe-verdict.ts";
import { Hand, pickUp } from "../../src/core/moves/hand.ts";
import { LiveBoard } from "../../src/core/moves/live-board.ts";
import { closeGaps, dropBreaks, reassignRooms, restoreBreaks } from "../../src/core/moves/tools.ts";
import { unplacedReason } from "../../src/core/moves/unplaced-reason.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { randomSchool } from "./projects.ts";

const move = fc.record({
  ids: fc.uniqueArray(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 2 }),
  start: fc.integer({ min: -1, max: 19 }),
  room: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined, freq: 2 }),
});
const moves = fc.array(move, { minLength: 30, maxLength: 30 });
const check = (property, numRuns = 80) => fc.assert(property, { seed: 4, numRuns, endOnFailure: true });
const locksOf = (project) => project.blocks.filter((block) => block.locked);
const musts = (project) => checkPlan(project).violations.filter((violation) => violation.must);

test("no accepted move breaks a must or moves a locked block, and each costs what it said", () => {
  const seen = new Set();
  check(
    fc.property(fc.nat(), moves, (seed, steps) => {
      let project = randomSchool(seed);
      const locks = locksOf(project);
      for (const { ids, ...target } of steps) {
        const hand = pickUp(project, ids);
        const tint = hand.tint(target);
        const verdict = hand.judge(target);
        expect(tint === "impossible").toBe(!verdict.accepted);
        expect(describeVerdict(project, verdict)).not.toMatch(/plan\.\w|\{\{|undefined/);
        seen.add(tint);
        if (!verdict.accepted) continue;
        if (tint === "swaps") expect(verdict.displaced.map(({ fate }) => fate)).not.toContain("unplaced");
        const moved = applyPatch(project, placeBlocks(project, verdict.placements));
        expect(musts(moved)).toEqual([]);
        expect(locksOf(moved)).toEqual(locks);
        expect(moved.blocks[ids[0] - 1].start).toBe(target.start);
        expect(checkPlan(moved).soft - checkPlan(project).soft).toBeCloseTo(verdict.wishChange);
        for (const { fate } of verdict.displaced) seen.add(fate);
        project = moved;
      }
    }),
  );
  expect([...seen].sort().join(" ")).toBe(
    "better displaces free impossible moved rehoused swapped swaps unplaced worse",
  );
});

test("a board that has followed the edits judges as a fresh one does", () => {
  check(
    fc.property(fc.nat(), moves, (seed, steps) => {
      let project = randomSchool(seed);
      for (const { ids, ...target } of steps) {
        const verdict = pickUp(project, ids).judge(target);
        const fresh = new LiveBoard(project);
        const pieces = ids.map((id) => fresh.board.pieceOf(id));
        expect(verdict).toEqual(new Hand(fresh, pieces).judge(target));
        if (verdict.accepted) project = applyPatch(project, placeBlocks(project, verdict.placements));
      }
    }),
    15,
  );
});

test("in a plan that already has clashes, a moved block lands clear of them", () => {
  check(
    fc.property(fc.nat(), moves, (seed, steps) => {
      const legal = randomSchool(seed);
      let project = { ...legal, blocks: legal.blocks.map((b) => (b.id % 4 === 0 ? { ...b, duration: 3 } : b)) };
      for (const { ids, ...target } of steps) {
        const verdict = pickUp(project, ids).judge(target);
        if (!verdict.accepted) continue;
        project = applyPatch(project, placeBlocks(project, verdict.placements));
        const clashing = musts(project).flatMap(({ source, blocks }) => (source.type === "clash" ? blocks : []));
        // A block that does not fit holds its own units, but not the break after them.
        const hasBreaks = project.tasks.some((task) => task.breakAfter > 0);
        if (!hasBreaks) expect(clashing).not.toContain(ids[0]);
      }
    }),
  );
});

test("Forward finds the nearest start that disturbs nothing, and the tray's free place is one", () => {
  check(
    fc.property(fc.nat(), (seed) => {
      const project = randomSchool(seed);
      for (const block of project.blocks.filter(({ locked }) => !locked)) {
        const hand = pickUp(project, [block.id]);
        const next = hand.nextFit(block.start ?? -1, 1);
        if (block.start === null) expect(unplacedReason(project, block).fitsAt).toBe(next);
        for (let start = (block.start ?? -1) + 1; start <= (next ?? 17); start++) {
          expect(["free", "better", "worse"].includes(hand.tint({ start }))).toBe(start === next);
        }
      }
    }),
    30,
  );
});

test("the tools keep every block placed, every lock in place and every must", () => {
  check(
    fc.property(fc.nat(), (seed) => {
      let project = randomSchool(seed);
      const { placed } = checkPlan(project);
      const lockedStarts = () => locksOf(project).map(({ id, start }) => [id, start]);
      const locks = lockedStarts();
      for (const tool of [closeGaps, reassignRooms, dropBreaks, closeGaps, restoreBreaks]) {
        project = applyPatch(project, tool(project));
        expect(musts(project)).toEqual([]);
        expect(checkPlan(project).placed).toBe(placed);
        expect(lockedStarts()).toEqual(locks);
      }
    }),
  );
});
