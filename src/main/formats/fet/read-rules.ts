// The constraints of a FET file, as rules, reservations and locks.
import { entry, lessonKey, rowOf } from "../../../core/model/lookup.ts";
import type { Block, Rule } from "../../../core/model/project.ts";
import type { Selector } from "../../../core/rules/fields.ts";
import type { KindParams } from "../../../core/rules/kinds.ts";
import { checkLimit } from "../limits.ts";
import { inRisingOrder, NEWER_SPELLING } from "./codecs.ts";
import { BASIC_TIME, FORMS, type Form, LOCK } from "./constraints.ts";
import type { FetTables } from "./read-tables.ts";
import type { Reading } from "./reading.ts";
import { childOf, quoted, textOf, type XmlElement } from "./xml.ts";

const FORM_OF = new Map(FORMS.map((form) => [form.tag, form]));
const knownFields = new Map<Form, Set<string>>();

/** Renames the fields to their newer spelling. False if one of them says something that the form does not read. */
function understand(constraint: XmlElement, form: Form): boolean {
  const known = entry(knownFields, form, () => {
    const fields = Object.values(form.params).flatMap((codec) => codec.fields);
    return new Set(["Weight_Percentage", "Active", "Comments", ...fields]);
  });
  return constraint.children.every((field) => {
    if (known.has(field.name) || field.name.startsWith("Number_of_")) return true;
    field.name = NEWER_SPELLING.get(field.name) ?? field.name;
    return known.has(field.name) || (field.children.length === 0 && /^\s*(false)?\s*$/.test(field.text));
  });
}

function percentageOf(file: Reading, field: XmlElement): number {
  if (field.text === "100") return 100;
  const value = /^\s*\d+([.,]\d*)?(e-\d+)?\s*$/.test(field.text) ? Number(field.text.replace(",", ".")) : Number.NaN;
  return value <= 100 ? value : file.fail(field.at, "fet.notWeight", { value: quoted(field.text) });
}

/** Whether a reservation now says all that the must did. */
function reserve(tables: FetTables, { kind, params, note }: Rule): boolean {
  if (kind !== "unavailable" && kind !== "roomUnavailable") return false;
  const { who, rooms, slots } = params as KindParams<"unavailable"> & KindParams<"roomUnavailable">;
  const row = rowOf<FetTables["teachers"][number]>(tables[who?.of ?? "rooms"], who?.id ?? rooms[0]);
  row.reserved = row.reserved.length > 0 ? inRisingOrder([...row.reserved, ...slots]) : slots;
  row.note = [row.note, note].filter(Boolean).join("\n");
  return true;
}

/** Whether a lock now says all that the must did. A permanent one has to outlive the unlocking of its block. */
function lock(file: Reading, constraint: XmlElement, rule: Rule): boolean {
  const { blocks, slots } = rule.params as KindParams<"allowedStarts">;
  const block = file.blocks.get(blocks.blocks?.[0] ?? -1);
  if (!block || slots.length !== 1) return false;
  block.start ??= slots[0];
  block.locked = true;
  return block.start === slots[0] && !rule.note && !file.flag(childOf(constraint, "Permanently_Locked"), false);
}

const componentOf = (block: Block) => block.id - (block.lesson ?? block.id) + 1;

/** Blocks of a split activity whose parts differ in subject, students or teachers, and so form several lessons. */
function misnumbered(blocks: readonly Block[]): Block[] {
  const counts = new Map<string, number>();
  return blocks.filter((block) => {
    const key = lessonKey(block);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) !== componentOf(block);
  });
}

/** Where `nth` would count differently from FET's component number, the rule lists its blocks instead. */
function settleComponents(blocks: readonly Block[], rules: readonly Rule[]): void {
  let odd: Block[] | undefined;
  for (const { params } of rules) {
    const selector = params.blocks as Selector | undefined;
    if (selector?.nth === undefined) continue;
    odd ??= misnumbered(blocks);
    const { nth, ...rest } = selector;
    const mayMatch = (block: Block) => rest.task === undefined || block.task === rest.task;
    if (!odd.some(mayMatch)) continue;
    params.blocks = { ...rest, blocks: blocks.filter((b) => mayMatch(b) && componentOf(b) === nth).map((b) => b.id) };
  }
}

/** Reservations and locks are written into the tables, which nothing else has seen yet. */
export function readRules(file: Reading, lists: readonly (XmlElement | undefined)[], tables: FetTables): Rule[] {
  const rules: Rule[] = [];
  const daysWishes = new Set<string>();
  let slots = 0;
  const read = (constraint: XmlElement) => {
    const percentage = percentageOf(file, file.required(constraint, "Weight_Percentage"));
    const must = percentage === 100;
    const enabled = file.flag(childOf(constraint, "Active"), true);
    if (constraint.name === BASIC_TIME) {
      if (!must || !enabled) file.omitted.add("basic");
      return;
    }
    const form = FORM_OF.get(constraint.name);
    const params: Rule["params"] = {};
    const note = textOf(constraint, "Comments");
    const rule: Rule = { id: rules.length + 1, kind: "foreign", enabled, must, weight: percentage / 100, params, note };
    if (form && understand(constraint, form) && (must || form.kind !== "breaks")) {
      rule.kind = form.kind;
      for (const name in form.params) params[name] = form.params[name].read(constraint, file);
    } else {
      params.name = constraint.name;
      params.xml = file.source.slice(constraint.at, file.at);
    }
    slots += (params.slots as number[] | undefined)?.length ?? 0;
    checkLimit(file.file, "reserved", slots);
    // FET counts a min-days wish once, however often the file repeats it.
    if (rule.kind === "minDaysBetween" && enabled && !must) {
      const key = `${percentage} ${params.days} ${params.adjacent} ${(params.blocks as Selector).blocks}`;
      if (daysWishes.has(key)) return;
      daysWishes.add(key);
    }
    const absorbs = must && enabled && rule.kind !== "foreign";
    if (absorbs && (constraint.name === LOCK ? lock(file, constraint, rule) : reserve(tables, rule))) return;
    rules.push(rule);
  };
  for (const list of lists) file.each(list, read);
  settleComponents(tables.blocks, rules);
  return rules;
}
