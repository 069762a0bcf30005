import type { Language } from "../../core/i18n/index.ts";
import type { Settings } from "../../core/model/project.ts";
import type { JobName } from "./list.ts";

/** What a job is given besides its input. Stopping is the job's own business: it asks, tidies up and returns. */
export interface JobHooks<Progress = never> {
  shouldStop: () => boolean;
  onProgress: (progress: Progress) => void;
}

export interface WorkerStart {
  name: JobName;
  language: Language;
  /** Turns 1 when the job should stop. Shared memory, because a busy worker reads no messages. */
  stop: Int32Array;
}

export interface WorkerOrder {
  input: unknown;
  vocabulary: Settings["vocabulary"];
}

export type WorkerReply = { progress: unknown } | { result: unknown } | { faults: readonly string[] };
