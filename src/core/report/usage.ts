// How the plan's units divide into occupied, reserved and free, for each group, room and teacher.
import { derived, entry, leavesOf } from "../model/lookup.ts";
import { type Block, type Id, isPlaced, type Project, type ResourceTable } from "../model/project.ts";
import { slotCount } from "../model/timeline.ts";
import type { Who } from "../rules/fields.ts";

export const SHARES = ["occupied", "free", "reserved"] as const;
export type Share = (typeof SHARES)[number];
/** Numbers of units, which add up to the plan's length. */
export type Usage = Record<Share, number>;

export interface ResourceUsage extends Usage {
  id: Id;
  name: string;
}

export interface TableUsage {
  rows: ResourceUsage[];
  average: Usage;
}

/** The rooms, teachers or undivided groups that stand behind these ids. */
const membersOf = (project: Project, table: ResourceTable, ids: readonly Id[]): readonly Id[] =>
  table === "groups" ? leavesOf(project, ids) : ids;

/** For each member, the lists of units it may not be used in: reservations, and the musts that amount to one. */
function closures(project: Project, table: ResourceTable): Map<Id, (readonly number[])[]> {
  const closed = new Map<Id, (readonly number[])[]>();
  const everyone = project[table].map((row) => row.id);
  const close = (ids: readonly Id[], slots: readonly number[]) => {
    for (const id of membersOf(project, table, ids)) entry(closed, id, () => []).push(slots);
  };
  for (const { id, reserved } of project[table]) if (reserved.length > 0) close([id], reserved);
  for (const { kind, params, enabled, must } of project.rules) {
    if (!enabled || !must) continue;
    const { slots, who, rooms } = params as { slots: number[]; who: Who; rooms: Id[] };
    if (kind === "breaks") close(everyone, slots);
    if (kind === "unavailable" && who.of === table) close(who.id === null ? everyone : [who.id], slots);
    if (kind === "roomUnavailable" && table === "rooms") close(rooms, slots);
  }
  return closed;
}

function measure(project: Project, table: ResourceTable): TableUsage {
  const length = slotCount(project.settings);
  const closed = closures(project, table);
  const blocks = new Map<Id, Block[]>();
  for (const block of project.blocks) {
    if (isPlaced(block))
      for (const id of membersOf(project, table, block[table])) entry(blocks, id, () => []).push(block);
  }

  const occupied = new Uint8Array(length);
  /** For how many of the members so far each unit is closed. */
  const closedFor = new Uint16Array(length);
  const listed = table === "rooms" ? project.rooms.filter((room) => room.sets.length === 0) : project[table];
  // A divided group is occupied when any of its parts is, and reserved when all of them are.
  const rows = listed.map(({ id, name }) => {
    const members = membersOf(project, table, [id]);
    occupied.fill(0);
    closedFor.fill(0);
    for (const [index, member] of members.entries()) {
      for (const { start, duration } of blocks.get(member) ?? [])
        occupied.fill(1, Number(start), Number(start) + duration);
      for (const slots of closed.get(member) ?? []) {
        for (const slot of slots) if (closedFor[slot] === index) closedFor[slot]++;
      }
    }
    const usage = { id, name, occupied: 0, reserved: 0, free: 0 };
    for (let slot = 0; slot < length; slot++) {
      if (occupied[slot]) usage.occupied++;
      else if (closedFor[slot] === members.length) usage.reserved++;
      else usage.free++;
    }
    return usage;
  });

  const mean = (share: Share) => rows.reduce((sum, row) => sum + row[share], 0) / Math.max(1, rows.length);
  return { rows, average: { occupied: mean("occupied"), free: mean("free"), reserved: mean("reserved") } };
}

const measured = derived((_: Project) => new Map<ResourceTable, TableUsage>());

export const usageOf = (project: Project, table: ResourceTable): TableUsage =>
  entry(measured(project), table, () => measure(project, table));

export const RESOURCE_TABLES: readonly ResourceTable[] = ["groups", "rooms", "teachers"];

/** From 0 to 1. */
export const fractionOf = (usage: Usage, share: Share): number =>
  usage[share] / (usage.occupied + usage.free + usage.reserved || 1);
