import { create } from "zustand";
import { t } from "../../core/i18n/index.ts";
import { useProjectState } from "./project.ts";

export interface Job {
  label: string;
  /** From 0 to 1, or null while unknown. */
  fraction: number | null;
  stop: (() => void) | null;
  holdEdits?: boolean;
}

export interface JobControl {
  /** Pass it to `call`. It aborts when the planner presses Stop, or closes the project. */
  signal: AbortSignal;
  setProgress: (fraction: number | null) => void;
}

export const useJobs = create<Readonly<Record<string, Job>>>(() => ({}));

/** The job that runs under this id, if any. */
export const useJob = (id: string): Job | undefined => useJobs((jobs) => jobs[id]);

interface JobOptions {
  /** One job runs per id: starting a second does nothing. */
  id: string;
  /** Shown in the status bar beside its progress and Stop. */
  label: string;
  /** Refuses edits and undo until it ends, for a result that must fit the project it began with. */
  holdEdits?: boolean;
  /** For work that takes no notice of the signal. */
  unstoppable?: boolean;
}

function updateHold(): void {
  const holder = Object.values(useJobs.getState()).find((job) => job.holdEdits);
  useProjectState.setState(
    holder ? { held: t("shell.heldByJob", { label: holder.label }) } : { held: null, preview: null },
  );
}

/** Runs long work. Resolves to undefined if the job was running already or its project has been closed since. */
export async function runJob<Result>(
  { id, label, holdEdits, unstoppable }: JobOptions,
  work: (control: JobControl) => Promise<Result>,
): Promise<Result | undefined> {
  if (useJobs.getState()[id]) return undefined;
  const { file } = useProjectState.getState();
  const stillOpen = () => useProjectState.getState().file === file;
  const controller = new AbortController();
  const stop = () => controller.abort();
  const setProgress = (fraction: number | null) =>
    useJobs.setState({ [id]: { label, fraction, holdEdits, stop: unstoppable ? null : stop } });
  const unwatch = useProjectState.subscribe(() => stillOpen() || stop());
  setProgress(null);
  if (holdEdits) updateHold();
  try {
    const result = await work({ signal: controller.signal, setProgress });
    return stillOpen() ? result : undefined;
  } finally {
    unwatch();
    useJobs.setState(({ [id]: _, ...others }) => others, true);
    if (holdEdits && stillOpen()) updateHold();
  }
}
