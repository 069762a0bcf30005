// Work on the whole project runs in a web worker that holds a copy, kept in step by patches. See worker-side.ts.
import { useSyncExternalStore } from "react";
import { createStore } from "zustand";
import { compact } from "../../core/api/compact.ts";
import type { Patch } from "../../core/edits/patch.ts";
import type { Project } from "../../core/model/project.ts";
import { showError } from "./messages.ts";
import { useProjectState } from "./project.ts";
import type { WorkerRequest } from "./worker-side.ts";

/** Lets the edit be painted first, and gathers a burst of edits into one request. */
const DELAY_MS = 30;
/** While a preview shows, the solver needs the cores more: rest this many times as long as the last request took. */
const PREVIEW_REST = 4;

/** Makes a hook that gives the worker's latest result, with the project it was computed from. Null until the first. */
export function createWorkerHook<Result extends object>(startWorker: () => Worker) {
  const results = createStore<(Result & { project: Project }) | null>(() => null);
  let worker: Worker | undefined;
  /** What the worker has yet to apply. Null if it needs the whole project. */
  let patches: Patch[] | null = null;
  let stale = true;
  let busy = false;
  let lastMs = 0;

  function schedule(): void {
    const { file, preview } = useProjectState.getState();
    if (busy || !stale || !file) return;
    busy = true;
    setTimeout(send, preview ? Math.max(DELAY_MS, lastMs * PREVIEW_REST) : DELAY_MS);
  }

  function send(): void {
    if (!worker) return;
    const { project, preview, file } = useProjectState.getState();
    const began = performance.now();
    const request: WorkerRequest = {
      project: patches ? null : project,
      patches: patches ?? [],
      preview: preview?.patch,
    };
    patches = [];
    stale = false;
    const finish = () => {
      lastMs = performance.now() - began;
      busy = false;
      schedule();
    };
    worker.onmessage = ({ data }: MessageEvent<Result>) => {
      if (useProjectState.getState().file === file) {
        results.setState({ ...data, project: preview?.project ?? project }, true);
      }
      finish();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      showError(new Error(event.message));
      patches = null;
      finish();
    };
    // Text crosses to a worker several times faster than objects do.
    worker.postMessage(JSON.stringify(compact(request)));
  }

  function start(): void {
    if (worker) return;
    worker = startWorker();
    useProjectState.subscribe((state, old) => {
      if (state.file !== old.file) results.setState(null, true);
      if (state.project !== old.project) patches = patches && state.patch && [...patches, state.patch];
      else if (state.preview === old.preview) return;
      stale = true;
      schedule();
    });
    schedule();
  }

  function subscribe(listener: () => void): () => void {
    start();
    return results.subscribe(listener);
  }

  return () => useSyncExternalStore(subscribe, results.getState);
}
