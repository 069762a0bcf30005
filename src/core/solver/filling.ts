import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Completion } from "./search/completion.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";
import type { Solution } from "./types.ts";

/** The steps per bundle after which the search first starts afresh. Each attempt is longer than the last. */
const FIRST_ATTEMPT = 100;
const LONGER = 1.5;
/** Most plans fill up sooner than this, and are spared the work that only a long search needs. */
export const QUIET_MS = 300;

/** Runs the placing search against the clock, with restarts and reports. */
export class Filling {
  private readonly completion: Completion;
  private readonly run: Run;
  private readonly fullest: () => Solution;
  private readonly quietUntil = Date.now() + QUIET_MS;
  private attempt: number;
  private restartAt: number;

  /** `priced` adds the cost of the wishes to a plan that is to be reported. */
  constructor(layout: Layout, run: Run, random: Random, priced: (plan: Solution) => Solution) {
    this.completion = new Completion(layout, random);
    this.run = run;
    this.fullest = () => priced(this.completion.showBest(() => solutionOf(layout.board)));
    this.attempt = this.restartAt = FIRST_ATTEMPT * layout.bundles.length;
    // However little time there is, every block gets one try.
    this.completion.run(layout.bundles.filter((bundle) => bundle.position < 0).length);
  }

  get fewestMissing(): number {
    return this.completion.fewestMissing;
  }

  /** Returns true once nothing is left to place. */
  fill(until: number, mostSteps = Infinity): boolean {
    const { completion, run } = this;
    while (completion.missing > 0 && completion.steps < mostSteps && run.until(until)) {
      if (completion.steps >= this.restartAt) {
        completion.restart();
        this.attempt *= LONGER;
        this.restartAt += this.attempt;
      }
      if (!completion.run() && Date.now() > this.quietUntil) run.report(this.fullest);
    }
    return completion.missing === 0;
  }

  /** Leaves the layout at the fullest plan, and returns that. */
  settle(): Solution {
    this.completion.settle();
    return solutionOf(this.completion.layout.board);
  }
}
