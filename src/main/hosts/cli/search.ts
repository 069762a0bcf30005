// A search as the command line runs it: with a progress bar, until its deadline or Ctrl+C.
import { existsSync } from "node:fs";
import { t } from "../../../core/i18n/index.ts";
import type { Project } from "../../../core/model/project.ts";
import type { Method, Solution, SolveOptions } from "../../../core/solver/types.ts";
import { laneCount, solveInLanes, startLanes } from "../../jobs/lanes.ts";
import { endIfOrphaned, interruption, STOP_FILE } from "../interrupt.ts";
import { progressLine } from "./progress.ts";

/** How long past the deadline a search may take to end by itself, before it is told to. */
const GRACE_MS = 150;
const TICK_MS = 100;

const describe = (best?: Solution): string =>
  best
    ? t("cli.progress", { placed: best.placed, blocks: best.blocks, soft: best.soft, lead: best.lead })
    : t("cli.placing");

interface Watch {
  signal: AbortSignal;
  onProgress(best: Solution): void;
  /** Redraws the bar, and says whether the time is up. */
  tick(): boolean;
}

type Runner = (project: Project, options: SolveOptions, watch: Watch) => Promise<Solution>;

function inWorkers(count: number): Runner {
  const lanes = startLanes(count);
  return (project, options, { signal, onProgress, tick }) => {
    const overdue = new AbortController();
    const ticker = setInterval(() => tick() && overdue.abort(), TICK_MS);
    const control = { signal: AbortSignal.any([signal, overdue.signal]), onProgress };
    return solveInLanes(project, options, control, lanes).finally(() => clearInterval(ticker));
  };
}

/** A busy main thread hears no signals, so this is safe only under a launcher that turns them into a file. */
const inThisThread =
  (stopFile: string): Runner =>
  async (project, options, { onProgress, tick }) => {
    const { solveJob } = await import("../../jobs/solve-job.ts");
    let stopped = false;
    let nextLook = Date.now() + TICK_MS;
    const shouldStop = () => {
      if (!stopped && Date.now() >= nextLook) {
        nextLook = Date.now() + TICK_MS;
        endIfOrphaned();
        stopped = tick() || existsSync(stopFile);
      }
      return stopped;
    };
    return solveJob({ project, options: { ...options, lane: 0 } }, { shouldStop, onProgress });
  };

/** Call it early: any worker threads load while the file is being read. The function it returns searches, once. */
export function prepareSearch(method: Method, threads?: number) {
  const count = laneCount(method, threads);
  const run = count === 1 && STOP_FILE ? inThisThread(STOP_FILE) : inWorkers(count);

  return (project: Project, options: SolveOptions): Promise<Solution> => {
    const began = Date.now();
    const line = progressLine();
    let best: Solution | undefined;
    const watch: Watch = {
      signal: interruption(),
      onProgress(solution) {
        best = solution;
      },
      tick() {
        line.show((Date.now() - began) / (options.deadline - began), describe(best));
        return Date.now() > options.deadline + GRACE_MS;
      },
    };
    return run(project, options, watch).finally(line.clear);
  };
}
