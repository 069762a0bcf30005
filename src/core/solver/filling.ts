import type { Random } from "./random.ts";
import type { Run } from "./run.ts";
import { Completion } from "./search/completion.ts";
import type { Layout } from "./search/layout.ts";
import { solutionOf } from "./solution.ts";
import type { Solution } from "./types.ts";

/** The steps per bundle after which the search first starts afresh. Each attempt is longer than the last. */
const FIRST_ATTEMPT = 100;
const LONGER = 1.5;
/** Some plans fill up at once or hardly at all, so a few short attempts that have learned nothing come in between. */
const DASHES = 3;
const DASH = 25;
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
  private restarts = 0;
  /** The weights at the end of the last long attempt. */
  private learned: Float64Array | undefined;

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
      if (completion.steps >= this.restartAt) this.restart();
      completion.joltIfStuck();
      if (!completion.run() && Date.now() > this.quietUntil) run.report(this.fullest);
    }
    return completion.missing === 0;
  }

  private restart(): void {
    const { completion } = this;
    const turn = this.restarts++ % (DASHES + 1);
    if (turn === 0) this.learned = completion.weights.slice();
    if (turn === DASHES) this.attempt *= LONGER;
    completion.restart(turn === DASHES ? this.learned : undefined);
    this.restartAt += turn === DASHES ? this.attempt : DASH * completion.layout.bundles.length;
  }

  /** Leaves the layout at the fullest plan, and returns that. */
  settle(): Solution {
    this.completion.settle();
    return solutionOf(this.completion.layout.board);
  }
}
