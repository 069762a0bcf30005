import type { Board } from "../board/board.ts";
import type { DayTerm } from "../board/day-term.ts";
import type { Piece } from "../board/piece.ts";
import { Term } from "../board/term.ts";

/** A day term that masks cannot judge, counted from its pieces, since those of a draft are not on the board. */
export class LabelledDays extends Term {
  private readonly term: DayTerm;
  private readonly board: Board;
  private readonly cells: Int32Array;
  private readonly scores: Int32Array;
  private excess: number;

  constructor(term: DayTerm, board: Board) {
    super(term.track.pieces);
    this.term = term;
    this.board = board;
    this.hard = term.hard;
    this.soft = term.soft;
    this.tolerated = term.tolerated;
    this.readsRooms = term.measure.tells !== undefined;
    this.cells = new Int32Array(board.units);
    this.scores = term.scores.slice();
    this.excess = term.excess;
    this.amount = Math.max(0, term.excess);
  }

  update(piece: Piece, sign: number): number {
    const { term, board, cells, scores } = this;
    const { cycle } = piece;
    cells.fill(0);
    for (const other of this.pieces) {
      if (other.cycle !== cycle || (other === piece && sign < 0)) continue;
      const room = other.roomCount > 0 ? board.rooms[other.rooms[0]].id : undefined;
      const label = term.measure.label?.(other.block, room) ?? 1;
      const first = other.start - cycle * board.units;
      for (let unit = first; unit < first + other.duration; unit++) cells[unit] = label;
    }
    const score = term.measure.score(cells, term.scorers[cycle].closed);
    this.excess += score - scores[cycle] + sign * (term.mendsPerBlock + term.mendsPerUnit * piece.duration);
    scores[cycle] = score;
    return Math.max(0, this.excess);
  }
}
