import type { Board } from "../board/board.ts";
import { COST_SCALE, type Piece } from "../board/piece.ts";
import { shareOf } from "../board/share.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import type { Layout } from "./layout.ts";

/** How many of the pieces that break wishes are compared when one of them has to go. */
const SAMPLE = 12;
/** Within the budget, a wish's cost only breaks ties between positions. */
const THRIFT = 0.1;
/** The going rate is dear to find and slow to change, so it serves for this many steps. */
const RATE_LASTS = 8;

/** A ceiling on what the wishes may cost, and the pieces whose lifting would bring the cost down. */
export class Budget {
  limit = Infinity;
  private readonly layout: Layout;
  private readonly board: Board;
  private readonly random: Random;
  /** Every piece that breaks a wish is here. Those that no longer do are dropped when they are met. */
  private readonly suspects: Piece[] = [];
  private readonly listed: Uint8Array;
  /** The weight of a light suspect, or -1 if it has to be found again. */
  private goingRate = -1;
  private steps = 0;

  constructor(layout: Layout, random: Random) {
    this.layout = layout;
    this.board = layout.board;
    this.random = random;
    this.listed = new Uint8Array(this.board.pieces.length);
  }

  setLimit(limit: number): void {
    const { board } = this;
    if (limit < this.limit) for (const piece of board.pieces) if (shareOf(board, piece) > 0) this.suspect(piece);
    this.limit = limit;
  }

  refresh(): void {
    if (this.steps++ % RATE_LASTS === 0) this.goingRate = -1;
  }

  private suspect(piece: Piece): void {
    if (this.listed[piece.index] !== 0 || this.layout.bundleOfOwner[piece.index + 2] < 0) return;
    this.listed[piece.index] = 1;
    this.suspects.push(piece);
  }

  /** Takes note of the wishes that a piece broke when it was placed. */
  notice(piece: Piece): void {
    if (shareOf(this.board, piece) === 0) return;
    this.suspect(piece);
    for (const link of piece.links) {
      if (link.soft > 0 && link.other.start >= 0 && link.amount(piece.start, link.other.start) > 0)
        this.suspect(link.other);
    }
    for (const track of piece.dayTracks) {
      if (!track.dayTerms.some((term) => term.soft > 0 && term.excess > 0)) continue;
      for (const other of track.pieces) if (other.cycle === piece.cycle) this.suspect(other);
    }
    for (const term of piece.terms)
      if (term.soft * term.amount > 0) for (const other of term.pieces) this.suspect(other);
  }

  /** The index of the bundle, other than `own`, that brings the cost down most for its weight. -1 if there is none. */
  lightest(own: Bundle | null, weights: Float64Array): number {
    const { suspects, layout } = this;
    const over = Math.max(1, this.board.soft - this.limit);
    let best = -1;
    let least = Infinity;
    let at = this.random.below(suspects.length);
    for (let left = suspects.length, found = 0; left > 0 && found < SAMPLE; left--) {
      if (at >= suspects.length) at = 0;
      const piece = suspects[at];
      const share = shareOf(this.board, piece);
      // While a bundle is only being tried out, what it displaced may yet come back.
      if (share === 0 && own === null) {
        this.listed[piece.index] = 0;
        suspects[at] = suspects[suspects.length - 1];
        suspects.pop();
        continue;
      }
      at++;
      const index = layout.bundleOfOwner[piece.index + 2];
      if (share === 0 || index === own?.index) continue;
      found++;
      const price = weights[index] / Math.min(share, over);
      if (price < least) {
        least = price;
        best = index;
      }
    }
    if (own === null) return best;
    for (const { piece } of own.members) {
      for (const link of piece.links) {
        const { other } = link;
        const index = layout.bundleOfOwner[other.index + 2];
        if (link.soft === 0 || other.start < 0 || index < 0 || index === own.index) continue;
        const price = weights[index] / Math.min(link.soft * link.amount(piece.start, other.start), over);
        if (price < least) {
          least = price;
          best = index;
        }
      }
    }
    return best;
  }

  /** About what weight would have to be lifted to pay for the wishes that the bundle would break at this position. */
  overdraft(bundle: Bundle, position: number, weights: Float64Array): number {
    let soft = this.board.soft;
    let lightest = Infinity;
    for (let nth = 0; nth < bundle.size; nth++) {
      const { piece } = bundle.members[nth];
      const { links, starts } = piece;
      const start = bundle.starts[position * bundle.size + nth];
      if (starts.cost !== null) soft += starts.cost[start];
      soft += this.dayCost(piece, start);
      if (piece.need !== null && piece.need.cost !== null && piece.need.pool.length > 0) {
        const { pool, cost, costOfNone, favourites } = piece.need;
        let least = costOfNone;
        for (let i = 0; i < pool.length && cost[pool[i]] < least; i++) {
          const room = this.board.rooms[pool[i]];
          if (this.board.roomFree(room, piece, start)) least = cost[room.index];
          else if (i < favourites.length) {
            const index = this.layout.bundleOfOwner[this.board.owner[room.base + start] + 1];
            if (index >= 0 && weights[index] < lightest) lightest = weights[index];
          }
        }
        if (least < Infinity) soft += least;
      }
      for (let i = 0; i < links.length; i++) {
        const link = links[i];
        if (link.soft === 0 || link.other.start < 0) continue;
        const amount = link.amount(start, link.other.start);
        if (amount === 0) continue;
        soft += link.soft * amount;
        const index = this.layout.bundleOfOwner[link.other.index + 2];
        if (index >= 0 && weights[index] < lightest) lightest = weights[index];
      }
    }
    const thrift = (THRIFT * (soft - this.board.soft)) / COST_SCALE;
    if (soft <= this.limit) return thrift;
    if (this.goingRate < 0) {
      const index = this.lightest(null, weights);
      this.goingRate = index < 0 ? Infinity : weights[index];
    }
    return thrift + Math.min(lightest, this.goingRate);
  }

  private dayCost({ dayTracks, duration }: Piece, start: number): number {
    const { masks, units, cycleAt } = this.board;
    const cycle = cycleAt[start];
    const bits = ((1 << duration) - 1) << (start - cycle * units);
    let cost = 0;
    for (let i = 0; i < dayTracks.length; i++) {
      const { dayTerms, dayBase } = dayTracks[i];
      const mask = masks[dayBase + cycle];
      if ((mask & bits) !== 0) continue;
      for (let j = 0; j < dayTerms.length; j++) {
        const term = dayTerms[j];
        if (term.soft === 0 || !term.byMask) continue;
        const score = term.scorers[cycle].of(mask | bits);
        const after = term.excess + score - term.scores[cycle] + term.mendsPerBlock + term.mendsPerUnit * duration;
        cost += term.soft * (Math.max(0, after) - Math.max(0, term.excess));
      }
    }
    return cost;
  }
}
