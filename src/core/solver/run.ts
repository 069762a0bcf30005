import { compareStandings, type Solution, type SolveHooks, type SolveOptions } from "./types.ts";

const REPORT_MS = 400;
/** At most this share of the time goes into telling of progress. */
const REPORT_SHARE = 0.03;

/** One search's clock, its best plan so far, and its line to whoever waits for it. */
export class Run {
  readonly options: SolveOptions;
  best: Solution | null = null;
  private readonly hooks: SolveHooks;
  private readonly termPlan: boolean;
  private reportAt = 0;
  private told: Solution | null = null;

  constructor(options: SolveOptions, hooks: SolveHooks, termPlan: boolean) {
    this.options = options;
    this.hooks = hooks;
    this.termPlan = termPlan;
  }

  stopped = (): boolean => this.hooks.shouldStop?.() ?? false;

  /** The moment when this share of the time that is left will have passed. */
  after(share: number): number {
    const now = Date.now();
    return now + share * (this.options.deadline - now);
  }

  until(moment: number): boolean {
    return Date.now() < moment && !this.stopped();
  }

  offer(solution: Solution): void {
    if (!this.best || compareStandings(solution, this.best, this.termPlan) <= 0) this.best = solution;
  }

  /** Now and then asks for the search's present best, and passes it on if it is news. */
  report(current: () => Solution): void {
    const began = Date.now();
    if (!this.hooks.onProgress || began < this.reportAt) return;
    this.offer(current());
    const best = this.best as Solution;
    if (!this.told || compareStandings(best, this.told, this.termPlan) < 0) this.hooks.onProgress(best);
    this.told = best;
    this.reportAt = Date.now() + Math.max(REPORT_MS, (Date.now() - began) / REPORT_SHARE);
  }
}
