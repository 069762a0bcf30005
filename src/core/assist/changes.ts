// What differs between two plans, and whom that affects.
import { t } from "../i18n/index.ts";
import { byId, entry, lessonKey, nameOf } from "../model/lookup.ts";
import { type Block, type Id, isPlaced, type Placement, type Project } from "../model/project.ts";
import { cycleOf, slotName, slotOf, unitOf } from "../model/timeline.ts";
import { mainRooms } from "../rules/block-rooms.ts";
import { describeBlock, shortList } from "../rules/describe.ts";
import { groupBy } from "../rules/plan-view.ts";

/** A block as it was and as it is. One of the two is missing if only the other plan has the block. */
export interface BlockChange {
  before?: Block;
  after?: Block;
}

export interface Affected {
  table: "teachers" | "groups";
  id: Id;
  name: string;
  changes: BlockChange[];
}

function placeKey({ settings }: Project, block: Block): string {
  if (!isPlaced(block)) return "";
  return `${cycleOf(settings, block.start)} ${unitOf(settings, block.start)} ${block.duration} ${block.rooms.toSorted()}`;
}

/** Two like blocks that have only traded places are no change to anyone, and are left out. */
export function changesBetween(before: Project, after: Project): BlockChange[] {
  const lessonsOf = ({ blocks }: Project) =>
    groupBy(
      blocks.filter((block) => block.enabled),
      lessonKey,
    );
  const [old, present] = [lessonsOf(before), lessonsOf(after)];
  const changes = [...new Set([...present.keys(), ...old.keys()])].flatMap((lesson): BlockChange[] => {
    const left = new Set(old.get(lesson));
    const take = (matches: (other: Block) => boolean) => {
      for (const other of left) if (matches(other) && left.delete(other)) return other;
      return undefined;
    };
    const stays = (block: Block, other: Block) => placeKey(before, other) === placeKey(after, block);
    const paired = (present.get(lesson) ?? [])
      .filter((block) => !take((other) => other.id === block.id && stays(block, other)))
      .filter((block) => !take((other) => stays(block, other)))
      .map((block) => ({ after: block, before: take((other) => other.id === block.id) }))
      .map((pair) => ({ ...pair, before: pair.before ?? take(() => true) }));
    return [...paired, ...[...left].map((block) => ({ before: block }))];
  });
  const timeOf = (change: BlockChange) => change.before?.start ?? change.after?.start ?? Number.MAX_VALUE;
  return changes.sort((a, b) => timeOf(a) - timeOf(b));
}

/** Teachers first, each in the order of its table. */
export function whomToTell(before: Project, after: Project, changes: readonly BlockChange[]): Affected[] {
  return (["teachers", "groups"] as const).flatMap((table) => {
    const theirs = new Map<Id, BlockChange[]>();
    for (const change of changes) {
      for (const id of ((change.after ?? change.before) as Block)[table]) entry(theirs, id, () => []).push(change);
    }
    const names = new Map([...before[table], ...after[table]].map(({ id, name }) => [id, name]));
    return [...names].flatMap(([id, name]) =>
      theirs.has(id) ? [{ table, id, name, changes: theirs.get(id) ?? [] }] : [],
    );
  });
}

const roomsOf = (project: Project, block: Block) =>
  shortList(mainRooms(project, block.rooms).map((id) => nameOf(project, "rooms", id)));

export function describeChange(before: Project, after: Project, change: BlockChange): string {
  const { before: was, after: now } = change;
  const block = now ? describeBlock(after, now) : describeBlock(before, was as Block);
  const from = was && isPlaced(was) ? slotName(before.settings, was.start) : "";
  const time = now && isPlaced(now) ? slotName(after.settings, now.start) : "";
  const rooms = now ? roomsOf(after, now) : "";
  const newRooms = rooms !== (was ? roomsOf(before, was) : "");
  const to = time && rooms && newRooms ? t("help.timeInRooms", { time, rooms }) : time;
  if (!now) return t(from ? "help.change_removedFrom" : "help.change_removed", { block, from });
  if (!was) return t(to ? "help.change_addedAt" : "help.change_added", { block, to });
  if (!from) return t("help.change_placed", { block, to });
  if (!time) return t("help.change_unplaced", { block, from });
  if (from !== time) return t("help.change_moved", { block, from, to });
  if (was.duration !== now.duration)
    return t("help.change_resized", { block, to, units: t("rules.units", { count: now.duration }) });
  return t(rooms ? "help.change_rehoused" : "help.change_roomless", { block, time, rooms });
}

/** The changes and then each person's share of them, as plain text to print or to paste into a message. */
export function listChanges(before: Project, after: Project, changes: readonly BlockChange[]): string {
  if (changes.length === 0) return t("help.noChanges");
  const section = (heading: string, some: readonly BlockChange[]) =>
    [heading, ...some.map((change) => `  - ${describeChange(before, after, change)}`)].join("\n");
  const people = whomToTell(before, after, changes).map((each) =>
    section(t("help.tell", { name: each.name }), each.changes),
  );
  return [section(t("help.changes", { count: changes.length }), changes), ...people].join("\n\n");
}

/** Where the changed blocks used to be, in the terms of the later plan, so that they can be drawn on it. */
export function formerPlaces(before: Project, after: Project, changes: readonly BlockChange[]): Placement[] {
  return changes.flatMap(({ before: was, after: now }) => {
    if (!now) return [];
    if (!was || !isPlaced(was)) return { id: now.id, start: null, rooms: [] };
    const start = slotOf(after.settings, cycleOf(before.settings, was.start), unitOf(before.settings, was.start));
    return { id: now.id, start, rooms: was.rooms.filter((id) => byId(after.rooms).has(id)) };
  });
}
