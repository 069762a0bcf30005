import type { Board } from "../board/board.ts";
import type { Piece, RoomNeed, RoomTrack } from "../board/piece.ts";
import { chooseFreeRooms, names, takeRoom } from "../board/rooms.ts";
import type { Random } from "../random.ts";
import type { Member } from "./bundles.ts";
import type { Eviction } from "./eviction.ts";

/** Finds rooms for a piece that is placed by force. */
export class Housing {
  private readonly eviction: Eviction;
  private readonly board: Board;
  private readonly random: Random;

  constructor(eviction: Eviction, random: Random) {
    this.eviction = eviction;
    this.board = eviction.layout.board;
    this.random = random;
  }

  /** The least that the piece's rooms could cost to clear. It stops counting at `limit`. */
  bound(piece: Piece, need: RoomNeed, start: number, limit: number): number {
    const { rooms } = this.board;
    const end = this.board.holdEnd(start, piece.roomHold);
    let cheapest = need.take > 0 ? Infinity : 0;
    for (let i = 0; i < need.pool.length && cheapest > 0; i++) {
      const price = this.priceOfRoom(rooms[need.pool[i]], piece, start, end, Math.min(limit, cheapest));
      if (price < cheapest) cheapest = price;
    }
    for (let i = 0; i < need.fixed.length; i++) {
      cheapest = Math.max(cheapest, this.priceOfRoom(rooms[need.fixed[i]], piece, start, end, limit));
    }
    return cheapest;
  }

  /** The cost of clearing the room up to `end`, or Infinity if that is `limit` or more. */
  private priceOfRoom(room: RoomTrack, piece: Piece, start: number, end: number, limit: number): number {
    const { owner } = this.board;
    const { layout, seen, round, weights, own } = this.eviction;
    let price = 0;
    let previous = 0;
    for (let at = room.base + start; at < room.base + end; at++) {
      const mark = owner[at];
      if (mark === 0 || mark === previous) continue;
      previous = mark;
      const other = layout.bundleOfOwner[mark + 1];
      if (other < 0 || other === own) return Infinity;
      if (seen[other] !== round) price += weights[other];
      if (price >= limit) return Infinity;
    }
    return this.board.roomOpen(room, piece, start) ? price : Infinity;
  }

  /** Finds the piece rooms, by eviction if none are free, and places it. */
  house(member: Member, start: number): boolean {
    const { board } = this;
    const { piece } = member;
    const { need } = piece;
    if (need !== null) {
      if (member.roomsMatter && need.pool.length > 1 && this.houseLegally(member, need, start)) return true;
      const offset = need.pool.length > 1 && !need.graded ? this.random.below(need.pool.length) : 0;
      if (!chooseFreeRooms(board, piece, start, offset) && !this.seizeRooms(piece, need, start)) return false;
    }
    board.place(piece, start);
    return true;
  }

  /** Where musts look at rooms, tries each free room and takes the one that breaks them least. */
  private houseLegally(member: Member, need: RoomNeed, start: number): boolean {
    const { piece } = member;
    const tried: string[] = [];
    const { board } = this;
    const { hard } = board;
    const first = this.random.below(need.favourites.length);
    let best = -1;
    let least = Infinity;
    for (let offset = first; offset < first + need.pool.length; offset++) {
      if (!board.roomFree(board.rooms[need.pool[offset % need.pool.length]], piece, start)) continue;
      const { building } = board.project.rooms[need.pool[offset % need.pool.length]];
      if (member.buildingsOnly && tried.includes(building)) continue;
      if (!chooseFreeRooms(board, piece, start, offset)) continue;
      tried.push(building);
      board.place(piece, start);
      if (board.hard <= hard) return true;
      if (board.hard < least) {
        least = board.hard;
        best = offset;
      }
      board.remove(piece);
    }
    // The right room may be a taken one, so now and then a room is seized although others are free.
    if (best < 0) return false;
    if (this.random.next() < 0.5 || !this.seizeRooms(piece, need, start, true))
      chooseFreeRooms(board, piece, start, best);
    board.place(piece, start);
    return true;
  }

  private seizeRooms(piece: Piece, need: RoomNeed, start: number, takenOnly = false): boolean {
    const { rooms } = this.board;
    piece.roomCount = 0;
    for (const index of need.fixed) if (!this.seize(piece, rooms[index], start)) return false;
    for (let taken = 0; taken < need.take; taken++) {
      const room = this.cheapestRoom(piece, need.pool, start, null, takenOnly);
      if (room === null || !this.seize(piece, room, start)) return false;
    }
    return true;
  }

  private cheapestRoom(piece: Piece, choice: number[], start: number, only: number[] | null, takenOnly = false) {
    let best: RoomTrack | null = null;
    let least = Infinity;
    const end = this.board.holdEnd(start, piece.roomHold);
    const first = this.random.below(choice.length);
    for (let i = 0; i < choice.length; i++) {
      const room = this.board.rooms[choice[(first + i) % choice.length]];
      if (names(piece, room.index) || (only !== null && !only.includes(room.index))) continue;
      const price = this.priceOfRoom(room, piece, start, end, least);
      if (price < least && !(takenOnly && price === 0)) {
        least = price;
        best = room;
      }
    }
    return best;
  }

  private seize(piece: Piece, room: RoomTrack, start: number): boolean {
    const { board } = this;
    const end = board.holdEnd(start, piece.roomHold);
    if (names(piece, room.index) || !board.roomOpen(room, piece, start)) return false;
    if (!this.eviction.evictRange(room.base + start, room.base + end)) return false;
    if (takeRoom(board, piece, start, room)) return true;
    piece.rooms[piece.roomCount++] = room.index;
    for (const set of room.sets) {
      const real = this.cheapestRoom(piece, set, start, (piece.need as RoomNeed).realRooms);
      if (real === null || !this.eviction.evictRange(real.base + start, real.base + end)) return false;
      piece.rooms[piece.roomCount++] = real.index;
    }
    return true;
  }
}
