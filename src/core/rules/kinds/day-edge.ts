import type { Block } from "../../model/project.ts";
import { field, type Who } from "../fields.ts";
import { defineKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";
import { type BlockPair, checkPairs, type PairMeasure } from "../shapes/pair-rule.ts";

const neighbours = (block: Block, of: Who["of"], plan: PlanView): Block[] =>
  [...new Set(plan.peopleOf(block, of).flatMap((person) => person.blocks))].filter((other) => other !== block);

const liesBeyond =
  (edge: "first" | "last", { cycleOf }: PlanView): PairMeasure =>
  (own, _, other) =>
    cycleOf(own) === cycleOf(other) && (edge === "last" ? other > own : other < own) ? 1 : 0;

/** Each chosen block is the first or last of the day for its groups, or for its teachers. */
export const dayEdge = defineKind({
  category: "times",
  fields: { blocks: field.blocks, edge: field.choice("last", "first"), of: field.choice("groups", "teachers") },
  check: ({ blocks, edge, of }, plan) =>
    plan.select(blocks).flatMap((block) => {
      const pairs = neighbours(block, of, plan).map((other): BlockPair => [block, other]);
      const beyond = checkPairs(pairs, liesBeyond(edge, plan)).map((breach) => breach.blocks[1]);
      return beyond.length > 0 ? [{ amount: 1, blocks: [block.id, ...beyond] }] : [];
    }),
  compile({ blocks, edge, of }, compiler) {
    const measure = liesBeyond(edge, compiler.plan);
    for (const block of compiler.plan.select(blocks)) {
      const others = neighbours(block, of, compiler.plan);
      if (compiler.must)
        compiler.pairs(
          others.map((other): BlockPair => [block, other]),
          measure,
        );
      else
        compiler.recounted(
          [block, ...others],
          ([own, ...rest]) =>
            () =>
              own.start >= 0 &&
              rest.some((p) => p.start >= 0 && measure(own.start, own.duration, p.start, p.duration) > 0)
                ? 1
                : 0,
        );
    }
  },
});
