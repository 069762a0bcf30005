import type { Block, Group, Id, NamedTable, Project } from "./project.ts";

/** Caches a value derived from a table or project for as long as that very object lives. */
export function derived<Source extends object, Value>(compute: (source: Source) => Value): (source: Source) => Value {
  const cache = new WeakMap<Source, Value>();
  return (source) => {
    if (!cache.has(source)) cache.set(source, compute(source));
    return cache.get(source) as Value;
  };
}

/** The map's entry for the key, made on first use. */
export function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

const indexes = derived((rows: readonly { id: Id }[]) => new Map(rows.map((row) => [row.id, row])));

export const byId = <R extends { id: Id }>(rows: readonly R[]): ReadonlyMap<Id, R> => indexes(rows) as Map<Id, R>;

/** The row that another row refers to. Edits never leave a dangling reference, so a miss is a bug. */
export function rowOf<R extends { id: Id }>(rows: readonly R[], id: Id): R {
  const row = byId(rows).get(id);
  if (!row) throw new Error(`No row has the id ${id}`);
  return row;
}

/** Finds a row in a table that is kept in order of id, without building an index. -1 if it is not there. */
export function positionOf(rows: readonly { id: Id }[], id: Id): number {
  let low = 0;
  let high = rows.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (rows[middle].id === id) return middle;
    if (rows[middle].id < id) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export const findBlock = (project: Project, id: Id): Block | undefined =>
  project.blocks[positionOf(project.blocks, id)];

export const nextId = (rows: readonly { id: Id }[]): Id => rows.reduce((most, row) => Math.max(most, row.id), 0) + 1;

export const nameOf = (project: Project, table: NamedTable, id: Id): string =>
  byId<{ id: Id; name: string }>(project[table]).get(id)?.name ?? "";

/** For each group, the undivided groups it consists of. Two groups clash when they share one. */
export const leavesByGroup = derived((groups: readonly Group[]): ReadonlyMap<Id, readonly Id[]> => {
  const leaves = new Map<Id, readonly Id[]>();
  const visit = (id: Id): readonly Id[] => {
    const known = leaves.get(id);
    if (known) return known;
    leaves.set(id, [id]); // Also ends the walk if a group contains itself.
    const { parts } = rowOf(groups, id);
    const found = parts.length > 0 ? [...new Set(parts.flatMap(visit))] : [id];
    leaves.set(id, found);
    return found;
  };
  for (const group of groups) visit(group.id);
  return leaves;
});

export function leavesOf(project: Project, groups: readonly Id[]): readonly Id[] {
  const leaves = leavesByGroup(project.groups);
  if (groups.length === 1) return leaves.get(groups[0]) ?? [];
  return [...new Set(groups.flatMap((id) => leaves.get(id) ?? []))];
}

export const attendance = (project: Project, block: Block): number =>
  block.size ?? block.groups.reduce((sum, id) => sum + (rowOf(project.groups, id).size ?? 0), 0);

const sortedKey = (ids: readonly Id[]): string => (ids.length > 1 ? ids.toSorted((a, b) => a - b) : ids).join();

/** Blocks with the same key are one lesson: one row of the Lessons table. */
export const lessonKey = (block: Block): string =>
  `${block.task}|${sortedKey(block.groups)}|${sortedKey(block.teachers)}|${block.lesson ?? ""}`;
