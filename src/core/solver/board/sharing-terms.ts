// The two musts of the tables that let some blocks overlap and not others.
import type { Piece } from "./piece.ts";
import { overlaps, Term } from "./term.ts";

/** At most so many of the pieces run in any unit. */
export class AtOnceTerm extends Term {
  readonly running: Uint16Array;
  readonly most: number;

  constructor(pieces: Piece[], slots: number, most: number) {
    super(pieces);
    this.running = new Uint16Array(slots);
    this.most = most;
  }

  update(piece: Piece, sign: number): number {
    let amount = this.amount;
    for (let slot = piece.start; slot < piece.start + piece.duration; slot++) {
      const others = sign > 0 ? this.running[slot]++ : --this.running[slot];
      if (others >= this.most) amount += sign;
    }
    return amount;
  }

  override refuses(piece: Piece, start: number): boolean {
    for (let slot = start; slot < start + piece.duration; slot++) if (this.running[slot] >= this.most) return true;
    return false;
  }

  override blames(other: Piece): boolean {
    for (let slot = other.start; slot < other.start + other.duration; slot++) {
      if (this.running[slot] > this.most) return true;
    }
    return false;
  }
}

/** Pieces of different tasks never overlap. The amount counts pairs that do, unit by unit. */
export class SeparatelyTerm extends Term {
  private readonly running: Uint16Array;
  private readonly runningByTask = new Map<number, Uint16Array>();

  constructor(pieces: Piece[], slots: number) {
    super(pieces);
    this.running = new Uint16Array(slots);
    for (const { block } of pieces) {
      if (!this.runningByTask.has(block.task)) this.runningByTask.set(block.task, new Uint16Array(slots));
    }
  }

  private ownRunning(piece: Piece): Uint16Array {
    return this.runningByTask.get(piece.block.task) as Uint16Array;
  }

  update(piece: Piece, sign: number): number {
    const own = this.ownRunning(piece);
    let amount = this.amount;
    for (let slot = piece.start; slot < piece.start + piece.duration; slot++) {
      amount += sign * (this.running[slot] - own[slot]);
      this.running[slot] += sign;
      own[slot] += sign;
    }
    return amount;
  }

  override refuses(piece: Piece, start: number): boolean {
    for (let slot = start; slot < start + piece.duration; slot++) {
      if (this.running[slot] > 0 && this.running[slot] > this.ownRunning(piece)[slot]) return true;
    }
    return false;
  }

  override blames(other: Piece, piece: Piece): boolean {
    return other.block.task !== piece.block.task && overlaps(other, piece);
  }
}
