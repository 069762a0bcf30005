import { attendance, rowOf } from "../../model/lookup.ts";
import { roomsNeeded } from "../block-rooms.ts";
import { roomRule } from "../shapes/room-rule.ts";

/** Counts the people without a seat. A block that needs several rooms is shared evenly among them. */
export const roomCapacity = roomRule({
  fields: {},
  measures: (_, { project, blocks }) =>
    blocks.map((block) => {
      const size = Math.ceil(attendance(project, block) / Math.max(1, roomsNeeded(rowOf(project.tasks, block.task))));
      return [
        block,
        { key: size, inRoom: (room) => Math.max(0, size - (rowOf(project.rooms, room).capacity ?? size)) },
      ];
    }),
});
