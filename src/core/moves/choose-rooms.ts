// Choosing a placed block's rooms by hand.

import type { Patch } from "../edits/patch.ts";
import { placeBlocks } from "../edits/place-blocks.ts";
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import { rowOf } from "../model/lookup.ts";
import type { Id, PlacedBlock, Project } from "../model/project.ts";
import { roomsNeeded } from "../rules/block-rooms.ts";
import type { Piece } from "../solver/board/piece.ts";
import { takeRoom } from "../solver/board/rooms.ts";
import { liveBoardOf } from "./live-board.ts";
import { breachesAround, mayUse, putInRooms } from "./put.ts";
import { describeRefusal } from "./refusal.ts";

export interface RoomOption {
  id: Id;
  necessary: boolean;
  /** At the block's time, the block itself aside. */
  free: boolean;
  takenBy: Id[];
}

/** The rooms that a block may be in, in table order. */
export function roomOptions(project: Project, block: PlacedBlock): RoomOption[] {
  const live = liveBoardOf(project);
  const { board } = live;
  const piece = board.pieceOf(block.id) as Piece;
  if (block.start >= board.slots) return [];
  const { necessaryRooms } = rowOf(project.tasks, block.task);
  return live.trial(() => {
    live.lift(piece);
    return board.rooms
      .filter((room) => mayUse(live, piece, room.id))
      .map((room) => {
        piece.roomCount = 0;
        const holders = live.holders(room, block.start, board.holdEnd(block.start, piece.roomHold));
        return {
          id: room.id,
          necessary: necessaryRooms.includes(room.id),
          free: takeRoom(board, piece, block.start, room),
          takenBy: holders.map((holder) => holder.block.id),
        };
      });
  });
}

/** Gives the block exactly these rooms, or throws an InputError that says why not. */
export function chooseRooms(project: Project, block: PlacedBlock, rooms: readonly Id[]): Patch {
  const needed = roomsNeeded(rowOf(project.tasks, block.task));
  if (rooms.length < needed) throw new InputError(t("plan.needsRooms", { count: needed }));
  const live = liveBoardOf(project);
  const piece = live.board.pieceOf(block.id) as Piece;
  return live.trial(() => {
    const tolerated = breachesAround([piece]);
    live.lift(piece);
    const refusal = putInRooms(live, piece, block.start, rooms, tolerated);
    if (refusal) throw new InputError(describeRefusal(project, refusal));
    return placeBlocks(project, live.changes());
  });
}
