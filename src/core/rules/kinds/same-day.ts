import { field } from "../fields.ts";
import { pairRule, pairsWithin } from "../shapes/pair-rule.ts";

export const sameDay = pairRule({
  category: "together",
  fields: { blocks: field.blockSets },
  pairs: pairsWithin,
  measure:
    (_params, { cycleOf }) =>
    (a, _, b) =>
      cycleOf(a) === cycleOf(b) ? 0 : 1,
});
