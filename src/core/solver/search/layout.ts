import type { Placement } from "../../model/project.ts";
import type { Board } from "../board/board.ts";
import { restore } from "../board/fit.ts";
import { type Bundle, makeBundles } from "./bundles.ts";

/** A board as the search sees it: bundles that come and go, with a journal to take changes back. */
export class Layout {
  readonly board: Board;
  readonly bundles: Bundle[];
  /** By a value of `Board.owner` plus 1: the bundle's index, or -1 for what can never be moved. */
  readonly bundleOfOwner: Int32Array;
  /** Entries end with a bundle's index and the position it left, or -1 if it came. Before those, the rooms it left. */
  private journal = new Int32Array(4096);
  /** The journal's length: pass an earlier value to `undo`, or set it to 0 to keep the changes. */
  mark = 0;

  constructor(board: Board) {
    this.board = board;
    this.bundles = makeBundles(board);
    this.bundleOfOwner = new Int32Array(board.pieces.length + 2).fill(-1);
    for (const { index, members } of this.bundles) {
      for (const { piece } of members) this.bundleOfOwner[piece.index + 2] = index;
    }
  }

  private write(value: number): void {
    if (this.mark === this.journal.length) {
      const longer = new Int32Array(2 * this.mark);
      longer.set(this.journal);
      this.journal = longer;
    }
    this.journal[this.mark++] = value;
  }

  lift(bundle: Bundle): void {
    for (const { piece } of bundle.members) {
      for (let i = 0; i < piece.roomCount; i++) this.write(piece.rooms[i]);
      this.write(piece.roomCount);
      this.board.remove(piece);
    }
    this.write(bundle.position);
    this.write(bundle.index);
    bundle.position = -1;
  }

  /** Notes that all of the bundle's pieces have been put on the board. */
  landed(bundle: Bundle, position: number): void {
    bundle.position = position;
    this.write(-1);
    this.write(bundle.index);
  }

  /** Takes off again the pieces of a bundle that only partly found its place. */
  abandon(bundle: Bundle): void {
    for (const { piece } of bundle.members) if (piece.start >= 0) this.board.remove(piece);
  }

  undo(mark: number): void {
    const { journal, board } = this;
    while (this.mark > mark) {
      const bundle = this.bundles[journal[--this.mark]];
      const position = journal[--this.mark];
      bundle.position = position;
      for (let nth = bundle.size - 1; nth >= 0; nth--) {
        const { piece } = bundle.members[nth];
        if (position < 0) {
          board.remove(piece);
          continue;
        }
        piece.roomCount = journal[--this.mark];
        for (let i = piece.roomCount - 1; i >= 0; i--) piece.rooms[i] = journal[--this.mark];
        board.place(piece, bundle.starts[position * bundle.size + nth]);
      }
    }
  }

  clear(): void {
    for (const bundle of this.bundles) {
      this.abandon(bundle);
      bundle.position = -1;
    }
    this.mark = 0;
  }

  /** Puts bundles where a plan has them (one placement per piece), leaving out those that would break a must. */
  load(placements: readonly Placement[]): void {
    this.clear();
    for (const bundle of this.bundles.toSorted((a, b) => Number(b.pinned) - Number(a.pinned))) {
      const { members, starts, size } = bundle;
      const wanted = members.map(({ piece }) => placements[piece.index]);
      let position = bundle.positionAt(wanted[0].start ?? -1);
      if (position < 0) continue;
      while (position < bundle.positions && wanted.some(({ start }, nth) => start !== starts[position * size + nth])) {
        position++;
      }
      if (position < bundle.positions && members.every(({ piece }, nth) => restore(this.board, piece, wanted[nth]))) {
        bundle.position = position;
      } else this.abandon(bundle);
    }
  }
}

/** A layout's state, saved quickly and without allocating. */
export class Snapshot {
  private readonly layout: Layout;
  private readonly data: Int32Array;

  constructor(layout: Layout) {
    this.layout = layout;
    // A plan that was loaded may hold rooms that the search itself would not give.
    const rooms = layout.board.pieces.reduce(
      (sum, { need, block, roomCount }) => sum + 1 + Math.max(need?.most ?? 0, block.rooms.length, roomCount),
      0,
    );
    this.data = new Int32Array(layout.bundles.length + rooms);
    this.save();
  }

  save(): void {
    const { data } = this;
    let at = 0;
    for (const bundle of this.layout.bundles) {
      data[at++] = bundle.position;
      if (bundle.position < 0) continue;
      for (const { piece } of bundle.members) {
        data[at++] = piece.roomCount;
        for (let i = 0; i < piece.roomCount; i++) data[at++] = piece.rooms[i];
      }
    }
  }

  /** Shows the saved state to `look`, and leaves the layout as it was. */
  visit<Result>(look: () => Result): Result {
    const present = new Snapshot(this.layout);
    this.restore();
    const result = look();
    present.restore();
    return result;
  }

  restore(): void {
    const { data, layout } = this;
    layout.clear();
    let at = 0;
    for (const bundle of layout.bundles) {
      bundle.position = data[at++];
      if (bundle.position < 0) continue;
      for (const [nth, { piece }] of bundle.members.entries()) {
        piece.roomCount = data[at++];
        for (let i = 0; i < piece.roomCount; i++) piece.rooms[i] = data[at++];
        layout.board.place(piece, bundle.starts[bundle.position * bundle.size + nth]);
      }
    }
  }
}
