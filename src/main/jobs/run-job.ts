import { Worker } from "node:worker_threads";
import { compact, expand } from "../../core/api/compact.ts";
import { currentLanguage, currentVocabulary, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { codeOf } from "../files/file-fault.ts";
import { workerPath } from "../paths.ts";
import type { WorkerOrder, WorkerReply, WorkerStart } from "./job.ts";
import type { JOBS, JobName } from "./list.ts";

type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
type Input<Name extends JobName> = Parameters<JobOf<Name>>[0];
type Result<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
type Progress<Name extends JobName> =
  Parameters<JobOf<Name>> extends [unknown, { onProgress?: (progress: infer Value) => void }?] ? Value : never;

/** A handler's context is one of these, so it can be passed straight on. */
export interface JobControl<Value> {
  signal?: AbortSignal;
  /** Ends the thread where it stands. The job fails with the signal's reason. */
  abandon?: AbortSignal;
  onProgress?: (progress: Value) => void;
}

export type StartedJob<Name extends JobName> = (
  input: Input<Name>,
  control?: JobControl<Progress<Name>>,
) => Promise<Result<Name>>;

/** Starts a job's thread, which loads while the caller prepares the input. The function it returns runs it, once. */
export function startJob<Name extends JobName>(name: Name): StartedJob<Name> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerStart = { name, language: currentLanguage(), stop };
  const worker = new Worker(workerPath(), { workerData });
  const crash = new Promise<unknown>((resolve) => {
    worker.once("error", (error) =>
      resolve(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new InputError(t("app.outOfMemory")) : error),
    );
    worker.once("exit", (code) => resolve(new Error(`The ${name} job ended with status ${code} and no result`)));
  });
  worker.unref();

  return (input, { signal, abandon, onProgress } = {}) => {
    const askToStop = () => Atomics.store(stop, 0, 1);
    if (signal?.aborted) askToStop();
    signal?.addEventListener("abort", askToStop);
    return new Promise<Result<Name>>((resolve, reject) => {
      void crash.then(reject);
      abandon?.addEventListener("abort", () => reject(abandon.reason));
      worker.on("message", (reply: WorkerReply) => {
        if ("progress" in reply) onProgress?.(reply.progress as Progress<Name>);
        else if ("faults" in reply) reject(new InputError(reply.faults));
        else resolve(expand(reply.result) as Result<Name>);
      });
      worker.ref();
      worker.postMessage({ input: compact(input), vocabulary: currentVocabulary() } satisfies WorkerOrder);
    }).finally(() => {
      signal?.removeEventListener("abort", askToStop);
      void worker.terminate();
    });
  };
}

/** Runs a job of list.ts in a thread of its own. An `InputError` crosses over as one. */
export const runJob = <Name extends JobName>(
  name: Name,
  input: Input<Name>,
  control?: JobControl<Progress<Name>>,
): Promise<Result<Name>> => startJob(name)(input, control);
