import type { Id, ResourceTable } from "../model/project.ts";
import type { RuleCompiler } from "../solver/board/rule-compiler.ts";
import type { Fields, ParamsOf } from "./fields.ts";
import type { PlanView } from "./plan-view.ts";

export interface ResourceRef {
  table: ResourceTable;
  id: Id;
}

export interface Breach {
  /** How far the rule is broken, in its own measure. A wish costs this times its weight. */
  amount: number;
  blocks: Id[];
  resource?: ResourceRef;
  cycle?: number;
  /** A part of the rule that is a must even when the rule is a wish. */
  implicit?: "twoADay" | "adjacent";
}

export type Category = "times" | "spacing" | "together" | "load" | "people" | "rooms" | "other";

export interface RuleKind<F extends Fields = Fields> {
  category: Category;
  fields: F;
  /** The kind makes no sense as a wish. */
  mustOnly?: boolean;
  /**
   * The plain check. It forgives what unplaced blocks could still mend,
   * so taking a block out of the plan never breaks a rule that held.
   */
  check(params: ParamsOf<F>, plan: PlanView): Breach[];
  /** The same rule for the solver, which keeps its cost up to date move by move. */
  compile(params: ParamsOf<F>, compiler: RuleCompiler): void;
}

export const defineKind = <F extends Fields>(kind: RuleKind<F>): RuleKind<F> => kind;
