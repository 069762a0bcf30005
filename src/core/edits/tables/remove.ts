// Deleting rows, and with them every reference to them.
import { byId, rowOf } from "../../model/lookup.ts";
import { lectureRange } from "../../model/matrix.ts";
import { type Block, type Id, type NamedTable, ORDERED_TABLES, type Project, type Room } from "../../model/project.ts";
import type { Selector } from "../../rules/fields.ts";
import { diffProjects, type Patch } from "../patch.ts";
import { mapRules } from "./rule-params.ts";

type Gone = ReadonlySet<Id>;
type GoneByTable = Partial<Record<NamedTable | "blocks", Gone>>;

const without = (ids: Id[], gone: Gone | undefined): Id[] =>
  gone && ids.some((id) => gone.has(id)) ? ids.filter((id) => !gone.has(id)) : ids;

/** Takes ids out of one list in a row, and keeps the row's identity if none is there. */
function prune<Key extends string, R extends Record<Key, Id[]>>(row: R, key: Key, gone: Gone): R {
  const left = without(row[key], gone);
  return left === row[key] ? row : { ...row, [key]: left };
}

/** A rule that loses its subject goes too: dropping only the reference would widen it to everyone. */
export function rulesWithout(project: Project, gone: GoneByTable) {
  const isGone = (table: NamedTable, id: Id | null | undefined) => id != null && gone[table]?.has(id);
  const unlessEmptied = (ids: Id[], table: keyof GoneByTable) => {
    const left = without(ids, gone[table]);
    return left.length === 0 && ids.length > 0 ? undefined : left;
  };
  const select = (selector: Selector) => {
    const { task, group, teacher, tag } = selector;
    if (isGone("tasks", task) || isGone("groups", group) || isGone("teachers", teacher) || isGone("tags", tag)) return;
    if (!selector.blocks) return selector;
    const blocks = unlessEmptied(selector.blocks, "blocks");
    return blocks === selector.blocks ? selector : blocks && { ...selector, blocks };
  };
  return mapRules(project.rules, {
    blocks: select,
    who: (who) => (isGone(who.of, who.id) ? undefined : who),
    tag: (tag) => (isGone("tags", tag) ? undefined : tag),
    tags: (tags) => unlessEmptied(tags, "tags"),
    rooms: (rooms, spec) =>
      "optional" in spec && spec.optional ? without(rooms, gone.rooms) : unlessEmptied(rooms, "rooms"),
  });
}

export function removeBlocks(project: Project, ids: readonly Id[]): Patch {
  if (ids.length === 0) return {};
  const rules = rulesWithout(project, { blocks: new Set(ids) });
  return { ...diffProjects(project, { ...project, rules }), blocks: { remove: ids } };
}

/** The blocks after a change to the rooms. Each keeps its time, and the rooms that still are what they were. */
export function blocksAfterRoomChange(project: Project, rooms: readonly Room[]): Block[] {
  return project.blocks.map((block) => {
    const kept: Id[] = [];
    for (let index = 0; index < block.rooms.length; ) {
      const main = block.rooms[index];
      const real = block.rooms.slice(index + 1, index + 1 + rowOf(project.rooms, main).sets.length);
      const sets = byId(rooms).get(main)?.sets;
      if (sets?.length === real.length && sets.every((set, nth) => set.includes(real[nth]))) kept.push(main, ...real);
      index += 1 + real.length;
    }
    return kept.length === block.rooms.length ? block : { ...block, rooms: kept };
  });
}

function withoutReferences(project: Project, table: NamedTable, gone: Gone): Partial<Project> {
  const prunedBlocks = (key: "groups" | "teachers" | "tags", isPointless: (block: Block) => boolean) =>
    project.blocks.flatMap((block) => {
      const pruned = prune(block, key, gone);
      return pruned !== block && isPointless(pruned) ? [] : pruned;
    });
  switch (table) {
    case "tasks":
      return {
        blocks: project.blocks.filter((block) => !gone.has(block.task)),
        conditions: project.conditions.map((row) => prune(row, "tasks", gone)),
        lists: project.lists.map((row) => prune(row, "tasks", gone)),
      };
    case "groups":
      return {
        blocks: prunedBlocks("groups", (block) => block.groups.length === 0),
        groups: project.groups.map((row) => prune(row, "parts", gone)),
        tasks: project.tasks.map((task) => {
          if (![task.firstGroup, task.lastGroup].some((id) => id !== null && gone.has(id))) return task;
          const range = without(lectureRange(task, project.groups), gone);
          return { ...task, firstGroup: range[0] ?? null, lastGroup: range.at(-1) ?? null };
        }),
      };
    case "teachers":
      return { blocks: prunedBlocks("teachers", (block) => block.groups.length + block.teachers.length === 0) };
    case "tags":
      return { blocks: prunedBlocks("tags", () => false) };
    case "rooms": {
      const rooms = project.rooms
        .filter((room) => !gone.has(room.id))
        .map((room) => ({ ...room, sets: room.sets.map((set) => without(set, gone)).filter((set) => set.length > 0) }));
      return {
        rooms,
        blocks: blocksAfterRoomChange(project, rooms),
        tasks: project.tasks.map((task) => prune(prune(task, "necessaryRooms", gone), "possibleRooms", gone)),
      };
    }
    default:
      return {};
  }
}

const picturesOfRows = (project: Project) =>
  new Set(ORDERED_TABLES.flatMap((table) => project[table].flatMap((row) => row.picture?.id ?? [])));

/** Drops the pictures that rows showed before and that none shows now. */
export function withoutLostPictures(before: Project, after: Project): Project {
  const [had, has] = [picturesOfRows(before), picturesOfRows(after)];
  return { ...after, pictures: after.pictures.filter(({ id }) => has.has(id) || !had.has(id)) };
}

export function removeRows(project: Project, table: NamedTable | "rules", ids: readonly Id[]): Patch {
  if (table === "rules") return { rules: { remove: ids } };
  const gone = new Set(ids);
  const pruned = { ...project, ...withoutReferences(project, table, gone) };
  const blocks = new Set(project.blocks.map((block) => block.id));
  for (const block of pruned.blocks) blocks.delete(block.id);
  const { link } = project;
  const isLeft = (shared: { table: string; id: Id }) => shared.table !== table || !gone.has(shared.id);
  const next = {
    ...pruned,
    [table]: pruned[table].filter((row) => !gone.has(row.id)),
    rules: rulesWithout(project, { [table]: gone, blocks }),
    link: link && { ...link, corrections: link.corrections.filter(isLeft), reserved: link.reserved.filter(isLeft) },
  };
  return diffProjects(project, withoutLostPictures(project, next));
}
