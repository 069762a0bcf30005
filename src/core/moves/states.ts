// A placed block is unmarked, marked or locked. Locks belong to the project, and marks to the window.
import type { Patch } from "../edits/patch.ts";
import { type Block, type Id, isPlaced } from "../model/project.ts";

export const BLOCK_STATES = ["unmarked", "marked", "locked"] as const;
export type BlockState = (typeof BLOCK_STATES)[number];

export function stateOf(block: Block, marked: ReadonlySet<Id>): BlockState {
  if (block.locked) return "locked";
  return marked.has(block.id) ? "marked" : "unmarked";
}

export const nextState = (state: BlockState): BlockState =>
  BLOCK_STATES[(BLOCK_STATES.indexOf(state) + 1) % BLOCK_STATES.length];

export function changeStates(
  blocks: readonly Block[],
  marked: ReadonlySet<Id>,
  state: BlockState,
): { patch: Patch; marked: Set<Id> } {
  const placed = blocks.filter(isPlaced);
  const locked = state === "locked";
  const marks = new Set(marked);
  for (const { id } of placed) {
    if (state === "marked") marks.add(id);
    else marks.delete(id);
  }
  const put = placed.filter((block) => block.locked !== locked).map((block) => ({ ...block, locked }));
  return { patch: { blocks: { put } }, marked: marks };
}
