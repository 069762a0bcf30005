// Rules that judge blocks two at a time, by their times.
import { type Block, isPlaced } from "../../model/project.ts";
import type { Fields, ParamsOf, Selector } from "../fields.ts";
import type { Breach, Category, RuleKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";

export type PairMeasure = (startA: number, durationA: number, startB: number, durationB: number) => number;
export type BlockPair = readonly [Block, Block];

interface PairRule<F extends Fields> {
  category: Category;
  fields: F;
  /** As a must, the rule leaves one block so few starts beside the other that the two are best moved as one. */
  ties?: boolean;
  pairs(params: ParamsOf<F>, plan: PlanView): BlockPair[];
  /** It may depend on the numbers, flags and choices among the parameters, and on no others. */
  measure(params: ParamsOf<F>, plan: PlanView): PairMeasure;
}

export function checkPairs(pairs: readonly BlockPair[], measure: PairMeasure): Breach[] {
  const breaches: Breach[] = [];
  for (const [a, b] of pairs) {
    const amount = isPlaced(a) && isPlaced(b) ? measure(a.start, a.duration, b.start, b.duration) : 0;
    if (amount > 0) breaches.push({ amount, blocks: [a.id, b.id] });
  }
  return breaches;
}

export const pairRule = <F extends Fields>(rule: PairRule<F>): RuleKind<F> => ({
  category: rule.category,
  fields: rule.fields,
  check: (params, plan) => checkPairs(rule.pairs(params, plan), rule.measure(params, plan)),
  compile(params, compiler) {
    compiler.pairs(rule.pairs(params, compiler.plan), rule.measure(params, compiler.plan), { ties: rule.ties });
  },
});

export function pairsIn(blocks: readonly Block[]): BlockPair[] {
  const pairs: BlockPair[] = [];
  for (let a = 0; a < blocks.length; a++)
    for (let b = a + 1; b < blocks.length; b++) pairs.push([blocks[a], blocks[b]]);
  return pairs;
}

export const pairsWithin = ({ blocks }: { blocks: Selector }, plan: PlanView): BlockPair[] =>
  plan.sets(blocks).flatMap(pairsIn);

export function pairsAcross({ first, second }: { first: Selector; second: Selector }, plan: PlanView): BlockPair[] {
  const seconds = plan.select(second);
  return plan.select(first).flatMap((a) => seconds.filter((b) => b !== a).map((b): BlockPair => [a, b]));
}

export const overlap: PairMeasure = (startA, durationA, startB, durationB) =>
  Math.max(0, Math.min(startA + durationA, startB + durationB) - Math.max(startA, startB));

/** The units between two blocks, negative if they overlap. */
export const distance: PairMeasure = (startA, durationA, startB, durationB) =>
  startB >= startA ? startB - startA - durationA : startA - startB - durationB;
