// The things in a project that a cause can name, and that a planner can loosen.
import { leavesOf } from "../model/lookup.ts";
import type { Block, Id, Project, ResourceTable } from "../model/project.ts";
import type { Source } from "../rules/violation.ts";

export type TaskLimit = "earliestStart" | "maxSimultaneous" | "breakAfter" | "rooms";

export type Item =
  | { type: "rule" | "condition"; id: Id }
  | { type: "reserved"; table: ResourceTable; id: Id }
  | { type: "task"; id: Id; limit: TaskLimit }
  | { type: "locks"; blocks: Id[] };

export const keyOf = (item: Item): string => Object.values(item).join();

/** Each item once, and all the locks as one. */
export function tidy(items: readonly Item[]): Item[] {
  const locked = [...new Set(items.flatMap((item) => (item.type === "locks" ? item.blocks : [])))];
  const others = new Map(items.filter((item) => item.type !== "locks").map((item) => [keyOf(item), item]));
  return locked.length > 0 ? [...others.values(), { type: "locks", blocks: locked }] : [...others.values()];
}

/** The reservations of the block's people that hold a slot which passes the test. */
export function reservationsOf(project: Project, block: Block, counts: (slot: number) => boolean): Item[] {
  const attending = new Set(leavesOf(project, block.groups));
  const groups = project.groups.filter(
    ({ id, reserved }) => reserved.some(counts) && leavesOf(project, [id]).some((leaf) => attending.has(leaf)),
  );
  const teachers = project.teachers.filter(({ id, reserved }) => block.teachers.includes(id) && reserved.some(counts));
  return [
    ...teachers.map(({ id }): Item => ({ type: "reserved", table: "teachers", id })),
    ...groups.map(({ id }): Item => ({ type: "reserved", table: "groups", id })),
  ];
}

/** What keeps these rooms shut in a slot that passes the test. */
export function closuresOf(project: Project, rooms: readonly Id[], counts: (slot: number) => boolean): Item[] {
  const rules = project.rules.filter(
    ({ kind, enabled, must, params }) =>
      kind === "roomUnavailable" &&
      enabled &&
      must &&
      (params.rooms as Id[]).some((id) => rooms.includes(id)) &&
      (params.slots as number[]).some(counts),
  );
  const reserving = project.rooms.filter(({ id, reserved }) => rooms.includes(id) && reserved.some(counts));
  return [
    ...rules.map(({ id }): Item => ({ type: "rule", id })),
    ...reserving.map(({ id }): Item => ({ type: "reserved", table: "rooms", id })),
  ];
}

/** The item behind a must that concerns this block. Reservations need a time as well, and clashes have none. */
export function itemsOfSource(source: Source, block?: Block): Item[] {
  if ("id" in source) return [{ type: source.type, id: source.id }];
  const limits = { tooEarly: "earliestStart", tooManyAtOnce: "maxSimultaneous", wrongRooms: "rooms" } as const;
  const limit: TaskLimit | undefined = limits[source.type as keyof typeof limits];
  return limit && block ? [{ type: "task", id: block.task, limit }] : [];
}

/** The project with these items switched off, freed or unlocked. */
export function without(project: Project, items: readonly Item[]): Project {
  const gone = new Set(items.map(keyOf));
  const has = (item: Item) => gone.has(keyOf(item));
  const unlocked = new Set(items.flatMap((item) => (item.type === "locks" ? item.blocks : [])));
  const freed = <Row extends { id: Id }>(table: ResourceTable, rows: readonly Row[]) =>
    items.some((item) => item.type === "reserved" && item.table === table)
      ? rows.map((row) => (has({ type: "reserved", table, id: row.id }) ? { ...row, reserved: [] } : row))
      : rows;
  const lifted = {
    earliestStart: { earliestStart: null },
    maxSimultaneous: { maxSimultaneous: null },
    breakAfter: { breakAfter: 0 },
    rooms: { roomsMin: 0, necessaryRooms: [], possibleRooms: [] },
  };
  return {
    ...project,
    // A wish that is switched on keeps its firm parts, so a rule has to go altogether.
    rules: project.rules.map((rule) => (has({ type: "rule", id: rule.id }) ? { ...rule, enabled: false } : rule)),
    conditions: project.conditions.map((row) =>
      has({ type: "condition", id: row.id }) ? { ...row, kind: "none" } : row,
    ),
    groups: freed("groups", project.groups),
    teachers: freed("teachers", project.teachers),
    rooms: freed("rooms", project.rooms),
    tasks: project.tasks.map((task) => {
      const limits = items.flatMap((item) => (item.type === "task" && item.id === task.id ? lifted[item.limit] : []));
      return limits.length > 0 ? Object.assign({}, task, ...limits) : task;
    }),
    blocks: project.blocks.map((block) => (unlocked.has(block.id) ? { ...block, locked: false } : block)),
  };
}
