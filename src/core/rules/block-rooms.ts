import { rowOf } from "../model/lookup.ts";
import type { Block, Id, Project, Task } from "../model/project.ts";

export const roomsNeeded = (task: Task): number => Math.max(task.roomsMin, task.necessaryRooms.length);

/** A block's rooms without the real ones that a virtual room stands for. */
export function mainRooms(project: Project, rooms: readonly Id[]): Id[] {
  const main: Id[] = [];
  for (let index = 0; index < rooms.length; index += 1 + rowOf(project.rooms, rooms[index]).sets.length) {
    main.push(rooms[index]);
  }
  return main;
}

/** Whether a placed block has the rooms that its task asks for. */
export function hasRightRooms(project: Project, block: Block): boolean {
  const task = rowOf(project.tasks, block.task);
  const main = mainRooms(project, block.rooms);
  const listsRooms = task.necessaryRooms.length + task.possibleRooms.length > 0;
  const isAllowed = (id: Id) => !listsRooms || task.necessaryRooms.includes(id) || task.possibleRooms.includes(id);
  const hasRealRooms = (id: Id) =>
    rowOf(project.rooms, id).sets.every((set, index) => set.includes(block.rooms[block.rooms.indexOf(id) + 1 + index]));
  return (
    main.length >= roomsNeeded(task) &&
    task.necessaryRooms.every((id) => main.includes(id)) &&
    main.every((id) => isAllowed(id) && hasRealRooms(id))
  );
}
