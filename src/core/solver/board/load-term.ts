import type { LoadMeasure } from "../../rules/shapes/load-rule.ts";
import type { Piece } from "./piece.ts";
import { Term } from "./term.ts";

export class LoadTerm extends Term {
  /** How many run in each slot, or -1 where the rule does not look. */
  private readonly running: Int32Array;
  private readonly scores: Int32Array;
  private readonly mendsPerUnit: number;
  private excess: number;

  constructor(pieces: Piece[], slotCount: number, slots: readonly number[], measure: LoadMeasure) {
    super(pieces);
    this.running = new Int32Array(slotCount).fill(-1);
    for (const slot of slots) this.running[slot] = 0;
    this.scores = Int32Array.from({ length: pieces.length + 1 }, (_, running) => measure.score(running));
    this.mendsPerUnit = measure.mendsPerUnit ?? 0;
    const units = pieces.reduce((sum, piece) => sum + piece.duration, 0);
    this.excess = new Set(slots).size * this.scores[0] - (measure.allowance ?? 0) - this.mendsPerUnit * units;
    this.amount = Math.max(0, this.excess);
  }

  update(piece: Piece, sign: number): number {
    const { running, scores } = this;
    this.excess += sign * this.mendsPerUnit * piece.duration;
    for (let slot = piece.start; slot < piece.start + piece.duration; slot++) {
      if (running[slot] < 0) continue;
      this.excess += scores[running[slot] + sign] - scores[running[slot]];
      running[slot] += sign;
    }
    return Math.max(0, this.excess);
  }

  override blames(other: Piece): boolean {
    if (this.mendsPerUnit > 0) return true;
    for (let slot = other.start; slot < other.start + other.duration; slot++) {
      if (this.running[slot] > 0 && this.scores[this.running[slot]] > 0) return true;
    }
    return false;
  }
}
