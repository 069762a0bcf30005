import { availableParallelism } from "node:os";
import type { Project } from "../../core/model/project.ts";
import { compareStandings, type Method, type Solution, type SolveOptions } from "../../core/solver/types.ts";
import { type JobControl, type StartedJob, startJob } from "./run-job.ts";

export type Lane = StartedJob<"solve">;

/** Only Best gains from more than one. */
export const laneCount = (method: Method, threads = availableParallelism()): number =>
  method === "best" ? threads : 1;

export const startLanes = (count: number): Lane[] => Array.from({ length: count }, () => startJob("solve"));

/** Searches in every lane at once and gives the best plan. Of a lane that crashes, what it had reported counts. */
export async function solveInLanes(
  project: Project,
  options: SolveOptions,
  { signal, onProgress }: JobControl<Solution> = {},
  lanes = startLanes(laneCount(options.method, options.repair ? 1 : undefined)),
): Promise<Solution> {
  const compare = (a: Solution, b: Solution) => compareStandings(a, b, project.settings.growCycles);
  const enough = new AbortController();
  let reported: Solution | undefined;
  const control = {
    signal: signal ? AbortSignal.any([signal, enough.signal]) : enough.signal,
    onProgress(solution: Solution) {
      if (reported && compare(solution, reported) >= 0) return;
      reported = solution;
      onProgress?.(solution);
    },
  };
  const outcomes = await Promise.allSettled(
    lanes.map(async (run, lane) => {
      const solution = await run({ project, options: { ...options, lane } }, control);
      if (solution.final || (options.first && solution.placed === solution.blocks)) enough.abort();
      return solution;
    }),
  );
  const crashes = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
  const solutions = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  if (reported && crashes.length > 0) solutions.push(reported);
  if (solutions.length === 0) throw crashes[0];
  for (const crash of crashes) console.error(`A search stopped early: ${crash}`);
  return solutions.sort(compare)[0];
}
