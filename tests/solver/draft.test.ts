import fc from "fast-check";
import { expect, test } from "vitest";
import { withPlacements } from "../../src/core/edits/place-blocks.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { KIND_NAMES } from "../../src/core/rules/kinds.ts";
import { COST_SCALE } from "../../src/core/solver/board/piece.ts";
import { Draft } from "../../src/core/solver/draft/draft.ts";
import { Exchange } from "../../src/core/solver/draft/exchange.ts";
import { ANY_ROOM, Pricing } from "../../src/core/solver/draft/pricing.ts";
import { Random } from "../../src/core/solver/random.ts";
import { solutionOf } from "../../src/core/solver/solution.ts";
import { filled } from "./filled.ts";

const weightOf = ({ faults }) => faults.amounts.reduce((sum, amount, fault) => sum + amount * faults.weights[fault], 0);

test.each(KIND_NAMES)(
  "with %s, a draft agrees with the plain check, and an exchange costs what it was priced at",
  (kind) => {
    const seen = { legal: 0, illegal: 0 };
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = new Random(seed);
        const layout = filled(random, [kind, ...random.shuffle([...KIND_NAMES]).slice(0, 2)]);
        if (!layout?.bundles.some((bundle) => bundle.position >= 0)) return;
        const { board } = layout;
        const draft = new Draft(layout, 3 * COST_SCALE);
        const exchange = new Exchange(draft);
        const pricing = new Pricing(draft, exchange);
        for (let step = 0; step < 80; step++) {
          exchange.step++;
          const bundle = draft.bundles[random.below(draft.bundles.length)];
          const position = random.below(bundle.positions);
          const followed = random.below(4);
          const drawn =
            step % 4 === 0
              ? exchange.jump(bundle, position, followed)
              : exchange.swap(bundle, position, followed, Infinity);
          const price = drawn ? pricing.price(ANY_ROOM, Infinity) : Infinity;
          if (price === Infinity || (price > 0 && random.next() < 0.7)) continue;
          const before = weightOf(draft);
          exchange.make(0);
          expect(weightOf(draft) - before).toBeCloseTo(price, 2);
          const check = checkPlan(withPlacements(board.project, solutionOf(board).placements));
          const legal = draft.faults.brokenMusts.count === 0;
          seen[legal ? "legal" : "illegal"]++;
          if (legal) expect([check.hard, check.soft]).toEqual([0, expect.closeTo(draft.soft / COST_SCALE, 5)]);
          else draft.faults.stressMusts(COST_SCALE);
        }
      }),
      { seed: 2027, numRuns: 10 },
    );
    expect(Math.min(seen.legal, seen.illegal)).toBeGreaterThan(10);
  },
);
