import { applyPatch } from "../../src/core/edits/patch.ts";
import { newBlock, newGroup, newProject, newRoom, newTask, newTeacher } from "../../src/core/model/create.ts";
import { rule } from "../plan/projects.ts";

export const VIDAL = { of: "teachers", id: 1 };

/**
 * Two days of three units, which 1A fills.
 *
 *   slot  1A                  1B
 *   0     1 Maths, Ms Vidal   7 Art, Mr Roca
 *   1     2 History           8 Maths, Ms Vidal
 *   2     3 Art, Mr Roca
 *   3     4 Maths, Ms Vidal
 *   4     5 Music
 *   5     6 Science, in the lab
 */
export function fullSchool(...rules) {
  const block = (id, task, group, start, teachers = []) =>
    newBlock(id, task, { groups: [group], teachers, start, rooms: task === 5 ? [1] : [] });
  return newProject(
    { title: "Full school", unitsPerCycle: 3, cycles: 2, growCycles: false, cycleNames: ["Monday", "Tuesday"] },
    {
      tasks: [
        ...["Maths", "History", "Art", "Music"].map((name, index) => newTask(index + 1, name)),
        newTask(5, "Science", { roomsMin: 1, necessaryRooms: [1] }),
      ],
      groups: [newGroup(1, "1A"), newGroup(2, "1B")],
      teachers: [newTeacher(1, "Ms Vidal"), newTeacher(2, "Mr Roca")],
      rooms: [newRoom(1, "Laboratory")],
      blocks: [
        block(1, 1, 1, 0, [1]),
        block(2, 2, 1, 1),
        block(3, 3, 1, 2, [2]),
        block(4, 1, 1, 3, [1]),
        block(5, 4, 1, 4),
        block(6, 5, 1, 5),
        block(7, 3, 2, 0, [2]),
        block(8, 1, 2, 1, [1]),
      ],
      rules: rules.map(([kind, params, weight], index) => rule(index + 1, kind, params, weight)),
    },
  );
}

/** The project with fields of some rows changed, as in `changed(project, "blocks", { 3: { locked: true } })`. */
export const changed = (project, table, fields) =>
  applyPatch(project, { [table]: { put: project[table].map((row) => ({ ...row, ...fields[row.id] })) } });

export const before = (first, second) => [
  "ordered",
  { first: { blocks: [first] }, second: { blocks: [second] }, sameDayOnly: false },
];

export const startsIn = (project) => project.blocks.map(({ start }) => start);
