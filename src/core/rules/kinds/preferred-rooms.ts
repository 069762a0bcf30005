import { field } from "../fields.ts";
import { roomRule, wantRooms } from "../shapes/room-rule.ts";

export const preferredRooms = roomRule({
  fields: { blocks: field.blocks, rooms: field.rooms, realRooms: field.optionalRooms },
  measures: ({ blocks, rooms, realRooms }, plan) =>
    plan
      .select(blocks)
      .map((block) => [
        block,
        { ...wantRooms(plan, block, rooms), realRooms: realRooms.length > 0 ? realRooms : undefined },
      ]),
});
