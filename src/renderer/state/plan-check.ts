import type { Project } from "../../core/model/project.ts";
import type { PlanCheck } from "../../core/rules/check.ts";
import { createWorkerHook } from "./project-worker.ts";

export type CheckedPlan = PlanCheck & { project: Project };

/** The check of the project as shown. It lags a moment behind edits, so describe its violations with its own `project`. */
export const usePlanCheck = createWorkerHook<PlanCheck>(
  () => new Worker(new URL("./plan-check.worker.ts", import.meta.url), { type: "module" }),
);
