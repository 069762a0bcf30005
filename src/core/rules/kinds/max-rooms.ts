import { isPlaced } from "../../model/project.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { Term } from "../../solver/board/term.ts";
import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";

class RoomCountTerm extends Term {
  private readonly perRoom: Int32Array;
  private excess: number;

  constructor(pieces: Piece[], rooms: number, most: number) {
    super(pieces);
    this.readsRooms = true;
    this.perRoom = new Int32Array(rooms);
    this.excess = -most;
  }

  override leastChange(piece: Piece, _cycle: number, room: number): number {
    if (room < 0 || piece.roomCount === 0) return -this.amount;
    if (room === piece.rooms[0]) return 0;
    const excess = this.excess + (this.perRoom[room] === 0 ? 1 : 0) - (this.perRoom[piece.rooms[0]] === 1 ? 1 : 0);
    return Math.max(0, excess) - this.amount;
  }

  update(piece: Piece, sign: number): number {
    if (piece.roomCount > 0) {
      const others = sign > 0 ? this.perRoom[piece.rooms[0]]++ : --this.perRoom[piece.rooms[0]];
      if (others === 0) this.excess += sign;
    }
    return Math.max(0, this.excess);
  }
}

export const maxRooms = defineKind({
  category: "rooms",
  fields: { blocks: field.blockSets, most: field.count("rooms", 1, 1) },
  check: ({ blocks, most }, plan) =>
    plan.sets(blocks).flatMap((set) => {
      const housed = set.filter((block) => isPlaced(block) && block.rooms.length > 0);
      const amount = new Set(housed.map((block) => block.rooms[0])).size - most;
      return amount > 0 ? [{ amount, blocks: housed.map(({ id }) => id) }] : [];
    }),
  compile({ blocks, most }, compiler) {
    const rooms = compiler.plan.project.rooms.length;
    for (const set of compiler.plan.sets(blocks))
      if (set.length > most) compiler.term(set, (pieces) => new RoomCountTerm(pieces, rooms, most));
  },
});
