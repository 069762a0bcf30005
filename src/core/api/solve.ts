import type { Solution, SolveOptions } from "../solver/types.ts";

export interface SolveApi {
  /**
   * Places the open project's blocks, Best on every core, and changes nothing: commit the result with `placeBlocks`.
   * Progress is the best plan so far, and stopping the call makes it answer with that plan.
   */
  "solve.run"(input: { options: SolveOptions }, progress: (best: Solution) => void): Solution;
}
