// Placing a piece only where it is legal.
import type { Placement } from "../../model/project.ts";
import { hasRightRooms } from "../../rules/block-rooms.ts";
import type { Board } from "./board.ts";
import type { Piece } from "./piece.ts";
import { chooseFreeRooms } from "./rooms.ts";

/** The checks that need neither rooms nor a trial placing. */
export function mayStart(board: Board, piece: Piece, start: number): boolean {
  if (piece.starts.barred[start] !== 0 || !board.tracksFree(piece, start)) return false;
  for (const term of piece.terms) if (term.hard > 0 && term.refuses(piece, start)) return false;
  for (const link of piece.links) {
    if (link.hard > 0 && link.other.start >= 0 && link.amount(start, link.other.start) > 0) return false;
  }
  return true;
}

/** Whether a must can depend on which room the piece takes. */
export const roomsMatter = (piece: Piece): boolean =>
  piece.terms.some((term) => term.hard > 0 && term.readsRooms) ||
  piece.tracks.some((track) => track.dayTerms.some((term) => term.hard > 0 && term.measure.tells));

/** Places the piece in the rooms it names, unless that breaks a must. They and its tracks must be free. */
export function placeIfLegal(board: Board, piece: Piece, start: number): boolean {
  const { hard } = board;
  board.place(piece, start);
  if (board.hard <= hard) return true;
  board.remove(piece);
  return false;
}

/** Places the piece at this start, in the cheapest free rooms that break no must. False, and no change, if it cannot. */
export function tryPlace(board: Board, piece: Piece, start: number): boolean {
  if (!mayStart(board, piece, start) || !chooseFreeRooms(board, piece, start)) return false;
  if (placeIfLegal(board, piece, start)) return true;
  if (piece.need === null || !roomsMatter(piece)) return false;
  for (let offset = 1; offset < piece.need.pool.length; offset++) {
    if (chooseFreeRooms(board, piece, start, offset) && placeIfLegal(board, piece, start)) return true;
  }
  piece.roomCount = 0;
  return piece.need.optional && placeIfLegal(board, piece, start);
}

/** Puts the piece back where a plan had it, in other rooms if need be. False, and no change, if that breaks a must. */
export function restore(board: Board, piece: Piece, { start, rooms }: Placement): boolean {
  if (start === null || start >= board.slots) return false;
  board.setRooms(piece, rooms);
  const keepsRooms = board.hasSpace(piece, start) && hasRightRooms(board.project, { ...piece.block, rooms });
  return (keepsRooms && placeIfLegal(board, piece, start)) || tryPlace(board, piece, start);
}

/** Puts the piece exactly where a plan has it, broken musts and all. If it has no space there, it obstructs instead. */
export function force(board: Board, piece: Piece, { start, rooms }: Placement): boolean {
  if (start === null) return false;
  board.setRooms(piece, rooms);
  const fits = board.hasSpace(piece, start);
  if (fits) board.place(piece, start);
  else board.obstruct(piece, start);
  return fits;
}
