import { isPlaced } from "../../model/project.ts";
import { CycleLimitTerm } from "../../solver/board/cycle-limit-term.ts";
import { field } from "../fields.ts";
import { type Breach, defineKind } from "../kind.ts";
import { groupBy, type PlanView } from "../plan-view.ts";
import { checkPairs, distance, type PairMeasure, pairsIn } from "../shapes/pair-rule.ts";

const daysShort =
  (days: number, { cycleOf }: PlanView): PairMeasure =>
  (a, _, b) =>
    Math.max(0, days - Math.abs(cycleOf(a) - cycleOf(b)));

const apartInOneDay =
  ({ cycleOf }: PlanView): PairMeasure =>
  (a, durationA, b, durationB) =>
    cycleOf(a) === cycleOf(b) && distance(a, durationA, b, durationB) !== 0 ? 1 : 0;

/** Whatever its weight, the rule allows at most two of its blocks in a day, and `adjacent` always holds. */
export const minDaysBetween = defineKind({
  category: "spacing",
  fields: { blocks: field.blockSets, days: field.count("days", 1, 1), adjacent: field.flag() },
  check: ({ blocks, days, adjacent }, plan) =>
    plan.sets(blocks).flatMap((set) => {
      const pairs = pairsIn(set);
      const apart = adjacent ? checkPairs(pairs, apartInOneDay(plan)) : [];
      const crowded = [...groupBy(set.filter(isPlaced), (block) => plan.cycleOf(block.start))].filter(
        ([, day]) => day.length > 2,
      );
      return [
        ...checkPairs(pairs, daysShort(days, plan)),
        ...apart.map((breach): Breach => ({ ...breach, implicit: "adjacent" })),
        ...crowded.map(
          ([cycle, day]): Breach => ({
            amount: day.length - 2,
            blocks: day.map(({ id }) => id),
            cycle,
            implicit: "twoADay",
          }),
        ),
      ];
    }),
  compile({ blocks, days, adjacent }, compiler) {
    const { plan } = compiler;
    for (const set of plan.sets(blocks)) {
      const pairs = pairsIn(set);
      compiler.pairs(pairs, daysShort(days, plan));
      if (compiler.must) continue;
      const implicit = compiler.asMust();
      // Three blocks cannot all touch one another, so adjacency implies the limit of two.
      if (adjacent) implicit.pairs(pairs, apartInOneDay(plan));
      else if (set.length > 2) implicit.term(set, (pieces) => new CycleLimitTerm(pieces, compiler.cycles, 2));
    }
  },
});
