import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { followProofs } from "../../src/core/assist/counting/follow.ts";
import { countingProofs, isProvenImpossible } from "../../src/core/assist/counting/proofs.ts";
import { describeProof } from "../../src/core/assist/describe.ts";
import { provenImpossible } from "../../src/core/assist/why/exhaust.ts";
import { explain } from "../../src/core/assist/why/explain.ts";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { isPlaced } from "../../src/core/model/project.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KINDS } from "../../src/core/rules/kinds.ts";
import { Random } from "../../src/core/solver/random.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { randomProject } from "../solver/random-project.ts";
import { before, changed, fullSchool, VIDAL } from "./school.ts";

const wordsOf = ({ text, mentions }) => [text, ...mentions.map((mention) => mention.text)];
const counted = (project) => countingProofs(project).map((proof) => wordsOf(describeProof(project, proof)));
const asked = (project, block?) => explain(project, { block, deadline: Date.now() + 20_000 });
const maths = { blocks: [1, 4, 8] };
const away = changed(fullSchool(), "teachers", { 1: { reserved: [0, 1, 2, 3] } });

describe("counting", () => {
  test("finds nothing in a school that fits exactly", () => {
    expect(counted(fullSchool())).toEqual([]);
    expect(isProvenImpossible(fullSchool())).toBe(false);
  });

  test.each([
    ["a teacher's load", away, /^Ms Vidal has 3 units to teach and is available for 2\./, /^Ms Vidal is not available/],
    [
      "a group's load",
      fullSchool(["breaks", { slots: [1] }]),
      /^1A has 6 units to attend and is available for 5\./,
      /^Hold a break/,
    ],
    [
      "blocks that crowd into the same times",
      fullSchool(["allowedUnits", { blocks: { blocks: [2, 5] }, slots: [4] }]),
      /^1A needs 2 units for History \(1A\) and Music \(1A\), .* only 1\./,
      /^Keep 2 blocks/,
    ],
    [
      "days that are too short",
      fullSchool(["maxUnitsDaily", { who: VIDAL, units: 1, tag: null }]),
      /^Ms Vidal has 3 units .* only 2\./,
      /at most 1 unit a day/,
    ],
    [
      "a spread",
      fullSchool(["minDaysBetween", { blocks: maths, days: 1, adjacent: false }]),
      /^The 3 blocks of Maths .* only 2 in 2 days\./,
      /at least 1 day apart/,
    ],
    [
      "a block with no start",
      changed(fullSchool(), "rooms", { 1: { reserved: [0, 1, 2, 3, 4, 5] } }),
      /^No time is left at which Science \(1A\) may start\./,
      /^Laboratory is not available/,
    ],
    [
      "a room's load",
      changed(changed(fullSchool(), "blocks", { 7: { task: 5 } }), "rooms", { 1: { reserved: [0, 1, 2, 3, 4] } }),
      /^Laboratory is needed for 2 units and can give only 1/,
      /^Laboratory is not available/,
    ],
  ])("proves %s", (_, project, sentence, item) => {
    expect(counted(project)).toEqual([[expect.stringMatching(sentence), expect.stringMatching(item)]]);
    expect(isProvenImpossible(project)).toBe(true);
  });

  test("names locks that clash, around which the solver may still place the rest", () => {
    const project = changed(fullSchool(), "blocks", { 1: { locked: true }, 8: { start: 0, locked: true } });
    expect(counted(project)[0]).toEqual([
      expect.stringContaining("Ms Vidal is booked twice"),
      expect.stringMatching(/^2 blocks are locked/),
    ]);
    expect(isProvenImpossible(project)).toBe(false);
  });

  test("names a lock at a time when its room is shut", () => {
    const project = changed(changed(fullSchool(), "blocks", { 6: { locked: true, rooms: [] } }), "rooms", {
      1: { reserved: [5] },
    });
    expect(counted(project)[0][0]).toMatch(/^Science \(1A\) is locked to a time when/);
  });

  test("knows that a term plan grows, but not its days", () => {
    const growing = { ...away, settings: { ...away.settings, growCycles: true } };
    expect(counted(growing)).toEqual([]);
    expect(counted(changed(growing, "blocks", { 2: { duration: 4 } }))).toEqual([
      ["History (1A) lasts 4 units, and a day has only 3."],
    ]);
  });

  test("is done again after an edit of the data or the locks, but not after a move", () => {
    const proofsOf = followProofs();
    const first = proofsOf(away);
    expect(proofsOf(applyPatch(away, placeBlocks(away, [{ id: 7, start: 4, rooms: [] }])))).toBe(first);
    expect(proofsOf(changed(away, "teachers", { 1: { reserved: [] } }))).toEqual([]);
  });
});

test("whatever has a legal plan is never proven impossible", () => {
  const kinds = Object.keys(KINDS).filter((kind) => kind !== "foreign");
  let tried = 0;
  const holds = (seed) => {
    const random = new Random(seed);
    const drawn = randomProject(random, random.shuffle([...kinds]).slice(0, 6), {
      growCycles: seed % 5 === 0,
      cycles: 3,
      unitsPerCycle: 4,
    });
    const filled = applyPatch(
      drawn,
      placeBlocks(drawn, solve(drawn, { method: "random", seed, deadline: Infinity }).placements),
    );
    const blocks = filled.blocks.map((block) => ({
      ...block,
      enabled: isPlaced(block),
      locked: isPlaced(block) && random.below(6) === 0,
    }));
    const project = { ...filled, blocks };
    if (checkPlan(project).hard > 0) return;
    tried++;
    expect(counted(project)).toEqual([]);
    let steps = 300;
    const ids = blocks.filter(isPlaced).map(({ id }) => id);
    expect(provenImpossible(project, ids, () => steps-- > 0)).toBe(false);
  };
  fc.assert(fc.property(fc.nat(), holds), { seed: 7, numRuns: 200 });
  expect(tried).toBeGreaterThan(75);
});

describe("explain", () => {
  test("says so when everything fits", () => {
    expect(asked(changed(fullSchool(), "blocks", { 2: { start: null }, 5: { start: 0 } }))).toEqual({
      fits: true,
      causes: [],
      remedies: [],
    });
  });

  test("lets a term plan grow as far as it needs", () => {
    const school = fullSchool();
    const blocks = Array.from({ length: 150 }, (_, index) => ({ ...school.blocks[1], id: index + 1, start: null }));
    expect(asked({ ...school, blocks, settings: { ...school.settings, growCycles: true } }).fits).toBe(true);
  });

  test("offers the least change first, and with it the school solves", () => {
    const { remedies } = asked(away);
    expect(remedies[0]).toMatchObject({
      text: expect.stringMatching(/^Make Ms Vidal available during unit \d on/),
      solves: true,
    });
    expect(applyPatch(away, remedies[0].patch).teachers[0].reserved).toHaveLength(3);
    for (const { patch } of remedies) expect(asked(applyPatch(away, patch)).fits).toBe(true);
  });

  const circle = fullSchool(
    ["maxGapsPerDay", { who: VIDAL, gaps: 1 }],
    before(2, 5),
    before(5, 7),
    before(1, 4),
    before(7, 2),
  );

  test("narrows what no count shows to the rules that cause it, and proves it", () => {
    expect(counted(circle)).toEqual([]);
    const { causes, remedies } = asked(circle);
    expect(causes).toHaveLength(1);
    expect(causes[0].proven).toBe(true);
    expect(causes[0].blocks.toSorted()).toEqual([2, 5, 7]);
    expect(causes[0].mentions.map(({ item }) => item.id).sort()).toEqual([2, 3, 5]);
    expect(asked(applyPatch(circle, remedies[0].patch)).fits).toBe(true);
  });

  test("names the person whom the blocks share, where that is part of the cause", () => {
    const { causes } = asked(fullSchool(["sameStart", { blocks: { blocks: [1, 8] } }]));
    expect(causes[0].text).toMatch(/Ms Vidal can be in only one of them at a time\.$/);
    expect(asked(circle).causes[0].subjects).toEqual([]);
  });

  test("calls a cause only likely where not every way can be tried", () => {
    const { causes } = explain(
      { ...circle, settings: { ...circle.settings, growCycles: true } },
      { deadline: Date.now() + 20_000 },
    );
    expect(causes.map(({ proven, blocks }) => [proven, blocks.toSorted()])).toEqual([[false, [2, 5, 7]]]);
  });

  test("answers for one block, whatever else is wrong", () => {
    const nowhere = { 1: { start: null }, 4: { start: null }, 8: { start: null }, 2: { start: null } };
    const project = changed(away, "blocks", nowhere);
    expect(asked(project, 2).fits).toBe(true);
    expect(asked(project, 8).causes[0].text).toMatch(/^Ms Vidal has 3 units/);
  });
});
