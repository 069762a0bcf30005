// Takes a legal plan to one that breaks fewer wishes. Two searches take turns, and one that brings nothing is dropped.
import type { Rule } from "../model/project.ts";
import { COST_SCALE } from "./board/piece.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Annealing } from "./search/annealing.ts";
import { Completion } from "./search/completion.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";

const MOVES_PER_LOOK = 2000;
/** Annealing starts at this share of what a bad move usually costs, and ends at this share of a light wish. */
const HOT = 0.55;
const COLD = 0.1;
/** The share of its time over which the budget rises. */
const RISE = 0.6;

export const isWish = ({ enabled, must, weight }: Rule): boolean => enabled && !must && weight > 0;

/** The weights of the wishes in the board's own units, lightest first. */
const weightsOf = ({ board }: Layout): number[] =>
  board.project.rules
    .filter(isWish)
    .map((rule) => rule.weight * COST_SCALE)
    .sort((a, b) => a - b);

/** Anneals, which suits plans with room to move. */
function cool(layout: Layout, run: Run, random: Random, until: number): void {
  const { board } = layout;
  const weights = weightsOf(layout);
  const annealing = new Annealing(layout, random);
  const light = weights[weights.length >> 3];
  const cold = COLD * light;
  const hot = HOT * Math.max(light, annealing.usualLoss());
  const best = () => annealing.showBest(() => solutionOf(board));
  const began = Date.now();
  while (annealing.bestSoft > 0 && run.until(until)) {
    annealing.run(MOVES_PER_LOOK, hot * (cold / hot) ** ((Date.now() - began) / (until - began)));
    run.report(best);
  }
  annealing.settle();
}

/**
 * Treats the wishes as a must with a budget, which suits plans too tight for any swap. The budget rises from nothing
 * until the plan fills up, and from then on is cut each time that it does.
 */
function economise(layout: Layout, run: Run, random: Random, until: number): void {
  const { board } = layout;
  const saving = weightsOf(layout)[0] / 2;
  const unplaced = layout.bundles.filter((bundle) => bundle.position < 0);
  const completion = new Completion(layout, random, unplaced);
  const best = () => completion.showBest(() => solutionOf(board));
  const began = Date.now();
  let reached = board.soft;
  let rising = true;
  while (reached > 0 && run.until(until)) {
    const share = rising ? Math.min(1, (Date.now() - began) / (RISE * (until - began))) : 1;
    const possible = completion.economise(share * Math.max(0, reached - saving));
    if (!possible && share === 1) break;
    if (possible && completion.run()) {
      reached = board.soft;
      rising = false;
    }
    run.report(best);
  }
  completion.settle();
}

/** Returns true if no wish is left that could be met. The layout is left at the best plan. */
export function improve(layout: Layout, run: Run, random: Random, until: number): boolean {
  const { board } = layout;
  const spend = (search: typeof cool, share: number) => {
    if (board.soft > 0 && run.until(until)) search(layout, run, random, Date.now() + share * (until - Date.now()));
  };
  spend(cool, 0.04);
  const cooled = board.soft;
  spend(economise, 0.08);
  if (board.soft < cooled) {
    spend(cool, 0.3);
    const recooled = board.soft;
    spend(economise, 0.4);
    if (board.soft < recooled) spend(economise, 0.8);
  }
  spend(cool, 1);
  run.offer(solutionOf(board));
  return board.soft === 0;
}
