// Rules and violations as sentences.
import { formatClock, unitClocks } from "../calendar/clock.ts";
import { formatList, type MessageKey, t } from "../i18n/index.ts";
import { findBlock, nameOf } from "../model/lookup.ts";
import type { Block, Id, NamedTable, Project, Rule, Settings } from "../model/project.ts";
import { cycleOf, distinctCycleName, slotName, unitName, unitOf } from "../model/timeline.ts";
import type { Field, FieldValues, Selector, Who } from "./fields.ts";
import { type KindName, kindOf } from "./kinds.ts";
import { groupBy } from "./plan-view.ts";
import type { Source, Violation } from "./violation.ts";

const LISTED = 3;

export function shortList(items: readonly string[], type?: "disjunction"): string {
  const distinct = [...new Set(items)];
  if (distinct.length <= LISTED + 1) return formatList(distinct, type);
  return formatList([...distinct.slice(0, LISTED), t("rules.more", { count: distinct.length - LISTED })], type);
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** A name that is read from the right is isolated, or it would turn the words and numbers beside it around. */
export function named(project: Project, table: NamedTable, id: Id): string {
  const name = nameOf(project, table, id);
  return RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name;
}

const names = (project: Project, table: NamedTable, ids: readonly Id[]) => ids.map((id) => named(project, table, id));

export function describeBlock(project: Project, block: Block): string {
  const task = named(project, "tasks", block.task);
  const people =
    block.groups.length > 0 ? names(project, "groups", block.groups) : names(project, "teachers", block.teachers);
  return people.length > 0 ? t("rules.blockFor", { task, people: shortList(people) }) : task;
}

export const describeBlocks = (project: Project, ids: readonly Id[]): string =>
  shortList(ids.flatMap((id) => findBlock(project, id) ?? []).map((block) => describeBlock(project, block)));

export function describeSelector(project: Project, selector: Selector): string {
  const { blocks, task, group, teacher, tag, duration, nth, perLesson } = selector;
  const name = (table: NamedTable, id: Id) => ({ name: named(project, table, id) });
  const isEachLesson = perLesson && !blocks && task === undefined;
  let subject = t(isEachLesson ? "rules.selectEachLesson" : "rules.selectAll");
  if (blocks?.length === 0) return t("rules.notChosen");
  if (blocks) subject = t("rules.selectBlocks", { count: blocks.length, names: describeBlocks(project, blocks) });
  else if (task !== undefined) subject = t("rules.selectTask", name("tasks", task));
  return [
    subject,
    group !== undefined && t("rules.selectGroup", name("groups", group)),
    teacher !== undefined && t("rules.selectTeacher", name("teachers", teacher)),
    tag !== undefined && t("rules.selectTag", name("tags", tag)),
    duration !== undefined && t("rules.selectDuration", { count: duration }),
    nth !== undefined && t("rules.selectNth", { number: nth }),
    perLesson && !isEachLesson && t("rules.selectPerLesson"),
  ]
    .filter(Boolean)
    .join(" ");
}

const describeWho = (project: Project, { of, id }: Who): string =>
  id === null ? t(of === "groups" ? "rules.everyGroup" : "rules.everyTeacher") : named(project, of, id);

/** Clock times where the names give them, and else the names or numbers. */
function describeUnits(settings: Settings, units: readonly number[]): string {
  const runs: [from: number, to: number][] = [];
  for (const unit of units) {
    if (runs.at(-1)?.[1] === unit - 1) runs[runs.length - 1][1] = unit;
    else runs.push([unit, unit]);
  }
  const clocks = unitClocks(settings);
  const words = runs.map(([first, last]) => {
    const [start, end] = [clocks[first]?.start, clocks[last]?.end];
    if (start !== undefined && end !== undefined) return `${formatClock(start)}–${formatClock(end)}`;
    const [from, to] = [unitName(settings, first), unitName(settings, last)];
    return first === last ? from : t("rules.unitRange", { from, to });
  });
  const areNumbers = units.every((unit) => /^\d+$/.test(unitName(settings, unit)));
  return areNumbers ? t("rules.unitNumbers", { count: units.length, numbers: formatList(words) }) : formatList(words);
}

/** As "units 1 to 3 on Monday and Tuesday; all of Friday". */
export function describeSlots(settings: Settings, slots: readonly number[]): string {
  if (slots.length === 0) return t("rules.notChosen");
  const days = [...groupBy(slots, (slot) => cycleOf(settings, slot))].map(([cycle, inCycle]) => ({
    cycle,
    units: inCycle.map((slot) => unitOf(settings, slot)),
  }));
  const patterns = [...groupBy(days, (day) => day.units.join()).values()];
  const phrases = patterns.slice(0, patterns.length > LISTED + 1 ? LISTED : undefined).map((alike) => {
    const isDaily = alike.length === settings.cycles && alike.length > 1;
    const cycles = shortList(alike.map((day) => distinctCycleName(settings, day.cycle)));
    if (alike[0].units.length === settings.unitsPerCycle) {
      return isDaily ? t("rules.wholePlan") : t("rules.wholeDays", { cycles });
    }
    const units = describeUnits(settings, alike[0].units);
    return isDaily ? t("rules.unitsDaily", { units }) : t("rules.unitsOnDays", { units, cycles });
  });
  const untold = patterns.slice(phrases.length).flat().length;
  return [...phrases, ...(untold > 0 ? [t("rules.moreDays", { count: untold })] : [])].join("; ");
}

/** A parameter as the words that stand for it in its rule's sentence. Flags and empty options give none. */
export function describeField(project: Project, name: string, spec: Field, value: unknown): string {
  const as = <Type extends keyof FieldValues>(_: Type) => value as FieldValues[Type];
  switch (spec.type) {
    case "blocks":
      return describeSelector(project, as("blocks"));
    case "who":
      return describeWho(project, as("who"));
    case "slots":
      return describeSlots(project.settings, as("slots"));
    case "count":
      return t(`rules.${spec.noun}`, { count: as("count") });
    case "unit": {
      const clock = unitClocks(project.settings)[as("unit")];
      if (clock) return formatClock(name === "to" ? clock.end : clock.start);
      return describeUnits(project.settings, [as("unit")]);
    }
    case "flag":
      return value ? t(`rules.flag_${name}` as MessageKey) : "";
    case "tag": {
      const tag = as("tag");
      if (!spec.optional) return tag === null ? t("rules.notChosen") : named(project, "tags", tag);
      return tag === null ? "" : t("rules.onlyTag", { name: named(project, "tags", tag) });
    }
    case "tags":
      return shortList(names(project, "tags", as("tags"))) || t("rules.notChosen");
    case "rooms": {
      const rooms = names(project, "rooms", as("rooms"));
      if (!spec.optional) return shortList(rooms, "disjunction") || t("rules.notChosen");
      return rooms.length === 0 ? "" : t("rules.realRooms", { names: shortList(rooms) });
    }
    case "choice":
      return t(`rules.choice_${value}` as MessageKey);
    case "text":
      return as("text");
  }
}

const isAfterthought = (spec: Field) => spec.type === "flag" || ("optional" in spec && spec.optional);

/** Kinds that have a sentence of their own for when this count is 0. */
const AT_NONE = {
  maxGapsPerDay: "gaps",
  maxGapsPerWeek: "gaps",
  maxGapsBetween: "units",
  maxDaysInInterval: "days",
  maxChanges: "changes",
  earlyStart: "lateDays",
};

function sentenceKey({ kind, params }: Pick<Rule, "kind" | "params">): MessageKey {
  const special = kind as keyof typeof AT_NONE;
  return params[AT_NONE[special]] === 0 ? `rules.atNone_${special}` : `rules.sentence_${kind as KindName}`;
}

export function describeRule(project: Project, rule: Pick<Rule, "kind" | "params">): string {
  const fields = Object.entries(kindOf(rule).fields);
  const words = Object.fromEntries(
    fields.map(([name, spec]) => [name, describeField(project, name, spec, rule.params[name])]),
  );
  const afterthoughts = fields.filter(([, spec]) => isAfterthought(spec)).map(([name]) => words[name]);
  return [t(sentenceKey(rule), words), ...afterthoughts].filter(Boolean).join(" ");
}

export const kindTitle = (kind: KindName): string => t(`rules.title_${kind}`);

/** The rule or condition itself, or what a basic must demands. */
export function describeSource(project: Project, source: Source): string {
  if (!("id" in source)) return t(`rules.demand_${source.type}`);
  if (source.type === "rule") {
    const rule = project.rules.find(({ id }) => id === source.id);
    return rule ? describeRule(project, rule) : "";
  }
  const condition = project.conditions.find(({ id }) => id === source.id);
  if (!condition) return "";
  const tasks = shortList(names(project, "tasks", condition.tasks));
  return t(condition.kind === "inOrder" ? "rules.inOrder" : "rules.separately", { name: condition.name, tasks });
}

export function describeViolation(project: Project, violation: Violation): string {
  const { source, resource, cycle, implicit } = violation;
  const blocks = describeBlocks(project, violation.blocks);
  const name = resource ? named(project, resource.table, resource.id) : "";
  if (!("id" in source)) {
    const start = Math.max(...violation.blocks.map((id) => findBlock(project, id)?.start ?? 0));
    return t(`rules.broken_${source.type}`, { blocks, name, time: slotName(project.settings, start) });
  }
  const rule = implicit ? t(`rules.implicit_${implicit}`) : describeSource(project, source);
  const subject = name || blocks;
  if (cycle === undefined) return t("rules.broken", { subject, rule });
  return t("rules.brokenOn", { subject, rule, cycle: distinctCycleName(project.settings, cycle) });
}
