import { applyPatch } from "../../src/core/edits/patch.ts";
import {
  newBlock,
  newCondition,
  newGroup,
  newList,
  newProject,
  newRoom,
  newTag,
  newTask,
  newTeacher,
} from "../../src/core/model/create.ts";
import { newRule } from "../../src/core/rules/kinds.ts";

/** Three days of four units, with one of everything that can refer to something else. */
export const school = () =>
  newProject(
    { unitsPerCycle: 4, cycles: 3, growCycles: false, cycleNames: ["Mon", "Tue", "Wed"] },
    {
      tasks: [
        newTask(1, "Maths", { earliestStart: 6 }),
        newTask(2, "Music", { firstGroup: 1, lastGroup: 2, roomsMin: 1, possibleRooms: [1, 3] }),
        newTask(3, "Art", { picture: { id: 1, side: "left" } }),
      ],
      groups: [
        newGroup(1, "1A", { parts: [3, 4], reserved: [3], size: 25 }),
        newGroup(2, "1B"),
        newGroup(3, "Boys"),
        newGroup(4, "Girls"),
      ],
      rooms: [newRoom(1, "Hall", { reserved: [0] }), newRoom(2, "Lab"), newRoom(3, "Both", { sets: [[1], [2]] })],
      teachers: [newTeacher(1, "Vidal", { reserved: [8, 9, 10, 11] }), newTeacher(2, "Nowak")],
      tags: [newTag(1, "Hard"), newTag(2, "Loud")],
      conditions: [newCondition(1, "Order", { kind: "inOrder", tasks: [2, 1] })],
      lists: [newList(1, "Arts", { tasks: [2, 3] })],
      link: {
        path: "other",
        start: 4,
        refreshMinutes: 0,
        corrections: [],
        reserved: [{ table: "rooms", id: 1, slots: [0] }],
      },
      pictures: [{ id: 1, name: "brush.png", mime: "image/png", base64: "" }],
      blocks: [
        newBlock(1, 1, { groups: [1], teachers: [1], tags: [1], duration: 2, start: 5, locked: true }),
        newBlock(2, 1, { groups: [1], teachers: [1], tags: [1] }),
        newBlock(3, 2, { groups: [1, 2], start: 1, rooms: [3, 1, 2] }),
        newBlock(4, 2, { groups: [1], start: 2, rooms: [1] }),
        newBlock(5, 3, { groups: [3], teachers: [2], start: 11 }),
      ],
      rules: [
        newRule(1, "minDaysBetween", { blocks: { blocks: [1, 2] }, days: 1, adjacent: false }),
        newRule(2, "forbiddenUnits", { blocks: { task: 1, teacher: 1 }, slots: [4, 8] }),
        newRule(3, "maxUnitsDaily", { who: { of: "groups", id: 2 }, units: 3, tag: 1 }),
        newRule(4, "maxDaysInInterval", { who: { of: "teachers", id: 2 }, from: 2, to: 3, days: 1 }),
        newRule(5, "preferredRooms", { blocks: { group: 3, tag: 2 }, rooms: [2], realRooms: [] }),
        newRule(6, "tagsNotOverlapping", { tags: [1, 2] }),
        newRule(7, "breaks", { slots: [0, 4, 8] }),
      ],
    },
  );

export const edited = (project, edit, ...args) => applyPatch(project, edit(project, ...args));

export const ids = (rows) => rows.map((row) => row.id);

/** Types a block of cells into a table, with its first cell in the column of that key. */
export function typed(project, tableOf, key, row, lines) {
  const table = tableOf(project);
  const first = table.columns.findIndex((column) => column.key === key);
  const entries = lines.flatMap((line, down) => line.map((text, col) => ({ col: first + col, row: row + down, text })));
  return applyPatch(project, table.write(entries));
}

export const shownRows = (table, count = table.columns.length) =>
  Array.from({ length: table.rowCount }, (_, row) =>
    Array.from({ length: count }, (_, col) => table.cell(col, row).text),
  );
