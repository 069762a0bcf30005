import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { newBlock, newRoom } from "../../src/core/model/create.ts";
import { findBlock } from "../../src/core/model/lookup.ts";
import { chooseRooms, roomOptions } from "../../src/core/moves/choose-rooms.ts";
import { describeVerdict } from "../../src/core/moves/describe-verdict.ts";
import { pickUp } from "../../src/core/moves/hand.ts";
import { linkClashes, newLink, occupancyThere, releaseLinked, reserveLinked } from "../../src/core/moves/link.ts";
import { liveBoardOf } from "../../src/core/moves/live-board.ts";
import { colourOf } from "../../src/core/moves/refusal.ts";
import { closeGaps, dropBreaks, reassignRooms, restoreBreaks } from "../../src/core/moves/tools.ts";
import { unplacedReason } from "../../src/core/moves/unplaced-reason.ts";
import { BLOCK, rule, smallSchool } from "./projects.ts";

const school = smallSchool();
const change = (project, table, id, fields) => ({
  ...project,
  [table]: project[table].map((row) => (row.id === id ? { ...row, ...fields } : row)),
});
const judge = (project, id, start, room?) => pickUp(project, [id]).judge({ start, room });
const startsOf = (verdict) => Object.fromEntries(verdict.placements.map(({ id, start }) => [id, start]));

describe("a refusal", () => {
  test.each([
    ["red", BLOCK.maths, 2, "Music (1A) is in the way, and is locked."],
    ["red", BLOCK.maths, 5, "This time is reserved for 1A."],
    ["red", BLOCK.music, 3, "Music (1A) is locked. Click it to unlock it."],
    ["yellow", BLOCK.lab, 3, "No room can be had: Lab (1A) needs Laboratory."],
    ["white", BLOCK.maths, 8, "Against a rule: Mr Roca: never run Maths and Art at the same time."],
    ["grey", BLOCK.lab, 11, "Lab (1A) would cross into the next day."],
    ["grey", BLOCK.lab, 18, "Lab (1A) would lie outside the plan."],
  ])("is %s for block %i at %i", (colour, id, start, sentence) => {
    const verdict = judge(school, id, start);
    expect([colourOf(verdict.refusal), describeVerdict(school, verdict)]).toEqual([colour, sentence]);
  });

  test("is white when too many run at once", () => {
    const project = change(school, "tasks", 3, { maxSimultaneous: 1 });
    expect(describeVerdict(project, judge(project, BLOCK.lab, 3))).toMatch(/^Too many would run at once: Lab/);
  });

  test("is not given for a breach that the move makes no worse", () => {
    const project = { ...school, rules: [rule(1, "maxGapsPerWeek", { who: { of: "groups", id: 2 }, gaps: 0 })] };
    const gappy = change(project, "blocks", BLOCK.art, { start: 17 });
    expect(judge(gappy, BLOCK.art, 15).accepted).toBe(true);
    expect(describeVerdict(project, judge(project, BLOCK.art, 15))).toMatch(/^Against a rule for 1B/);
  });
});

describe("blocks in the way", () => {
  test("swap", () => {
    expect(startsOf(judge(school, BLOCK.maths, 1))).toEqual({ [BLOCK.maths]: 1, [BLOCK.history]: 0 });
  });

  test("go to their nearest place when there is none to swap into", () => {
    expect(startsOf(judge(school, BLOCK.drama, 1))).toEqual({ [BLOCK.drama]: 1, [BLOCK.history]: 3 });
  });

  test("go to the tray when they fit nowhere else", () => {
    const project = { ...school, rules: [rule(1, "allowedStarts", { blocks: { task: 2 }, slots: [1] })] };
    expect(describeVerdict(project, judge(project, BLOCK.maths, 1))).toBe(
      "Fits at Monday, 2. History (1A) goes to Unplaced.",
    );
  });
});

test("tied blocks move together, and keep in step across a break", () => {
  const rules = [
    rule(1, "consecutive", { first: { task: 1 }, second: { task: 2 } }),
    rule(2, "breaks", { slots: [15] }),
  ];
  const project = { ...school, rules };
  expect(startsOf(judge(project, BLOCK.maths, 9))).toEqual({ [BLOCK.maths]: 9, [BLOCK.history]: 10 });
  expect(startsOf(judge(project, BLOCK.maths, 14))).toEqual({ [BLOCK.maths]: 14, [BLOCK.history]: 16 });
});

test("the board is kept through placements and locks, and compiled again for new rules", () => {
  const live = liveBoardOf(school);
  expect(liveBoardOf(change(school, "blocks", BLOCK.maths, { start: 3, locked: true }))).toBe(live);
  expect(liveBoardOf(change(school, "blocks", BLOCK.maths, { duration: 2 }))).not.toBe(live);
});

test("rooms are chosen from those that are free", () => {
  const project = change(school, "blocks", BLOCK.art, { start: 1, rooms: [3] });
  const maths = change(project, "blocks", BLOCK.maths, { duration: 2 });
  const options = roomOptions(maths, findBlock(maths, BLOCK.maths));
  expect(options.map(({ id, free }) => [id, free])).toEqual([
    [2, true],
    [3, false],
  ]);
  expect(chooseRooms(school, school.blocks[0], [3]).blocks.put[0].rooms).toEqual([3]);
  expect(() => chooseRooms(school, school.blocks[0], [1])).toThrow("Maths (1A) cannot be held in Laboratory.");
  expect(() => chooseRooms(school, school.blocks[0], [])).toThrow("This block needs a room.");
});

test("an unplaced block is told where it fits, or what closes its places", () => {
  const reason = (project) => unplacedReason(project, findBlock(project, BLOCK.drama)).text;
  expect(reason(school)).toBe("Not placed yet. It fits at Monday, 4.");
  expect(reason(change(school, "groups", 1, { reserved: [3, 4, 5, 8, 9, 10, 11, 13, 14, 15, 16, 17] }))).toBe(
    "No place is free. 1A is busy at 6 of the times. 12 times are ruled out. This time is reserved for 1A.",
  );
});

describe("the tools", () => {
  test("close a gap from the side that can move", () => {
    const after = change(school, "blocks", BLOCK.drama, { start: 15 });
    expect(closeGaps(after).blocks.put.map(({ id, start }) => [id, start])).toEqual([[BLOCK.drama, 13]]);
    const beforeLock = change(school, "blocks", BLOCK.music, { start: 4 });
    const closed = applyPatch(beforeLock, closeGaps(beforeLock));
    expect([closed.blocks[0].start, closed.blocks[1].start]).toEqual([2, 3]);
  });

  test("free an overbooked room", () => {
    const second = newBlock(9, 1, { groups: [2], start: 0, rooms: [2] });
    const project = { ...school, blocks: [...school.blocks, second] };
    expect(reassignRooms(project).blocks.put.map(({ rooms }) => rooms)).toEqual([[3]]);
  });

  test("restore a break only where it is still free", () => {
    const project = change(change(school, "tasks", 5, { breakAfter: 1 }), "tasks", 1, { breakAfter: 1 });
    const dropped = applyPatch(project, dropBreaks(project));
    expect(dropped.blocks.filter((block) => block.breakDropped).map(({ id }) => id)).toEqual([BLOCK.maths, BLOCK.art]);
    expect(restoreBreaks(dropped).blocks.put.map(({ id }) => id)).toEqual([BLOCK.art]);
  });
});

describe("a link", () => {
  const other = { ...school, groups: school.groups.map((group) => ({ ...group, name: `x${group.name}` })) };
  const link = { ...newLink("other.horarium"), start: 3 };
  const project = { ...change(school, "rooms", 1, { reserved: [9] }), link };

  test("reserves what is taken there, but for cells with a block, and releases only that", () => {
    const occupancy = occupancyThere(project, other);
    expect([...occupancy.rooms.get(1)].sort((a, b) => a - b)).toEqual([6, 7, 9, 10]);
    expect(linkClashes(project, occupancy).map(({ block }) => block.id)).toEqual([BLOCK.lab]);
    const reserved = applyPatch(project, reserveLinked(project, occupancy));
    expect(reserved.rooms.map((room) => room.reserved)).toEqual([[9, 10], [3], []]);
    expect(applyPatch(reserved, releaseLinked(reserved))).toEqual(project);
  });

  test("matches by name unless corrected", () => {
    const corrections = [
      { table: "groups", id: 2, name: "x1B" },
      { table: "rooms", id: 1, name: null },
    ];
    const renamed = { ...other, rooms: [other.rooms[0], newRoom(2, " north ROOM"), other.rooms[2]] };
    const occupancy = occupancyThere({ ...project, link: { ...link, corrections } }, renamed);
    expect([[...occupancy.groups.keys()], [...occupancy.rooms.keys()]]).toEqual([[2], [2]]);
  });
});
