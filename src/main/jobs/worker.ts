// The entry of every worker thread. It loads its job at once, runs it when the input comes, and ends.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { compact, expand } from "../../core/api/compact.ts";
import { setLanguage, setVocabulary } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { JobHooks, WorkerOrder, WorkerReply, WorkerStart } from "./job.ts";
import { JOBS } from "./list.ts";

const { name, language, stop }: WorkerStart = workerData;
const port = parentPort as MessagePort;
const reply = (message: WorkerReply) => port.postMessage(message);
const loading = Promise.all([JOBS[name](), setLanguage(language)]);

port.once("message", async ({ input, vocabulary }: WorkerOrder) => {
  const job: (input: never, hooks: JobHooks<unknown>) => unknown = (await loading)[0];
  setVocabulary(vocabulary);
  const hooks = {
    shouldStop: () => Atomics.load(stop, 0) === 1,
    onProgress: (progress: unknown) => reply({ progress }),
  };
  try {
    reply({ result: compact(await job(expand(input) as never, hooks)) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ faults: error.faults });
  }
});
