// Three ways to break fewer wishes. Each runs against the clock, and leaves the layout at the best plan that it has seen.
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
/** The steps per bundle between two fadings of the weights. */
const FADE_AFTER = 4;
/** The steps that a nudge has to find a cheaper plan, and then to find one as cheap. */
const NUDGE_STEPS = 300;

export const isWish = ({ enabled, must, weight }: Rule): boolean => enabled && !must && weight > 0;

export interface Effort {
  layout: Layout;
  run: Run;
  random: Random;
  /** A cost that no plan can go below. */
  least: number;
  /** Whether the next search under a budget lets its weights fade. Some plans fill up sooner so, and some later. */
  fading?: boolean;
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

/**
 * Treats the wishes as a must with a budget, which suits plans too tight for any swap. The budget rises from the least
 * until the plan fills up, and from then on is cut each time that it does.
 */
export function economise(effort: Effort, until: number): void {
  const { layout, run, random, least } = effort;
  const { board } = layout;
  const saving = weightsOf(layout)[0] / 2;
  const completion = Completion.ofPlaced(layout, random);
  const best = () => completion.showBest(() => solutionOf(board));
  const began = Date.now();
  let reached = board.soft;
  let rising = true;
  let fadedAt = 0;
  while (reached > least && run.until(until)) {
    const share = rising ? Math.min(1, (Date.now() - began) / (RISE * (until - began))) : 1;
    const possible = completion.economise(least + share * Math.max(0, reached - saving - least));
    if (!possible && share === 1) break;
    if (possible && completion.run()) {
      reached = board.soft;
      rising = false;
    }
    if (effort.fading && completion.steps - fadedAt >= FADE_AFTER * layout.bundles.length) {
      completion.fade();
      fadedAt = completion.steps;
    }
    run.report(best);
  }
  completion.settle();
  // What brought nothing is done the other way next time.
  if (rising) effort.fading = !effort.fading;
}

/** Cuts the budget by one wish, and goes back if the plan does not soon fill up. It gains fast, but stays near. */
export function nudge({ layout, run, random, least }: Effort, until: number): void {
  const { board } = layout;
  const saving = weightsOf(layout)[0] / 2;
  const completion = Completion.ofPlaced(layout, random);
  const fillsWithin = (limit: number) => {
    const last = completion.steps + NUDGE_STEPS;
    if (!completion.economise(limit)) return false;
    while (completion.steps < last && run.until(until)) if (completion.run()) return true;
    return false;
  };
  while (board.soft > least && run.until(until)) {
    const { soft } = board;
    completion.fade();
    if (!fillsWithin(Math.max(least, soft - saving)) && !fillsWithin(soft)) completion.retreat();
    run.report(() => solutionOf(board));
  }
}
