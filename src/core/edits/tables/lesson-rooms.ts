// A lesson's own rooms are kept as an ordinary "Use certain rooms" rule about just its blocks.
import { formatList, t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { derived, nameOf, nextId, rowOf } from "../../model/lookup.ts";
import type { Id, Project, Rule } from "../../model/project.ts";
import { type KindParams, newRule } from "../../rules/kinds.ts";
import { diffProjects, type Patch } from "../patch.ts";
import type { Lesson } from "./lessons.ts";
import { rulesWithout } from "./remove.ts";

function ownRoomParams(rule: Rule): KindParams<"preferredRooms"> | null {
  if (rule.kind !== "preferredRooms" || !rule.enabled) return null;
  const params = rule.params as KindParams<"preferredRooms">;
  return params.blocks.blocks ? params : null;
}

const roomsByBlock = derived((rules: readonly Rule[]) => {
  const rooms = new Map<Id, Id[]>();
  for (const params of rules.map(ownRoomParams)) {
    if (params) for (const block of params.blocks.blocks ?? []) rooms.set(block, params.rooms);
  }
  return rooms;
});

export const lessonRooms = (project: Project, lesson: Lesson): Id[] => [
  ...new Set(lesson.blocks.flatMap((block) => roomsByBlock(project.rules).get(block.id) ?? [])),
];

/** Refuses rooms that the Rooms matrix excludes for the task, since no block could ever take them. */
export function checkRoomsAllowed(project: Project, taskId: Id, rooms: readonly Id[]): void {
  const task = rowOf(project.tasks, taskId);
  const listed = [...task.necessaryRooms, ...task.possibleRooms];
  const excluded = listed.length + task.roomsMin > 0 ? rooms.filter((id) => !listed.includes(id)) : [];
  if (excluded.length === 0) return;
  const names = formatList(excluded.map((id) => nameOf(project, "rooms", id)));
  throw new InputError(t("data.roomExcluded", { names, task: task.name }));
}

/** Each block of a lesson must then take one of its rooms. No rooms takes the demand away. */
export function setLessonRooms(project: Project, changes: readonly [Lesson, Id[]][]): Patch {
  const blocks = new Set(changes.flatMap(([lesson]) => lesson.blocks.map((block) => block.id)));
  const others = project.rules.flatMap((rule) =>
    ownRoomParams(rule) ? rulesWithout({ ...project, rules: [rule] }, { blocks }) : rule,
  );
  let id = nextId(project.rules);
  const added = changes.flatMap(([lesson, rooms]) => {
    const params = { blocks: { blocks: lesson.blocks.map((block) => block.id) }, rooms, realRooms: [] };
    return rooms.length > 0 ? newRule(id++, "preferredRooms", params) : [];
  });
  return diffProjects(project, { ...project, rules: [...others, ...added] });
}
