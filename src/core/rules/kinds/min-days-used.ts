import { isPlaced } from "../../model/project.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { Term } from "../../solver/board/term.ts";
import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";

class SpreadTerm extends Term {
  private readonly perCycle: Int32Array;
  /** Days that the set would still be short of if every unplaced block found a new one. */
  private short: number;

  constructor(pieces: Piece[], cycles: number, days: number) {
    super(pieces);
    this.perCycle = new Int32Array(cycles);
    this.short = days - pieces.length;
    this.amount = Math.max(0, this.short);
  }

  override leastChange(piece: Piece, cycle: number): number {
    if (cycle === piece.cycle) return 0;
    const short = this.short + (this.perCycle[cycle] > 0 ? 1 : 0) - (this.perCycle[piece.cycle] > 1 ? 1 : 0);
    return Math.max(0, short) - this.amount;
  }

  update(piece: Piece, sign: number): number {
    const others = sign > 0 ? this.perCycle[piece.cycle]++ : --this.perCycle[piece.cycle];
    if (others > 0) this.short += sign;
    return Math.max(0, this.short);
  }
}

export const minDaysUsed = defineKind({
  category: "spacing",
  fields: { blocks: field.blockSets, days: field.count("days", 2) },
  check: ({ blocks, days }, plan) =>
    plan.sets(blocks).flatMap((set) => {
      const placed = set.filter(isPlaced);
      const amount =
        days - new Set(placed.map((block) => plan.cycleOf(block.start))).size - (set.length - placed.length);
      return amount > 0 ? [{ amount, blocks: set.map(({ id }) => id) }] : [];
    }),
  compile({ blocks, days }, compiler) {
    for (const set of compiler.plan.sets(blocks))
      compiler.term(set, (pieces) => new SpreadTerm(pieces, compiler.cycles, days));
  },
});
