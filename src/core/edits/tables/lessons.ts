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
function withLengths(blocks: Block[], lengths: readonly number[], batch: BlockBatch): void {
  const spare = blocks.toSorted((a, b) => worthKeeping(b) - worthKeeping(a));
  const missing: number[] = [];
  for (const length of lengths) {
    const index = spare.findIndex((block) => block.duration === length);
    if (index < 0) missing.push(length);
    else spare.splice(index, 1);
  }
  for (const [index, block] of spare.entries()) {
    if (index < missing.length) batch.put({ ...block, duration: missing[index] });
    else batch.remove(block);
  }
  const added = missing.slice(spare.length).map((duration) => ({ ...blocks[0], duration }));
  batch.add(added, blocks);
}

export function changeLessons(project: Project, changes: readonly [Lesson, LessonChange][]): Patch {
  const batch = new BlockBatch(project);
  for (const [lesson, { lengths, ...fields }] of changes) {
    // The number keeps the row in its place, and apart from one that now has the same people.
    const blocks = lesson.blocks.map((block) => batch.put({ ...block, ...fields, lesson: lesson.rank }));
    if (lengths) withLengths(blocks, lengths, batch);
  }
  return batch.patch();
}

const nextRank = (project: Project) =>
  Math.max(lessonsOf(project).at(-1)?.rank ?? 0, project.blocks.at(-1)?.id ?? 0) + 1;

export type NewLesson = LessonFields & { task: Id; lengths: readonly number[] };

/** The new lessons come last in the table, in the order given. */
export function addLessons(project: Project, lessons: readonly NewLesson[]): Patch {
  const batch = new BlockBatch(project);
  let lesson = nextRank(project);
  for (const { lengths, ...fields } of lessons) {
    batch.expect(lengths.length);
    batch.add(lengths.map((duration) => newBlock(0, fields.task, { ...fields, duration, lesson })));
    lesson++;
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
