// The least changes that take a cause away.
import { applyPatch, diffProjects, type Patch } from "../../edits/patch.ts";
import { t } from "../../i18n/index.ts";
import { findBlock, rowOf } from "../../model/lookup.ts";
import type { Block, Id, Project, Rule } from "../../model/project.ts";
import { slotCount } from "../../model/timeline.ts";
import { describeBlocks, describeRule, describeSlots, named } from "../../rules/describe.ts";
import { kindOf } from "../../rules/kinds.ts";
import { type Cause, mentionOf } from "../describe.ts";
import { type Item, without } from "../items.ts";
import { minimal } from "./minimal.ts";

export interface Change {
  text: string;
  patch: Patch;
  /** Roughly how much is given up: one for each unit, day or lock. */
  size: number;
}

/** Whether the cause is gone from this project. */
export type Mends = (changed: Project) => boolean;

const WISH_SIZE = 20;
const OFF_SIZE = 30;
const BLOCK_SIZE = 40;
const MOST_STEPS = 6;
const BLOCKS_TRIED = 3;

const CLOSING_KINDS = ["unavailable", "forbiddenUnits", "roomUnavailable", "breaks"];
const ALLOWING_KINDS = ["allowedStarts", "allowedUnits"];

/** Opens as few of the slots as will do. */
function* opening(
  project: Project,
  slots: readonly number[],
  patchOf: (opened: number[]) => Patch,
  mends: Mends,
  words: (slots: string) => string,
): Generator<Change> {
  const works = (opened: number[]) => opened.length > 0 && mends(applyPatch(project, patchOf(opened)));
  if (!works([...slots])) return;
  const opened = minimal(slots, works).sort((a, b) => a - b);
  yield { text: words(describeSlots(project.settings, opened)), patch: patchOf(opened), size: opened.length };
}

function* ruleChanges(project: Project, rule: Rule, mends: Mends): Generator<Change> {
  const changed = (fields: Partial<Rule>): Patch => ({ rules: { put: [{ ...rule, ...fields }] } });
  const withParams = (params: Rule["params"]) => changed({ params: { ...rule.params, ...params } });
  const works = (patch: Patch) => mends(applyPatch(project, patch));
  const sentence = describeRule(project, rule);
  const own = rule.params.slots as number[];
  if (CLOSING_KINDS.includes(rule.kind)) {
    const patchOf = (opened: number[]) => withParams({ slots: own.filter((slot) => !opened.includes(slot)) });
    yield* opening(project, own, patchOf, mends, (slots) => t("help.remedy_except", { slots, rule: sentence }));
  } else if (ALLOWING_KINDS.includes(rule.kind)) {
    const others = Array.from({ length: slotCount(project.settings) }, (_, slot) => slot).filter(
      (slot) => !own.includes(slot),
    );
    const patchOf = (opened: number[]) => withParams({ slots: [...own, ...opened].sort((a, b) => a - b) });
    yield* opening(project, others, patchOf, mends, (slots) => t("help.remedy_allow", { slots, rule: sentence }));
  }
  for (const [name, spec] of rule.must ? Object.entries(kindOf(rule).fields) : []) {
    if (spec.type !== "count") continue;
    const direction = rule.kind.startsWith("min") ? -1 : 1;
    for (let size = 1; size <= MOST_STEPS; size++) {
      const value = Number(rule.params[name]) + direction * size;
      if (value < Math.max(spec.min, -direction)) break;
      const params = { ...rule.params, [name]: value };
      if (!works(withParams(params))) continue;
      const text = t("help.remedy_loosen", { rule: describeRule(project, { ...rule, params }) });
      yield { text, patch: withParams(params), size };
      break;
    }
  }
  if (rule.must && !kindOf(rule).mustOnly && works(changed({ must: false }))) {
    const patch = changed({ must: false, weight: rule.weight || 1 });
    yield { text: t("help.remedy_wish", { rule: sentence }), patch, size: WISH_SIZE };
  } else if (works(changed({ enabled: false }))) {
    yield { text: t("help.remedy_off", { rule: sentence }), patch: changed({ enabled: false }), size: OFF_SIZE };
  }
}

function* itemChanges(project: Project, item: Item, mends: Mends): Generator<Change> {
  if (item.type === "rule") return yield* ruleChanges(project, rowOf(project.rules, item.id), mends);
  if (item.type === "reserved") {
    const row = rowOf<{ id: Id; reserved: number[] }>(project[item.table], item.id);
    const name = named(project, item.table, item.id);
    const patchOf = (opened: number[]): Patch => ({
      [item.table]: { put: [{ ...row, reserved: row.reserved.filter((slot) => !opened.includes(slot)) }] },
    });
    return yield* opening(project, row.reserved, patchOf, mends, (slots) => t("help.remedy_free", { name, slots }));
  }
  if (!mends(without(project, [item]))) return;
  if (item.type === "locks") {
    const unlocked = (blocks: Id[]) => without(project, [{ type: "locks", blocks }]);
    const blocks = minimal(item.blocks, (some) => some.length > 0 && mends(unlocked(some)));
    const text = t("help.remedy_unlock", { blocks: describeBlocks(project, blocks) });
    yield { text, patch: diffProjects(project, unlocked(blocks)), size: blocks.length };
  } else {
    const text = t("help.remedy_off", { rule: mentionOf(project, item).text });
    yield { text, patch: diffProjects(project, without(project, [item])), size: OFF_SIZE };
  }
}

/** The last resort: doing less. */
function* blockChanges(project: Project, cause: Cause, mends: Mends): Generator<Change> {
  const blocks = cause.blocks.flatMap((id) => findBlock(project, id) ?? []).sort((a, b) => a.duration - b.duration);
  const off = (some: Block[]): Patch => ({
    blocks: { put: some.map((block) => ({ ...block, enabled: false, start: null, rooms: [], locked: false })) },
  });
  for (let count = 1; count <= Math.min(BLOCKS_TRIED, blocks.length); count++) {
    const some = blocks.slice(0, count);
    if (!mends(applyPatch(project, off(some)))) continue;
    const names = describeBlocks(
      project,
      some.map(({ id }) => id),
    );
    return yield { text: t("help.remedy_drop", { count, blocks: names }), patch: off(some), size: BLOCK_SIZE + count };
  }
}

/** For each thing that the cause mentions, the changes to it that mend the cause, the least first. */
export function* changesFor(project: Project, cause: Cause, mends: Mends): Generator<Generator<Change>> {
  for (const { item } of cause.mentions) yield itemChanges(project, item, mends);
  yield blockChanges(project, cause, mends);
}
