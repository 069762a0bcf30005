import { field } from "../fields.ts";
import { pairRule, pairsWithin } from "../shapes/pair-rule.ts";

export const sameHour = pairRule({
  category: "together",
  fields: { blocks: field.blockSets },
  pairs: pairsWithin,
  measure:
    (_params, { units }) =>
    (a, _, b) =>
      a % units === b % units ? 0 : 1,
});
