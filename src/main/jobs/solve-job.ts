import type { Project } from "../../core/model/project.ts";
import { solve } from "../../core/solver/solve.ts";
import type { Solution, SolveOptions } from "../../core/solver/types.ts";
import type { JobHooks } from "./job.ts";

export const solveJob = (input: { project: Project; options: SolveOptions }, hooks: JobHooks<Solution>): Solution =>
  solve(input.project, input.options, hooks);
