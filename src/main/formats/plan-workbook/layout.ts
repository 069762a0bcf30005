// The names of sheets, columns and keywords. They are the same in every language, and the first of each is written.
import type { TableKey } from "../../../core/edits/merge/tables.ts";
import { foldName } from "../../../core/text/names.ts";
import type { Limit } from "../limits.ts";

const name = ["Name"];
const note = ["Note", "Notes", "Comment", "Comments"];
const task = ["Task", "Subject", "Tasks", "Subjects"];
const groups = ["Groups", "Group", "Classes", "Class"];
const teachers = ["Teachers", "Teacher"];
const cycle = ["Cycle", "Day"];
const number = ["Number"];

interface Layout {
  names: readonly string[];
  /** The limit that the sheet's rows count against. */
  limit: Limit;
  columns: Record<string, readonly string[]>;
  required: readonly string[];
}

export const LAYOUT = {
  settings: {
    names: ["Settings"],
    limit: "rows",
    columns: { setting: ["Setting"], value: ["Value"] },
    required: ["setting", "value"],
  },
  tasks: {
    names: ["Tasks", "Subjects"],
    limit: "tasks",
    columns: {
      name: [...name, "Task", "Subject"],
      duration: ["Duration"],
      roomsMin: ["Rooms min", "Min rooms"],
      maxSimultaneous: ["Max simultaneous"],
      firstGroup: ["First group"],
      lastGroup: ["Last group"],
      earliestStart: ["Earliest start"],
      breakAfter: ["Break"],
      colour: ["Colour", "Color"],
      note,
    },
    required: ["name"],
  },
  groups: { names: ["Groups"], limit: "tasks", columns: { task: [...task, ...name] }, required: [] },
  rooms: { names: ["Rooms"], limit: "tasks", columns: { task: [...task, ...name] }, required: [] },
  lessons: {
    names: ["Lessons"],
    limit: "blocks",
    columns: {
      task,
      groups,
      teachers,
      blocks: ["Blocks"],
      tags: ["Tags", "Tag"],
      size: ["Size"],
      enabled: ["Active"],
      note,
      lesson: ["Lesson number"],
      numbers: ["Block numbers"],
    },
    required: ["task", "blocks"],
  },
  conditions: {
    names: ["Conditions"],
    limit: "rows",
    columns: { name, kind: ["Kind"], note },
    required: ["name", "kind"],
  },
  reservations: {
    names: ["Reservations"],
    limit: "rows",
    columns: { kind: ["Kind"], name, cycle, first: ["First unit"], last: ["Last unit"] },
    required: ["kind", "name", "cycle", "first", "last"],
  },
  units: { names: ["Units"], limit: "rows", columns: { name, number }, required: ["name"] },
  cycles: { names: ["Cycles"], limit: "units", columns: { name, date: ["Date"], number }, required: [] },
  placements: {
    names: ["Placements"],
    limit: "blocks",
    columns: {
      task,
      groups,
      cycle,
      unit: ["Unit"],
      rooms: ["Rooms", "Room"],
      duration: ["Duration"],
      teachers,
      locked: ["Locked"],
      number: ["Block number"],
      breakDropped: ["Break dropped"],
    },
    required: ["task", "groups", "cycle", "unit"],
  },
  groupDetails: {
    names: ["Group details"],
    limit: "groups",
    columns: { name: [...name, "Group", "Class"], parts: ["Parts"], size: ["Size"], note },
    required: ["name"],
  },
  roomDetails: {
    names: ["Room details"],
    limit: "rooms",
    columns: { name: [...name, "Room"], capacity: ["Capacity"], building: ["Building"], sets: ["Stands for"], note },
    required: ["name"],
  },
  teachers: {
    names: ["Teachers"],
    limit: "teachers",
    columns: { name: [...name, "Teacher"], note },
    required: ["name"],
  },
  tags: { names: ["Tags"], limit: "rows", columns: { name: [...name, "Tag"], note }, required: ["name"] },
  lists: { names: ["Task lists", "Lists"], limit: "rows", columns: { name, note }, required: ["name"] },
  holidays: {
    names: ["Holidays"],
    limit: "units",
    columns: { name, first: ["First date"], last: ["Last date"] },
    required: ["first"],
  },
  rules: {
    names: ["Rules"],
    limit: "rows",
    columns: {
      sentence: ["In words"],
      kind: ["Kind"],
      must: ["Must"],
      weight: ["Weight"],
      enabled: ["Active"],
      note,
    },
    required: ["kind", "must"],
  },
} as const satisfies Record<TableKey, Layout>;

export type ColumnKey<Key extends TableKey> = keyof (typeof LAYOUT)[Key]["columns"] & string;

export const SETTING_NAMES = {
  title: ["Title"],
  unitsPerCycle: ["Units per cycle"],
  cycles: ["Cycles"],
  growCycles: ["Grow cycles"],
  breakBlocksRoom: ["Break blocks room"],
  timeZone: ["Time zone"],
  weekdays: ["Weekdays"],
  repeatFrom: ["Repeat from"],
  repeatUntil: ["Repeat until"],
  vocabulary: ["Vocabulary"],
  groupsWeight: ["Sort weight of groups"],
  durationWeight: ["Sort weight of duration"],
  palette: ["Palette"],
  note,
};

export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
export const VOCABULARIES = { university: ["university"], school: ["school"], workplace: ["workplace"] };
export const CONDITION_KINDS = { separately: ["Separately"], inOrder: ["In order"], none: ["None"] };
export const PEOPLE_KINDS = { groups: ["group", "groups", "class"], teachers: ["teacher", "teachers"] };
export const RESOURCE_KINDS = { ...PEOPLE_KINDS, rooms: ["room", "rooms"] };
export const ROOM_USES = {
  possible: ["possible", "p", "x", "yes"],
  necessary: ["necessary", "n"],
  excluded: ["excluded", "no", "0", "-", "–"],
};

export const isCalledTotal = (name: string): boolean => ["total", "totals", "sum"].includes(foldName(name));
