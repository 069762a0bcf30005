import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { findBlock, leavesOf, nextId, rowOf } from "../../model/lookup.ts";
import type { Block, Id, Project, Rule } from "../../model/project.ts";
import { initialValue, type Selector } from "../../rules/fields.ts";
import { type KindName, kindOf } from "../../rules/kinds.ts";
import { viewOf } from "../../rules/plan-view.ts";
import type { Patch } from "../patch.ts";
import { moved } from "./rows.ts";
import { paramsOfType } from "./rule-params.ts";

export function blankRule(project: Project, kind: KindName): Rule {
  const fields = Object.entries(kindOf({ kind }).fields);
  const params = Object.fromEntries(fields.map(([name, spec]) => [name, initialValue(spec)]));
  return { id: nextId(project.rules), kind, enabled: true, must: true, weight: 1, params, note: "" };
}

/** What still has to be chosen before the rule says anything. */
export function ruleFaults(rule: Rule): string[] {
  const faults = Object.entries(kindOf(rule).fields).flatMap(([name, spec]) => {
    const value = rule.params[name];
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
    if ("optional" in spec && spec.optional) return [];
    if (spec.type === "blocks") return (value as Selector).blocks?.length === 0 ? t("data.ruleNeeds_blocks") : [];
    if (spec.type === "tags") return (value as Id[]).length < 2 ? t("data.ruleNeeds_tags") : [];
    const isChosen = spec.type === "slots" || spec.type === "rooms" || spec.type === "tag";
    return isChosen && isEmpty ? t(`data.ruleNeeds_${spec.type as "slots" | "rooms" | "tag"}`) : [];
  });
  const [from, to] = paramsOfType(rule, "unit");
  if (from > to) faults.push(t("data.ruleEndsEarly"));
  if (!rule.must && kindOf(rule).mustOnly) faults.push(t("data.ruleMustOnly"));
  return [...new Set(faults)];
}

export function saveRule(rule: Rule): Patch {
  const faults = ruleFaults(rule);
  if (faults.length > 0) throw new InputError(faults);
  return { rules: { put: [rule] } };
}

export function duplicateRules(project: Project, ids: readonly Id[]): Patch {
  const first = nextId(project.rules);
  return { rules: { put: ids.map((id, index) => ({ ...rowOf(project.rules, id), id: first + index })) } };
}

/** Rules stand in order of id and nothing refers to one, so they move by trading ids. */
export function moveRules(project: Project, positions: readonly number[], to: number): Patch {
  const put = moved(project.rules, positions, to).flatMap((rule, index) =>
    rule === project.rules[index] ? [] : { ...rule, id: project.rules[index].id },
  );
  return { rules: { put } };
}

export interface Concerned {
  table: "tasks" | "groups" | "teachers" | "rooms" | "tags";
  id: Id;
}

/** Tells the rules that name someone or something, or that hold for any of their blocks. */
export function concernsTest(project: Project, { table, id }: Concerned): (rule: Rule) => boolean {
  if (table === "rooms") {
    return (rule) => rule.kind === "roomCapacity" || paramsOfType(rule, "rooms").flat().includes(id);
  }
  const leaves = new Set(table === "groups" ? leavesOf(project, [id]) : []);
  const overlaps = (groups: Id[]) => leavesOf(project, groups).some((leaf) => leaves.has(leaf));
  const isTheirs = (block: Block) => {
    if (table === "tasks") return block.task === id;
    return table === "groups" ? overlaps(block.groups) : block[table].includes(id);
  };
  const part = ({ tasks: "task", groups: "group", teachers: "teacher", tags: "tag" } as const)[table];
  const selects = (selector: Selector) => {
    if (selector[part] === id) return true;
    const named = selector.blocks?.flatMap((block) => findBlock(project, block) ?? []);
    return (named ?? viewOf(project).select(selector)).some(isTheirs);
  };
  return (rule) =>
    paramsOfType(rule, "who").some(
      (who) => who.of === table && (who.id === null || who.id === id || (table === "groups" && overlaps([who.id]))),
    ) ||
    (table === "tags" && [...paramsOfType(rule, "tag"), ...paramsOfType(rule, "tags").flat()].includes(id)) ||
    paramsOfType(rule, "blocks").some(selects);
}
