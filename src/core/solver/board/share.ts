import type { Board } from "./board.ts";
import type { Piece } from "./piece.ts";

/** About what the wishes would cost less without the piece. */
export function shareOf(board: Board, piece: Piece): number {
  const { start, cycle, links, dayTracks, terms } = piece;
  if (start < 0) return 0;
  let share = (piece.starts.cost === null ? 0 : piece.starts.cost[start]) + board.roomsCost(piece, start);
  for (let i = 0; i < links.length; i++) {
    const link = links[i];
    if (link.soft > 0 && link.other.start >= 0) share += link.soft * link.amount(start, link.other.start);
  }
  for (const { dayTerms } of dayTracks) {
    for (const term of dayTerms) {
      if (term.excess > 0 && (term.scores[cycle] > 0 || term.mendsPerBlock > 0)) share += term.soft;
    }
  }
  for (let i = 0; i < terms.length; i++) if (terms[i].amount > 0) share += terms[i].soft;
  return share;
}
