import type { Board } from "../board/board.ts";
import { MASK_UNITS } from "../board/day-term.ts";
import type { Piece, RoomNeed } from "../board/piece.ts";
import { chooseFreeRooms } from "../board/rooms.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import type { Layout } from "./layout.ts";

export const MOST_BUNDLES = 64;
/** In place of a room: the piece has none, or its rooms are only chosen when the move is made. */
const NO_ROOM = -1;
const LATER = -2;

/** Several bundles changing place at once. It is drawn up and priced without touching the board. */
export class Move {
  count = 0;
  readonly bundles: Bundle[] = [];
  private readonly positions = new Int32Array(MOST_BUNDLES);
  private readonly layout: Layout;
  private readonly board: Board;
  private readonly random: Random;
  private round = 0;
  /** By piece index plus 1, like `Board.owner`: the last round in which the piece moved. */
  private readonly movedIn: Int32Array;
  private readonly pieces: Piece[] = [];
  private pieceCount = 0;
  private readonly startOf: Int32Array;
  private readonly roomOf: Int32Array;
  /** For each track and cycle, the units that the move frees or fills; and which entries are in use. */
  private readonly flips: Int32Array;

  constructor(layout: Layout, random: Random) {
    const { board } = layout;
    this.layout = layout;
    this.board = board;
    this.random = random;
    this.movedIn = new Int32Array(board.pieces.length + 1);
    this.startOf = new Int32Array(board.pieces.length);
    this.roomOf = new Int32Array(board.pieces.length);
    this.flips = new Int32Array(board.masks.length);
  }

  clear(): void {
    this.round = (this.round + 1) & 0x3fffffff;
    this.count = 0;
    this.pieceCount = 0;
  }

  /** Whether the cell with this value of `Board.owner` is free once the move's pieces have left. */
  vacates(mark: number): boolean {
    return mark === 0 || (mark > 0 && this.movedIn[mark] === this.round);
  }

  add(bundle: Bundle, position: number): void {
    this.bundles[this.count] = bundle;
    this.positions[this.count++] = position;
    for (let nth = 0; nth < bundle.size; nth++) {
      const { piece } = bundle.members[nth];
      this.movedIn[piece.index + 1] = this.round;
      this.pieces[this.pieceCount++] = piece;
      this.startOf[piece.index] = bundle.starts[position * bundle.size + nth];
      this.roomOf[piece.index] = piece.roomCount === 1 ? piece.rooms[0] : NO_ROOM;
    }
  }

  newStart(piece: Piece): number {
    return this.startOf[piece.index];
  }

  /** The room that the piece tries first. By default that is the one it has. */
  preferRoom(piece: Piece, room: number): void {
    this.roomOf[piece.index] = room;
  }

  private roomAvailable(nth: number, room: number): boolean {
    const { board, pieces, startOf } = this;
    const piece = pieces[nth];
    const start = startOf[piece.index];
    const end = board.holdEnd(start, piece.roomHold);
    const track = board.rooms[room];
    for (let at = track.base + start; at < track.base + end; at++) if (!this.vacates(board.owner[at])) return false;
    for (let i = 0; i < nth; i++) {
      const { index, roomHold } = pieces[i];
      if (this.roomOf[index] === room && startOf[index] < end && start < board.holdEnd(startOf[index], roomHold))
        return false;
    }
    return board.roomOpen(track, piece, start);
  }

  private settleRoom(nth: number, need: RoomNeed): boolean {
    const piece = this.pieces[nth];
    const wanted = this.roomOf[piece.index];
    if (need.most > 1) {
      this.roomOf[piece.index] = LATER;
      return true;
    }
    if (wanted >= 0 && this.roomAvailable(nth, wanted)) return true;
    const { pool } = need;
    let at = need.graded || pool.length < 2 ? 0 : this.random.below(pool.length);
    for (let left = pool.length; left > 0; left--) {
      if (pool[at] !== wanted && this.roomAvailable(nth, pool[at])) {
        this.roomOf[piece.index] = pool[at];
        return true;
      }
      at = at + 1 === pool.length ? 0 : at + 1;
    }
    this.roomOf[piece.index] = NO_ROOM;
    return need.optional;
  }

  /** Chooses rooms, and says about how much the soft total would change. Infinity if a must would surely break. */
  estimate(): number {
    const { pieces, pieceCount, startOf, movedIn, round } = this;
    let change = 0;
    for (let nth = 0; nth < pieceCount; nth++) {
      const piece = pieces[nth];
      const { links, need, terms } = piece;
      const from = piece.start;
      const to = startOf[piece.index];
      if (from !== to) {
        for (let i = 0; i < links.length; i++) {
          const link = links[i];
          const { other } = link;
          if (other.start < 0) continue;
          const moves = movedIn[other.index + 1] === round;
          const amount = link.amount(to, moves ? startOf[other.index] : other.start);
          if (link.hard > 0) {
            if (amount > 0) return Infinity;
          } else if (!moves || startOf[other.index] === other.start || other.index > piece.index) {
            change += link.soft * (amount - link.amount(from, other.start));
          }
        }
        if (piece.starts.cost !== null) change += piece.starts.cost[to] - piece.starts.cost[from];
      }
      let room = LATER;
      if (need !== null && need.most > 0) {
        if (!this.settleRoom(nth, need)) return Infinity;
        room = this.roomOf[piece.index];
        if (room !== LATER && need.cost !== null) {
          change += room < 0 ? need.costOfNone : need.cost[room];
          change -= piece.roomCount === 0 ? need.costOfNone : need.cost[piece.rooms[0]];
        }
      }
      for (let i = 0; i < terms.length; i++) {
        const term = terms[i];
        if (term.soft > 0) change += term.soft * term.leastChange(piece, this.board.cycleAt[to], room);
      }
    }
    return change + this.estimateDays();
  }

  private estimateDays(): number {
    const { board, pieces, pieceCount, startOf, flips } = this;
    const { units, masks, cycleAt } = board;
    if (units > MASK_UNITS) return 0;
    for (let nth = 0; nth < pieceCount; nth++) {
      const { start, cycle, duration, dayTracks, index } = pieces[nth];
      const to = startOf[index];
      const toCycle = cycleAt[to];
      const left = ((1 << duration) - 1) << (start - cycle * units);
      const taken = ((1 << duration) - 1) << (to - toCycle * units);
      for (let i = 0; i < dayTracks.length; i++) {
        flips[dayTracks[i].dayBase + cycle] ^= left;
        flips[dayTracks[i].dayBase + toCycle] ^= taken;
      }
    }
    let change = 0;
    for (let nth = 0; nth < pieceCount; nth++) {
      const { cycle, dayTracks, index } = pieces[nth];
      const toCycle = cycleAt[startOf[index]];
      for (let i = 0; i < dayTracks.length; i++) {
        const { dayBase, dayTerms } = dayTracks[i];
        const here = flips[dayBase + cycle];
        flips[dayBase + cycle] = 0;
        const there = flips[dayBase + toCycle];
        flips[dayBase + toCycle] = 0;
        if ((here | there) === 0 || change === Infinity) continue;
        for (let j = 0; j < dayTerms.length; j++) {
          const term = dayTerms[j];
          if (!term.byMask) {
            change -= term.soft * Math.max(0, term.excess);
            continue;
          }
          let after = term.excess;
          if (here !== 0) after += term.scorers[cycle].of(masks[dayBase + cycle] ^ here) - term.scores[cycle];
          if (there !== 0) after += term.scorers[toCycle].of(masks[dayBase + toCycle] ^ there) - term.scores[toCycle];
          if (term.hard === 0) change += term.soft * (Math.max(0, after) - Math.max(0, term.excess));
          else if (after > term.tolerated) change = Infinity;
        }
      }
    }
    return change;
  }

  /** Makes the move, after `estimate`. If this returns false it got stuck half way, and the caller has to undo it. */
  apply(): boolean {
    const { layout, board } = this;
    for (let i = 0; i < this.count; i++) layout.lift(this.bundles[i]);
    for (let i = 0; i < this.count; i++) {
      const bundle = this.bundles[i];
      for (const { piece } of bundle.members) {
        const start = this.startOf[piece.index];
        const room = this.roomOf[piece.index];
        if (room !== LATER) {
          piece.roomCount = room < 0 ? 0 : 1;
          if (room >= 0) piece.rooms[0] = room;
        }
        const stays =
          (room !== LATER || (piece.roomCount > 0 && this.random.next() < 0.8)) && board.hasSpace(piece, start);
        if (!stays && !(board.tracksFree(piece, start) && chooseFreeRooms(board, piece, start))) {
          layout.abandon(bundle);
          return false;
        }
        board.place(piece, start);
      }
      layout.landed(bundle, this.positions[i]);
    }
    return true;
  }
}
