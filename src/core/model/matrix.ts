// The Groups matrix is a view of the blocks. These functions translate between one of its rows and a task's blocks.
import type { Block, Group, Id, Task } from "./project.ts";

export type Counts = ReadonlyMap<Id, number>;

/** The groups that attend the task together, in table order. Empty unless the task is a lecture. */
export function lectureRange(task: Task, groups: readonly Group[]): Id[] {
  if (task.firstGroup === null || task.lastGroup === null) return [];
  const ends = [task.firstGroup, task.lastGroup].map((id) => groups.findIndex((group) => group.id === id));
  if (ends.includes(-1)) return [];
  return groups.slice(Math.min(...ends), Math.max(...ends) + 1).map((group) => group.id);
}

/** Who attends each block that a row of counts asks for. */
export function audiencesOf(task: Task, groups: readonly Group[], counts: Counts): Id[][] {
  const range = lectureRange(task, groups);
  const audiences: Id[][] = [];
  for (let nth = 0; ; nth++) {
    const audience = range.filter((id) => (counts.get(id) ?? 0) > nth);
    if (audience.length === 0) break;
    audiences.push(audience);
  }
  const together = new Set(range);
  for (const [id, count] of counts) {
    if (!together.has(id)) for (let nth = 0; nth < count; nth++) audiences.push([id]);
  }
  return audiences;
}

export function countsOf(blocks: readonly Block[]): Counts {
  const counts = new Map<Id, number>();
  for (const block of blocks) for (const id of block.groups) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

/** Whether a row of counts says everything about these blocks of one task. */
export function matrixExpresses(task: Task, groups: readonly Group[], blocks: readonly Block[]): boolean {
  const isPlain = (block: Block) =>
    block.enabled && block.duration === task.duration && block.teachers.length + block.tags.length === 0;
  const canonical = (audiences: Id[][]) =>
    audiences
      .map((audience) => audience.toSorted((a, b) => a - b).join())
      .sort()
      .join(";");
  const asked = audiencesOf(task, groups, countsOf(blocks));
  return (
    asked.length === blocks.length &&
    blocks.every(isPlain) &&
    canonical(asked) === canonical(blocks.map((block) => block.groups))
  );
}
