import { field } from "../fields.ts";
import { pairRule, pairsAcross } from "../shapes/pair-rule.ts";

export const consecutive = pairRule({
  category: "together",
  fields: { first: field.blocks, second: field.blocks },
  ties: true,
  pairs: pairsAcross,
  measure: (_, plan) => (first, duration, second) => (plan.afterBreaks(first + duration) === second ? 0 : 1),
});
