import { field } from "../fields.ts";
import { startRule, unitsWithin } from "../shapes/start-rule.ts";

export const forbiddenUnits = startRule({
  category: "times",
  fields: { blocks: field.blocks, slots: field.slots },
  blocks: ({ blocks }, plan) => plan.select(blocks),
  measure: ({ slots }) => unitsWithin(slots),
});
