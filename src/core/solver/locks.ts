import { isPlaced } from "../model/project.ts";
import type { Board } from "./board/board.ts";
import { force, tryPlace } from "./board/fit.ts";
import type { Piece } from "./board/piece.ts";

export const isLocked = ({ block }: Piece): boolean => block.locked && isPlaced(block);

/** Locked to its time, but with rooms still to be found. */
export const awaitsRooms = (piece: Piece): boolean =>
  isLocked(piece) && piece.block.rooms.length === 0 && (piece.need?.most ?? 0) > 0;

/** Puts every locked block where it is, legal or not. Those without rooms get some if any are free. */
export function placeLocked(board: Board): void {
  const locked = board.pieces.filter(isLocked);
  for (const piece of locked) if (!awaitsRooms(piece)) force(board, piece, piece.block);
  for (const piece of locked.filter(awaitsRooms)) {
    const start = piece.block.start as number;
    if (start >= board.slots || !tryPlace(board, piece, start)) force(board, piece, piece.block);
  }
}
