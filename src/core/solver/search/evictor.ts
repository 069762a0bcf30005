import type { DayTerm } from "../board/day-term.ts";
import type { Piece, Track } from "../board/piece.ts";
import type { Term } from "../board/term.ts";
import type { Random } from "../random.ts";
import type { Bundle, Member } from "./bundles.ts";
import { Eviction } from "./eviction.ts";
import { Housing } from "./housing.ts";
import type { Layout } from "./layout.ts";

/** Puts a bundle at a position by force, lifting whatever is in the way as cheaply as it can. */
export class Evictor extends Eviction {
  private readonly random: Random;
  private readonly housing: Housing;
  /** For each track, the weight of its lightest piece, and the `epoch` in which that was found. */
  private readonly lightest: Float64Array;
  private readonly lightestIn: Int32Array;
  private epoch = 1;

  constructor(layout: Layout, random: Random) {
    super(layout);
    this.random = random;
    this.housing = new Housing(this, random);
    this.lightest = new Float64Array(this.board.tracks.length);
    this.lightestIn = new Int32Array(this.board.tracks.length);
  }

  /** No more than `bound`, and far quicker: it only looks at who is in the first member's first unit. */
  glance({ members, starts, size }: Bundle, position: number, limit: number): number {
    const { seen, weights } = this;
    const { owner } = this.board;
    const { bundleOfOwner } = this.layout;
    const { ways } = members[0];
    const start = starts[position * size];
    const round = ++this.round;
    let cost = 0;
    for (let i = 0; i < members[0].probes.length && cost < limit; i++) {
      const other = bundleOfOwner[owner[ways[i] + start] + 1];
      if (other < 0 || seen[other] === round) continue;
      seen[other] = round;
      cost += weights[other];
    }
    return cost;
  }

  /** The least that `force` could cost, found without touching the board. It stops counting at `limit`. */
  bound(bundle: Bundle, position: number, limit: number): number {
    const { board, seen, weights } = this;
    const { owner } = board;
    const { bundleOfOwner } = this.layout;
    const round = ++this.round;
    let cost = 0;
    let linked = false;
    for (let nth = 0; nth < bundle.size; nth++) {
      const { piece, probes, links } = bundle.members[nth];
      const start = bundle.starts[position * bundle.size + nth];
      const end = start + piece.duration;
      const heldEnd = board.holdEnd(start, piece.hold);
      for (let i = 0; i < probes.length; i++) {
        const track = probes[i];
        const last = track.base + (track.held ? heldEnd : end);
        for (let at = track.base + start; at < last; at++) {
          if (owner[at] === 0) continue;
          const other = bundleOfOwner[owner[at] + 1];
          if (other < 0) return Infinity;
          if (seen[other] === round) continue;
          seen[other] = round;
          cost += weights[other];
        }
        if (cost >= limit) return Infinity;
      }
      for (let i = 0; i < links.length; i++) {
        const link = links[i];
        const otherStart = link.other.start;
        if (otherStart < 0 || link.amount(start, otherStart) === 0) continue;
        const other = bundleOfOwner[link.other.index + 2];
        if (other < 0) return Infinity;
        if (seen[other] === round) continue;
        seen[other] = round;
        cost += weights[other];
        linked = true;
      }
    }
    if (cost >= limit) return Infinity;
    let dearestRoom = 0;
    if (!linked)
      for (let nth = 0; nth < bundle.size && dearestRoom === 0; nth++)
        dearestRoom = this.dayBound(bundle.members[nth], bundle.starts[position * bundle.size + nth]);
    if (cost + dearestRoom >= limit) return Infinity;
    for (let nth = 0; nth < bundle.size; nth++) {
      const { piece } = bundle.members[nth];
      if (piece.need === null || piece.need.optional) continue;
      dearestRoom = Math.max(
        dearestRoom,
        this.housing.bound(piece, piece.need, bundle.starts[position * bundle.size + nth], limit - cost),
      );
    }
    return cost + dearestRoom;
  }

  /** If the piece would break a must about someone's days, the weight of that person's lightest piece. */
  private dayBound({ piece, soleDayMusts }: Member, start: number): number {
    if (soleDayMusts.length === 0) return 0;
    const { owner, masks, pieces, units } = this.board;
    const cycle = this.board.cycleAt[start];
    const { duration } = piece;
    for (let i = 0; i < soleDayMusts.length; i++) {
      const term = soleDayMusts[i];
      const { base, dayBase } = term.track;
      let mask = masks[dayBase + cycle];
      let excess = term.excess + term.mendsPerBlock + term.mendsPerUnit * duration - term.scores[cycle];
      for (let slot = start; slot < start + duration; slot++) {
        if (owner[base + slot] <= 0) continue;
        const other = pieces[owner[base + slot] - 1];
        mask &= ~(((1 << other.duration) - 1) << (other.start - cycle * units));
        excess -= term.mendsPerBlock + term.mendsPerUnit * other.duration;
        slot = other.start + other.hold - 1;
      }
      excess += term.scorers[cycle].of(mask | (((1 << duration) - 1) << (start - cycle * units)));
      if (excess > term.tolerated) return this.lightestOn(term.track);
    }
    return 0;
  }

  private lightestOn(track: Track): number {
    if (this.lightestIn[track.index] !== this.epoch) {
      let lightest = Infinity;
      for (const piece of track.pieces) {
        const index = this.layout.bundleOfOwner[piece.index + 2];
        if (piece.start >= 0 && index >= 0) lightest = Math.min(lightest, this.weights[index]);
      }
      this.lightest[track.index] = lightest;
      this.lightestIn[track.index] = this.epoch;
    }
    return this.lightest[track.index];
  }

  /** To be called before `bound` once the board or the weights have changed. */
  refresh(): void {
    this.epoch++;
  }

  /**
   * Returns the weight of what was lifted, or Infinity if the bundle cannot go there for less than `limit`.
   * Either way the changes stand in the journal, for the caller to keep or undo.
   */
  force(bundle: Bundle, position: number, limit: number): number {
    this.round++;
    this.own = bundle.index;
    this.spent = 0;
    this.victimCount = 0;
    const done = this.clearAndPlace(bundle, position, limit);
    this.own = -1;
    return done && this.spent < limit ? this.spent : Infinity;
  }

  private clearAndPlace(bundle: Bundle, position: number, limit: number): boolean {
    const { members, size, starts } = bundle;
    for (let nth = 0; nth < size; nth++) if (!this.clearWay(members[nth], starts[position * size + nth])) return false;
    for (let nth = 0; nth < size; nth++) {
      const start = starts[position * size + nth];
      if ((nth > 0 && !this.board.tracksFree(members[nth].piece, start)) || !this.housing.house(members[nth], start)) {
        this.layout.abandon(bundle);
        return false;
      }
    }
    this.layout.landed(bundle, position);
    for (let nth = 0; nth < size; nth++) {
      const { piece, dayMusts, musts } = members[nth];
      for (let i = 0; i < dayMusts.length; i++) {
        const term = dayMusts[i];
        while (term.excess > term.tolerated) if (!this.relieveDays(term, limit - this.spent)) return false;
      }
      for (let i = 0; i < musts.length; i++) {
        const term = musts[i];
        while (term.amount > term.tolerated) if (this.spent >= limit || !this.relieve(term, piece)) return false;
      }
    }
    return true;
  }

  private clearWay({ piece, probes, links }: Member, start: number): boolean {
    const heldEnd = this.board.holdEnd(start, piece.hold);
    for (const track of probes) {
      if (!this.evictRange(track.base + start, track.base + (track.held ? heldEnd : start + piece.duration)))
        return false;
    }
    for (const link of links) {
      const { other } = link;
      if (other.start < 0 || link.amount(start, other.start) === 0) continue;
      if (!this.evict(this.layout.bundleOfOwner[other.index + 2])) return false;
    }
    return true;
  }

  /** Lifts the run of pieces, within one day, that eases the term most for its weight. */
  private relieveDays(term: DayTerm, budget: number): boolean {
    const { board, weights } = this;
    const { owner, units, pieces } = board;
    const { bundleOfOwner } = this.layout;
    const over = term.excess - term.tolerated;
    const mends = term.mendsPerBlock + term.mendsPerUnit > 0;
    let bestPrice = Infinity;
    let bestFrom = 0;
    let bestTo = 0;
    for (let cycle = 0; cycle < board.cycles; cycle++) {
      if (term.scores[cycle] <= 0 && !mends) continue;
      const base = term.track.base + cycle * units;
      for (let from = 0; from < units; from++) {
        if (owner[base + from] === 0 || (from > 0 && owner[base + from - 1] === owner[base + from])) continue;
        let weight = 0;
        let relief = term.scores[cycle];
        for (let to = from; to < units; ) {
          const mark = owner[base + to];
          if (mark === 0) {
            to++;
            continue;
          }
          const index = bundleOfOwner[mark + 1];
          if (!this.liftable(index)) break;
          weight += weights[index];
          if (weight >= budget || weight >= bestPrice * over) break;
          relief += term.mendsPerBlock + term.mendsPerUnit * pieces[mark - 1].duration;
          while (to < units && owner[base + to] === mark) to++;
          const gain = relief - term.score(board, cycle, from, to);
          if (gain <= 0) continue;
          const price = (weight * (1 + 0.01 * this.random.next())) / Math.min(gain, over);
          if (price < bestPrice) {
            bestPrice = price;
            bestFrom = base + from;
            bestTo = base + to;
          }
          break;
        }
      }
    }
    return bestPrice < Infinity && this.evictRange(bestFrom, bestTo);
  }

  /** Lifts the lightest piece that eases the term, or failing that, the lightest that may be to blame. */
  private relieve(term: Term, piece: Piece): boolean {
    const { weights } = this;
    let best = -1;
    let least = Infinity;
    for (const other of term.pieces) {
      const index = this.layout.bundleOfOwner[other.index + 2];
      if (other.start < 0 || !term.blames(other, piece) || !this.liftable(index) || weights[index] >= least) continue;
      const price = weights[index] * (1 + 0.01 * this.random.next()) * (term.easedWithout(other) ? 1 : 1000);
      if (price < least) {
        least = price;
        best = index;
      }
    }
    return this.evict(best);
  }
}
