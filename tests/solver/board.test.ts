import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { newBlock, newProject, newTag, newTask, newTeacher } from "../../src/core/model/create.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KIND_NAMES, newRule } from "../../src/core/rules/kinds.ts";
import { compile } from "../../src/core/solver/board/compile.ts";
import { mayStart } from "../../src/core/solver/board/fit.ts";
import { COST_SCALE } from "../../src/core/solver/board/piece.ts";
import { chooseFreeRooms } from "../../src/core/solver/board/rooms.ts";
import { Random } from "../../src/core/solver/random.ts";
import { randomProject } from "./random-project.ts";

function checkOf(board) {
  const placements = board.pieces.map((piece) => board.placementOf(piece));
  return checkPlan(applyPatch(board.project, placeBlocks(board.project, placements)));
}

/** Moves pieces about, now and then against a must, and compares the board with the plain check after every step. */
function wander(board, random, onCheck) {
  const compare = () => {
    const check = checkOf(board);
    expect(board.hard > 0).toBe(check.hard > 0);
    if (check.hard === 0) expect(board.soft / COST_SCALE).toBeCloseTo(check.soft, 5);
    onCheck(check);
  };
  compare();
  for (let step = 0; step < 70; step++) {
    const piece = board.pieces[random.below(board.pieces.length)];
    if (piece.start >= 0) {
      board.remove(piece);
      compare();
    }
    const before = [board.hard, board.soft];
    const start = random.below(board.slots);
    if (!chooseFreeRooms(board, piece, start, random.below(3)) || !board.hasSpace(piece, start)) continue;
    const promising = mayStart(board, piece, start);
    board.place(piece, start);
    compare();
    if (!promising) expect(board.hard).toBeGreaterThan(0);
    if (board.hard > before[0] || random.next() < 0.1) {
      board.remove(piece);
      expect([board.hard, board.soft]).toEqual(before);
    }
  }
}

// Short days use bit masks and tables; long days and long plans take the general paths.
const SHAPES = [{}, {}, {}, { unitsPerCycle: 33, cycles: 2 }, { unitsPerCycle: 3, cycles: 90 }];

describe("the board's running cost equals the plain check", () => {
  test.each(KIND_NAMES.filter((kind) => kind !== "foreign"))("%s", (kind) => {
    let broken = 0;
    let run = 0;
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = new Random(seed);
        const project = randomProject(random, [kind, kind, kind], SHAPES[run++ % SHAPES.length]);
        wander(compile(project), random, ({ violations }) => {
          broken += violations.filter(({ source }) => source.type === "rule").length;
        });
      }),
      { seed: 2027, numRuns: 15 },
    );
    expect(broken).toBeGreaterThan(0);
  });

  test("gaps between tags, as a must with too many pairs to list", () => {
    const blocks = Array.from({ length: 66 }, (_, index) =>
      newBlock(index + 1, 1, { teachers: [1], tags: [1 + (index % 2)] }),
    );
    const who = { of: "teachers", id: 1 };
    const board = compile(
      newProject(
        { growCycles: false, unitsPerCycle: 8, cycles: 10 },
        {
          blocks,
          tasks: [newTask(1, "Task")],
          teachers: [newTeacher(1, "Teacher")],
          tags: [newTag(1, "Sport"), newTag(2, "Exam")],
          rules: [newRule(1, "minGapsBetweenTags", { who, firstTag: 1, secondTag: 2, units: 2 })],
        },
      ),
    );
    expect(board.pieces.flatMap((piece) => piece.links)).toEqual([]);
    let broken = 0;
    wander(board, new Random(2027), ({ hard }) => {
      broken += hard;
    });
    expect(broken).toBeGreaterThan(0);
  });

  test("many kinds together", () => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = new Random(seed);
        const project = randomProject(random, random.shuffle([...KIND_NAMES]).slice(0, 8));
        wander(compile(project), random, () => {});
      }),
      { seed: 2027, numRuns: 40 },
    );
  });
});
