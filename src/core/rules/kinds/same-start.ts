import { field } from "../fields.ts";
import { pairRule, pairsWithin } from "../shapes/pair-rule.ts";

export const sameStart = pairRule({
  category: "together",
  fields: { blocks: field.blockSets },
  ties: true,
  pairs: pairsWithin,
  measure: () => (a, _, b) => (a === b ? 0 : 1),
});
