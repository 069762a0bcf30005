// Another project, laid over the open one.
import { nextId } from "../../model/lookup.ts";
import { type Id, type NamedTable, ORDERED_TABLES, type Project, type Row, type Rule } from "../../model/project.ts";
import type { Selector } from "../../rules/fields.ts";
import { nameKey } from "../../text/names.ts";
import { checkLimit } from "../tables/check-limit.ts";
import { mapRules } from "../tables/rule-params.ts";
import { BLOCK_DETAILS, type Incoming, withTimeOf } from "./incoming.ts";
import { pairUp } from "./pair-up.ts";

type Named = { id: Id; name: string };
type Translate = (table: NamedTable, id: Id) => Id;

const OWN_LOOKS = ["name", "colour"];
const isBlank = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);

function idsByName(own: readonly Named[], theirs: readonly Named[]): Map<Id, Id> {
  const { pairs } = pairUp<Named, Named, Named>(theirs, own, [(row) => row.name, (row) => nameKey(row.name)]);
  let next = nextId(own);
  return new Map(theirs.map((row) => [row.id, pairs.get(row)?.id ?? next++]));
}

function translateRules(rules: readonly Rule[], to: Translate): Rule[] {
  const parts = { task: "tasks", group: "groups", teacher: "teachers", tag: "tags" } as const;
  return mapRules(rules, {
    blocks(selector) {
      const translated: Selector = { ...selector };
      for (const part of Object.keys(parts) as (keyof typeof parts)[]) {
        if (selector[part] !== undefined) translated[part] = to(parts[part], selector[part]);
      }
      return translated;
    },
    who: ({ of, id }) => ({ of, id: id === null ? null : to(of, id) }),
    tag: (id) => (id === null ? null : to("tags", id)),
    tags: (ids) => ids.map((id) => to("tags", id)),
    rooms: (ids) => ids.map((id) => to("rooms", id)),
  });
}

/** An empty project takes the other's settings. Any other keeps its own, with days and units enough for both. */
function sharedSettings({ settings: own, blocks }: Project, { settings: theirs }: Project) {
  if (blocks.length === 0) return { ...theirs, uid: own.uid, title: own.title || theirs.title };
  const [unitsPerCycle, cycles] = (["unitsPerCycle", "cycles"] as const).map((key) => Math.max(own[key], theirs[key]));
  return { ...own, unitsPerCycle, cycles };
}

export function incomingProject(open: Project, another: Project): Incoming {
  const settings = sharedSettings(open, another);
  const [base, other] = [open, another].map((project) => withTimeOf(project, settings));
  const ids = new Map(ORDERED_TABLES.map((table) => [table, idsByName(base[table], other[table])]));
  const to: Translate = (table, id) => ids.get(table)?.get(id) ?? id;
  const all = (table: NamedTable, list: readonly Id[]) => list.map((id) => to(table, id));
  const group = (id: Id | null) => (id === null ? null : to("groups", id));
  const unlisted: Incoming["unlisted"] = {};

  /** A row that both have keeps its own looks, and whatever the other leaves empty: a FET file has no room matrix, say. */
  function overlay<Table extends NamedTable>(table: Table, references: (row: Row<Table>) => Partial<Row<Table>>) {
    const rows = new Map((base[table] as readonly Row<Table>[]).map((row) => [row.id, row]));
    const listed = new Set(ids.get(table)?.values());
    if (listed.size > 0) unlisted[table] = [...rows.keys()].filter((id) => !listed.has(id));
    for (const row of other[table] as readonly Row<Table>[]) {
      const id = to(table, row.id);
      const own = rows.get(id);
      const theirs = { ...row, ...references(row), id, picture: null };
      const said = Object.entries(theirs).filter(([field, value]) => !OWN_LOOKS.includes(field) && !isBlank(value));
      rows.set(id, own ? { ...own, ...Object.fromEntries(said) } : theirs);
    }
    return [...rows.values()];
  }

  const project: Project = {
    ...base,
    settings,
    calendar: base.calendar ?? other.calendar,
    tasks: overlay("tasks", (task) => ({
      firstGroup: group(task.firstGroup),
      lastGroup: group(task.lastGroup),
      necessaryRooms: all("rooms", task.necessaryRooms),
      possibleRooms: all("rooms", task.possibleRooms),
    })),
    groups: overlay("groups", ({ parts }) => ({ parts: all("groups", parts) })),
    rooms: overlay("rooms", ({ sets }) => ({ sets: sets.map((set) => all("rooms", set)) })),
    teachers: overlay("teachers", () => ({})),
    tags: overlay("tags", () => ({})),
    conditions: overlay("conditions", ({ tasks }) => ({ tasks: all("tasks", tasks) })),
    lists: overlay("lists", ({ tasks }) => ({ tasks: all("tasks", tasks) })),
    blocks: other.blocks.map((block) => ({
      ...block,
      task: to("tasks", block.task),
      groups: all("groups", block.groups),
      teachers: all("teachers", block.teachers),
      tags: all("tags", block.tags),
      rooms: all("rooms", block.rooms),
    })),
    rules: translateRules(other.rules, to),
  };
  for (const table of ["tasks", "groups", "rooms", "teachers"] as const) checkLimit(table, project[table].length);
  // Lesson numbers mean nothing outside their own project.
  const details = BLOCK_DETAILS.filter((detail) => detail !== "lesson");
  const hasPlacements = other.blocks.some((block) => block.start !== null);
  return { project, unlisted, lessons: "all", details, hasPlacements, isNumbered: true };
}
