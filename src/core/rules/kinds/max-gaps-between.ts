import { field } from "../fields.ts";
import { distance, pairRule, pairsWithin } from "../shapes/pair-rule.ts";

export const maxGapsBetween = pairRule({
  category: "spacing",
  fields: { blocks: field.blockSets, units: field.count("units", 1) },
  pairs: pairsWithin,
  measure:
    ({ units }, { cycleOf }) =>
    (a, durationA, b, durationB) =>
      cycleOf(a) === cycleOf(b) ? Math.max(0, distance(a, durationA, b, durationB) - units) : 0,
});
