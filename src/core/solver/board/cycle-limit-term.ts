import type { Piece } from "./piece.ts";
import { Term } from "./term.ts";

/** At most so many of the pieces in any one cycle. */
export class CycleLimitTerm extends Term {
  private readonly perCycle: Int32Array;
  private readonly most: number;

  constructor(pieces: Piece[], cycles: number, most: number) {
    super(pieces);
    this.perCycle = new Int32Array(cycles);
    this.most = most;
  }

  update(piece: Piece, sign: number): number {
    const others = sign > 0 ? this.perCycle[piece.cycle]++ : --this.perCycle[piece.cycle];
    return others >= this.most ? this.amount + sign : this.amount;
  }

  override blames(other: Piece, piece: Piece): boolean {
    return other.cycle === piece.cycle;
  }
}
