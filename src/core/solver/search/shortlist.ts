import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import type { Evictor } from "./evictor.ts";

/** Added to every price, so that chance also orders the positions that cost nothing. */
const FEE = 0.01;

/**
 * The positions that a waiting bundle might take, cheapest first but for some chance. Most are only glanced at:
 * a position is priced in full once it may be the next.
 */
export class Shortlist {
  private count = 0;
  private readonly evictor: Evictor;
  private readonly random: Random;
  private readonly positions: Int32Array;
  private readonly ranks: Float64Array;
  /** The chance factor of a position whose rank is still from a glance, and 0 once it is priced. */
  private readonly chances: Float64Array;
  private limit = 0;
  /** The position that may only be taken if nothing is in the way. */
  private tabu = -1;
  private wild = false;
  private leastRank = Infinity;

  constructor(evictor: Evictor, random: Random) {
    const most = evictor.layout.bundles.reduce((most, bundle) => Math.max(most, bundle.positions), 0);
    this.evictor = evictor;
    this.random = random;
    this.positions = new Int32Array(most);
    this.ranks = new Float64Array(most);
    this.chances = new Float64Array(most);
  }

  /** Starts a list of positions that cost less than `limit`. A wild list is in random order. */
  begin(limit: number, tabu: number, wild: boolean): void {
    this.count = 0;
    this.leastRank = Infinity;
    this.limit = limit;
    this.tabu = tabu;
    this.wild = wild;
  }

  consider(bundle: Bundle, position: number): void {
    const glance = this.evictor.glance(bundle, position, this.limit);
    if (glance >= this.limit) return;
    const at = this.count++;
    const chance = 1 + this.random.next();
    this.positions[at] = position;
    this.chances[at] = chance;
    this.ranks[at] = this.wild ? chance : (glance + FEE) * chance;
    if (this.ranks[at] < this.leastRank) this.price(bundle, at);
  }

  /** Takes the best position off the list. -1 if none is left. */
  next(bundle: Bundle): number {
    const { ranks } = this;
    while (this.count > 0) {
      let best = 0;
      for (let at = 1; at < this.count; at++) if (ranks[at] < ranks[best]) best = at;
      if (this.chances[best] === 0) return this.drop(best);
      this.price(bundle, best);
    }
    return -1;
  }

  private price(bundle: Bundle, at: number): void {
    const { evictor, limit } = this;
    const position = this.positions[at];
    const bound = evictor.bound(bundle, position, position === this.tabu ? 1e-9 : limit);
    if (bound >= limit) {
      this.drop(at);
      return;
    }
    if (!this.wild) this.ranks[at] = (bound + FEE) * this.chances[at];
    this.chances[at] = 0;
    this.leastRank = Math.min(this.leastRank, this.ranks[at]);
  }

  private drop(at: number): number {
    const { positions, ranks, chances } = this;
    const position = positions[at];
    const last = --this.count;
    positions[at] = positions[last];
    ranks[at] = ranks[last];
    chances[at] = chances[last];
    return position;
  }
}
