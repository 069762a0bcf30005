import { z } from "zod";
import type { SolveApi } from "../../core/api/solve.ts";
import { METHODS } from "../../core/solver/types.ts";
import { solveInLanes } from "../jobs/lanes.ts";
import type { Handlers } from "./handler.ts";

export const solveHandlers: Handlers<SolveApi> = {
  "solve.run": {
    input: z.object({ options: z.looseObject({ method: z.enum(METHODS), seed: z.number(), deadline: z.number() }) }),
    run: ({ options }, context) => solveInLanes(context.session.project, options, context),
  },
};
