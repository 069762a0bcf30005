// Two ways to break fewer wishes. Each runs against the clock, and leaves the layout at the best plan that it has seen.
import type { Rule } from "../model/project.ts";
import { COST_SCALE } from "./board/piece.ts";
import { Bargaining } from "./draft/bargaining.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Annealing } from "./search/annealing.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";

const MOVES_PER_LOOK = 2000;
const STEPS_PER_LOOK = 20;
/** Annealing starts at this share of what a bad move usually costs, and ends at this share of a light wish. */
const HOT = 0.55;
const COLD = 0.1;

export const isWish = ({ enabled, must, weight }: Rule): boolean => enabled && !must && weight > 0;

export interface Effort {
  layout: Layout;
  run: Run;
  random: Random;
  /** A cost that no plan can go below. */
  least: number;
}

/** The weights of the wishes in the board's own units, lightest first. */
const weightsOf = ({ board }: Layout): number[] =>
  board.project.rules
    .filter(isWish)
    .map((rule) => rule.weight * COST_SCALE)
    .sort((a, b) => a - b);

/** Anneals, which suits plans with room to move. */
export function cool({ layout, run, random, least }: Effort, until: number): void {
  const weights = weightsOf(layout);
  const annealing = new Annealing(layout, random);
  const light = weights[weights.length >> 3];
  const cold = COLD * light;
  const hot = HOT * Math.max(light, annealing.usualLoss());
  const best = () => annealing.showBest(() => solutionOf(layout.board));
  const began = Date.now();
  while (annealing.bestSoft > least && run.until(until)) {
    annealing.run(MOVES_PER_LOOK, hot * (cold / hot) ** ((Date.now() - began) / (until - began)));
    run.report(best);
  }
  annealing.settle();
}

/** Goes by way of plans that break musts, and so gets on where no legal swap helps. */
function bargain({ layout, run, random, least }: Effort, until: number, heat: number): void {
  const weights = weightsOf(layout);
  while (layout.board.soft > least && run.until(until)) {
    const bargaining = new Bargaining(layout, random, weights[weights.length >> 1]);
    const best = () => bargaining.showBest(() => solutionOf(layout.board));
    while (bargaining.bestSoft > least && !bargaining.worn && run.until(until)) {
      bargaining.run(STEPS_PER_LOOK, heat);
      run.report(best);
    }
    bargaining.settle();
  }
}

/** Bargaining that ranges far, which suits plans too tight for annealing. */
export const roam = (effort: Effort, until: number): void => bargain(effort, until, 0.2);

/** Bargaining that keeps what annealing has won. */
export const polish = (effort: Effort, until: number): void => bargain(effort, until, 0.04);
