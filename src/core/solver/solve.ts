import { repair } from "../assist/moving/repair.ts";
import type { Project } from "../model/project.ts";
import { searchBest } from "./best.ts";
import { placeGreedily } from "./greedy.ts";
import type { Solution, SolveHooks, SolveOptions } from "./types.ts";

/** Places a project's blocks. It keeps the thread until it is done, so hosts run it in a worker. */
export function solve(project: Project, options: SolveOptions, hooks: SolveHooks = {}): Solution {
  if (options.repair) return repair(project, options, hooks);
  if (options.method === "best") return searchBest(project, { ...options }, hooks);
  return placeGreedily(project, options.method, options.seed, () => hooks.shouldStop?.() ?? false);
}
