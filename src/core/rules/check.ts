import { derived } from "../model/lookup.ts";
import { isPlaced, type Project, type Rule } from "../model/project.ts";
import { leadOf } from "../model/timeline.ts";
import type { Standing } from "../solver/types.ts";
import { checkBasics } from "./check-basics.ts";
import { kindOf } from "./kinds.ts";
import { type PlanView, viewOf } from "./plan-view.ts";
import type { Violation } from "./violation.ts";

export interface PlanCheck extends Standing {
  /** The number of broken musts. */
  hard: number;
  violations: Violation[];
}

export function checkRule(rule: Rule, plan: PlanView): Violation[] {
  const violations: Violation[] = [];
  for (const breach of kindOf(rule).check(rule.params as never, plan)) {
    const must = rule.must || breach.implicit !== undefined;
    const cost = must ? 0 : breach.amount * rule.weight;
    if (must || cost > 0) violations.push({ ...breach, source: { type: "rule", id: rule.id }, must, cost });
  }
  return violations;
}

/** Checks the whole plan against the tables and rules, from scratch. */
export const checkPlan = derived((project: Project): PlanCheck => {
  const plan = viewOf(project);
  const violations = checkBasics(plan).concat(project.rules.flatMap((r) => (r.enabled ? checkRule(r, plan) : [])));
  return {
    blocks: plan.blocks.length,
    placed: plan.blocks.filter(isPlaced).length,
    hard: violations.filter((violation) => violation.must).length,
    soft: Math.round(violations.reduce((sum, violation) => sum + violation.cost, 0) * 1e6) / 1e6,
    lead: leadOf(project),
    violations,
  };
});

/** Musts that came with an imported file and that Horarium cannot honour. No plan counts as solved while one is on. */
export const foreignMusts = (project: Project): Rule[] =>
  project.rules.filter((rule) => rule.kind === "foreign" && rule.enabled && rule.must);
