import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { rowOf } from "../../model/lookup.ts";
import type { Id, Project, Room } from "../../model/project.ts";
import { applyPatch, diffProjects, type Patch } from "../patch.ts";
import { blocksAfterRoomChange } from "./remove.ts";

/** A virtual room stands for real rooms only, and a room that one stands for stays real. */
export function checkSets(rooms: readonly Room[], id: Id, sets: readonly Id[][]): void {
  const virtual = sets.flat().find((each) => each === id || rowOf(rooms, each).sets.length > 0);
  if (virtual !== undefined) throw new InputError(t("data.notRealRoom", { name: rowOf(rooms, virtual).name }));
  const holder = sets.length > 0 && rooms.find((room) => room.sets.some((set) => set.includes(id)));
  if (holder) throw new InputError(t("data.mustStayReal", { name: rowOf(rooms, id).name, holder: holder.name }));
}

export function updateRooms(project: Project, put: readonly Room[]): Patch {
  if (put.every((room) => room.sets === rowOf(project.rooms, room.id).sets)) return { rooms: { put } };
  const next = applyPatch(project, { rooms: { put } });
  return diffProjects(project, { ...next, blocks: blocksAfterRoomChange(project, next.rooms) });
}
