import { entry } from "../../model/lookup.ts";
import type { Bundle } from "../search/bundles.ts";
import { type Draft, NOBODY } from "./draft.ts";
import { OTHER_LINE } from "./wiring.ts";

/** The most bundles that one exchange moves. */
const LONGEST = 12;
const NEVER = 0x7fffffff;

/** Pieces with the same number are so alike that swapping them changes nothing. */
function numberTwins({ board, bundles }: Draft): Int32Array {
  const twins = Int32Array.from(board.pieces, (piece) => piece.index);
  const known = new Map<string, number>();
  for (const { members, starts } of bundles) {
    const looks = members.map(({ piece: { block, links, tracks, starts } }) =>
      [block.task, block.duration, links.length, tracks.map(({ index }) => index), starts.cost].join(" "),
    );
    for (const [nth, { piece }] of members.entries()) {
      twins[piece.index] = entry(known, `${nth} ${looks} ${starts}`, () => piece.index);
    }
  }
  return twins;
}

/** Bundles of a draft changing places at once. It is drawn up without touching the draft. */
export class Exchange {
  /** The first `count` entries are the pieces that move. */
  readonly pieces: Int32Array;
  count = 0;
  /** By piece: where it goes, if its entry in `movedIn` equals `round`. */
  readonly starts: Int32Array;
  readonly rooms: Int32Array;
  readonly movedIn: Int32Array;
  round = 0;
  /** The search's step, which says when a tabu ends and settles ties. */
  step = 0;
  private readonly draft: Draft;
  private bundleCount = 0;
  /** By piece: 1 if it is a bundle by itself. */
  private readonly alone: Uint8Array;
  /** By the first piece of a larger bundle: the position that it goes to. */
  private readonly positions: Int32Array;
  /** For each piece of the move, how far what it displaces has to go. */
  private readonly recoils: Int32Array;
  private readonly twins: Int32Array;
  /** By twin and start: the step from which it may go there. */
  private readonly openFrom: Int32Array;

  constructor(draft: Draft) {
    const { pieces, slots } = draft.board;
    const { length } = pieces;
    this.draft = draft;
    this.pieces = new Int32Array(length);
    this.starts = new Int32Array(length);
    this.rooms = new Int32Array(length);
    this.movedIn = new Int32Array(length);
    this.recoils = new Int32Array(length);
    this.positions = new Int32Array(length);
    this.alone = new Uint8Array(length);
    this.twins = numberTwins(draft);
    this.openFrom = new Int32Array(length * slots).fill(NEVER);
    for (const { members, starts, size } of draft.bundles) {
      const { index } = members[0].piece;
      this.alone[index] = Number(size === 1);
      for (let at = 0; at < starts.length; at += size) this.openFrom[this.twins[index] * slots + starts[at]] = 0;
    }
  }

  private isOpen(piece: number, start: number): boolean {
    return this.openFrom[this.twins[piece] * this.draft.board.slots + start] <= this.step;
  }

  private addPiece(piece: number, start: number, recoil: number): void {
    this.movedIn[piece] = this.round;
    this.starts[piece] = start;
    this.recoils[this.count] = recoil;
    this.pieces[this.count++] = piece;
  }

  private add({ members, starts, size }: Bundle, position: number, recoil: number): boolean {
    const { index } = members[0].piece;
    if (!this.isOpen(index, starts[position * size])) return false;
    this.positions[index] = position;
    for (let nth = 0; nth < size; nth++) this.addPiece(members[nth].piece.index, starts[position * size + nth], recoil);
    return true;
  }

  private begin(bundle: Bundle, position: number, recoil: number): boolean {
    this.round++;
    this.count = 0;
    this.bundleCount = 1;
    return this.add(bundle, position, recoil);
  }

  private displace(piece: number, shift: number): boolean {
    const { draft } = this;
    if (++this.bundleCount > LONGEST) return false;
    if (this.alone[piece] === 0) {
      const bundle = draft.bundleOf(piece);
      const position = bundle.shifted(shift);
      return position >= 0 && this.add(bundle, position, 0 - shift);
    }
    const start = draft.starts[piece] + shift;
    if (start < 0 || start >= draft.board.slots || !this.isOpen(piece, start)) return false;
    this.addPiece(piece, start, 0 - shift);
    return true;
  }

  /**
   * The bundle goes to the position. Whatever it meets on lines of the `followed` kinds goes the opposite way, and so on
   * in turn; on other lines it clashes. False if that leads nowhere, or once what it seems to break outweighs `credit`.
   */
  swap(bundle: Bundle, position: number, followed: number, credit: number): boolean {
    const { draft, pieces, starts, movedIn, twins } = this;
    const { firsts, seconds } = draft;
    const { linesFrom, lines, lengths, lineKinds } = draft.wiring;
    const { slots, endAt } = draft.board;
    const { start, duration } = bundle.members[0].piece;
    const shift = bundle.starts[position * bundle.size] - start;
    // What a block slides onto has to jump over it.
    // Subtracting from 0 never gives the -0 that would turn these integers into floats.
    const recoil = Math.abs(shift) >= duration ? 0 - shift : shift > 0 ? -duration : duration;
    if (!this.begin(bundle, position, recoil)) return false;
    if (shift === 0) return true;
    const { round } = this;
    const { weights } = draft.faults;
    let broken = 0;
    for (let i = 0; i < this.count; i++) {
      const piece = pieces[i];
      const to = starts[piece];
      const unitsLeft = endAt[to] - to;
      broken += this.glance(piece, to);
      for (let at = linesFrom[piece], last = linesFrom[piece + 1]; at < last && broken <= credit; at++) {
        const line = lines[at];
        const from = line * slots + to;
        for (let cell = from, end = from + Math.min(lengths[at], unitsLeft); cell < end; cell++) {
          let other = firsts[cell];
          if (other === NOBODY || movedIn[other] === round) continue;
          if ((lineKinds[line] & followed) === 0) {
            if (lineKinds[line] === OTHER_LINE) broken += weights[cell];
            continue;
          }
          const second = seconds[cell];
          if (second !== NOBODY) {
            if (movedIn[second] === round) continue;
            if ((this.step & 1) === 1) other = second;
          }
          if (twins[other] === twins[piece] && draft.starts[other] === to) return false;
          if (!this.displace(other, this.recoils[i])) return false;
        }
      }
      if (broken > credit) return false;
    }
    return true;
  }

  /** The weight of the pair rules and wished starts that the piece would break, but for pairs that may yet part. */
  private glance(piece: number, to: number): number {
    const { draft } = this;
    const { linksFrom, linkOthers, linkFaults, linkTables, pairAmounts, firstOwnFault, startCosts } = draft.wiring;
    const { weights, amounts } = draft.faults;
    const { starts } = draft;
    const { slots } = draft.board;
    const cost = startCosts[piece];
    let weight = cost === null ? 0 : weights[firstOwnFault + piece] * Math.max(0, cost[to] - cost[starts[piece]]);
    for (let at = linksFrom[piece], last = linksFrom[piece + 1]; at < last; at++) {
      const other = linkOthers[at];
      const start = starts[other];
      if (start < 0) continue;
      const amount = pairAmounts[linkTables[at] + start * slots + to];
      if (amount === 0 || start === to || this.movedIn[other] === this.round) continue;
      const fault = linkFaults[at];
      if (amount > amounts[fault]) weight += weights[fault] * (amount - amounts[fault]);
    }
    return weight;
  }

  /** The bundle jumps to a position in the same cycle, and what it passes on lines of the `followed` kinds closes up. */
  jump(bundle: Bundle, position: number, followed: number): boolean {
    const { draft, movedIn } = this;
    const { linesFrom, lines, lineKinds } = draft.wiring;
    const { slots, cycleAt } = draft.board;
    const { index, start, cycle, duration } = bundle.members[0].piece;
    const to = bundle.starts[position * bundle.size];
    if (cycleAt[to] !== cycle || Math.abs(to - start) <= duration || !this.begin(bundle, position, 0)) return false;
    const from = to > start ? start + duration : to;
    const end = to > start ? to + duration : start;
    for (let at = linesFrom[index]; at < linesFrom[index + 1]; at++) {
      if ((lineKinds[lines[at]] & followed) === 0) continue;
      for (let slot = from; slot < end; slot++) {
        const other = draft.firsts[lines[at] * slots + slot];
        if (other === NOBODY || movedIn[other] === this.round) continue;
        if (!this.displace(other, to > start ? -duration : duration)) return false;
      }
    }
    return this.bundleCount > 1;
  }

  /** Makes the exchange, once it has been priced. Nothing may go back for `tenure` steps. */
  make(tenure: number): void {
    const { draft, pieces, starts, count } = this;
    for (let i = 0; i < count; i++) {
      const bundle = draft.bundleOf(pieces[i]);
      const piece = draft.board.pieces[pieces[i]];
      const { index, start } = piece;
      draft.take(piece);
      if (piece !== bundle.members[0].piece) continue;
      bundle.position = bundle.size === 1 ? bundle.positionAt(starts[index]) : this.positions[index];
      if (start !== starts[index]) this.openFrom[this.twins[index] * draft.board.slots + start] = this.step + tenure;
    }
    for (let i = 0; i < count; i++) draft.put(draft.board.pieces[pieces[i]], starts[pieces[i]], this.rooms[pieces[i]]);
  }
}
