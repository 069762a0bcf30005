import { field } from "../fields.ts";
import { pairRule, pairsWithin } from "../shapes/pair-rule.ts";

export const maxDaysBetween = pairRule({
  category: "spacing",
  fields: { blocks: field.blockSets, days: field.count("days", 2) },
  pairs: pairsWithin,
  measure:
    ({ days }, { cycleOf }) =>
    (a, _, b) =>
      Math.max(0, Math.abs(cycleOf(a) - cycleOf(b)) - days),
});
