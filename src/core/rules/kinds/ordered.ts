import { field } from "../fields.ts";
import { pairRule, pairsAcross } from "../shapes/pair-rule.ts";

export const ordered = pairRule({
  category: "together",
  fields: { first: field.blocks, second: field.blocks, sameDayOnly: field.flag() },
  pairs: pairsAcross,
  measure:
    ({ sameDayOnly }, { cycleOf }) =>
    (first, duration, second) =>
      first + duration <= second || (sameDayOnly && cycleOf(first) !== cycleOf(second)) ? 0 : 1,
});
