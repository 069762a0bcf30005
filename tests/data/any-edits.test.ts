import fc from "fast-check";
import { expect, it } from "vitest";
import { applyPatch, invertPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { setCycleCount, setUnitsPerCycle } from "../../src/core/edits/tables/cycles.ts";
import { splitGroup } from "../../src/core/edits/tables/groups.ts";
import { copyTaskLists } from "../../src/core/edits/tables/lists.ts";
import { setPicture } from "../../src/core/edits/tables/pictures.ts";
import { setReserved } from "../../src/core/edits/tables/reservations.ts";
import { paramsOfType } from "../../src/core/edits/tables/rule-params.ts";
import { InputError } from "../../src/core/input-error.ts";
import { ORDERED_TABLES, TABLES } from "../../src/core/model/project.ts";
import { rowSchemas, settingsSchema } from "../../src/core/model/schema.ts";
import { slotCount } from "../../src/core/model/timeline.ts";
import { pickUp } from "../../src/core/moves/hand.ts";
import { changeStates } from "../../src/core/moves/states.ts";
import { closeGaps, dropBreaks, reassignRooms, restoreBreaks, unplace } from "../../src/core/moves/tools.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { lessonsTable } from "../../src/renderer/data/tables/lessons.ts";
import { groupsMatrix, roomsMatrix } from "../../src/renderer/data/tables/matrices.ts";
import { groupsTable, roomsTable, tagsTable, teachersTable } from "../../src/renderer/data/tables/resources.ts";
import { rulesTable } from "../../src/renderer/data/tables/rules.ts";
import { conditionsTable, listsTable } from "../../src/renderer/data/tables/task-lists.ts";
import { tasksTable } from "../../src/renderer/data/tables/tasks.ts";
import { cyclesTable, unitsTable } from "../../src/renderer/data/tables/times.ts";
import { ids, school, shownRows } from "./school.ts";

const VIEWS = [
  ...[lessonsTable, lessonsTable, tasksTable, groupsMatrix, roomsMatrix, groupsTable, roomsTable, teachersTable],
  ...[tagsTable, conditionsTable, listsTable, rulesTable, cyclesTable, unitsTable],
];
const TEXTS = [
  "",
  "0",
  "1",
  "2",
  "3",
  "2+1",
  "no",
  "p",
  "n",
  "1A",
  "1B",
  "Boys; 1B",
  "Lab",
  "Hall | Lab",
  "Art",
  "New",
];

const pick = (items, number) => items[number % items.length];
const view = (project, number) => pick(VIEWS, number)(project);
const lineEdit = (edits, count, [kind, from, to]) => {
  const positions = count > 0 ? [...new Set([from % count, to % count])].sort((a, b) => a - b) : [];
  const name = pick(["insert", "duplicate", "remove", "move"], kind);
  if (name === "insert") return edits?.insert?.(from % (count + 1), 1);
  return count > 0 ? edits?.[name]?.(positions, to % count) : undefined;
};
const write = (project, [which, col, row, ...texts]) => {
  const table = view(project, which);
  const rows = table.rowCount + (table.prompt ? 1 : 0);
  const place = (down) => ({ col: col % table.columns.length, row: (row % rows) + down });
  const entries = texts.map((text, down) => ({ ...place(down), text: pick(TEXTS, text) }));
  return table.write(entries.slice(0, 1 + (row % 2)).filter((entry) => entry.row < rows));
};
const editRows = (project, [which, ...rest]) =>
  lineEdit(view(project, which).rows, view(project, which).rowCount, rest);

const EDITS = [
  ...[write, write, write, write, write, write, editRows, editRows, editRows],
  (project, [, ...rest]) => lineEdit(groupsMatrix(project).cols, project.groups.length, rest),
  (project, [units]) => setUnitsPerCycle(project, units % 7),
  (project, [cycles]) => setCycleCount(project, cycles % 6),
  (project, [group]) => project.groups.length > 0 && splitGroup(project, pick(project.groups, group).id),
  (project, [side]) => {
    const from = pick(["lists", "conditions"], side);
    return copyTaskLists(project, from, ids(project[from]));
  },
  (project, [which, row, keep]) => {
    const table = pick(ORDERED_TABLES, which);
    const picture = keep % 2 ? { name: "a.png", mime: "image/png", base64: "" } : null;
    return project[table].length > 0 && setPicture(project, table, [pick(project[table], row).id], picture);
  },
  (project, [which, row, slot, on]) => {
    const table = pick(["groups", "rooms", "teachers"], which);
    const cell = { id: pick(project[table], row)?.id, slots: [slot % slotCount(project.settings)] };
    return cell.id && setReserved(project, table, [cell], on % 2 === 0);
  },
  (project, [block, start]) => {
    const hand = pickUp(project, [pick(project.blocks, block)?.id]);
    const verdict = hand?.judge({ start: start % slotCount(project.settings) });
    return verdict?.accepted && placeBlocks(project, verdict.placements);
  },
  (project, [tool]) => pick([closeGaps, reassignRooms, dropBreaks, restoreBreaks], tool)(project),
  (project, [block, state]) => {
    const blocks = project.blocks.slice(block % 4, 4);
    return state % 2 ? unplace(project, ids(blocks)) : changeStates(blocks, new Set(), "locked").patch;
  },
];

function referencesOf(project) {
  const to = (table, list) => list.filter((id) => id != null).map((id) => [table, id]);
  const selector = ({ blocks = [], task, group, teacher, tag }) => [
    ...to("blocks", blocks),
    ...Object.entries({ tasks: task, groups: group, teachers: teacher, tags: tag }).flatMap(([t, id]) => to(t, [id])),
  ];
  return [
    project.blocks.flatMap((block) => ["groups", "teachers", "tags", "rooms"].flatMap((key) => to(key, block[key]))),
    project.blocks.map((block) => ["tasks", block.task]),
    project.tasks.flatMap((task) => to("groups", [task.firstGroup, task.lastGroup])),
    project.tasks.flatMap((task) => to("rooms", [...task.necessaryRooms, ...task.possibleRooms])),
    project.groups.flatMap((group) => to("groups", group.parts)),
    project.rooms.flatMap((room) => to("rooms", room.sets.flat())),
    [...project.conditions, ...project.lists].flatMap((list) => to("tasks", list.tasks)),
    ORDERED_TABLES.flatMap((table) => project[table].flatMap((row) => to("pictures", [row.picture?.id]))),
    project.link.reserved.map(({ table, id }) => [table, id]),
    project.rules.flatMap((rule) => [
      ...paramsOfType(rule, "blocks").flatMap(selector),
      ...paramsOfType(rule, "who").flatMap((who) => to(who.of, [who.id])),
      ...to("tags", [...paramsOfType(rule, "tag"), ...paramsOfType(rule, "tags").flat()]),
      ...to("rooms", paramsOfType(rule, "rooms").flat()),
    ]),
  ].flat();
}

function expectWhole(project) {
  expect(referencesOf(project).filter(([table, id]) => !ids(project[table]).includes(id))).toEqual([]);
  settingsSchema.parse(project.settings);
  for (const table of TABLES) {
    rowSchemas[table].array().parse(project[table]);
    expect(new Set(ids(project[table])).size).toBe(project[table].length);
  }
  const slots = [
    ...project.blocks.map((block) => block.start ?? 0),
    ...[project.groups, project.rooms, project.teachers].flat().flatMap((row) => row.reserved),
    ...project.rules.flatMap((rule) => paramsOfType(rule, "slots").flat()),
  ];
  expect(Math.max(...slots)).toBeLessThan(slotCount(project.settings));
  const units = project.rules.flatMap((rule) => paramsOfType(rule, "unit"));
  expect(Math.max(...units)).toBeLessThan(project.settings.unitsPerCycle);
  const selectors = project.rules.flatMap((rule) => paramsOfType(rule, "blocks"));
  expect(selectors.filter((selector) => Object.values(selector).flat().length === 0)).toEqual([]);
}

it("keeps every reference whole through any sequence of edits, and undoes them all", () => {
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.array(fc.nat(999), { minLength: 5, maxLength: 5 }));
  let applied = 0;
  const property = fc.property(fc.noBias(fc.array(step, { minLength: 5, maxLength: 30, size: "max" })), (steps) => {
    const original = school();
    const untouched = structuredClone(original);
    const inverses = [];
    let project = original;
    for (const [edit, numbers] of steps) {
      try {
        const patch = edit(project, numbers);
        if (!patch) continue;
        inverses.push(invertPatch(project, patch));
        project = applyPatch(project, patch);
        applied++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      expectWhole(project);
    }
    checkPlan(project);
    for (const tableOf of VIEWS) shownRows(tableOf(project));
    expect(inverses.reduceRight(applyPatch, project)).toEqual(untouched);
    expect(original).toEqual(untouched);
  });
  fc.assert(property, { seed: 4, numRuns: 120 });
  expect(applied).toBeGreaterThan(1200);
});
