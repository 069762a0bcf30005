import type { Placement } from "../model/project.ts";

export const METHODS = ["best", "order", "random", "sorted"] as const;
export type Method = (typeof METHODS)[number];

export interface SolveOptions {
  method: Method;
  seed: number;
  /** When Best must be done, as a value of `Date.now()`. */
  deadline: number;
  /** Stop as soon as every block is placed. */
  first?: boolean;
  /** Go on past the deadline while blocks are unplaced, until stopped. */
  untilPlaced?: boolean;
  /** Keep the plan, and move as few blocks as make it legal and whole. It takes one lane, and no notice of `method`. */
  repair?: boolean;
  /** Which of several parallel searches this is, counted from 0. Each takes its own seed and strategy. */
  lane?: number;
}

export interface Standing {
  blocks: number;
  placed: number;
  soft: number;
  lead: number;
}

export interface Solution extends Standing {
  /** One for every block that is switched on. */
  placements: Placement[];
  /** Nothing is left to gain, so the other lanes may stop too. */
  final: boolean;
}

export interface SolveHooks {
  /** Asked many times a second. */
  shouldStop?: () => boolean;
  /** Told of the best plan so far, a few times a second at most. */
  onProgress?: (best: Solution) => void;
}

/** Negative if `a` is the better plan. */
export const compareStandings = (a: Standing, b: Standing, termPlan: boolean): number =>
  b.placed - a.placed || (Math.abs(a.soft - b.soft) > 1e-6 ? a.soft - b.soft : 0) || (termPlan ? a.lead - b.lead : 0);
