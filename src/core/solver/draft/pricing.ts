import type { Piece } from "../board/piece.ts";
import { type Draft, NO_CHOICE } from "./draft.ts";
import type { Exchange } from "./exchange.ts";

/** In place of a room for the first piece: it takes the cheapest, as all others do. */
export const ANY_ROOM = -2;

/** Works out what an exchange would add to the weight of a draft's faults, on a copy of the days that it touches. */
export class Pricing {
  private readonly draft: Draft;
  private readonly exchange: Exchange;
  /** As in the draft, for the days whose entry in `copiedIn` equals the exchange's round. */
  private readonly once: Int32Array;
  private readonly twice: Int32Array;
  private readonly copiedIn: Int32Array;
  /** The copied days of lines that have day terms. */
  private readonly judgedLines: Int32Array;
  private readonly judgedCycles: Int32Array;
  private judgedCount = 0;
  /** By day term: what the exchange adds to its excess, while that is being summed. */
  private readonly shifts: Int32Array;
  private readonly countedIn: Int32Array;
  /** By piece: whether a rule compares its room with those of others. */
  readonly roomsMatter: Uint8Array;

  constructor(draft: Draft, exchange: Exchange) {
    const { length } = draft.once;
    const { terms, termsOf } = draft.wiring;
    this.draft = draft;
    this.exchange = exchange;
    this.once = new Int32Array(length);
    this.twice = new Int32Array(length);
    this.copiedIn = new Int32Array(length);
    this.judgedLines = new Int32Array(length);
    this.judgedCycles = new Int32Array(length);
    this.shifts = new Int32Array(draft.excesses.length);
    this.countedIn = new Int32Array(terms.length);
    this.roomsMatter = Uint8Array.from(termsOf, (own) => Number(own.some((term) => terms[term].readsRooms)));
  }

  /** Chooses the rooms as well. Infinity if the exchange cannot be made; above `limit`, the price may be too low. */
  price(firstRoom: number, limit: number): number {
    const { draft, exchange } = this;
    const { linesFrom, lines, lengths, firstRoomLine, firstOwnFault, roomChoices } = draft.wiring;
    const { amounts, weights } = draft.faults;
    const all = draft.board.pieces;
    const { pieces, count } = exchange;
    let change = 0;
    this.judgedCount = 0;
    for (let i = 0; i < count; i++) {
      const index = pieces[i];
      const start = draft.starts[index];
      for (let at = linesFrom[index], last = linesFrom[index + 1]; at < last; at++)
        change -= this.leave(lines[at], start, lengths[at]);
      const room = draft.rooms[index];
      if (room !== NO_CHOICE) change -= this.leave(firstRoomLine + room, start, all[index].roomHold);
    }
    for (let i = 0; i < count; i++) {
      const index = pieces[i];
      const piece = all[index];
      const start = exchange.starts[index];
      let room = NO_CHOICE;
      if (roomChoices[index].length > 0)
        room = i === 0 && firstRoom !== ANY_ROOM ? firstRoom : this.cheapestRoom(piece, start);
      exchange.rooms[index] = room;
      change += weights[firstOwnFault + index] * (draft.ownCost(piece, start, room) - amounts[firstOwnFault + index]);
      if (room !== NO_CHOICE) change += this.enter(firstRoomLine + room, start, piece.roomHold);
      for (let at = linesFrom[index], last = linesFrom[index + 1]; at < last; at++)
        change += this.enter(lines[at], start, lengths[at]);
      if (change === Infinity) return Infinity;
    }
    change += this.priceLinks() + this.priceDays();
    return draft.wiring.terms.length === 0 ? change : change + this.priceTerms(limit - change);
  }

  private copy(line: number, cycle: number): number {
    const { draft } = this;
    const day = line * draft.board.cycles + cycle;
    if (this.copiedIn[day] === this.exchange.round) return day;
    this.copiedIn[day] = this.exchange.round;
    this.once[day] = draft.once[day];
    this.twice[day] = draft.twice[day];
    const { dayTermsFrom } = draft.wiring;
    if (dayTermsFrom[line] < dayTermsFrom[line + 1]) {
      this.judgedLines[this.judgedCount] = line;
      this.judgedCycles[this.judgedCount++] = cycle;
    }
    return day;
  }

  private weightOfClashes(line: number, cycle: number, bits: number): number {
    const { board, faults } = this.draft;
    const last = line * board.slots + cycle * board.units + 31;
    let weight = 0;
    for (let left = bits; left !== 0; left &= left - 1) weight += faults.weights[last - Math.clz32(left & -left)];
    return weight;
  }

  /** Returns the weight of the clashes that end. */
  private leave(line: number, start: number, length: number): number {
    const cycle = this.draft.board.cycleAt[start];
    const day = this.copy(line, cycle);
    const bits = this.draft.bitsOf(start, length);
    const ended = this.twice[day] & bits;
    this.once[day] ^= bits ^ ended;
    if (ended === 0) return 0;
    this.twice[day] ^= ended;
    return this.weightOfClashes(line, cycle, ended);
  }

  /** Returns the weight of the clashes that begin. */
  private enter(line: number, start: number, length: number): number {
    const cycle = this.draft.board.cycleAt[start];
    const day = this.copy(line, cycle);
    const bits = this.draft.bitsOf(start, length);
    const begun = this.once[day] & bits;
    this.once[day] |= bits;
    if (begun === 0) return 0;
    if ((this.twice[day] & bits) !== 0) return Infinity;
    this.twice[day] |= begun;
    return this.weightOfClashes(line, cycle, begun);
  }

  private cheapestRoom(piece: Piece, start: number): number {
    const { draft } = this;
    const { roomChoices, firstRoomLine, firstOwnFault } = draft.wiring;
    const { index } = piece;
    const choices = roomChoices[index];
    const cycle = draft.board.cycleAt[start];
    const bits = draft.bitsOf(start, piece.roomHold);
    const weight = draft.faults.weights[firstOwnFault + index];
    const floor = piece.starts.cost === null ? 0 : weight * piece.starts.cost[start];
    let best = NO_CHOICE;
    let least = weight * draft.ownCost(piece, start, NO_CHOICE);
    // Among equals the first wins: its own room if rules compare rooms, and otherwise each in turn.
    const own = this.roomsMatter[index] === 0 ? -1 : choices.indexOf(draft.rooms[index]);
    let at = own >= 0 ? own : this.exchange.step % choices.length;
    for (let left = choices.length; left > 0 && least > floor; left--) {
      const room = choices[at];
      at = at + 1 === choices.length ? 0 : at + 1;
      const day = this.copy(firstRoomLine + room, cycle);
      if ((this.twice[day] & bits) !== 0) continue;
      const clashes = this.weightOfClashes(firstRoomLine + room, cycle, this.once[day] & bits);
      if (clashes >= least) continue;
      const price = clashes + weight * draft.ownCost(piece, start, room);
      if (price < least) {
        least = price;
        best = room;
      }
    }
    return best;
  }

  private priceLinks(): number {
    const { draft } = this;
    const { linksFrom, linkOthers, linkFaults, linkTables, pairAmounts } = draft.wiring;
    const { slots } = draft.board;
    const { amounts, weights } = draft.faults;
    const { pieces, count, starts, movedIn, round } = this.exchange;
    let change = 0;
    for (let i = 0; i < count; i++) {
      const index = pieces[i];
      for (let at = linksFrom[index], last = linksFrom[index + 1]; at < last; at++) {
        const other = linkOthers[at];
        const moves = movedIn[other] === round;
        const otherStart = moves ? starts[other] : draft.starts[other];
        if (otherStart < 0 || (moves && other < index)) continue;
        const fault = linkFaults[at];
        change += weights[fault] * (pairAmounts[linkTables[at] + otherStart * slots + starts[index]] - amounts[fault]);
      }
    }
    return change;
  }

  private priceDays(): number {
    const { draft, judgedLines, judgedCycles, once, shifts } = this;
    const { scorers, scores, excesses } = draft;
    const { dayTermsFrom, firstDayFault } = draft.wiring;
    const { weights } = draft.faults;
    const { cycles } = draft.board;
    let change = 0;
    let changed = 0;
    for (let i = 0; i < this.judgedCount; i++) {
      const line = judgedLines[i];
      const cycle = judgedCycles[i];
      const mask = once[line * cycles + cycle];
      if (mask === draft.once[line * cycles + cycle]) continue;
      judgedLines[changed++] = line;
      for (let term = dayTermsFrom[line], last = dayTermsFrom[line + 1]; term < last; term++) {
        const at = term * cycles + cycle;
        const shift = scorers[at].of(mask) - scores[at];
        if (shift === 0) continue;
        const before = excesses[term] + shifts[term];
        shifts[term] += shift;
        change += weights[firstDayFault + term] * (Math.max(0, before + shift) - Math.max(0, before));
      }
    }
    for (let i = 0; i < changed; i++) {
      const line = judgedLines[i];
      for (let term = dayTermsFrom[line], last = dayTermsFrom[line + 1]; term < last; term++) shifts[term] = 0;
    }
    return change;
  }

  /** Terms can only be priced by trying, so that is spared if mending them all would not bring the price under `limit`. */
  private priceTerms(limit: number): number {
    const { draft, exchange } = this;
    const { termsOf } = draft.wiring;
    const before = this.weightOfTerms(exchange.round);
    if (-before > limit) return -before;
    const { pieces, count } = exchange;
    let any = false;
    for (let i = 0; i < count && !any; i++) any = termsOf[pieces[i]].length > 0;
    if (!any) return 0;
    this.showTermsAt(exchange.starts, exchange.rooms);
    const after = this.weightOfTerms(-exchange.round);
    this.showTermsAt(draft.starts, draft.rooms);
    return after - before;
  }

  private weightOfTerms(stamp: number): number {
    const { draft, countedIn } = this;
    const { termsOf, firstTermFault } = draft.wiring;
    const { pieces, count } = this.exchange;
    let weight = 0;
    for (let i = 0; i < count; i++) {
      for (const term of termsOf[pieces[i]]) {
        if (countedIn[term] === stamp) continue;
        countedIn[term] = stamp;
        weight += draft.faults.weights[firstTermFault + term] * draft.breachOf(term);
      }
    }
    return weight;
  }

  private showTermsAt(starts: Int32Array, rooms: Int32Array): void {
    const { draft } = this;
    const { pieces, count } = this.exchange;
    for (let i = 0; i < count; i++) {
      const piece = draft.board.pieces[pieces[i]];
      draft.hide(piece);
      draft.show(piece, starts[piece.index], rooms[piece.index]);
    }
  }
}
