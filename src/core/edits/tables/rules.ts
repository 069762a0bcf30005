import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { newBlock } from "../../model/create.ts";
import { findBlock, leavesOf, nextId, rowOf } from "../../model/lookup.ts";
import type { Block, Id, Project, Rule } from "../../model/project.ts";
import { type Field, initialValue, type Selector, type Who } from "../../rules/fields.ts";
import { type KindName, kindOf, newRule } from "../../rules/kinds.ts";
import { viewOf } from "../../rules/plan-view.ts";
import type { Patch } from "../patch.ts";
import type { Lesson } from "./lessons.ts";
import { moved } from "./rows.ts";
import { paramsOfType } from "./rule-params.ts";

export interface Concerned {
  table: "tasks" | "groups" | "teachers" | "rooms" | "tags";
  id: Id;
}

export type Subject = Concerned | { table: "blocks"; ids: Id[] };

const SELECTOR_PARTS = { tasks: "task", groups: "group", teachers: "teacher", tags: "tag" } as const;

/** The value that makes a field name the subject, if a field of its type can. */
function valueFor(spec: Field, about: Subject): unknown {
  if (about.table === "blocks") return spec.type === "blocks" ? { blocks: about.ids } : undefined;
  const { table, id } = about;
  if (table === "rooms") return spec.type === "rooms" ? [id] : undefined;
  if (spec.type === "blocks") return { ...(initialValue(spec) as Selector), [SELECTOR_PARTS[table]]: id };
  if (table === "tags") return spec.type === "tag" ? id : spec.type === "tags" ? [id] : undefined;
  return spec.type === "who" && table !== "tasks" ? { of: table, id } : undefined;
}

export const subjectFits = (kind: KindName, about?: Subject): boolean =>
  !about || Object.values(kindOf({ kind }).fields).some((spec) => valueFor(spec, about) !== undefined);

/** The first field that can name the subject does. */
export function blankRule(project: Project, kind: KindName, about?: Subject): Rule {
  const fields = Object.entries(kindOf({ kind }).fields);
  const params: Rule["params"] = Object.fromEntries(fields.map(([name, spec]) => [name, initialValue(spec)]));
  const naming = about && fields.find(([, spec]) => valueFor(spec, about) !== undefined);
  if (naming) params[naming[0]] = valueFor(naming[1], about);
  return newRule(nextId(project.rules), kind, params as never);
}

/** Wishes each lesson's blocks onto different days. A lesson that has such a rule of its own is left alone. */
export function spreadLessons(project: Project, lessons: readonly Lesson[]): Patch {
  const spacing = project.rules.filter((rule) => rule.kind === "minDaysBetween");
  const spread = new Set(spacing.flatMap((rule) => paramsOfType(rule, "blocks").flatMap(({ blocks = [] }) => blocks)));
  let id = nextId(project.rules);
  const put = lessons.flatMap((lesson) => {
    const blocks = lesson.blocks.map((block) => block.id);
    if (blocks.length < 2 || blocks.every((block) => spread.has(block))) return [];
    // The rule never allows more than two in a day, so with more blocks than that it could not be met.
    if (blocks.length > 2 * project.settings.cycles && !project.settings.growCycles) return [];
    return newRule(id++, "minDaysBetween", { blocks: { blocks }, days: 1, adjacent: false }, { must: false });
  });
  if (put.length === 0) throw new InputError(t("data.nothingToSpread"));
  return { rules: { put } };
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

/** Tells the blocks of a task, teacher, room or tag, or those that any part of a group attends. */
export function involvesTest(project: Project, { table, id }: Concerned): (block: Block) => boolean {
  if (table === "tasks") return (block) => block.task === id;
  if (table !== "groups") return (block) => block[table].includes(id);
  const leaves = new Set(leavesOf(project, [id]));
  return (block) => leavesOf(project, block.groups).some((leaf) => leaves.has(leaf));
}

/** Tells the rules that name someone or something, or that hold for any of their blocks. */
export function concernsTest(project: Project, concerned: Concerned): (rule: Rule) => boolean {
  const { table, id } = concerned;
  if (table === "rooms") {
    return (rule) => rule.kind === "roomCapacity" || paramsOfType(rule, "rooms").flat().includes(id);
  }
  const involves = involvesTest(project, concerned);
  const covers = (who: Who) => who.of === table && (who.id === null || involves(newBlock(0, 0, { [table]: [who.id] })));
  const selects = (selector: Selector) => {
    if (selector[SELECTOR_PARTS[table]] === id) return true;
    const named = selector.blocks?.flatMap((block) => findBlock(project, block) ?? []);
    return (named ?? viewOf(project).select(selector)).some(involves);
  };
  return (rule) =>
    paramsOfType(rule, "who").some(covers) ||
    (table === "tags" && [...paramsOfType(rule, "tag"), ...paramsOfType(rule, "tags").flat()].includes(id)) ||
    paramsOfType(rule, "blocks").some(selects);
}
