import { isPlaced } from "../../model/project.ts";
import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";
import { unitsWithin } from "../shapes/start-rule.ts";

export const maxBlocksInUnits = defineKind({
  category: "load",
  fields: { blocks: field.blockSets, slots: field.slots, most: field.count("blocks", 1) },
  check({ blocks, slots, most }, plan) {
    const inside = unitsWithin(slots);
    return plan.sets(blocks).flatMap((set) => {
      const there = set.filter((block) => isPlaced(block) && inside(block.start, block.duration) > 0);
      return there.length > most ? [{ amount: there.length - most, blocks: there.map(({ id }) => id) }] : [];
    });
  },
  compile({ blocks, slots, most }, compiler) {
    const inside = unitsWithin(slots);
    for (const set of compiler.plan.sets(blocks)) {
      compiler.recounted(set, (pieces) => () => {
        let there = 0;
        for (const { start, duration } of pieces) if (start >= 0 && inside(start, duration) > 0) there++;
        return Math.max(0, there - most);
      });
    }
  },
});
