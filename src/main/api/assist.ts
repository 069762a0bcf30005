import { z } from "zod";
import type { AssistApi } from "../../core/api/assist.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { runJob } from "../jobs/run-job.ts";
import type { Handlers } from "./handler.ts";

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
    run: (wanted, { session, signal }) => runJob("makeRoom", { project: session.project, wanted }, { signal }),
  },
};
