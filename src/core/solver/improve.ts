// Takes a legal plan to one that breaks fewer wishes, by sharing the time among the searches that suit it.
import { Bargaining } from "./draft/bargaining.ts";
import { leastCost } from "./least-cost.ts";
import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import type { Layout } from "./search/layout.ts";
import { Proposer } from "./search/proposer.ts";
import { solutionOf } from "./solution.ts";
import { cool, type Effort, polish, roam } from "./wish-searches.ts";

/** A plan is tight if less than this share of random swaps is legal. Schools have about 0.1, and faculties 0.4. */
const TIGHT = 0.25;
const SWAPS_TRIED = 4000;

function isTight({ layout, random }: Effort): boolean {
  const proposer = new Proposer(layout, random);
  const placed = layout.bundles.filter((bundle) => bundle.position >= 0);
  let legal = 0;
  for (let tries = 0; tries < SWAPS_TRIED && placed.length > 0; tries++) {
    const bundle = placed[random.below(placed.length)];
    const { piece } = bundle.members[0];
    const { move } = proposer;
    if (proposer.chain(bundle) && move.newStart(piece) !== piece.start && move.estimate() < Infinity) legal++;
  }
  return legal < TIGHT * SWAPS_TRIED;
}

/** Returns true if no plan with the same blocks could cost less. The layout is left at the best plan. */
export function improve(layout: Layout, run: Run, random: Random, until: number): boolean {
  const { board } = layout;
  const effort: Effort = { layout, run, random, least: 0 };
  const goesOn = () => board.soft > effort.least && run.until(until);
  /** Gives a search this share of the time that is left. */
  const spend = (search: typeof cool, share: number) => {
    if (goesOn()) search(effort, Date.now() + share * (until - Date.now()));
  };
  const counted = Date.now() + 0.05 * (until - Date.now());
  if (goesOn()) effort.least = leastCost(layout, () => run.until(counted));
  spend(cool, 0.04);
  if (goesOn() && Bargaining.suits(layout)) {
    if (isTight(effort)) {
      // Each start forgets the weights. Annealing comes in between for the moves that only it has, in rooms above all.
      spend(roam, 0.08);
      spend(cool, 0.06);
      spend(roam, 0.4);
      spend(cool, 0.02);
      spend(roam, 0.99);
    } else {
      spend(cool, 0.3);
      spend(polish, 0.3);
      spend(polish, 0.5);
      spend(polish, 0.99);
    }
  }
  spend(cool, 1);
  run.offer(solutionOf(board));
  return board.soft <= effort.least;
}
