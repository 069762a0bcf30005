import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";
import { checkPairs, type PairMeasure, pairsIn } from "../shapes/pair-rule.ts";

function tooLittleRest(least: number, circular: boolean, plan: PlanView): PairMeasure {
  const { cycles, growCycles } = plan.project.settings;
  const precedes = (evening: number, duration: number, morning: number) => {
    const next = plan.cycleOf(evening) + 1;
    const wraps = circular && !growCycles && next === cycles;
    const following = wraps ? morning + cycles * plan.units : morning;
    return plan.cycleOf(following) === next && following - evening - duration < least;
  };
  return (a, durationA, b, durationB) => (precedes(a, durationA, b) || precedes(b, durationB, a) ? 1 : 0);
}

/** The free units from the end of one day's blocks to the start of the next day's. */
export const minRest = defineKind({
  category: "people",
  fields: { who: field.who, units: field.count("units", 4), circular: field.flag() },
  check: ({ who, units, circular }, plan) =>
    plan.people(who).flatMap(({ table, id, blocks }) =>
      checkPairs(pairsIn(blocks), tooLittleRest(units, circular, plan)).map((breach) => ({
        ...breach,
        resource: { table, id },
      })),
    ),
  compile({ who, units, circular }, compiler) {
    const measure = tooLittleRest(units, circular, compiler.plan);
    for (const { blocks } of compiler.plan.people(who)) compiler.pairs(pairsIn(blocks), measure);
  },
});
