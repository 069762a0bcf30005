// Works out, from a task's rooms and the room rules, which rooms each piece may take and at what cost.
import { byId, entry, rowOf } from "../../model/lookup.ts";
import type { Id, Task } from "../../model/project.ts";
import { roomsNeeded } from "../../rules/block-rooms.ts";
import type { Builder, RoomRule } from "./builder.ts";
import type { RoomNeed } from "./piece.ts";

const priceOf = (rule: RoomRule, amount: number) => (amount > 0 && rule.hard > 0 ? Infinity : amount * rule.soft);

function needOf(builder: Builder, task: Task, rules: readonly RoomRule[]): RoomNeed {
  const { rooms } = builder;
  const indexes = (ids: readonly Id[]) => [...new Set(ids)].flatMap((id) => byId(rooms).get(id)?.index ?? []);
  const asking = rules.filter((rule) => rule.measure.wanted);
  const costOf = (id: Id) => rules.reduce((sum, rule) => sum + priceOf(rule, rule.measure.inRoom(id)), 0);
  const cost = rules.length > 0 ? Float64Array.from(rooms, (room) => costOf(room.id)) : null;
  const needed = roomsNeeded(task);
  const fixed = indexes(task.necessaryRooms);
  const listed = task.possibleRooms.length + fixed.length > 0 || needed > 0;
  const offered = listed ? task.possibleRooms : asking.flatMap((rule) => rule.measure.wanted ?? []);
  const pool = indexes(offered).filter((index) => !fixed.includes(index) && cost?.[index] !== Infinity);
  if (cost) pool.sort((a, b) => cost[a] - cost[b]);
  const favourites = pool.filter((index) => cost?.[index] === cost?.[pool[0]]);
  const take = needed > 0 ? needed - fixed.length : Math.min(1, asking.length);
  const costOfNone = needed > 0 ? Infinity : asking.reduce((sum, rule) => sum + priceOf(rule, 1), 0);
  const realRooms = rules.find((rule) => rule.measure.realRooms)?.measure.realRooms;
  const width = (index: number) => 1 + rooms[index].sets.length;
  return {
    fixed,
    pool: take > 0 ? pool : [],
    take,
    favourites,
    graded: favourites.length < pool.length,
    optional: costOfNone < Infinity,
    cost,
    costOfNone,
    realRooms: realRooms ? indexes(realRooms) : null,
    most: fixed.reduce((sum, index) => sum + width(index), 0) + take * Math.max(1, ...pool.map(width)),
  };
}

export function settleRoomNeeds(builder: Builder): void {
  const { project } = builder.plan;
  const needs = new Map<string | number, RoomNeed>();
  for (const piece of builder.pieces) {
    const task = rowOf(project.tasks, piece.block.task);
    if (
      project.rooms.length === 0 &&
      roomsNeeded(task) === 0 &&
      !builder.roomRules.get(piece)?.some((r) => r.measure.wanted)
    )
      continue;
    const rules = builder.roomRules.get(piece) ?? [];
    const ownRooms = task.roomsMin + task.necessaryRooms.length + task.possibleRooms.length > 0;
    const key = rules.length > 0 ? `${ownRooms ? task.id : ""} ${rules.map((rule) => rule.key)}` : task.id;
    piece.need = entry(needs, key, () => needOf(builder, task, rules));
  }
}
