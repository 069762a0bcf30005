// A large project is mostly blocks. As one run of numbers they cross to a page or a thread several times faster.
import { NO_IDS } from "../model/create.ts";
import { derived } from "../model/lookup.ts";
import type { Block, Id, Project } from "../model/project.ts";

interface CompactBlocks {
  numbers: number[];
  /** Of the blocks that have one, in order. */
  notes: string[];
}

const [LOCKED, ENABLED, BREAK_DROPPED, HAS_NOTE] = [1, 2, 4, 8];
const NULL = -1;

const compactBlocks = derived((blocks: readonly Block[]): CompactBlocks => {
  const numbers: number[] = [];
  const notes: string[] = [];
  const putList = (ids: readonly Id[]) => {
    numbers.push(ids.length);
    for (const id of ids) numbers.push(id);
  };
  for (const block of blocks) {
    const flags =
      (block.locked ? LOCKED : 0) |
      (block.enabled ? ENABLED : 0) |
      (block.breakDropped ? BREAK_DROPPED : 0) |
      (block.note ? HAS_NOTE : 0);
    numbers.push(flags, block.id, block.task);
    putList(block.groups);
    putList(block.teachers);
    putList(block.tags);
    numbers.push(block.duration, block.start ?? NULL);
    putList(block.rooms);
    numbers.push(block.size ?? NULL, block.lesson ?? NULL);
    if (block.note) notes.push(block.note);
  }
  return { numbers, notes };
});

function expandBlocks({ numbers, notes }: CompactBlocks): Block[] {
  const blocks: Block[] = [];
  let at = 0;
  let note = 0;
  const next = () => numbers[at++];
  const nextOrNull = () => (next() === NULL ? null : numbers[at - 1]);
  const nextList = () => {
    const length = next();
    at += length;
    return length === 0 ? NO_IDS : numbers.slice(at - length, at);
  };
  while (at < numbers.length) {
    const flags = next();
    blocks.push({
      id: next(),
      task: next(),
      groups: nextList(),
      teachers: nextList(),
      tags: nextList(),
      duration: next(),
      start: nextOrNull(),
      rooms: nextList(),
      locked: (flags & LOCKED) !== 0,
      enabled: (flags & ENABLED) !== 0,
      breakDropped: (flags & BREAK_DROPPED) !== 0,
      size: nextOrNull(),
      lesson: nextOrNull(),
      note: flags & HAS_NOTE ? notes[note++] : "",
    });
  }
  return blocks;
}

type Carrier<Blocks> = { project?: Omit<Project, "blocks"> & { blocks?: Blocks } } | null | undefined;

function withBlocks<From>(value: unknown, convert: (blocks: From) => unknown): unknown {
  const project = (value as Carrier<From>)?.project;
  return project?.blocks ? { ...(value as object), project: { ...project, blocks: convert(project.blocks) } } : value;
}

/** Readies a value for the way. Only a project in its field `project` is changed. */
export const compact = (value: unknown): unknown => withBlocks(value, compactBlocks);

/** Undoes `compact`. */
export const expand = (value: unknown): unknown => withBlocks(value, expandBlocks);
