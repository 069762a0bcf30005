// Merges a file into the open project. Rules stay, and so does the place of every block that stays.
import { byId, lessonKey, nextId } from "../../model/lookup.ts";
import { type Block, ORDERED_TABLES, type Project, type Rule } from "../../model/project.ts";
import { applyPatch } from "../patch.ts";
import { samePlace } from "../place-blocks.ts";
import { BlockBatch } from "../tables/block-batch.ts";
import { blocksAfterRoomChange, removeBlocks, removeRows } from "../tables/remove.ts";
import { mapRules } from "../tables/rule-params.ts";
import { updateTasks } from "../tables/tasks.ts";
import { matchBlocks } from "./blocks.ts";
import { type Incoming, withTimeOf } from "./incoming.ts";
import { pairUp } from "./pair-up.ts";

export const MERGE_CHOICES = ["removeLessons", "removeRows", "takePlacements", "takeRules"] as const;
export type MergeChoice = (typeof MERGE_CHOICES)[number];
export type MergeChoices = Record<MergeChoice, boolean>;

export interface Merge {
  /** The open project with the file's days and units: what the changes are told against. */
  base: Project;
  /** How many lessons, rows, blocks or rules each choice is about. With none, there is nothing to choose. */
  offers: Record<MergeChoice, number>;
  suggested: MergeChoices;
  result(choices: MergeChoices): Project;
}

const sortedKeys = (_: string, value: unknown) =>
  value && typeof value === "object" && !Array.isArray(value) ? Object.entries(value).sort() : value;
const demandOf = (rule: Rule) => JSON.stringify([rule.kind, rule.params], sortedKeys);
const standingOf = (rule: Rule) => JSON.stringify([rule.enabled, rule.must, rule.weight, rule.note]);

/** The file's rules that the project lacks or weighs differently, with the ids that they will have. */
function rulesToTake(own: readonly Rule[], theirs: readonly Rule[], merged: ReadonlyMap<Block, Block>): Rule[] {
  const ids = new Map([...merged].map(([block, { id }]) => [block.id, id]));
  const translated = mapRules(theirs, {
    blocks: (selector) =>
      selector.blocks ? { ...selector, blocks: selector.blocks.flatMap((id) => ids.get(id) ?? []) } : selector,
  });
  const rounds = [(rule: Rule) => demandOf(rule) + standingOf(rule), demandOf];
  const { pairs, lefts } = pairUp<Rule, Rule, Rule>(translated, own, rounds);
  const changed = [...pairs].filter(([rule, old]) => standingOf(rule) !== standingOf(old));
  let next = nextId(own);
  return [...changed.map(([rule, { id }]) => ({ ...rule, id })), ...lefts.map((rule) => ({ ...rule, id: next++ }))];
}

export function prepareMerge(open: Project, incoming: Incoming): Merge {
  const file = incoming.project;
  const base = withTimeOf(open, file.settings);
  const withRows = { ...file, blocks: blocksAfterRoomChange(base, file.rooms), rules: base.rules };
  const match = matchBlocks({ ...base, blocks: withRows.blocks }, incoming);
  const batch = new BlockBatch(withRows);
  const merged = new Map(match.kept);
  for (const block of match.kept.values()) batch.put(block);
  for (const block of match.replaced) batch.remove(block);
  for (const { theirs, blocks, lesson } of match.added) {
    for (const [index, block] of batch.add(blocks, lesson).entries()) merged.set(theirs[index], block);
  }
  const withLessons = applyPatch(withRows, batch.patch());
  const moved: Block[] = [];
  for (const [theirs, block] of incoming.hasPlacements ? merged : []) {
    const { start, rooms, locked, breakDropped } = theirs;
    const isSame = samePlace(theirs, block) && locked === block.locked && breakDropped === block.breakDropped;
    if (!isSame) moved.push({ ...block, start, rooms, locked, breakDropped });
  }
  const rules = rulesToTake(withLessons.rules, file.rules, merged);

  function result(choices: MergeChoices): Project {
    let project = withLessons;
    if (choices.takePlacements) project = applyPatch(project, { blocks: { put: moved } });
    if (choices.takeRules) project = applyPatch(project, { rules: { put: rules } });
    if (choices.removeLessons)
      project = applyPatch(
        project,
        removeBlocks(
          project,
          match.missing.map(({ id }) => id),
        ),
      );
    if (incoming.lessons === "none") {
      // Blocks follow their task's new length or lecture range, as they do when it is typed in.
      const before = { ...project, tasks: file.tasks.map((task) => byId(base.tasks).get(task.id) ?? task) };
      project = applyPatch(before, updateTasks(before, file.tasks));
    }
    for (const table of choices.removeRows ? ORDERED_TABLES : []) {
      const ids = incoming.unlisted[table] ?? [];
      if (ids.length > 0) project = applyPatch(project, removeRows(project, table, ids));
    }
    return project;
  }

  // In a file without lessons, the placements or rules are what it was chosen for.
  const isForThem = incoming.lessons === "none";
  return {
    base,
    result,
    offers: {
      removeLessons: new Set(match.missing.map(lessonKey)).size,
      removeRows: Object.values(incoming.unlisted).flat().length,
      takePlacements: moved.length,
      takeRules: rules.length,
    },
    suggested: {
      // A file that holds most of the lessons is the same list again. One that holds a few adds to it.
      removeLessons: match.kept.size > match.missing.length,
      removeRows: false,
      takePlacements: isForThem || base.blocks.every((block) => block.start === null),
      takeRules: isForThem || base.rules.length === 0,
    },
  };
}
