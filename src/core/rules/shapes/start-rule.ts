// Rules that judge each block by its own start alone.
import { type Block, isPlaced } from "../../model/project.ts";
import type { Fields, ParamsOf } from "../fields.ts";
import type { Category, RuleKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";

export type StartMeasure = (start: number, duration: number) => number;

interface StartRule<F extends Fields> {
  category: Category;
  fields: F;
  mustOnly?: boolean;
  blocks(params: ParamsOf<F>, plan: PlanView): readonly Block[];
  measure(params: ParamsOf<F>): StartMeasure;
}

export const startRule = <F extends Fields>(rule: StartRule<F>): RuleKind<F> => ({
  category: rule.category,
  fields: rule.fields,
  mustOnly: rule.mustOnly,
  check(params, plan) {
    const measure = rule.measure(params);
    return rule
      .blocks(params, plan)
      .filter(isPlaced)
      .flatMap((block) => {
        const amount = measure(block.start, block.duration);
        return amount > 0 ? [{ amount, blocks: [block.id], cycle: plan.cycleOf(block.start) }] : [];
      });
  },
  compile: (params, compiler) => compiler.starts(rule.blocks(params, compiler.plan), rule.measure(params)),
});

/** Counts a block's units that lie in the slots. */
export function unitsWithin(slots: readonly number[]): StartMeasure {
  const chosen = new Set(slots);
  return (start, duration) => {
    let count = 0;
    for (let slot = start; slot < start + duration; slot++) if (chosen.has(slot)) count++;
    return count;
  };
}
