// The Lessons table is a view of the blocks. A block's `lesson` number also gives its row's place in that table.
import { newBlock } from "../../model/create.ts";
import { derived, lessonKey } from "../../model/lookup.ts";
import type { Block, Id, Project } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Patch } from "../patch.ts";
import { BlockBatch } from "./block-batch.ts";
import { worthKeeping } from "./counts.ts";
import { blocksOfTask } from "./task-blocks.ts";

export interface Lesson {
  /** The id of its first block. */
  id: Id;
  rank: number;
  blocks: readonly Block[];
}

export type LessonFields = Partial<Pick<Block, "task" | "groups" | "teachers" | "tags" | "enabled" | "size" | "note">>;
export type LessonChange = LessonFields & { lengths?: readonly number[] };

const lessonsIn = derived((blocks: readonly Block[]): Lesson[] =>
  [...groupBy(blocks, lessonKey).values()].map((own) => ({
    id: own[0].id,
    rank: own[0].lesson ?? own[0].id,
    blocks: own,
  })),
);

export const lessonsOfTask = (project: Project, task: Id): readonly Lesson[] => lessonsIn(blocksOfTask(project, task));

export const lessonsOf = derived((project: Project): readonly Lesson[] => {
  const lessons: Lesson[] = [];
  for (const task of project.tasks) for (const lesson of lessonsOfTask(project, task.id)) lessons.push(lesson);
  return lessons.sort((a, b) => a.rank - b.rank || a.id - b.id);
});

/** Blocks of a length that is still wanted stay as they are. Others are resized before any is added or removed. */
function fitLengths(blocks: readonly Block[], lengths: readonly number[]) {
  const spare = blocks.toSorted((a, b) => worthKeeping(b) - worthKeeping(a));
  const kept: Block[] = [];
  const missing: number[] = [];
  for (const length of lengths) {
    const index = spare.findIndex((block) => block.duration === length);
    if (index < 0) missing.push(length);
    else kept.push(...spare.splice(index, 1));
  }
  const resized = spare.splice(0, missing.length).map((block, index) => ({ ...block, duration: missing[index] }));
  return { kept: [...kept, ...resized], removed: spare, missing: missing.slice(resized.length) };
}

/** Tells whether a block would fall in with another lesson, be it one of the project or one asked about before. */
function twinTest(project: Project): (block: Block, own?: Lesson) => boolean {
  const asked = new Set<string>();
  return (block, own) => {
    const key = lessonKey(block);
    const isTwin = (other: Lesson) => other.id !== own?.id && lessonKey(other.blocks[0]) === key;
    const found = asked.has(key) || lessonsOfTask(project, block.task).some(isTwin);
    asked.add(key);
    return found;
  };
}

export function changeLessons(project: Project, changes: readonly [Lesson, LessonChange][]): Patch {
  const batch = new BlockBatch(project);
  const hasTwin = twinTest(project);
  for (const [lesson, { lengths, ...fields }] of changes) {
    const [first] = lesson.blocks;
    const { kept, removed, missing } = fitLengths(lesson.blocks, lengths ?? lesson.blocks.map((b) => b.duration));
    // A number keeps the row in its place, and apart from one that now has the same people.
    const needsNumber = hasTwin({ ...first, ...fields }, lesson) || removed.includes(first);
    const shared = { ...fields, lesson: needsNumber ? lesson.rank : first.lesson };
    for (const block of kept) batch.put({ ...block, ...shared });
    for (const block of removed) batch.remove(block);
    const added = missing.map((duration) => ({ ...first, ...shared, duration }));
    batch.add(added, lesson.blocks);
  }
  return batch.patch();
}

export type NewLesson = LessonFields & { task: Id; lengths: readonly number[] };

/** The new lessons come last in the table, in the order given. */
export function addLessons(project: Project, lessons: readonly NewLesson[]): Patch {
  const batch = new BlockBatch(project);
  const hasTwin = twinTest(project);
  let id = (project.blocks.at(-1)?.id ?? 0) + 1;
  let rank = lessonsOf(project).at(-1)?.rank ?? 0;
  for (const { lengths, ...fields } of lessons) {
    batch.expect(lengths.length);
    rank = Math.max(rank + 1, id);
    const block = newBlock(id, fields.task, fields);
    const lesson = hasTwin(block) || rank !== id ? rank : null;
    id += batch.add(lengths.map((duration) => ({ ...block, duration, lesson }))).length;
  }
  return batch.patch();
}

export function copyOfLesson({ blocks }: Lesson): NewLesson {
  const { task, groups, teachers, tags, enabled, size, note } = blocks[0];
  return { task, groups, teachers, tags, enabled, size, note, lengths: blocks.map((block) => block.duration) };
}

/** Renumbers as few lessons as it can. Blocks keep their ids, which calendars and versions rely on. */
export function orderLessons(project: Project, order: readonly Lesson[]): Patch {
  const old = lessonsOf(project);
  const put: Block[] = [];
  let rank = -1;
  for (const [index, lesson] of order.entries()) {
    rank = Math.max(rank + 1, old[index].rank);
    if (rank !== lesson.rank) for (const block of lesson.blocks) put.push({ ...block, lesson: rank });
  }
  return { blocks: { put } };
}
