import { type ExplainProgress, explain, type Question } from "../../core/assist/why/explain.ts";
import type { Project } from "../../core/model/project.ts";
import type { JobHooks } from "./job.ts";

export const explainJob = (input: { project: Project; question: Question }, hooks: JobHooks<ExplainProgress>) =>
  explain(input.project, input.question, hooks);
