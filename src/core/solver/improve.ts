// The cooling schedule that takes a legal plan to one that breaks fewer wishes.
import { COST_SCALE } from "./board/piece.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Annealing } from "./search/annealing.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";

export const TUNING = { hot: 1, cold: 0.1, trial: 0.03 };
const STEPS_PER_LOOK = 2000;

/** Returns true if no wish is left that could be met. The layout is left at the best plan. */
export function improve(layout: Layout, run: Run, random: Random, until: number): boolean {
  const { board } = layout;
  const weights = board.project.rules
    .filter((r) => r.enabled && !r.must && r.weight > 0)
    .map((r) => r.weight)
    .sort((a, b) => a - b);
  const hot = TUNING.hot * weights[weights.length - 1] * COST_SCALE;
  const cold = TUNING.cold * weights[weights.length >> 3] * COST_SCALE;
  const annealing = new Annealing(layout, random);
  const best = () => {
    annealing.keepBest();
    return annealing.best.visit(() => solutionOf(board));
  };
  // A quick cooling first: it gives a good plan to show, and often all there is to gain.
  for (const share of [TUNING.trial, 1]) {
    const began = Date.now();
    const span = share * (until - began);
    while (annealing.bestSoft > 0 && run.until(began + span)) {
      annealing.run(STEPS_PER_LOOK, hot * (cold / hot) ** ((Date.now() - began) / span));
      run.report(best);
    }
  }
  annealing.keepBest();
  annealing.best.restore();
  run.offer(solutionOf(board));
  return board.soft === 0;
}
