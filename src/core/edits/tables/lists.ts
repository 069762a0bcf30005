import { nextId, rowOf } from "../../model/lookup.ts";
import type { Condition, Id, Project, TaskList } from "../../model/project.ts";
import type { Patch } from "../patch.ts";
import { idByName } from "./names.ts";
import { makeRow } from "./rows.ts";

export type TaskListTable = "conditions" | "lists";

/** Copies conditions to task lists, or lists to conditions. One that has the name already gets the tasks. */
export function copyTaskLists(project: Project, from: TaskListTable, ids: readonly Id[]): Patch {
  const to = from === "lists" ? "conditions" : "lists";
  const targets: readonly (Condition | TaskList)[] = project[to];
  let next = nextId(targets);
  const put = ids.map((id) => {
    const { name, tasks, picture } = rowOf<TaskList>(project[from], id);
    const known = idByName(targets, name);
    const target = known === undefined ? makeRow(project, to, next++, name) : rowOf(targets, known);
    return { ...target, tasks, picture: target.picture ?? picture };
  });
  return { [to]: { put } };
}
