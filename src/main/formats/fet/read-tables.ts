// The lists of a FET file that become tables.
import { newBlock, newGroup, newRoom, newTag, newTask, newTeacher } from "../../../core/model/create.ts";
import type { Block, Group, Id, Room, Tables } from "../../../core/model/project.ts";
import { checkLimit } from "../limits.ts";
import type { NameTable } from "./names.ts";
import type { Reading } from "./reading.ts";
import { childOf, childrenOf, filledChild, quoted, textOf, type XmlElement } from "./xml.ts";

export type Sections = ReadonlyMap<string, XmlElement>;

/** FET's mark for a room of any size. */
export const NO_CAPACITY = 30_000;

const LIMIT_OF = { days: "units", hours: "unitsPerCycle", tags: "rows" } as const;

/** Enters an item's name under the next number: from 0 for days and hours, and from 1 for rows. */
function register(file: Reading, table: NameTable, item: XmlElement) {
  const name = (item.name === "Name" ? item : file.required(item, "Name")).text;
  const { exact } = file.names[table];
  if (exact.has(name)) file.fail(item.at, "fet.twice", { name: quoted(name) });
  const limit = table === "days" || table === "hours" || table === "tags" ? LIMIT_OF[table] : table;
  checkLimit(file.file, limit, exact.size + 1);
  const id = exact.size + (table === "days" || table === "hours" ? 0 : 1);
  exact.set(name, id);
  const longName = filledChild(item, "Long_Name");
  if ((longName && longName.text !== name) || filledChild(item, "Code")) file.omitted.add("longNames");
  return { id, name, note: textOf(item, "Comments") };
}

function eachItem(file: Reading, list: XmlElement | undefined, tag: string, visit: (item: XmlElement) => void): void {
  file.each(list, (item) => {
    // Early versions list days and hours as bare names.
    if (item.name === tag || item.name === "Name") visit(item);
    else if (!item.name.startsWith("Number")) file.fail(item.at, "fet.stray", { found: quoted(item.name), name: tag });
  });
}

export function readTimes(file: Reading, list: XmlElement, table: "days" | "hours"): string[] {
  eachItem(file, list, table === "days" ? "Day" : "Hour", (item) => register(file, table, item));
  const names = [...file.names[table].exact.keys()];
  return names.length > 0 ? names : file.fail(list.at, "fet.emptyList", { name: list.name });
}

function sizeOf(file: Reading, item: XmlElement): number | null {
  const field = filledChild(item, "Number_Of_Students") ?? filledChild(item, "Number_of_Students");
  return field ? file.integer(field) : null;
}

const LEVELS = ["Year", "Group", "Subgroup"];

/** A group or subgroup that is listed under several parents is one row. */
function readGroups(file: Reading, list: XmlElement | undefined): Group[] {
  const groups: Group[] = [];
  const levels: number[] = [];
  const visit = (item: XmlElement, level: number): Id => {
    let id = file.names.groups.exact.get(file.required(item, "Name").text);
    if (id === undefined || level === 0 || levels[id] !== level) {
      const { name, note, id: added } = register(file, "groups", item);
      id = added;
      levels[id] = level;
      groups.push(newGroup(id, name, { note, size: sizeOf(file, item) || null }));
    }
    if (childOf(item, "Category")) file.omitted.add("categories");
    const parts = childrenOf(item, LEVELS[level + 1]).map((part) => visit(part, level + 1));
    if (parts.length > 0) groups[id - 1].parts = [...new Set([...groups[id - 1].parts, ...parts])];
    return id;
  };
  eachItem(file, list, "Year", (year) => visit(year, 0));
  return groups;
}

function readRooms(file: Reading, sections: Sections): Room[] {
  const rooms: Room[] = [];
  const virtual = new Map<Room, XmlElement>();
  eachItem(file, sections.get("Rooms_List"), "Room", (item) => {
    const { id, name, note } = register(file, "rooms", item);
    const field = filledChild(item, "Capacity");
    const seats = field ? file.integer(field) : NO_CAPACITY;
    const capacity = seats < NO_CAPACITY ? seats : null;
    rooms.push(newRoom(id, name, { note, capacity, building: textOf(item, "Building") }));
    if (file.flag(childOf(item, "Virtual"), false)) virtual.set(rooms[id - 1], item);
  });
  for (const [room, item] of virtual) {
    file.required(item, "Set_of_Real_Rooms");
    room.sets = childrenOf(item, "Set_of_Real_Rooms").map((set) =>
      childrenOf(set, "Real_Room").map((field) => {
        const id = file.find("rooms", field);
        return virtual.has(rooms[id - 1]) ? file.fail(field.at, "fet.notReal", { name: quoted(field.text) }) : id;
      }),
    );
  }
  const used = new Set(rooms.map((room) => room.building));
  eachItem(file, sections.get("Buildings_List"), "Building", (item) => {
    if (!used.has(textOf(item, "Name")) || filledChild(item, "Comments")) file.omitted.add("buildings");
  });
  return rooms;
}

function readActivity(file: Reading, item: XmlElement): Block {
  const id = file.integer(file.required(item, "Id"), 1);
  if (file.blocks.has(id)) file.fail(item.at, "fet.activityTwice", { id });
  checkLimit(file.file, "blocks", file.blocks.size + 1);
  const block = newBlock(id, file.find("tasks", file.required(item, "Subject")));
  block.duration = file.integer(file.required(item, "Duration"), 1);
  checkLimit(file.file, "unitsPerCycle", block.duration);
  block.size = sizeOf(file, item);
  block.lesson = id;
  const add = (table: "teachers" | "groups" | "tags", field: XmlElement) => {
    const found = file.find(table, field);
    if (!block[table].includes(found)) block[table].push(found);
  };
  for (const field of item.children) {
    if (field.text === "") continue;
    if (field.name === "Teacher") add("teachers", field);
    else if (field.name === "Students") add("groups", field);
    else if (field.name === "Activity_Tag") add("tags", field);
    else if (field.name === "Activity_Group_Id") block.lesson = file.integer(field) || id;
    else if (field.name === "Active") block.enabled = file.flag(field, true);
    else if (field.name === "Comments") block.note = field.text;
  }
  return block;
}

export type FetTables = Pick<Tables, "tasks" | "tags" | "teachers" | "groups" | "rooms" | "blocks">;

export function readTables(file: Reading, sections: Sections): FetTables {
  const rows = <R>(tag: string, table: NameTable, make: (id: Id, name: string, fields: { note: string }) => R) => {
    const made: R[] = [];
    eachItem(file, sections.get(`${tag}s_List`), tag, (item) => {
      const { id, name, note } = register(file, table, item);
      made.push(make(id, name, { note }));
      if (childOf(item, "Mornings_Afternoons_Behavior")) file.omitted.add("halfDays");
      if (childOf(item, "Qualified_Subjects")?.children.length || Number(textOf(item, "Target_Number_of_Hours")) > 0) {
        file.omitted.add("qualifications");
      }
    });
    return made;
  };
  const tables = {
    tasks: rows("Subject", "tasks", newTask),
    tags: rows("Activity_Tag", "tags", newTag),
    teachers: rows("Teacher", "teachers", newTeacher),
    groups: readGroups(file, sections.get("Students_List")),
    rooms: readRooms(file, sections),
  };
  eachItem(file, sections.get("Activities_List"), "Activity", (item) => {
    const block = readActivity(file, item);
    file.blocks.set(block.id, block);
  });
  return { ...tables, blocks: [...file.blocks.values()].sort((a, b) => a.id - b.id) };
}
