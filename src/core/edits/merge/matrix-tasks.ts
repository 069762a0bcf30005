import { matrixExpresses } from "../../model/matrix.ts";
import type { Block, Id, Project } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";
import { paramsOfType } from "../tables/rule-params.ts";

/** The tasks of which a file's row of counts says everything, with their blocks. A block that a rule names needs its number. */
export function matrixTasks(project: Project): Map<Id, readonly Block[]> {
  const inRules = new Set(
    project.rules.flatMap((rule) => paramsOfType(rule, "blocks").flatMap((selector) => selector.blocks ?? [])),
  );
  const isBare = (block: Block) =>
    block.size === null && block.lesson === null && !block.note && !inRules.has(block.id);
  const byTask = groupBy(project.blocks, (block) => block.task);
  const matrix = new Map<Id, readonly Block[]>();
  for (const task of project.tasks) {
    const blocks = byTask.get(task.id) ?? [];
    if (blocks.every(isBare) && matrixExpresses(task, project.groups, blocks)) matrix.set(task.id, blocks);
  }
  return matrix;
}
