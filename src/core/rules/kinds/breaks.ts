import { field } from "../fields.ts";
import { startRule, unitsWithin } from "../shapes/start-rule.ts";

/** Other rules look through breaks: see `PlanView.breaks`. */
export const breaks = startRule({
  category: "times",
  fields: { slots: field.slots },
  mustOnly: true,
  blocks: (_, plan) => plan.blocks,
  measure: ({ slots }) => unitsWithin(slots),
});
