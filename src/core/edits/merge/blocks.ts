// Which of the open project's blocks the file's blocks are.
import { lessonKey } from "../../model/lookup.ts";

import type { Block, Project } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import { worthKeeping } from "../tables/counts.ts";
import { BLOCK_DETAILS, type Incoming } from "./incoming.ts";
import { matrixTasks } from "./matrix-tasks.ts";
import { type KeyOf, pairUp, setKey } from "./pair-up.ts";

export interface BlockMatch {
  /** The file's blocks that the project has, each as it will stand there: in its old place and under its old id. */
  kept: Map<Block, Block>;
  /** The file's other blocks, lesson by lesson, as they will stand, with the blocks that the lesson had before. */
  added: { theirs: Block[]; blocks: Block[]; lesson: Block[] }[];
  /** Blocks that the file's lessons for the same task and people take the place of. */
  replaced: Block[];
  /** Blocks of lessons that the file could have listed, and does not. */
  missing: Block[];
}

const audience = (block: Block) => `${block.task}|${setKey(block.groups)}`;
const staffed = (block: Block) => `${audience(block)}|${setKey(block.teachers)}`;
const timed = (keyOf: KeyOf<Block>) => (block: Block) => `${keyOf(block)}|${block.duration}`;
const detailed = (block: Block) => `${lessonKey(block)}|${setKey(block.tags)}|${block.enabled}`;

/** The people who make a lesson what it is: its groups, or for a duty without any, its teachers. */
const claims = ({ task, groups, teachers }: Block) =>
  groups.length > 0 ? groups.map((id) => `${task}|${id}`) : [`${task}|teachers ${setKey(teachers)}`];

/** Without groups, only the teachers tell one lesson from another. */
const unstaffed = (block: Block) => (block.groups.length > 0 ? audience(block) : staffed(block));

export function matchBlocks(base: Project, incoming: Incoming): BlockMatch {
  const theirs = incoming.project.blocks;
  // Where a lesson has shrunk, its locked and placed blocks are the ones to stay.
  const own = base.blocks.toSorted((a, b) => worthKeeping(b) - worthKeeping(a));
  const numbered = (block: Block) => `${block.id}|${timed(staffed)(block)}`;
  const { isNumbered } = incoming;
  const rounds = [timed(detailed), timed(staffed), staffed, timed(unstaffed), unstaffed];
  const { pairs, lefts, rights } = pairUp<Block, Block, Block>(
    theirs,
    own,
    isNumbered ? [numbered, ...rounds] : rounds,
  );

  const unsaid = BLOCK_DETAILS.filter((detail) => !incoming.details.includes(detail));
  const unsaidOf = (old: Block | undefined) => old && Object.fromEntries(unsaid.map((detail) => [detail, old[detail]]));
  const kept = new Map<Block, Block>();
  for (const [block, old] of pairs) {
    const { id, start, rooms, locked, breakDropped } = old;
    const updated = { ...block, ...unsaidOf(old), id, start, rooms, locked, breakDropped };
    for (const key of ["groups", "teachers", "tags"] as const) {
      if (setKey(updated[key]) === setKey(old[key])) updated[key] = old[key];
    }
    kept.set(block, updated);
  }
  const before = groupBy([...pairs], ([block]) => lessonKey(block));
  const added = [...groupBy(lefts, lessonKey)].map(([key, blocks]) => {
    const lesson = (before.get(key) ?? []).map(([, old]) => old);
    return { theirs: blocks, blocks: blocks.map((block) => ({ ...block, ...unsaidOf(lesson[0]) })), lesson };
  });

  const claimed = new Set(theirs.flatMap(claims));
  const inMatrix = incoming.lessons === "matrix" ? matrixTasks(base) : null;
  const isClaimed = (block: Block) => claims(block).some((claim) => claimed.has(claim));
  return {
    kept,
    added,
    replaced: rights.filter(isClaimed),
    missing: rights.filter((block) => !isClaimed(block) && (inMatrix?.has(block.task) ?? true)),
  };
}
