import { isPlaced } from "../../model/project.ts";
import { field } from "../fields.ts";
import { type Breach, defineKind } from "../kind.ts";
import { unitsWithin } from "../shapes/start-rule.ts";

export const roomUnavailable = defineKind({
  category: "rooms",
  fields: { rooms: field.rooms, slots: field.slots },
  check({ rooms, slots }, plan) {
    const inside = unitsWithin(slots);
    return plan.blocks.filter(isPlaced).flatMap((block) =>
      block.rooms
        .filter((id) => rooms.includes(id))
        .flatMap((id): Breach[] => {
          const amount = inside(block.start, block.duration);
          return amount > 0
            ? [{ amount, blocks: [block.id], resource: { table: "rooms", id }, cycle: plan.cycleOf(block.start) }]
            : [];
        }),
    );
  },
  compile: ({ rooms, slots }, compiler) => compiler.roomSlots(rooms, slots),
});
