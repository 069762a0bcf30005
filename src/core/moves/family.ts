// Blocks that move as one: those the planner chose, and those that a must ties to them.
import { derived, entry } from "../model/lookup.ts";
import type { Placement } from "../model/project.ts";
import type { Board, Tie } from "../solver/board/board.ts";
import type { Piece } from "../solver/board/piece.ts";
import type { LiveBoard } from "./live-board.ts";
import { put } from "./put.ts";

const tiesByPiece = derived((board: Board) => {
  const ties = new Map<Piece, Tie[]>();
  for (const tie of board.ties) for (const piece of tie.pieces) entry(ties, piece, () => []).push(tie);
  return ties;
});

export class Family {
  /** The first leads: the others keep their distance from it. */
  readonly pieces: Piece[];
  /** Where each was when the family was formed. */
  readonly places: Placement[];
  private readonly live: LiveBoard;

  constructor(live: LiveBoard, chosen: readonly Piece[]) {
    this.live = live;
    const isPlaced = (piece: Piece) => live.placeOf(piece).start !== null;
    const members = new Set(chosen);
    for (const piece of members) {
      for (const link of piece.links)
        if (link.ties && (isPlaced(link.other) || !isPlaced(piece))) members.add(link.other);
      for (const tie of isPlaced(piece) ? (tiesByPiece(live.board).get(piece) ?? []) : []) {
        for (const other of tie.pieces) if (isPlaced(other)) members.add(other);
      }
    }
    // A block from the tray joins those of its family that are in the plan; it does not pull them along.
    this.pieces = [...members].filter((piece) => isPlaced(piece) === isPlaced(chosen[0]));
    this.places = this.pieces.map((piece) => live.placeOf(piece));
  }

  get origin(): number | null {
    return this.places[0].start;
  }

  /** Where each member starts if the first starts here. */
  startsFrom(start: number): number[] {
    const { units, slots } = this.live.board;
    const starts = new Map<Piece, number>();
    for (const [at, piece] of this.pieces.entries()) {
      const kept = start + (this.places[at].start ?? 0) - (this.origin ?? 0);
      const ties = piece.links.flatMap((link) => {
        const other = link.ties ? starts.get(link.other) : undefined;
        return other !== undefined && other >= 0 && other < slots ? [{ link, other }] : [];
      });
      const holds = (own: number) =>
        own >= 0 && own < slots && ties.every(({ link, other }) => !link.amount(own, other));
      if (ties.length === 0 || holds(kept)) starts.set(piece, kept);
      else {
        // A break between two tied blocks changes their distance.
        const first = ties[0].other - (ties[0].other % units);
        starts.set(piece, Array.from({ length: units }, (_, unit) => first + unit).find(holds) ?? kept);
      }
    }
    return [...starts.values()];
  }

  lift(): void {
    for (const piece of this.pieces) this.live.lift(piece);
  }

  /** Puts the lifted family down if all of it fits without disturbing anything. */
  fit(start: number): boolean {
    const { live, pieces, places } = this;
    const { board } = live;
    if (pieces[0].starts.barred[start] !== 0 || !board.tracksFree(pieces[0], start)) return false;
    const starts = this.startsFrom(start);
    return live.attempt(() => pieces.every((piece, at) => put(live, piece, starts[at], places[at].rooms) === null));
  }
}
