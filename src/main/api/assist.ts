import { z } from "zod";
import type { AssistApi } from "../../core/api/assist.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { runJob, type StartedJob, startJob } from "../jobs/run-job.ts";
import type { Handlers } from "./handler.ts";

/** A planner tries one place after another, so the next thread loads while they read the answer. */
let spare: StartedJob<"makeRoom"> | undefined;

export const assistHandlers: Handlers<AssistApi> = {
  "assist.explain": {
    input: z.object({ block: z.int().optional(), seconds: z.number().positive() }),
    run({ block, seconds }, context) {
      const question = { block, deadline: Date.now() + seconds * 1000 };
      return runJob("explain", { project: context.session.project, question }, context);
    },
  },
  "assist.makeRoom": {
    input: z.object({ block: z.int(), start: z.int().nonnegative().lt(LIMITS.units).nullable() }),
    run(wanted, { session, signal }) {
      const job = spare ?? startJob("makeRoom");
      spare = undefined;
      return job({ project: session.project, wanted }, { signal }).finally(() => {
        spare ??= startJob("makeRoom");
      });
    },
  },
};
