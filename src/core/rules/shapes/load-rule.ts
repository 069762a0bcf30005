// Rules about how many blocks of a set run in each of some slots.
import { isPlaced } from "../../model/project.ts";
import { LoadTerm } from "../../solver/board/load-term.ts";
import type { Fields, ParamsOf, Selector } from "../fields.ts";
import type { RuleKind } from "../kind.ts";

/** The breach is the slots' scores, less the allowance, less what unplaced blocks could mend. */
export interface LoadMeasure {
  score(running: number): number;
  allowance?: number;
  mendsPerUnit?: number;
}

interface LoadRule<F extends Fields> {
  fields: F;
  measure(params: ParamsOf<F>): LoadMeasure;
}

type LoadFields = { blocks: { type: "blocks"; inSets: boolean }; slots: { type: "slots" } };

export const loadRule = <F extends Fields & LoadFields>(rule: LoadRule<F>): RuleKind<F> => ({
  category: "load",
  fields: rule.fields,
  check(params, plan) {
    const measure = rule.measure(params);
    return plan.sets(params.blocks as Selector).flatMap((blocks) => {
      const placed = blocks.filter(isPlaced);
      const involved = new Set<number>();
      let amount = -(measure.allowance ?? 0);
      for (const block of blocks) if (!isPlaced(block)) amount -= (measure.mendsPerUnit ?? 0) * block.duration;
      for (const slot of new Set(params.slots as number[])) {
        const running = placed.filter((block) => block.start <= slot && slot < block.start + block.duration);
        const score = measure.score(running.length);
        if (score > 0) for (const block of running) involved.add(block.id);
        amount += score;
      }
      return amount > 0 ? [{ amount, blocks: involved.size > 0 ? [...involved] : blocks.map(({ id }) => id) }] : [];
    });
  },
  compile(params, compiler) {
    for (const blocks of compiler.plan.sets(params.blocks as Selector)) {
      compiler.term(
        blocks,
        (pieces) => new LoadTerm(pieces, compiler.slots, params.slots as number[], rule.measure(params)),
      );
    }
  },
});
