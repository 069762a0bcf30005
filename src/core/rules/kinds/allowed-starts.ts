import { field } from "../fields.ts";
import { startRule } from "../shapes/start-rule.ts";

export const allowedStarts = startRule({
  category: "times",
  fields: { blocks: field.blocks, slots: field.slots },
  blocks: ({ blocks }, plan) => plan.select(blocks),
  measure({ slots }) {
    const allowed = new Set(slots);
    return (start) => (allowed.has(start) ? 0 : 1);
  },
});
