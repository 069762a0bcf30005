// Finding free rooms for a piece.
import type { Board } from "./board.ts";
import type { Piece, RoomNeed, RoomTrack } from "./piece.ts";

export function names(piece: Piece, room: number): boolean {
  for (let i = 0; i < piece.roomCount; i++) if (piece.rooms[i] === room) return true;
  return false;
}

/** Overlapping sets of real rooms can take many tries to match; past this many the room counts as taken. */
const MATCHING_TRIES = 200;
let triesLeft = 0;

function takeRealRooms(board: Board, piece: Piece, start: number, sets: number[][], next: number): boolean {
  if (next === sets.length) return true;
  const allowed = (piece.need as RoomNeed).realRooms;
  for (const index of sets[next]) {
    if (names(piece, index) || (allowed !== null && !allowed.includes(index))) continue;
    if (!board.roomFree(board.rooms[index], piece, start) || --triesLeft < 0) continue;
    piece.rooms[piece.roomCount++] = index;
    if (takeRealRooms(board, piece, start, sets, next + 1)) return true;
    piece.roomCount--;
  }
  return false;
}

/** Adds the room, and real rooms for a virtual one, to those the piece names, if they are free. */
export function takeRoom(board: Board, piece: Piece, start: number, room: RoomTrack): boolean {
  if (!board.roomFree(room, piece, start) || names(piece, room.index)) return false;
  piece.rooms[piece.roomCount++] = room.index;
  if (room.sets.length === 0) return true;
  triesLeft = MATCHING_TRIES;
  if (takeRealRooms(board, piece, start, room.sets, 0)) return true;
  piece.roomCount--;
  return false;
}

/** Names free rooms for a piece that is off the board, trying its pool from `offset` on. False if it cannot have them. */
export function chooseFreeRooms(board: Board, piece: Piece, start: number, offset = 0): boolean {
  const { need } = piece;
  piece.roomCount = 0;
  if (need === null) return true;
  for (const index of need.fixed) if (!takeRoom(board, piece, start, board.rooms[index])) return false;
  const { pool } = need;
  let missing = need.take;
  for (let i = 0; i < pool.length && missing > 0; i++) {
    if (takeRoom(board, piece, start, board.rooms[pool[(i + offset) % pool.length]])) missing--;
  }
  return missing === 0 || need.optional;
}
