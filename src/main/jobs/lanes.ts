import { availableParallelism, totalmem } from "node:os";
import { t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { compareStandings, type Method, type Solution, type SolveOptions } from "../../core/solver/types.ts";
import { type JobControl, type StartedJob, startJob } from "./run-job.ts";

export type Lane = StartedJob<"solve">;

/** Only Best gains from more than one. */
export const laneCount = (method: Method, threads = availableParallelism()): number =>
  method === "best" ? threads : 1;

export const startLanes = (count: number): Lane[] => Array.from({ length: count }, () => startJob("solve"));

/** About what one search holds. */
const laneBytes = (project: Project): number => 60e6 + project.blocks.length * 6e3;

/** Together the lanes take at most half of the computer's memory. */
export const lanesThatFit = (
  project: Project,
  memory = Math.min(totalmem(), process.constrainedMemory() || Infinity),
) => Math.max(1, Math.floor(memory / 2 / laneBytes(project)));

/** How long a lane may take to stop, if there is a plan to fall back on. Preparing a large search cannot be cut short. */
const PATIENCE_MS = 600;

/** Searches in every lane at once and gives the best plan. Of a lane that crashes or is left, what it had reported counts. */
export async function solveInLanes(
  project: Project,
  options: SolveOptions,
  { signal, onProgress }: JobControl<Solution> = {},
  lanes = startLanes(Math.min(laneCount(options.method), options.repair ? 1 : lanesThatFit(project))),
): Promise<Solution> {
  const compare = (a: Solution, b: Solution) => compareStandings(a, b, project.settings.growCycles);
  const leave = new AbortController();
  let reported: Solution | undefined;
  const control = {
    signal,
    abandon: leave.signal,
    onProgress(solution: Solution) {
      if (reported && compare(solution, reported) >= 0) return;
      reported = solution;
      onProgress?.(solution);
    },
  };
  let patience: NodeJS.Timeout | undefined;
  const wait = () => {
    patience = setInterval(() => reported && leave.abort(), PATIENCE_MS);
  };
  signal?.addEventListener("abort", wait);
  const outcomes = await Promise.allSettled(
    lanes.slice(0, lanesThatFit(project)).map(async (run, lane) => {
      const solution = await run({ project, options: { ...options, lane } }, control);
      if (solution.final || (options.first && solution.placed === solution.blocks)) leave.abort();
      return solution;
    }),
  );
  signal?.removeEventListener("abort", wait);
  clearInterval(patience);
  const solutions = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const failures = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
  if (reported && failures.length > 0) solutions.push(reported);
  if (solutions.length === 0) throw failures[0];
  for (const failure of failures)
    if (failure !== leave.signal.reason) console.error(t("cli.searchFailed", { reason: String(failure) }));
  return solutions.sort(compare)[0];
}
