import type { Source } from "../../rules/violation.ts";
import type { Piece } from "./piece.ts";

/** A rule over a set of pieces that keeps its own count as they come and go. */
export abstract class Term {
  readonly pieces: Piece[];
  source: Source = { type: "clash" };
  hard = 0;
  soft = 0;
  amount = 0;
  /** A breach that locked blocks alone make, and that the search therefore lives with. */
  tolerated = 0;
  readsRooms = false;

  constructor(pieces: Piece[]) {
    this.pieces = pieces;
  }

  /** The amount after the piece has come (1), or once it has gone (-1). Either way it still shows its place. */
  abstract update(piece: Piece, sign: number): number;

  /** A quick look that may tell, without placing the piece, that it would break the rule. */
  refuses(_piece: Piece, _start: number): boolean {
    return false;
  }

  /** No more than the change in amount if the placed piece went to this cycle and room (negative: none, or not known). */
  leastChange(_piece: Piece, _cycle: number, _room: number): number {
    return -this.amount;
  }

  /** Whether the amount would fall if this placed piece were gone. */
  easedWithout(piece: Piece): boolean {
    const { amount } = this;
    this.amount = this.update(piece, -1);
    const eased = this.amount < amount;
    this.amount = this.update(piece, 1);
    return eased;
  }

  /** Whether taking `other` away may help with the breach that `piece` has just made. */
  blames(_other: Piece, _piece: Piece): boolean {
    return true;
  }
}

/** For small sets and rare rules: counts afresh at every change. */
export class RecountedTerm extends Term {
  private readonly count: () => number;

  constructor(pieces: Piece[], count: () => number) {
    super(pieces);
    this.count = count;
    this.amount = count();
  }

  update(piece: Piece, sign: number): number {
    const { start } = piece;
    if (sign < 0) piece.start = -1;
    const amount = this.count();
    piece.start = start;
    return amount;
  }
}

export const overlaps = (a: Piece, b: Piece): boolean =>
  a.start < b.start + b.duration && b.start < a.start + a.duration;
