import type { Piece } from "../../solver/board/piece.ts";
import { Term } from "../../solver/board/term.ts";
import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";
import type { PlanView } from "../plan-view.ts";
import { checkPairs, distance, type PairMeasure, pairsWithin } from "../shapes/pair-rule.ts";

const touch =
  ({ cycleOf }: PlanView): PairMeasure =>
  (a, durationA, b, durationB) =>
    distance(a, durationA, b, durationB) === 0 && cycleOf(a) === cycleOf(b) ? 1 : 0;

class NeighbourRoomTerm extends Term {
  private readonly touches: PairMeasure;

  constructor(pieces: Piece[], touches: PairMeasure) {
    super(pieces);
    this.readsRooms = true;
    this.touches = touches;
  }

  update(piece: Piece, sign: number): number {
    let amount = this.amount;
    for (const other of this.pieces) if (this.blames(other, piece)) amount += sign;
    return amount;
  }

  override blames(other: Piece, piece: Piece): boolean {
    const differ = other.start >= 0 && other.roomCount > 0 && piece.roomCount > 0 && other.rooms[0] !== piece.rooms[0];
    return differ && this.touches(piece.start, piece.duration, other.start, other.duration) > 0;
  }
}

export const sameRoomIfConsecutive = defineKind({
  category: "rooms",
  fields: { blocks: field.blockSets },
  check: (params, plan) =>
    checkPairs(
      pairsWithin(params, plan).filter(
        ([a, b]) => a.rooms.length > 0 && b.rooms.length > 0 && a.rooms[0] !== b.rooms[0],
      ),
      touch(plan),
    ),
  compile({ blocks }, compiler) {
    const touches = touch(compiler.plan);
    for (const set of compiler.plan.sets(blocks))
      compiler.term(set, (pieces) => new NeighbourRoomTerm(pieces, touches));
  },
});
