import type { Chain, RoomWanted } from "../assist/moving/make-room.ts";
import type { ExplainProgress, Explanation } from "../assist/why/explain.ts";
import type { Id } from "../model/project.ts";

/** Advice on the open project. Neither call changes it, and stopping one makes it answer with what it has. */
export interface AssistApi {
  /** Why the blocks do not all fit, or why this one cannot join those that are placed. */
  "assist.explain"(input: { block?: Id; seconds: number }, progress: (step: ExplainProgress) => void): Explanation;
  /** The best first. Commit one with `placeBlocks`. */
  "assist.makeRoom"(input: RoomWanted): Chain[];
}
