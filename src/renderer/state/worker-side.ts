import { expand } from "../../core/api/compact.ts";
import { applyPatch, type Patch } from "../../core/edits/patch.ts";
import type { Project } from "../../core/model/project.ts";

export interface WorkerRequest {
  /** Null if the worker's copy only needs the patches. */
  project: Project | null;
  patches: Patch[];
  preview?: Patch;
}

/** The whole body of a worker started by `createWorkerHook`. */
export function answerWith(compute: (project: Project) => object): void {
  let copy: Project;
  addEventListener("message", ({ data }: MessageEvent<string>) => {
    const { project, patches, preview } = expand(JSON.parse(data)) as WorkerRequest;
    copy = patches.reduce(applyPatch, project ?? copy);
    postMessage(compute(preview ? applyPatch(copy, preview) : copy));
  });
}
