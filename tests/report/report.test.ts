import fc from "fast-check";
import { expect, test } from "vitest";
import { newBlock, newGroup, newProject, newRoom, newTask, newTeacher } from "../../src/core/model/create.ts";
import { headlines } from "../../src/core/report/figures.ts";
import { findingsOf } from "../../src/core/report/findings.ts";
import { reportPage } from "../../src/core/report/report-page.ts";
import { usageOf } from "../../src/core/report/usage.ts";
import { checkPlan } from "../../src/core/rules/check.ts";

const rule = (id, kind, params, fields = {}) => ({
  id,
  kind,
  params,
  enabled: true,
  must: true,
  weight: 1,
  note: "",
  ...fields,
});
const WEEK = { unitsPerCycle: 5, cycles: 2, growCycles: false };

const school = (content = {}) =>
  newProject(WEEK, {
    tasks: [newTask(1, "Maths"), newTask(2, "<b>Art")],
    groups: [
      newGroup(1, "7A", { parts: [2, 3], reserved: [9] }),
      newGroup(2, "7A French", { reserved: [7, 8] }),
      newGroup(3, "7A Spanish", { reserved: [8] }),
    ],
    rooms: [newRoom(1, "Lab", { reserved: [4] }), newRoom(2, "Any lab", { sets: [[1]] })],
    teachers: [newTeacher(1, "Vidal"), newTeacher(2, "Idle")],
    blocks: [
      newBlock(1, 1, { groups: [1], teachers: [1], duration: 2, start: 0 }),
      newBlock(2, 2, { groups: [2], start: 2 }),
      newBlock(3, 2, { groups: [3], start: 3, enabled: false }),
    ],
    ...content,
  });

const units = (project, table) =>
  usageOf(project, table).rows.map(({ name, occupied, free, reserved }) => [name, occupied, free, reserved]);

test("a class is occupied when either half is, and reserved when both are", () => {
  expect(units(school(), "groups")).toEqual([
    ["7A", 3, 5, 2],
    ["7A French", 3, 4, 3],
    ["7A Spanish", 2, 6, 2],
  ]);
  expect(usageOf(school(), "teachers").average).toEqual({ occupied: 1, free: 9, reserved: 0 });
});

test("breaks and times away count as reserved only while they are musts that are switched on", () => {
  const project = school({
    rules: [
      rule(1, "breaks", { slots: [4] }),
      rule(2, "unavailable", { who: { of: "teachers", id: 2 }, slots: [4, 5, 6] }),
      rule(3, "unavailable", { who: { of: "teachers", id: null }, slots: [7] }, { must: false }),
      rule(4, "roomUnavailable", { rooms: [1], slots: [0] }),
      rule(5, "roomUnavailable", { rooms: [1], slots: [1] }, { enabled: false }),
    ],
  });
  expect(units(project, "teachers")).toEqual([
    ["Vidal", 2, 7, 1],
    ["Idle", 0, 7, 3],
  ]);
  expect(units(project, "rooms")).toEqual([["Lab", 0, 8, 2]]);
});

test("overlaps, blocks on reservations and blocks past the end never count a unit twice", () => {
  const block = fc.record({ start: fc.nat(12), duration: fc.integer({ min: 1, max: 3 }) });
  const property = fc.property(fc.array(block), fc.uniqueArray(fc.nat(12)), (spans, reserved) => {
    const project = school({
      teachers: [newTeacher(1, "Vidal", { reserved })],
      blocks: spans.map((span, index) => newBlock(index + 1, 1, { teachers: [1], ...span })),
    });
    const slots = [...Array(10).keys()];
    const busy = slots.filter((slot) => spans.some(({ start, duration }) => slot >= start && slot < start + duration));
    const closed = slots.filter((slot) => reserved.includes(slot) && !busy.includes(slot));
    expect(units(project, "teachers")).toEqual([
      ["Vidal", busy.length, 10 - busy.length - closed.length, closed.length],
    ]);
  });
  fc.assert(property, { seed: 1 });
});

const troubled = school({
  blocks: [
    newBlock(1, 1, { groups: [1], teachers: [1], start: 0 }),
    newBlock(2, 2, { groups: [2], start: 0 }),
    newBlock(3, 1, { groups: [3], teachers: [2], start: 5 }),
    newBlock(4, 2, { groups: [2] }),
    newBlock(5, 2, { groups: [3] }),
  ],
  rules: [
    rule(1, "unavailable", { who: { of: "teachers", id: 1 }, slots: [0] }, { must: false, weight: 0.5 }),
    rule(2, "unavailable", { who: { of: "teachers", id: 2 }, slots: [5] }, { must: false, weight: 2 }),
  ],
});

test("findings come worst first, and the headlines count them", () => {
  const check = checkPlan(troubled);
  const findings = findingsOf(troubled, check.violations);
  expect(findings.map(({ kind, blocks, cost }) => [kind, blocks, cost])).toEqual([
    ["conflict", [1, 2], 0],
    ["unplaced", [4, 5], 0],
    ["wish", [3], 2],
    ["wish", [1], 0.5],
  ]);
  expect(findings[1].text()).toBe("2 blocks of <b>Art are not placed.");
  expect(headlines(troubled, check).map(({ value }) => value)).toEqual(["3 of 5", "1", "2", "6 of 10 units"]);
});

test("the saved report has every finding and every name, as text", () => {
  const page = reportPage(troubled, checkPlan(troubled), "</title><script>", "2027-03-26T10:00:00Z");
  expect(page.match(/<li>/g)).toHaveLength(4);
  for (const name of ["7A French", "Lab", "Idle", "Average"]) expect(page).toContain(`<th>${name}</th>`);
  expect(page).not.toMatch(/<script|<b>/);
});
