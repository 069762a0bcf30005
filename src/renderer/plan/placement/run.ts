// Running automatic placement, and what is known of the run so far.
import { create } from "zustand";
import { placeBlocks } from "../../../core/edits/place-blocks.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Method, Solution, Standing } from "../../../core/solver/types.ts";
import { call } from "../../backend.ts";
import { edit, getProject, runJob, setPreview, showWorkspace, useProjectState } from "../../state/index.ts";
import { setView } from "../view.ts";

export const PLACEMENT_JOB = "plan.place";

export interface Run {
  method: Method;
  seed: number;
  /** The best plan's figures each time they changed, by seconds from the start. */
  points: readonly (Standing & { seconds: number })[];
  seconds: number;
}

interface Placement {
  method: Method;
  seconds: number;
  /** Null draws a new one for each run. */
  seed: number | null;
  /** The running one, or the last. */
  run: Run | null;
}

export const usePlacement = create<Placement>(() => ({ method: "best", seconds: 30, seed: null, run: null }));

useProjectState.subscribe((state, old) => state.file !== old.file && usePlacement.setState({ run: null }));

const TICK_MS = 250;
/** Showing a plan takes time from the search, so the larger it is the less often it is shown. */
const BLOCKS_PER_MS = 30;

export async function place(): Promise<void> {
  const { method, seconds, seed: chosenSeed } = usePlacement.getState();
  const seed = chosenSeed ?? 1 + Math.floor(Math.random() * 999_999);
  const began = Date.now();
  let run: Run = { method, seed, points: [], seconds: 0 };
  let shownAt = 0;
  let unshown: Solution | null = null;

  function record(best?: Solution): void {
    const elapsed = (Date.now() - began) / 1000;
    const point = best && {
      blocks: best.blocks,
      placed: best.placed,
      soft: best.soft,
      lead: best.lead,
      seconds: elapsed,
    };
    run = { ...run, seconds: elapsed, points: point ? [...run.points, point] : run.points };
    usePlacement.setState({ run });
  }

  function showBest(): void {
    if (!unshown || Date.now() - shownAt < unshown.blocks / BLOCKS_PER_MS) return;
    setPreview(placeBlocks(getProject(), unshown.placements));
    [unshown, shownAt] = [null, Date.now()];
  }

  showWorkspace("plan");
  setView({ marked: new Set(), selected: [], anchor: null });
  const job = { id: PLACEMENT_JOB, label: t("plan.placing"), holdEdits: true };
  const solution = await runJob(job, async ({ signal, setProgress }) => {
    record();
    const { file } = useProjectState.getState();
    const timer = setInterval(() => {
      if (useProjectState.getState().file !== file) return;
      record();
      showBest();
      setProgress(method === "best" && run.seconds < seconds ? run.seconds / seconds : null);
    }, TICK_MS);
    const onProgress = (best: Solution) => {
      unshown = best;
      if (!signal.aborted) record(best);
    };
    const options = { method, seed, deadline: began + seconds * 1000, untilPlaced: true };
    return call("solve.run", { options }, { signal, onProgress }).finally(() => clearInterval(timer));
  });
  if (!solution) return;
  record(solution);
  edit(t("plan.stepPlace"), (project) => placeBlocks(project, solution.placements));
  if (solution.placed < solution.blocks) setView({ tab: "unplaced" });
}
