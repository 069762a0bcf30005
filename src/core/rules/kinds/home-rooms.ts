import { derived, rowOf } from "../../model/lookup.ts";
import { roomsNeeded } from "../block-rooms.ts";
import { field, type Selector } from "../fields.ts";
import type { PlanView } from "../plan-view.ts";
import { roomRule, wantRooms } from "../shapes/room-rule.ts";

const blocksWithRoomRules = derived(
  (plan: PlanView) =>
    new Set(
      plan.project.rules
        .filter((rule) => rule.enabled && rule.kind === "preferredRooms")
        .flatMap((rule) => plan.select(rule.params.blocks as Selector)),
    ),
);

/** Holds for blocks of exactly that one teacher or group, unless their task or another rule gives them rooms. */
export const homeRooms = roomRule({
  fields: { who: field.who, rooms: field.rooms },
  measures({ who, rooms }, plan) {
    const taken = blocksWithRoomRules(plan);
    return plan
      .blocksOf(who)
      .filter((block) => block[who.of].length === 1 && (who.id === null || block[who.of][0] === who.id))
      .filter((block) => !taken.has(block) && roomsNeeded(rowOf(plan.project.tasks, block.task)) === 0)
      .map((block) => [block, wantRooms(plan, block, rooms)]);
  },
});
