import type { Project } from "../model/project.ts";
import { compile } from "./board/compile.ts";
import { orderFor, placeInOrder } from "./greedy.ts";
import { placeLocked } from "./locks.ts";
import { solutionOf } from "./solution.ts";
import type { Solution, SolveHooks, SolveOptions } from "./types.ts";

/** Places a project's blocks. It keeps the thread until it is done, so hosts run it in a worker. */
export function solve(project: Project, options: SolveOptions, hooks: SolveHooks = {}): Solution {
  const board = compile(project);
  placeLocked(board);
  const method = options.method === "best" ? "sorted" : options.method;
  placeInOrder(board, orderFor(board, method, options.seed), () => hooks.shouldStop?.() ?? false);
  return solutionOf(board, true);
}
