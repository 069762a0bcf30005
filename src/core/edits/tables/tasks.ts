import { lessonKey, rowOf } from "../../model/lookup.ts";
import { lectureRange } from "../../model/matrix.ts";
import type { Block, Id, Project, Task } from "../../model/project.ts";
import { roomsNeeded } from "../../rules/block-rooms.ts";
import { groupBy } from "../../rules/plan-view.ts";
import type { Patch } from "../patch.ts";
import { BlockBatch } from "./block-batch.ts";
import { regroupLectures } from "./counts.ts";
import { blocksOfTask } from "./task-blocks.ts";

/** Lessons with lengths of their own, such as 2+1+1, keep them. */
function withDuration(blocks: readonly Block[], from: number, to: number, batch: BlockBatch): Block[] {
  return [...groupBy(blocks, lessonKey).values()].flatMap((lesson) =>
    lesson.every((block) => block.duration === from)
      ? lesson.map((block) => batch.put({ ...block, duration: to }))
      : lesson,
  );
}

/** Stores changed tasks. Their blocks follow a new duration or lecture range, and stay where they are placed. */
export function updateTasks(project: Project, tasks: readonly Task[]): Patch {
  const batch = new BlockBatch(project);
  for (const task of tasks) {
    const old = rowOf(project.tasks, task.id);
    const isRegrouped = lectureRange(old, project.groups).join() !== lectureRange(task, project.groups).join();
    if (!isRegrouped && task.duration === old.duration) continue;
    const own = blocksOfTask(project, task.id);
    const blocks = task.duration === old.duration ? [...own] : withDuration(own, old.duration, task.duration, batch);
    if (isRegrouped) regroupLectures(project, old, task, blocks, batch);
  }
  return { ...batch.patch(), tasks: { put: tasks } };
}

export type RoomUse = "excluded" | "possible" | "necessary";

export function roomUse(task: Task, room: Id): RoomUse {
  if (task.necessaryRooms.includes(room)) return "necessary";
  return task.possibleRooms.includes(room) ? "possible" : "excluded";
}

/** A task that is given its first possible room comes to need one: otherwise the mark would have no effect. */
export function setRoomUses(project: Project, cells: readonly { task: Id; room: Id; use: RoomUse }[]): Patch {
  const put = [...groupBy(cells, (cell) => cell.task)].map(([id, own]) => {
    const task = rowOf(project.tasks, id);
    const uses = new Map(own.map((cell) => [cell.room, cell.use]));
    const roomsWith = (use: RoomUse) =>
      project.rooms.flatMap((room) => ((uses.get(room.id) ?? roomUse(task, room.id)) === use ? room.id : []));
    const possibleRooms = roomsWith("possible");
    const isFirst = possibleRooms.length > 0 && task.possibleRooms.length + roomsNeeded(task) === 0;
    return { ...task, possibleRooms, necessaryRooms: roomsWith("necessary"), roomsMin: isFirst ? 1 : task.roomsMin };
  });
  return { tasks: { put } };
}

export type TaskFault = "zeroDuration" | "noGroup" | "tooFewRooms" | "noneAtOnce" | "tooLong";

/** Why the task, or some of its blocks, cannot appear in the plan. */
export function taskFaults(project: Project, task: Task): TaskFault[] {
  const blocks = blocksOfTask(project, task.id).filter((block) => block.enabled);
  const durations = blocks.length > 0 ? blocks.map((block) => block.duration) : [task.duration];
  const faults: [TaskFault, boolean][] = [
    ["zeroDuration", durations.includes(0)],
    ["noGroup", blocks.length === 0],
    ["tooFewRooms", task.necessaryRooms.length + task.possibleRooms.length < task.roomsMin],
    ["noneAtOnce", task.maxSimultaneous === 0],
    ["tooLong", durations.some((duration) => duration > project.settings.unitsPerCycle)],
  ];
  return faults.flatMap(([fault, holds]) => (holds ? fault : []));
}

/** The units that the task takes, summed over its groups and over its rooms. Breaks do not count. */
export function timeTaken(project: Project, task: Task): { blocks: number; groupUnits: number; roomUnits: number } {
  const blocks = blocksOfTask(project, task.id).filter((block) => block.enabled);
  const sum = (users: (block: Block) => number) =>
    blocks.reduce((total, block) => total + block.duration * users(block), 0);
  return {
    blocks: blocks.length,
    groupUnits: sum((block) => block.groups.length),
    roomUnits: sum((block) => Math.max(block.rooms.length, roomsNeeded(task))),
  };
}
