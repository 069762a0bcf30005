import { field } from "../fields.ts";
import { startRule, unitsWithin } from "../shapes/start-rule.ts";

export const allowedUnits = startRule({
  category: "times",
  fields: { blocks: field.blocks, slots: field.slots },
  blocks: ({ blocks }, plan) => plan.select(blocks),
  measure({ slots }) {
    const inside = unitsWithin(slots);
    return (start, duration) => duration - inside(start, duration);
  },
});
