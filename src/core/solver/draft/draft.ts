import type { Board } from "../board/board.ts";
import type { DayScores } from "../board/day-term.ts";
import type { Piece } from "../board/piece.ts";
import type { Bundle } from "../search/bundles.ts";
import type { Layout } from "../search/layout.ts";
import { Faults } from "./faults.ts";
import { Wiring } from "./wiring.ts";

export const NOBODY = -1;
/** In place of a chosen room: the piece has none, or keeps those that it names. */
export const NO_CHOICE = -1;

/**
 * A plan in which two pieces may clash and musts between pieces may be broken. It borrows the layout's placed bundles:
 * until `giveBack`, they show their places but are not on the board, which holds only what is locked.
 */
export class Draft {
  readonly layout: Layout;
  readonly board: Board;
  readonly bundles: Bundle[];
  readonly pieces: Piece[];
  readonly wiring: Wiring;
  readonly faults: Faults;
  /** By piece. */
  readonly starts: Int32Array;
  readonly rooms: Int32Array;
  /** By line and cycle: a bit for each unit that is taken, and for each that is taken twice. Never more. */
  readonly once: Int32Array;
  readonly twice: Int32Array;
  /** By line and slot: the loose pieces that are there. */
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  /** By day term: how far it is past what is tolerated; and by cycle too, its scorer and its score. */
  readonly excesses: Int32Array;
  readonly scorers: DayScores[];
  readonly scores: Int32Array;
  /** By piece: whether the rooms that it keeps are closed, or dearer, at some of its starts. */
  private readonly roomsVary: Uint8Array;
  /** What the wishes cost that no move can change. */
  private readonly fixedSoft: number;

  constructor(layout: Layout, mustWeight: number) {
    const { board } = layout;
    const { soft } = board;
    this.layout = layout;
    this.board = board;
    this.bundles = layout.bundles.filter((bundle) => bundle.position >= 0);
    this.pieces = this.bundles.flatMap(({ members }) => members.map(({ piece }) => piece));
    this.starts = Int32Array.from(board.pieces, (piece) => piece.start);
    for (const bundle of this.bundles) layout.abandon(bundle);
    const wiring = new Wiring(board, this.pieces);
    const { dayTerms, lineCount, roomChoices } = wiring;
    this.wiring = wiring;
    this.faults = new Faults(wiring.firstPairFault, wiring.stakes, mustWeight);
    this.rooms = Int32Array.from(board.pieces, ({ index, rooms, roomCount }) =>
      roomChoices[index].length > 0 && roomCount > 0 ? rooms[0] : NO_CHOICE,
    );
    this.roomsVary = new Uint8Array(board.pieces.length);
    for (const piece of this.pieces) this.roomsVary[piece.index] = Number(this.keptRoomsVary(piece));
    this.once = new Int32Array(lineCount * board.cycles);
    this.once.set(board.masks);
    this.twice = new Int32Array(this.once.length);
    this.firsts = new Int32Array(lineCount * board.slots).fill(NOBODY);
    this.seconds = this.firsts.slice();
    this.scorers = dayTerms.flatMap((term) => term.scorers);
    this.scores = Int32Array.from(dayTerms.flatMap((term) => [...term.scores]));
    this.excesses = Int32Array.from(dayTerms, ({ excess, hard, tolerated, track, mendsPerBlock, mendsPerUnit }) =>
      track.pieces
        .filter((piece) => piece.start < 0 && this.starts[piece.index] >= 0)
        .reduce((sum, piece) => sum + mendsPerBlock + mendsPerUnit * piece.duration, excess - hard * tolerated),
    );
    for (const piece of this.pieces) this.put(piece, this.starts[piece.index], this.rooms[piece.index]);
    this.fixedSoft = soft - this.faults.soft;
  }

  /** What the wishes cost, as the board would count it if no must were broken. */
  get soft(): number {
    return this.fixedSoft + this.faults.soft;
  }

  private keptRoomsVary({ index, need, rooms, roomCount }: Piece): boolean {
    if (need === null || roomCount === 0 || this.wiring.roomChoices[index].length > 0) return false;
    // A bundle only has positions at which a room that it cannot do without is free.
    const necessary = roomCount === 1 && !need.optional && need.fixed.concat(need.pool).join() === `${rooms[0]}`;
    return !necessary || this.board.rooms[rooms[0]].slotCost !== null;
  }

  bundleOf(piece: number): Bundle {
    return this.layout.bundles[this.layout.bundleOfOwner[piece + 2]];
  }

  /** The units of its cycle that something takes, as bits. */
  bitsOf(start: number, length: number): number {
    const { units, cycleAt } = this.board;
    return (((1 << length) - 1) << (start - cycleAt[start] * units)) & ((1 << units) - 1);
  }

  /** What the piece's start and rooms cost, whatever else is placed. Infinity if it cannot have the rooms then. */
  ownCost(piece: Piece, start: number, room: number): number {
    const { board } = this;
    const { need, starts, index } = piece;
    let cost = starts.cost === null ? 0 : starts.cost[start];
    if (need === null) return cost;
    if (room !== NO_CHOICE) {
      const track = board.rooms[room];
      if (!board.roomFree(track, piece, start)) return Infinity;
      if (track.slotCost !== null)
        for (let slot = start; slot < start + piece.duration; slot++) cost += track.slotCost[slot];
      return need.cost === null ? cost : cost + need.cost[room];
    }
    if (this.wiring.roomChoices[index].length > 0) return cost + need.costOfNone;
    if (this.roomsVary[index] === 0) return cost;
    for (let i = 0; i < piece.roomCount; i++)
      if (!board.roomFree(board.rooms[piece.rooms[i]], piece, start)) return Infinity;
    return cost + board.roomsCost(piece, start);
  }

  put(piece: Piece, start: number, room: number): void {
    const { wiring, faults, starts } = this;
    const { index } = piece;
    starts[index] = start;
    this.rooms[index] = room;
    this.show(piece, start, room);
    this.occupy(index, true);
    for (let at = wiring.linksFrom[index]; at < wiring.linksFrom[index + 1]; at++) {
      const otherStart = starts[wiring.linkOthers[at]];
      if (otherStart >= 0)
        faults.set(
          wiring.linkFaults[at],
          wiring.pairAmounts[wiring.linkTables[at] + otherStart * this.board.slots + start],
        );
    }
    for (const term of wiring.termsOf[index]) faults.set(wiring.firstTermFault + term, this.breachOf(term));
    faults.set(wiring.firstOwnFault + index, this.ownCost(piece, start, room));
  }

  /** Faults are only right again once the piece has been put somewhere. */
  take(piece: Piece): void {
    this.occupy(piece.index, false);
    this.hide(piece);
  }

  /** Gives the piece a place as far as the terms are concerned, which read it from the piece itself. */
  show(piece: Piece, start: number, room: number): void {
    const { terms, termsOf, roomChoices } = this.wiring;
    piece.start = start;
    piece.cycle = this.board.cycleAt[start];
    if (roomChoices[piece.index].length > 0) {
      piece.roomCount = room === NO_CHOICE ? 0 : 1;
      if (room !== NO_CHOICE) piece.rooms[0] = room;
    }
    for (const index of termsOf[piece.index]) terms[index].amount = terms[index].update(piece, 1);
  }

  hide(piece: Piece): void {
    const { terms, termsOf } = this.wiring;
    for (const index of termsOf[piece.index]) terms[index].amount = terms[index].update(piece, -1);
    piece.start = piece.cycle = -1;
  }

  breachOf(index: number): number {
    const { amount, hard, tolerated } = this.wiring.terms[index];
    return Math.max(0, amount - hard * tolerated);
  }

  private occupy(index: number, comes: boolean): void {
    const { linesFrom, lines, lengths, firstRoomLine } = this.wiring;
    for (let at = linesFrom[index]; at < linesFrom[index + 1]; at++)
      this.occupyLine(index, lines[at], lengths[at], comes);
    const room = this.rooms[index];
    if (room !== NO_CHOICE) this.occupyLine(index, firstRoomLine + room, this.board.pieces[index].roomHold, comes);
  }

  private occupyLine(index: number, line: number, length: number, comes: boolean): void {
    const { board, faults, firsts, seconds, once, twice, scores, excesses, wiring } = this;
    const start = this.starts[index];
    const cycle = board.cycleAt[start];
    const day = line * board.cycles + cycle;
    for (let slot = start, end = board.holdEnd(start, length); slot < end; slot++) {
      const cell = line * board.slots + slot;
      const bit = 1 << (slot - cycle * board.units);
      if (comes ? firsts[cell] === NOBODY : seconds[cell] === NOBODY) {
        firsts[cell] = comes ? index : NOBODY;
        once[day] ^= bit;
        continue;
      }
      if (firsts[cell] === index) firsts[cell] = seconds[cell];
      seconds[cell] = comes ? index : NOBODY;
      twice[day] ^= bit;
      faults.set(cell, comes ? 1 : 0);
    }
    for (let term = wiring.dayTermsFrom[line]; term < wiring.dayTermsFrom[line + 1]; term++) {
      const at = term * board.cycles + cycle;
      const score = this.scorers[at].of(once[day]);
      excesses[term] += score - scores[at];
      scores[at] = score;
      faults.set(wiring.firstDayFault + term, Math.max(0, excesses[term]));
    }
  }

  /** Takes every piece out. The layout may then be filled again. */
  giveBack(): void {
    for (const piece of this.pieces) this.take(piece);
  }

  /** Lends the layout to `use`, and then goes on where the draft was. */
  lend<Result>(use: () => Result): Result {
    const positions = this.bundles.map((bundle) => bundle.position);
    this.giveBack();
    const result = use();
    this.layout.clear();
    for (const [index, bundle] of this.bundles.entries()) bundle.position = positions[index];
    for (const piece of this.pieces) this.put(piece, this.starts[piece.index], this.rooms[piece.index]);
    return result;
  }
}
