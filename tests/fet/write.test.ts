import { describe, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { newBlock, newCondition, newGroup, newProject, newRoom, newTask } from "../../src/core/model/create.ts";
import { leavesOf, nameOf } from "../../src/core/model/lookup.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KIND_NAMES, newRule } from "../../src/core/rules/kinds.ts";
import { readFetAnswer, writeFetAnswer } from "../../src/main/formats/fet/answer.ts";
import { FORMS } from "../../src/main/formats/fet/constraints.ts";
import { writeFet } from "../../src/main/formats/fet/write.ts";
import { dice, FET_MUSTS, FET_WISHES, planThat } from "./random-plans.ts";
import { HAS_FET, readText, runFet, SCHOOL, standing } from "./support.ts";

const HOME_MADE = newProject(
  { unitsPerCycle: 4, cycles: 7, growCycles: false, cycleNames: ["Mon", "Tue", "Wed", "Thu", "Fri"] },
  {
    tasks: [
      newTask(1, "<b>Lab", { roomsMin: 2, necessaryRooms: [1], possibleRooms: [2, 3], maxSimultaneous: 1 }),
      newTask(2, "Theory", { roomsMin: 1, possibleRooms: [2, 3], earliestStart: 6 }),
      newTask(3, "Theory", { maxSimultaneous: 2 }),
    ],
    groups: [
      newGroup(1, "School", { parts: [2, 5, 7] }),
      newGroup(2, "Year", { parts: [3] }),
      newGroup(3, "A", { parts: [4, 5] }),
      newGroup(4, "A1", { reserved: [8, 9] }),
      newGroup(5, "A2"),
      newGroup(6, "Guests"),
      newGroup(7, "B"),
    ],
    rooms: [newRoom(1, "Lab"), newRoom(2, "Room", { reserved: [12] }), newRoom(3, "Room")],
    conditions: [
      newCondition(1, "One teacher", { kind: "separately", tasks: [1, 3] }),
      newCondition(2, "Theory first", { kind: "inOrder", tasks: [2, 1] }),
    ],
    blocks: [
      [1, 3],
      [1, 6],
      [2, 4],
      [2, 6],
      [3, 7],
      [3, 7],
      [3, 5],
    ].map(([task, group], index) => newBlock(index + 1, task, { groups: [group] })),
    rules: [
      newRule(1, "minDaysBetween", { blocks: { perLesson: true }, days: 1, adjacent: false }),
      newRule(2, "unavailable", { who: { of: "groups", id: 4 }, slots: [10] }),
      newRule(3, "forbiddenUnits", { blocks: { task: 3 }, slots: [3, 7] }),
    ],
  },
);

test("only these kinds have no constraint in FET", () => {
  const without = KIND_NAMES.filter((name) => !FORMS.some(({ kind }) => kind === name));
  expect(without).toEqual(["forbiddenUnits", "minDaysUsed", "noLoneBlocks", "foreign"]);
});

test("groups of any depth keep their members", async () => {
  const { text, notes } = writeFet(HOME_MADE);
  expect(notes).toEqual([expect.stringContaining("three levels")]);
  const { project } = await readText(text);
  const members = (of, name) =>
    leavesOf(of, [of.groups.find((group) => group.name === name).id])
      .map((id) => nameOf(of, "groups", id))
      .sort();
  for (const { name } of HOME_MADE.groups) expect(members(project, name)).toEqual(members(HOME_MADE, name));
});

test("a home-made project and its FET file allow the same plans", async () => {
  const { project: exported } = await readText(writeFet(HOME_MADE).text);
  const { below, pick } = dice(1);
  const verdicts = [];
  for (let round = 0; round < 400; round++) {
    const roomsOf = (task) => [[1, pick(2, 3)], [pick(1, 2, 2, 3, 3, 3)], []][task - 1];
    const blocks = HOME_MADE.blocks.map((block) => ({ ...block, start: below(28), rooms: roomsOf(block.task) }));
    const plan = { ...HOME_MADE, blocks };
    const answer = await readFetAnswer(exported, "a.xml", Buffer.from(writeFetAnswer(plan)));
    verdicts.push(checkPlan(plan).hard === 0);
    expect(checkPlan(applyPatch(exported, answer)).hard === 0).toBe(verdicts.at(-1));
  }
  expect(new Set(verdicts).size).toBe(2);
});

test("what FET cannot hold is listed", async () => {
  const everyone = { of: "groups", id: null };
  const { text, notes } = writeFet({
    ...HOME_MADE,
    settings: { ...HOME_MADE.settings, growCycles: true },
    tasks: HOME_MADE.tasks.map((task) => ({ ...task, breakAfter: task.id === 1 ? 1 : 0 })),
    rooms: HOME_MADE.rooms.map((room) => ({ ...room, capacity: 9 })),
    rules: [
      newRule(1, "noLoneBlocks", { who: everyone }),
      newRule(2, "maxDays", { who: everyone, days: 2 }, { must: false, weight: 2 }),
      newRule(3, "sameHour", { blocks: { task: 3 } }, { must: false, weight: 1 }),
    ],
  });
  expect(notes.join("\n")).toMatch(/7 days.*breaks.*<b>Lab.*capacities.*95%.*no single unit.*only as a must.*2 days/s);
  expect((await readText(text)).project.rules.filter((rule) => !rule.must)).toMatchObject([
    { kind: "maxDays", enabled: false, weight: 0.95 },
    { kind: "sameHour", enabled: true, weight: 0.475 },
  ]);
});

test.each(FET_MUSTS)("a broken %s is still broken once written and read", async (kind) => {
  const { project } = await readText(planThat("breaks", kind, 1).text);
  expect(checkPlan(project).hard).toBeGreaterThan(0);
});

describe.skipIf(!HAS_FET)("fet-cl", () => {
  test("solves a home-made project, and takes the result back as locks", async () => {
    const { answer, said } = await runFet(writeFet(HOME_MADE).text);
    expect(said).not.toMatch(/unrecognized|duplicate/);
    const plan = applyPatch(HOME_MADE, await readFetAnswer(HOME_MADE, "a.xml", answer));
    expect(checkPlan(plan)).toMatchObject({ placed: 7, hard: 0 });
    const again = await runFet(writeFet(plan).text);
    const kept = applyPatch(HOME_MADE, await readFetAnswer(HOME_MADE, "a.xml", again.answer));
    expect(kept.blocks).toEqual(plan.blocks);
  });

  test.each(["teachers", "groups"])("opens a file whose daily minimum for %s asks nothing", async (of) => {
    const rule = newRule(99, "minUnitsDaily", { who: { of, id: null }, units: 1, tag: null, allowEmptyDays: true });
    const { project } = await readText(SCHOOL);
    const fet = await runFet(writeFet({ ...project, rules: [...project.rules, rule] }).text);
    expect(fet.answer, fet.said).not.toBeNull();
  });

  test.each([...FET_MUSTS.map((kind) => ["keeps", kind]), ...FET_WISHES.map((kind) => ["pays", kind])])(
    "agrees on a plan that %s %s",
    async (outcome, kind) => {
      const { text, soft } = planThat(outcome, kind, 1);
      const fet = await runFet(text);
      expect(fet.said).not.toMatch(/unrecognized|duplicate/);
      expect(fet.soft, fet.said).toBe(soft);
      expect(standing((await readText(text)).project)).toEqual({ hard: 0, soft });
    },
  );
});
