import { describe, expect, it } from "vitest";
import { setCounts } from "../../src/core/edits/tables/counts.ts";
import {
  deleteCycle,
  insertReservedCycle,
  setCycleCount,
  setUnitsPerCycle,
} from "../../src/core/edits/tables/cycles.ts";
import { splitGroup } from "../../src/core/edits/tables/groups.ts";
import { copyTaskLists } from "../../src/core/edits/tables/lists.ts";
import { removeBlocks, removeRows } from "../../src/core/edits/tables/remove.ts";
import { reservedSlots, setReserved } from "../../src/core/edits/tables/reservations.ts";
import { addRows, duplicateRows, moveRows } from "../../src/core/edits/tables/rows.ts";
import { blankRule, concernsTest, saveRule } from "../../src/core/edits/tables/rules.ts";
import { blocksOfTask } from "../../src/core/edits/tables/task-blocks.ts";
import { taskFaults, timeTaken, updateTasks } from "../../src/core/edits/tables/tasks.ts";
import { messages } from "../../src/core/i18n/en/index.ts";
import { newTask } from "../../src/core/model/create.ts";
import { leavesOf } from "../../src/core/model/lookup.ts";
import { matrixExpresses } from "../../src/core/model/matrix.ts";
import { describeRule } from "../../src/core/rules/describe.ts";
import { KIND_NAMES, KINDS } from "../../src/core/rules/kinds.ts";
import { edited, ids, school } from "./school.ts";

const starts = (project) => project.blocks.map((block) => block.start);
const params = (project, id) => project.rules.find((rule) => rule.id === id)?.params;
const audiences = (project, task) => blocksOfTask(project, task).map((block) => block.groups);

describe("time", () => {
  it("moves everything after an inserted cycle, and reserves that cycle", () => {
    const project = edited(school(), insertReservedCycle, 1);
    expect(starts(project)).toEqual([9, null, 1, 2, 15]);
    expect(project.settings.cycleNames).toEqual(["Mon", "", "Tue", "Wed"]);
    expect(project.teachers[0].reserved).toEqual([4, 5, 6, 7, 12, 13, 14, 15]);
    expect(project.rooms[1].reserved).toEqual([4, 5, 6, 7]);
    expect(params(project, 2).slots).toEqual([8, 12]);
    expect(project.tasks[0].earliestStart).toBe(10);
    expect(project.link.start).toBe(8);
  });

  it("unplaces only the blocks of a deleted cycle", () => {
    const project = edited(school(), deleteCycle, 1);
    expect(starts(project)).toEqual([null, null, 1, 2, 7]);
    expect(project.blocks[0].locked).toBe(false);
    expect(project.settings.cycleNames).toEqual(["Mon", "Wed"]);
    expect(params(project, 2).slots).toEqual([4]);
    expect(project.tasks[0].earliestStart).toBe(5);
    expect(params(edited(project, deleteCycle, 1), 2)).toBeUndefined();
  });

  it("keeps a term plan's calendar while its blocks slide", () => {
    const project = edited(edited(school(), setCycleCount, 3, true), insertReservedCycle, 0);
    expect(project.settings.cycleNames).toEqual(["Mon", "Tue", "Wed"]);
    expect(starts(project)).toEqual([9, null, 5, 6, 15]);
  });

  it("keeps cycle and unit when the cycles change length", () => {
    const longer = edited(school(), setUnitsPerCycle, 5);
    expect(starts(longer)).toEqual([6, null, 1, 2, 13]);
    expect(longer.teachers[0].reserved).toEqual([10, 11, 12, 13, 14]);
    const shorter = edited(school(), setUnitsPerCycle, 3);
    expect(starts(shorter)).toEqual([4, null, 1, 2, null]);
    expect(params(shorter, 4)).toMatchObject({ from: 2, to: 2 });
    const shortest = edited(school(), setUnitsPerCycle, 2);
    expect(starts(shortest)).toEqual([null, null, 1, null, null]);
    expect(params(shortest, 4)).toBeUndefined();
  });

  it("carries a daily break into added cycles", () => {
    const project = edited(school(), setCycleCount, 4);
    expect(params(project, 7).slots).toEqual([0, 4, 8, 12]);
    expect(params(project, 2).slots).toEqual([4, 8]);
  });

  it("leaves the other half reserved when one half is freed", () => {
    expect([...reservedSlots(school(), "groups", 3)]).toEqual([3]);
    const project = edited(school(), setReserved, "groups", [{ id: 3, slots: [3] }], false);
    expect([1, 3, 4].map((id) => [...reservedSlots(project, "groups", id)])).toEqual([[], [], [3]]);
  });
});

describe("limits", () => {
  it.each([
    ["96 units", (project) => setUnitsPerCycle(project, 97)],
    ["10,000 units", (project) => setCycleCount(project, 2501)],
    ["at least one day", (project) => deleteCycle(edited(project, setCycleCount, 1), 0)],
    ["2,000 rooms", (project) => addRows(project, "rooms", Array(1998).fill(""))],
    ["250,000 blocks", (project) => setCounts(project, [{ task: 1, group: 2, count: 1e9 }])],
  ])("names the limit of %s", (limit, edit) => expect(() => edit(school())).toThrow(limit));
});

describe("deleting", () => {
  it.each([
    ["tasks", 1, [3, 4, 5, 6, 7]],
    ["teachers", 1, [1, 3, 4, 5, 6, 7]],
    ["teachers", 2, [1, 2, 3, 5, 6, 7]],
    ["groups", 2, [1, 2, 4, 5, 6, 7]],
    ["groups", 3, [1, 2, 3, 4, 6, 7]],
    ["tags", 1, [1, 2, 4, 5, 6, 7]],
    ["rooms", 2, [1, 2, 3, 4, 6, 7]],
  ])("removes the rules that lose their subject with %s %i", (table, id, left) => {
    expect(ids(edited(school(), removeRows, table, [id]).rules)).toEqual(left);
  });

  it("keeps a lecture for the groups that remain", () => {
    const project = edited(school(), removeRows, "groups", [1]);
    expect(project.blocks).toMatchObject([{ id: 3, groups: [2], start: 1 }, { id: 5 }]);
    expect(project.tasks[1]).toMatchObject({ firstGroup: 2, lastGroup: 2 });
  });

  it("keeps the time of a block that loses its room", () => {
    const project = edited(school(), removeRows, "rooms", [2]);
    expect(project.blocks.slice(2, 4)).toMatchObject([
      { start: 1, rooms: [] },
      { start: 2, rooms: [1] },
    ]);
  });

  it("narrows a rule to the blocks that remain, and drops a picture with its row", () => {
    expect(params(edited(school(), removeBlocks, [1]), 1).blocks).toEqual({ blocks: [2] });
    expect(edited(school(), removeRows, "tasks", [3]).pictures).toEqual([]);
  });
});

describe("the Groups matrix", () => {
  it("gives the k-th lecture to those whose count is at least k", () => {
    const more = edited(school(), setCounts, [{ task: 2, group: 2, count: 3 }]);
    expect(audiences(more, 2)).toEqual([[1, 2], [1, 2], [2]]);
    expect(starts(more)).toEqual([...starts(school()), null]);
    const fewer = edited(more, setCounts, [{ task: 2, group: 2, count: 1 }]);
    expect(fewer.blocks).toEqual(school().blocks);
  });

  it("removes unplaced blocks first, and adds to the group's own lesson and its rule", () => {
    expect(ids(edited(school(), setCounts, [{ task: 1, group: 1, count: 1 }]).blocks)).toEqual([1, 3, 4, 5]);
    const project = edited(school(), setCounts, [{ task: 1, group: 1, count: 3 }]);
    expect(project.blocks[5]).toMatchObject({ teachers: [1], tags: [1], duration: 1, start: null });
    expect(params(project, 1).blocks).toEqual({ blocks: [1, 2, 6] });
  });

  it("parts a lecture and joins it again", () => {
    const music = school().tasks[1];
    const parted = edited(school(), updateTasks, [{ ...music, firstGroup: null }]);
    expect(audiences(parted, 2).sort()).toEqual([[1], [1], [2]]);
    const joined = edited(parted, updateTasks, [music]);
    expect(matrixExpresses(music, joined.groups, blocksOfTask(joined, 2))).toBe(true);
    expect(blocksOfTask(joined, 2).map((block) => block.start)).toEqual([1, 2]);
  });

  it("keeps a lecture's groups in its range when groups move", () => {
    expect(edited(school(), moveRows, "groups", [0], 3).tasks[1]).toMatchObject({ firstGroup: 2, lastGroup: 1 });
  });
});

describe("tasks and groups", () => {
  it("lengthens blocks where they lie, but not those of a 2+1 lesson", () => {
    const longer = school().tasks.map((task) => ({ ...task, duration: 3 }));
    const project = edited(school(), updateTasks, longer);
    expect(project.blocks.map((block) => block.duration)).toEqual([2, 1, 3, 3, 3]);
    expect(starts(project)).toEqual(starts(school()));
  });

  it("says why a task cannot appear, and what time it takes", () => {
    const project = school();
    expect(taskFaults(project, project.tasks[1])).toEqual([]);
    const odd = newTask(9, "Odd", { duration: 0, roomsMin: 1, maxSimultaneous: 0 });
    expect(taskFaults(project, odd)).toEqual(["zeroDuration", "noGroup", "tooFewRooms", "noneAtOnce"]);
    expect(taskFaults(project, newTask(9, "Long", { duration: 5 }))).toContain("tooLong");
    expect(timeTaken(project, project.tasks[1])).toEqual({ blocks: 2, groupUnits: 3, roomUnits: 4 });
  });

  it("duplicates a task with unplaced blocks", () => {
    const project = edited(school(), duplicateRows, "tasks", [1]);
    expect(project.tasks.map((task) => task.name)).toEqual(["Maths", "Maths (2)", "Music", "Art"]);
    expect(blocksOfTask(project, 4)).toMatchObject([{ duration: 2, start: null, locked: false }, { duration: 1 }]);
  });

  it("splits a second time across the first split", () => {
    const project = edited(school(), splitGroup, 1);
    const clash = (a, b) => leavesOf(project, [a]).some((leaf) => leavesOf(project, [b]).includes(leaf));
    expect(project.groups.slice(4, 6)).toMatchObject([
      { name: "1A-1", size: 13 },
      { name: "1A-2", size: 12 },
    ]);
    expect([clash(5, 6), clash(3, 4), clash(5, 3), clash(6, 3), clash(5, 1)]).toEqual([false, false, true, true, true]);
  });

  it("copies a condition to a list once, however often it is asked", () => {
    const project = edited(edited(school(), copyTaskLists, "conditions", [1]), copyTaskLists, "conditions", [1]);
    expect(project.lists.slice(1)).toMatchObject([{ name: "Order", tasks: [2, 1] }]);
    expect(edited(project, copyTaskLists, "lists", [1]).conditions[1]).toMatchObject({ name: "Arts", tasks: [2, 3] });
  });
});

describe("rules", () => {
  it.each(KIND_NAMES)("reads %s as a sentence", (kind) => {
    expect(describeRule(school(), blankRule(school(), kind))).toMatch(/^[^{}_]+\.$/);
  });

  it("has a label for every field", () => {
    const fields = KIND_NAMES.flatMap((kind) => Object.entries(KINDS[kind].fields)).filter(
      ([, f]) => f.type !== "text",
    );
    const keys = fields.map(([name, { type }]) => `${type === "flag" ? "flag" : "field"}_${name}`);
    expect(keys.filter((key) => !(key in messages.rules))).toEqual([]);
  });

  it("words times, and counts of none, as a planner would", () => {
    const project = school();
    const timed = { ...project, settings: { ...project.settings, unitNames: ["8:00-8:45", "9:00-9:45"] } };
    const who = { of: "teachers", id: 1 };
    const away = { kind: "unavailable", params: { who, slots: [0, 1, 4, 5, 8, 9, 10, 11] } };
    expect(describeRule(project, away)).toBe("Keep Vidal free during units 1 to 2 on Mon and Tue; all of Wed.");
    expect(describeRule(timed, away)).toBe("Keep Vidal free during 08:00–09:45 on Mon and Tue; all of Wed.");
    expect(describeRule(project, { kind: "maxGapsPerWeek", params: { who, gaps: 0 } })).toBe(
      "Give Vidal no gaps at all.",
    );
  });

  it("refuses a rule that says nothing yet", () => {
    expect(() => saveRule(blankRule(school(), "roomUnavailable"))).toThrow(/one room\.\n.*one unit/);
  });

  it.each([
    ["teachers", 1, [1, 2]],
    ["groups", 4, [1, 2]],
    ["groups", 2, [3]],
    ["rooms", 2, [5]],
    ["tags", 2, [5, 6]],
  ])("finds those that concern %s %i", (table, id, found) => {
    const project = school();
    expect(ids(project.rules.filter(concernsTest(project, { table, id })))).toEqual(found);
  });
});
