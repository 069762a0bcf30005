// Sharing groups and rooms with another project: what is taken there, and reserving it here.
import { chain, type Edit, type Patch } from "../edits/patch.ts";
import { setReserved } from "../edits/tables/reservations.ts";
import { byId, derived, entry, leavesOf } from "../model/lookup.ts";
import { type Id, isPlaced, type PlacedBlock, type Project } from "../model/project.ts";
import { cycleOf, slotCount, slotOf, unitOf } from "../model/timeline.ts";
import { NameIndex } from "../text/names.ts";

export type Link = NonNullable<Project["link"]>;
export const SHARED_TABLES = ["groups", "rooms"] as const;
export type SharedTable = (typeof SHARED_TABLES)[number];
/** For groups and for rooms, the slots taken of each. */
export type Occupancy = Record<SharedTable, Map<Id, Set<number>>>;
type Named = { id: Id; name: string; reserved: number[] };

export const newLink = (path: string): Link => ({ path, start: 0, refreshMinutes: 0, corrections: [], reserved: [] });

/** For each group or room of this project that has one, its counterpart in the other. */
export function matchesOf(project: Project, other: Project, table: SharedTable): Map<Id, Named> {
  const index = new NameIndex<Named>(other[table].map((row) => [row.name, row]));
  const corrected = new Map(
    project.link?.corrections.filter((each) => each.table === table).map((c) => [c.id, c.name]),
  );
  const matches = new Map<Id, Named>();
  for (const { id, name } of project[table]) {
    const wanted = corrected.has(id) ? corrected.get(id) : name;
    const match = wanted ? index.find(wanted) : undefined;
    if (match) matches.set(id, match);
  }
  return matches;
}

const blocksByResource = derived((project: Project) => {
  const users = { groups: new Map<Id, PlacedBlock[]>(), rooms: new Map<Id, PlacedBlock[]>() };
  for (const block of project.blocks.filter(isPlaced)) {
    for (const id of leavesOf(project, block.groups)) entry(users.groups, id, () => []).push(block);
    for (const id of block.rooms) entry(users.rooms, id, () => []).push(block);
  }
  return users;
});

/** The blocks that a group, any part of it, or a room is in. */
function blocksUsing(project: Project, table: SharedTable, id: Id): PlacedBlock[] {
  const ids = table === "groups" ? leavesOf(project, [id]) : [id];
  return [...new Set(ids.flatMap((each) => blocksByResource(project)[table].get(each) ?? []))];
}

const slotsOf = ({ start, duration }: PlacedBlock) => Array.from({ length: duration }, (_, offset) => start + offset);

/** Where a slot of the other plan lies in this one. Days of different lengths are matched day by day. */
function slotHere({ settings, link }: Project, other: Project, slot: number): number[] {
  const start = link?.start ?? 0;
  const unit = unitOf(settings, start) + unitOf(other.settings, slot);
  if (unit >= settings.unitsPerCycle && settings.unitsPerCycle !== other.settings.unitsPerCycle) return [];
  const here = slotOf(settings, cycleOf(settings, start) + cycleOf(other.settings, slot), unit);
  return settings.growCycles || here < slotCount(settings) ? [here] : [];
}

export function occupancyThere(project: Project, other: Project): Occupancy {
  const occupancy: Occupancy = { groups: new Map(), rooms: new Map() };
  for (const table of SHARED_TABLES) {
    const matches = matchesOf(project, other, table);
    for (const [id, match] of matches) {
      // A year is not busy because one of its classes is: where its parts are matched, they speak for it.
      if (table === "groups" && leavesOf(project, [id]).every((leaf) => leaf !== id && matches.has(leaf))) continue;
      const slots = blocksUsing(other, table, match.id).flatMap(slotsOf);
      if (slots.length > 0) occupancy[table].set(id, new Set(slots.flatMap((slot) => slotHere(project, other, slot))));
    }
  }
  return occupancy;
}

const reserving = (cells: Link["reserved"], reserved: boolean): Edit[] =>
  SHARED_TABLES.map((table) => (project) => {
    const own = cells.filter((cell) => cell.table === table && byId<Named>(project[table]).has(cell.id));
    return setReserved(project, table, own, reserved);
  });

export const releaseLinked = (project: Project): Patch =>
  chain(project, ...reserving(project.link?.reserved ?? [], false), ({ link }) => ({
    link: link && { ...link, reserved: [] },
  }));

export interface LinkClash {
  table: SharedTable;
  id: Id;
  block: PlacedBlock;
}

/** Blocks of this plan that lie where the other one has the same group or room. */
export function linkClashes(project: Project, occupancy: Occupancy): LinkClash[] {
  return SHARED_TABLES.flatMap((table) =>
    [...occupancy[table]].flatMap(([id, taken]) =>
      blocksUsing(project, table, id)
        .filter((block) => slotsOf(block).some((slot) => taken.has(slot)))
        .map((block) => ({ table, id, block })),
    ),
  );
}

/** Reserves what the other project takes, in place of what it took before. Cells that hold a block are left alone. */
export function reserveLinked(project: Project, occupancy: Occupancy): Patch {
  return chain(project, releaseLinked, (released) => {
    const reserved = SHARED_TABLES.flatMap((table) =>
      (released[table] as readonly Named[]).flatMap(({ id, reserved: own }) => {
        const skipped = new Set([...own, ...blocksUsing(project, table, id).flatMap(slotsOf)]);
        const slots = [...(occupancy[table].get(id) ?? [])].filter((slot) => !skipped.has(slot));
        return slots.length > 0 ? [{ table, id, slots }] : [];
      }),
    );
    return chain(released, ...reserving(reserved, true), ({ link }) => ({ link: link && { ...link, reserved } }));
  });
}
