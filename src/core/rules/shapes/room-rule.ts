// Rules that judge a block's rooms one by one, whatever the time.
import { rowOf } from "../../model/lookup.ts";
import { type Block, type Id, isPlaced } from "../../model/project.ts";
import { mainRooms } from "../block-rooms.ts";
import type { Fields, ParamsOf } from "../fields.ts";
import type { RuleKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";

export interface RoomMeasure {
  /** Equal for measures of one rule that judge alike. */
  key: string | number;
  /** The breach for each room that the block has. */
  inRoom(room: Id): number;
  /** Rooms that the rule asks for. A block without any room then breaks it by 1. */
  wanted?: readonly Id[];
  /** The real rooms that a virtual room has to take. */
  realRooms?: readonly Id[];
}

interface RoomRule<F extends Fields> {
  fields: F;
  measures(params: ParamsOf<F>, plan: PlanView): [Block, RoomMeasure][];
}

export const roomRule = <F extends Fields>(rule: RoomRule<F>): RuleKind<F> => ({
  category: "rooms",
  fields: rule.fields,
  check: (params, plan) =>
    rule.measures(params, plan).flatMap(([block, measure]) => {
      if (!isPlaced(block)) return [];
      const rooms = mainRooms(plan.project, block.rooms);
      let amount = rooms.reduce((sum, room) => sum + measure.inRoom(room), 0);
      if (rooms.length === 0 && measure.wanted) amount = 1;
      if (amount === 0 && measure.realRooms?.some((room) => !block.rooms.includes(room))) amount = 1;
      return amount > 0 ? [{ amount, blocks: [block.id], cycle: plan.cycleOf(block.start) }] : [];
    }),
  compile(params, compiler) {
    for (const [block, measure] of rule.measures(params, compiler.plan)) compiler.rooms(block, measure);
  },
});

/** Asks for these rooms. A task's necessary rooms are not held against it. */
export function wantRooms(plan: PlanView, block: Block, wanted: readonly Id[]): RoomMeasure {
  const necessary = rowOf(plan.project.tasks, block.task).necessaryRooms;
  return { key: "", wanted, inRoom: (room) => (wanted.includes(room) || necessary.includes(room) ? 0 : 1) };
}
