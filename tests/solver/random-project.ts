import {
  newBlock,
  newCondition,
  newGroup,
  newProject,
  newRoom,
  newTag,
  newTask,
  newTeacher,
} from "../../src/core/model/create.ts";
import { KINDS, newRule } from "../../src/core/rules/kinds.ts";

const range = (count, from = 1) => Array.from({ length: count }, (_, index) => index + from);

/** A small project that uses every feature of the model, with rules of the given kinds. */
export function randomProject(random, kinds, settings = {}) {
  const chance = (share) => random.next() < share;
  const pick = (items) => items[random.below(items.length)];
  const some = (items, share) => items.filter(() => chance(share));
  const { unitsPerCycle = 5, cycles = 4 } = settings;
  const slots = (share) => some(range(unitsPerCycle * cycles, 0), share);

  const groups = range(6).map((id) => newGroup(id, `Group ${id}`, { size: 10 * id, reserved: slots(0.03) }));
  groups[0].parts = [2, 3];
  groups[3].parts = [3, 5];
  const rooms = range(5).map((id) =>
    newRoom(id, `Room ${id}`, {
      capacity: pick([null, 25, 60]),
      building: pick(["", "A", "B"]),
      reserved: slots(0.03),
    }),
  );
  rooms[4].sets = [
    [1, 2],
    [2, 3],
  ];
  const tasks = range(5).map((id) =>
    newTask(id, `Task ${id}`, {
      ...pick([
        {},
        {},
        { roomsMin: 1, possibleRooms: [1, 2, 3, 5] },
        { roomsMin: 2, necessaryRooms: [4], possibleRooms: [1, 2] },
      ]),
      maxSimultaneous: pick([null, null, 1, 2]),
      earliestStart: pick([null, null, 3]),
      breakAfter: pick([0, 0, 0, 1]),
    }),
  );
  const blocks = [];
  for (const lesson of range(7)) {
    const shared = { groups: some(range(6), 0.25), teachers: some(range(3), 0.35), tags: some(range(2), 0.5), lesson };
    const task = pick(tasks).id;
    for (const _ of range(pick([1, 2, 3]))) {
      blocks.push(newBlock(blocks.length + 1, task, { ...shared, duration: pick([1, 1, 2]), enabled: chance(0.95) }));
    }
  }
  const listed = (count) => ({ blocks: random.shuffle(blocks.map(({ id }) => id)).slice(0, count) });
  const values = {
    blocks: () =>
      pick([
        listed(1),
        listed(2),
        listed(3),
        listed(3),
        { task: pick(tasks).id },
        { group: 1, nth: 1 },
        { tag: 1, perLesson: true },
      ]),
    who: () => ({ of: pick(["groups", "teachers"]), id: pick([null, 1, 2]) }),
    slots: () => slots(pick([0.15, 0.7])),
    count: ({ min }) => min + random.below(3),
    unit: () => random.below(unitsPerCycle),
    flag: () => chance(0.5),
    tag: ({ optional }) => (optional && chance(0.5) ? null : pick([1, 2])),
    tags: () => [1, 2],
    rooms: ({ optional }) => (optional ? [] : [pick([1, 2]), pick([3, 5])]),
    choice: ({ options }) => pick(options),
    text: () => "text",
  };
  const rules = kinds.map((kind, index) => {
    const params = Object.fromEntries(
      Object.entries(KINDS[kind].fields).map(([name, spec]) => [name, values[spec.type](spec)]),
    );
    return newRule(index + 1, kind, params, {
      must: KINDS[kind].mustOnly || chance(0.35),
      weight: pick([0.95, 2, 0.5]),
    });
  });
  return newProject(
    { growCycles: false, breakBlocksRoom: chance(0.5), ...settings, unitsPerCycle, cycles },
    {
      tasks,
      groups,
      rooms,
      blocks,
      rules,
      teachers: range(3).map((id) => newTeacher(id, `Teacher ${id}`, { reserved: slots(0.05) })),
      tags: range(2).map((id) => newTag(id, `Tag ${id}`)),
      conditions: [newCondition(1, "Condition", { kind: pick(["none", "separately", "inOrder"]), tasks: [2, 1] })],
    },
  );
}
