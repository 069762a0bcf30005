import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";
import { checkPairs, overlap, pairsWithin } from "../shapes/pair-rule.ts";

export const notOverlapping = defineKind({
  category: "spacing",
  fields: { blocks: field.blockSets },
  check: (params, plan) => checkPairs(pairsWithin(params, plan), overlap),
  compile(params, compiler) {
    if (compiler.must) for (const set of compiler.plan.sets(params.blocks)) compiler.exclusive(set);
    else compiler.pairs(pairsWithin(params, compiler.plan), overlap);
  },
});
