// Edits of the Groups matrix, which add, reshape and remove blocks.
import { newBlock } from "../../model/create.ts";
import { lessonKey, rowOf } from "../../model/lookup.ts";
import { audiencesOf, countsOf, lectureRange } from "../../model/matrix.ts";
import type { Block, Id, Project, Task } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Patch } from "../patch.ts";
import { BlockBatch } from "./block-batch.ts";
import { blocksOfTask } from "./task-blocks.ts";

export interface CountCell {
  task: Id;
  group: Id;
  count: number;
}

/** Lower for blocks that are the smaller loss. */
export const worthKeeping = (block: Block): number =>
  Number(block.enabled) + Number(block.start !== null) + Number(block.locked);

const isWithin = (block: Block, groups: ReadonlySet<Id>) =>
  block.groups.length > 0 && block.groups.every((id) => groups.has(id));

function setCountsOfTask(project: Project, task: Task, cells: readonly CountCell[], batch: BlockBatch): void {
  const range = new Set(lectureRange(task, project.groups));
  const blocks = new Map(blocksOfTask(project, task.id).map((block) => [block.id, block]));
  const attendedBy = new Map<Id, Id[]>();
  for (const { group } of cells) attendedBy.set(group, []);
  for (const block of blocks.values()) for (const group of block.groups) attendedBy.get(group)?.push(block.id);
  const put = (block: Block) => blocks.set(block.id, batch.put(block));

  const leave = (group: Id, attended: Block[], fewer: number) => {
    // The smallest audiences go first, so the k-th lecture keeps those whose count is at least k.
    attended.sort((a, b) => a.groups.length - b.groups.length || worthKeeping(a) - worthKeeping(b) || b.id - a.id);
    for (const block of attended.slice(0, fewer)) {
      if (block.groups.length > 1) put({ ...block, groups: block.groups.filter((id) => id !== group) });
      else if (blocks.delete(block.id)) batch.remove(block);
    }
  };
  const attend = (group: Id, attended: Block[], more: number) => {
    const joined = (range.has(group) ? [...blocks.values()] : [])
      .filter((block) => isWithin(block, range) && !block.groups.includes(group))
      .sort((a, b) => b.groups.length - a.groups.length)
      .slice(0, more);
    for (const block of joined) put({ ...block, groups: [...block.groups, group] });
    batch.expect(more - joined.length);
    const own = attended.findLast((block) => block.groups.length === 1);
    const model = own ?? joined.at(-1) ?? attended.at(-1) ?? newBlock(0, task.id);
    const template = { ...model, groups: [group], duration: task.duration, size: own?.size ?? null };
    const lesson = own ? attended.filter((block) => lessonKey(block) === lessonKey(own)) : [];
    for (const block of batch.add(Array(more - joined.length).fill(template), lesson)) blocks.set(block.id, block);
  };

  for (const [group, count] of new Map(cells.map((cell) => [cell.group, cell.count]))) {
    const attended = (attendedBy.get(group) ?? []).flatMap((id) => blocks.get(id) ?? []);
    if (count < attended.length) leave(group, attended, attended.length - count);
    if (count > attended.length) attend(group, attended, count - attended.length);
  }
}

export function setCounts(project: Project, cells: readonly CountCell[]): Patch {
  const batch = new BlockBatch(project);
  for (const [task, own] of groupBy(cells, (cell) => cell.task)) {
    setCountsOfTask(project, rowOf(project.tasks, task), own, batch);
  }
  return batch.patch();
}

/** Joins or parts a task's blocks after its lecture range has changed. Every group keeps its count. */
export function regroupLectures(project: Project, before: Task, after: Task, blocks: Block[], batch: BlockBatch): void {
  const concerned = new Set([before, after].flatMap((task) => lectureRange(task, project.groups)));
  const old = blocks.filter((block) => isWithin(block, concerned));
  const spare = new Set(old.toSorted((a, b) => worthKeeping(b) - worthKeeping(a)));
  const take = (suits: (block: Block) => boolean) => {
    const found = [...spare].find(suits);
    if (found) spare.delete(found);
    return found;
  };
  const changed = audiencesOf(after, project.groups, countsOf(old)).filter(
    (audience) => !take((block) => block.groups.length === audience.length && isWithin(block, new Set(audience))),
  );
  for (const groups of changed) {
    const overlaps = (block: Block) => block.groups.some((id) => groups.includes(id));
    const reused = take(overlaps);
    if (reused) batch.put({ ...reused, groups, size: null });
    else batch.add([{ ...(old.find(overlaps) ?? old[0]), groups, size: null }]);
  }
  for (const block of spare) batch.remove(block);
}
