import type { Board } from "../board/board.ts";
import type { Layout } from "./layout.ts";

/** The account of one forced placing: for which bundle, what has been lifted, and what that weighs. */
export class Eviction {
  readonly layout: Layout;
  /** What it costs to lift each bundle. */
  readonly weights: Float64Array;
  /** The first `victimCount` entries are the bundles that have been lifted. */
  readonly victims: Int32Array;
  victimCount = 0;
  /** The bundles whose entry equals `round` are counted as gone already. */
  readonly seen: Int32Array;
  round = 0;
  own = -1;
  protected readonly board: Board;
  protected spent = 0;

  constructor(layout: Layout) {
    this.layout = layout;
    this.board = layout.board;
    this.weights = new Float64Array(layout.bundles.length).fill(1);
    this.victims = new Int32Array(layout.bundles.length);
    this.seen = new Int32Array(layout.bundles.length);
  }

  protected liftable(index: number): boolean {
    return index >= 0 && index !== this.own && !this.layout.bundles[index].pinned;
  }

  evict(index: number): boolean {
    if (index < 0 || index === this.own) return false;
    this.layout.lift(this.layout.bundles[index]);
    this.victims[this.victimCount++] = index;
    this.spent += this.weights[index];
    return true;
  }

  evictRange(from: number, to: number): boolean {
    const { owner } = this.board;
    for (let at = from; at < to; at++) {
      if (owner[at] !== 0 && !this.evict(this.layout.bundleOfOwner[owner[at] + 1])) return false;
    }
    return true;
  }
}
