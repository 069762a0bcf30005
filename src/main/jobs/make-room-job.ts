import { makeRoom, type RoomWanted } from "../../core/assist/moving/make-room.ts";
import type { Project } from "../../core/model/project.ts";
import type { JobHooks } from "./job.ts";

export const makeRoomJob = (input: { project: Project; wanted: RoomWanted }, hooks: JobHooks) =>
  makeRoom(input.project, input.wanted, hooks.shouldStop);
