import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import {
  newBlock,
  newCondition,
  newGroup,
  newList,
  newProject,
  newRoom,
  newTask,
  newTeacher,
} from "../../src/core/model/create.ts";
import { Random } from "../../src/core/solver/random.ts";
import { solve } from "../../src/core/solver/solve.ts";

export const rule = (id, kind, params, weight = 0) => ({
  id,
  kind,
  params,
  enabled: true,
  must: weight === 0,
  weight,
  note: "",
});

export const BLOCK = { maths: 1, history: 2, lab: 3, music: 4, otherLab: 5, art: 6, sport: 7, drama: 8 };

/**
 * Three days of six units.
 *
 *   slot  1A             1B
 *   0     Maths
 *   1     History
 *   2     Music, locked
 *   3                    Lab (two units, in the only lab)
 *   5     reserved
 *   6     Lab (two units)
 *   8                    Art (never with Maths)
 *   12    Sport, with 1B
 *
 * Drama, for 1A, is unplaced.
 */
export function smallSchool() {
  return newProject(
    {
      title: "Small school",
      unitsPerCycle: 6,
      cycles: 3,
      growCycles: false,
      cycleNames: ["Monday", "Tuesday", "Wednesday"],
    },
    {
      tasks: [
        newTask(1, "Maths", { roomsMin: 1, possibleRooms: [2, 3] }),
        newTask(2, "History"),
        newTask(3, "Lab", { duration: 2, roomsMin: 1, necessaryRooms: [1] }),
        newTask(4, "Music"),
        newTask(5, "Art"),
        newTask(6, "Sport"),
        newTask(7, "Drama"),
      ],
      groups: [newGroup(1, "1A", { reserved: [5] }), newGroup(2, "1B")],
      rooms: [newRoom(1, "Laboratory"), newRoom(2, "North room"), newRoom(3, "South room")],
      teachers: [newTeacher(1, "Ms Vidal")],
      conditions: [newCondition(1, "Mr Roca", { tasks: [1, 5] })],
      lists: [newList(1, "Sciences", { tasks: [1, 3] })],
      blocks: [
        newBlock(BLOCK.maths, 1, { groups: [1], start: 0, rooms: [2] }),
        newBlock(BLOCK.history, 2, { groups: [1], teachers: [1], start: 1 }),
        newBlock(BLOCK.lab, 3, { groups: [1], duration: 2, start: 6, rooms: [1] }),
        newBlock(BLOCK.music, 4, { groups: [1], start: 2, locked: true }),
        newBlock(BLOCK.otherLab, 3, { groups: [2], duration: 2, start: 3, rooms: [1] }),
        newBlock(BLOCK.art, 5, { groups: [2], start: 8 }),
        newBlock(BLOCK.sport, 6, { groups: [1, 2], start: 12 }),
        newBlock(BLOCK.drama, 7, { groups: [1] }),
      ],
    },
  );
}

/** A crowded school with a little of every kind of demand, placed legally and partly locked. */
export function randomSchool(seed) {
  const random = new Random(seed);
  const upTo = (most) => 1 + random.below(most);
  const some = (most, count) => [...new Set(Array.from({ length: count }, () => upTo(most)))].sort((a, b) => a - b);
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
  const reserved = () => some(17, random.below(3));
  const blocks = (count) => ({ blocks: some(24, count) });
  const teacher = () => ({ of: "teachers", id: upTo(3) });
  const rules = [
    ["sameStart", { blocks: blocks(2) }],
    ["consecutive", { first: blocks(1), second: blocks(1) }],
    ["grouped", { blocks: blocks(3) }],
    ["breaks", { slots: [2, 14] }],
    ["minDaysBetween", { blocks: blocks(4), days: 1, adjacent: true }],
    ["notOverlapping", { blocks: blocks(4) }],
    ["maxGapsPerDay", { who: teacher(), gaps: 0 }],
    ["maxUnitsDaily", { who: teacher(), units: 3, tag: null }],
    ["minUnitsDaily", { who: { of: "groups", id: 2 }, units: 2, tag: null, allowEmptyDays: true }],
    ["preferredRooms", { blocks: blocks(3), rooms: some(3, 2), realRooms: [] }],
    ["maxRooms", { blocks: blocks(4), most: 1 }],
  ].flatMap(([kind, params], index) =>
    random.below(3) > 0 ? [rule(index + 1, kind, params, kind === "breaks" ? 0 : random.below(2))] : [],
  );
  const project = newProject(
    { unitsPerCycle: 6, cycles: 3, growCycles: random.below(4) === 0, breakBlocksRoom: random.below(2) === 0 },
    {
      tasks: many(6, (id) =>
        newTask(id, `Task ${id}`, {
          roomsMin: random.below(2),
          possibleRooms: some(3, 2),
          breakAfter: random.below(4) === 0 ? 1 : 0,
          maxSimultaneous: [null, 1, 2][random.below(3)],
          earliestStart: random.below(5) === 0 ? 4 : null,
        }),
      ),
      groups: many(5, (id) => newGroup(id, `Group ${id}`, { parts: id === 1 ? [4, 5] : [], reserved: reserved() })),
      rooms: many(3, (id) => newRoom(id, `Room ${id}`, { reserved: reserved() })),
      teachers: many(3, (id) => newTeacher(id, `Teacher ${id}`, { reserved: reserved() })),
      conditions: [
        newCondition(1, "Apart", { tasks: some(6, 2) }),
        newCondition(2, "Order", { kind: "inOrder", tasks: some(6, 2) }),
      ],
      blocks: many(24, (id) =>
        newBlock(id, upTo(6), { groups: some(5, upTo(2)), teachers: some(3, random.below(2)), duration: upTo(2) }),
      ),
      rules,
    },
  );
  const { placements } = solve(project, { method: "random", seed, deadline: Infinity });
  const placed = applyPatch(project, placeBlocks(project, placements));
  return {
    ...placed,
    blocks: placed.blocks.map((block) => ({ ...block, locked: block.start !== null && random.below(6) === 0 })),
  };
}
