import type { DayMeasure } from "../../rules/shapes/day-rule.ts";
import type { Source } from "../../rules/violation.ts";
import type { Board } from "./board.ts";
import type { Piece, Price, Track } from "./piece.ts";

/** A day of up to this many units fits in one small integer, which then serves as the key to its score. */
export const MASK_UNITS = 30;
const CACHE_BITS = 12;

/** Remembers a measure's scores for days with one pattern of closed units. */
export class DayScores {
  readonly closed: Uint8Array;
  private readonly measure: DayMeasure;
  /** Pairs of a mask's complement and its score, so that a fresh entry matches no mask. */
  private readonly cache: Int32Array;

  constructor(measure: DayMeasure, closed: Uint8Array) {
    this.measure = measure;
    this.closed = closed;
    this.cache = new Int32Array(measure.label ? 0 : 2 << Math.min(closed.length, CACHE_BITS));
  }

  of(mask: number): number {
    const at = ((mask ^ (mask >> CACHE_BITS) ^ (mask >> (2 * CACHE_BITS))) & ((1 << CACHE_BITS) - 1)) << 1;
    return this.cache[at] === ~mask ? this.cache[at + 1] : this.remember(mask, at);
  }

  private remember(mask: number, at: number): number {
    const cells = new Int32Array(this.closed.length);
    for (let unit = 0; unit < cells.length; unit++) cells[unit] = (mask >> unit) & 1;
    this.cache[at] = ~mask;
    this.cache[at + 1] = this.measure.score(cells, this.closed);
    return this.cache[at + 1];
  }
}

/** One day measure on one track. */
export class DayTerm {
  readonly track: Track;
  readonly source: Source;
  readonly measure: DayMeasure;
  hard: number;
  soft: number;
  readonly mendsPerUnit: number;
  readonly mendsPerBlock: number;
  /** The score follows from the mask alone. */
  readonly byMask: boolean;
  readonly scorers: DayScores[];
  readonly scores: Int32Array;
  /** The breach, or how far it is from one if negative. */
  excess: number;
  /** A breach that locked blocks alone make, and that the search therefore lives with. */
  tolerated = 0;
  private readonly cells: Int32Array;
  /** The label of each placed piece. Terms with the same measure share these. */
  private readonly labels: Int32Array | null;
  private readonly hasBreaks: boolean;

  constructor(
    track: Track,
    price: Price,
    measure: DayMeasure,
    scorers: DayScores[],
    units: number,
    labels: Int32Array | null,
  ) {
    this.labels = labels;
    if (labels && measure.label)
      for (const { index, block } of track.pieces) labels[index] = measure.label(block, undefined);
    this.hasBreaks = track.held && track.pieces.some((piece) => piece.hold > piece.duration);
    this.track = track;
    this.source = price.source;
    this.hard = price.hard;
    this.soft = price.soft;
    this.measure = measure;
    this.mendsPerUnit = measure.mendsPerUnit ?? 0;
    this.mendsPerBlock = measure.mendsPerBlock ?? 0;
    this.byMask = !measure.label && units <= MASK_UNITS;
    this.scorers = scorers;
    this.cells = new Int32Array(units);
    this.scores = new Int32Array(scorers.length);
    this.excess = 0 - (measure.allowance ?? 0);
    for (const [cycle, scorer] of scorers.entries()) {
      this.scores[cycle] = this.byMask ? scorer.of(0) : measure.score(this.cells, scorer.closed);
      this.excess += this.scores[cycle];
    }
    for (const piece of track.pieces) this.excess -= this.mendsPerBlock + this.mendsPerUnit * piece.duration;
  }

  /** The cycle's score on the board, as if the units from `dropFrom` up to `dropTo` were free. */
  score(board: Board, cycle: number, dropFrom = 0, dropTo = 0): number {
    if (this.byMask) {
      return this.scorers[cycle].of(board.masks[this.track.dayBase + cycle] & ~((1 << dropTo) - (1 << dropFrom)));
    }
    const { cells, labels } = this;
    const { owner } = board;
    const first = cycle * cells.length;
    const base = this.track.base + first;
    for (let unit = 0; unit < cells.length; unit++) {
      const mark = owner[base + unit];
      if (mark <= 0 || (unit >= dropFrom && unit < dropTo)) cells[unit] = 0;
      else if (this.hasBreaks && first + unit >= board.pieces[mark - 1].start + board.pieces[mark - 1].duration)
        cells[unit] = 0;
      else cells[unit] = labels === null ? 1 : labels[mark - 1];
    }
    return this.measure.score(cells, this.scorers[cycle].closed);
  }

  /** The score of the cycle that a piece has just come to (1) or left (-1). */
  rescore(board: Board, piece: Piece, sign: number): number {
    const { labels, measure } = this;
    if (labels === null) return this.score(board, piece.cycle);
    // No rule about labels is broken by taking a block out.
    if (sign < 0 && this.scores[piece.cycle] === 0) return 0;
    if (measure.tells && measure.label) {
      const room = piece.roomCount > 0 ? board.rooms[piece.rooms[0]].id : undefined;
      labels[piece.index] = measure.label(piece.block, room);
    }
    return labels[piece.index] === 0 ? this.scores[piece.cycle] : this.score(board, piece.cycle);
  }
}
