import { field } from "../fields.ts";
import { loadRule } from "../shapes/load-rule.ts";

export const maxSimultaneous = loadRule({
  fields: { blocks: field.blockSets, slots: field.slots, most: field.count("blocks", 1) },
  measure: ({ most }) => ({ score: (running) => Math.max(0, running - most) }),
});
