import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { mapRules } from "../../src/core/edits/tables/rule-params.ts";
import { InputError } from "../../src/core/input-error.ts";
import { nameOf } from "../../src/core/model/lookup.ts";
import { readPlanWorkbook } from "../../src/main/formats/plan-workbook/read.ts";
import { openWorkbook } from "../../src/main/formats/xlsx/index.ts";
import { writeTables } from "../../src/main/formats/xlsx/write-tables.ts";

export const example = (name) => readFileSync(new URL(`../../resources/examples/${name}`, import.meta.url));

/** A workbook from `{ sheet: rows }`. */
export const book = (sheets) => writeTables(Object.entries(sheets).map(([name, rows]) => ({ name, rows })));

export const readBook = (sheets) => readPlanWorkbook("plan.xlsx", book(sheets));

/** A workbook as `{ sheet: rows }`, to be edited as a person would in a spreadsheet. */
export function sheetsOf(bytes) {
  const workbook = openWorkbook("plan.xlsx", bytes);
  const line = ({ cells }) => cells.reduce((row, { column, value }) => Object.assign(row, { [column]: value }), []);
  return Object.fromEntries(workbook.sheetNames.map((name) => [name, workbook.sheet([name]).rows.map(line)]));
}

/** The same zip with each part's text passed through `change`. */
export const rewrite = (bytes, change) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strToU8(change(strFromU8(data), path))]),
    ),
    { level: 1 },
  );

export async function faultsOf(work) {
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  return [];
}

/** The project with names in place of ids, so that two can be compared. */
export function byNames(project) {
  const name = (table, id) => (id == null ? id : nameOf(project, table, id));
  const names = (table, ids) => ids.map((id) => name(table, id));
  const rows = (table, references = (_) => ({})) =>
    project[table].map((row) => ({ ...row, id: 0, ...references(row) }));
  return {
    settings: { ...project.settings, uid: "" },
    calendar: project.calendar,
    tasks: rows("tasks", (task) => ({
      firstGroup: name("groups", task.firstGroup),
      lastGroup: name("groups", task.lastGroup),
      necessaryRooms: names("rooms", task.necessaryRooms).sort(),
      possibleRooms: names("rooms", task.possibleRooms).sort(),
    })),
    groups: rows("groups", (group) => ({ parts: names("groups", group.parts) })),
    rooms: rows("rooms", (room) => ({ sets: room.sets.map((set) => names("rooms", set)) })),
    teachers: rows("teachers"),
    tags: rows("tags"),
    conditions: rows("conditions", (row) => ({ tasks: names("tasks", row.tasks) })),
    lists: rows("lists", (row) => ({ tasks: names("tasks", row.tasks) })),
    blocks: project.blocks.map((block) => ({
      ...block,
      task: name("tasks", block.task),
      groups: names("groups", block.groups).sort(),
      teachers: names("teachers", block.teachers).sort(),
      tags: names("tags", block.tags),
      rooms: names("rooms", block.rooms),
    })),
    rules: mapRules(project.rules, {
      blocks: (selector) => ({
        ...selector,
        perLesson: selector.perLesson || undefined,
        task: name("tasks", selector.task),
        group: name("groups", selector.group),
        teacher: name("teachers", selector.teacher),
        tag: name("tags", selector.tag),
      }),
      who: ({ of, id }) => ({ of, id: name(of, id) }),
      tag: (id) => name("tags", id),
      tags: (ids) => names("tags", ids),
      rooms: (ids) => names("rooms", ids),
    }).map((rule) => ({ ...rule, id: 0 })),
  };
}

/** Each block as "Maths 7A Ms Ray 2". */
export const blockLines = (project) =>
  byNames(project).blocks.map((block) => [block.task, ...block.groups, ...block.teachers, block.duration].join(" "));
