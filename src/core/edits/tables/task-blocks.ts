import { derived, entry } from "../../model/lookup.ts";
import { type Counts, countsOf } from "../../model/matrix.ts";
import type { Block, Id, Project } from "../../model/project.ts";

const NONE: readonly Block[] = [];
let previous = new Map<Id, Block[]>();

/** A task that an edit did not touch keeps its array, so what is derived from it need not be worked out again. */
const blocksByTask = derived((blocks: readonly Block[]) => {
  const byTask = new Map<Id, Block[]>();
  let run: Block[] = [];
  for (const block of blocks) {
    if (run[0]?.task !== block.task) run = entry(byTask, block.task, () => []);
    run.push(block);
  }
  for (const [task, own] of byTask) {
    const old = previous.get(task);
    if (old?.length === own.length && old.every((block, index) => block === own[index])) byTask.set(task, old);
  }
  previous = byTask;
  return byTask;
});

/** Those that are switched off too. */
export const blocksOfTask = (project: Project, task: Id): readonly Block[] =>
  blocksByTask(project.blocks).get(task) ?? NONE;

const cachedCounts = derived(countsOf);

/** The task's row of the Groups matrix. */
export const countsOfTask = (project: Project, task: Id): Counts => cachedCounts(blocksOfTask(project, task));
