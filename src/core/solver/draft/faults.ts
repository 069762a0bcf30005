/** What a thing that can go wrong is worth: a must, or a wish at `soft` for each unit of breach. */
export interface Stake {
  hard: number;
  soft: number;
}

/** A set of small numbers from which one can be drawn at random. */
export class Roll {
  readonly items: Int32Array;
  count = 0;
  /** Each item's place in `items`, plus 1. */
  private readonly places: Int32Array;

  constructor(size: number) {
    this.items = new Int32Array(size);
    this.places = new Int32Array(size);
  }

  add(item: number): void {
    if (this.places[item] !== 0) return;
    this.items[this.count++] = item;
    this.places[item] = this.count;
  }

  /** The last item takes the place of the one that goes. */
  drop(item: number): void {
    const last = this.items[--this.count];
    this.items[this.places[item] - 1] = last;
    this.places[last] = this.places[item];
    this.places[item] = 0;
  }
}

/** A weight within this share of its first value counts as back there. */
const FORGOTTEN = 0.02;

/** Everything that can go wrong in a draft, by number: how wrong it is now, and how much the search minds. */
export class Faults {
  readonly amounts: Float64Array;
  readonly weights: Float64Array;
  readonly brokenMusts: Roll;
  readonly brokenWishes: Roll;
  /** What the broken wishes truly cost, in the board's units. */
  soft = 0;
  /** The true price of each wish, and 0 for a must. */
  private readonly prices: Float64Array;
  private readonly mustWeight: number;
  private readonly raised: Roll;

  /** The first `clashes` faults are musts, and `stakes` tells of those that follow. */
  constructor(clashes: number, stakes: readonly Stake[], mustWeight: number) {
    const size = clashes + stakes.length;
    this.mustWeight = mustWeight;
    this.amounts = new Float64Array(size);
    this.prices = new Float64Array(size);
    for (const [index, { hard, soft }] of stakes.entries()) this.prices[clashes + index] = hard > 0 ? 0 : soft;
    this.weights = this.prices.map((price) => price || mustWeight);
    this.brokenMusts = new Roll(size);
    this.brokenWishes = new Roll(size);
    this.raised = new Roll(size);
  }

  set(fault: number, amount: number): void {
    const before = this.amounts[fault];
    if (amount === before) return;
    const price = this.prices[fault];
    const broken = price > 0 ? this.brokenWishes : this.brokenMusts;
    this.amounts[fault] = amount;
    this.soft += price * (amount - before);
    if (amount === 0) broken.drop(fault);
    else broken.add(fault);
  }

  /** Makes every broken must heavier. */
  stressMusts(gain: number): void {
    const { items, count } = this.brokenMusts;
    for (let i = 0; i < count; i++) {
      this.weights[items[i]] += gain;
      this.raised.add(items[i]);
    }
  }

  /** Makes every broken wish heavier by a share of its price, up to `most` times that price. */
  stressWishes(share: number, most: number): void {
    const { weights, prices } = this;
    const { items, count } = this.brokenWishes;
    for (let i = 0; i < count; i++) {
      const fault = items[i];
      weights[fault] = Math.min(most * prices[fault], weights[fault] + share * prices[fault]);
      this.raised.add(fault);
    }
  }

  /** Takes from every weight this share of what it has gained. */
  forget(share: number): void {
    const { weights, raised } = this;
    for (let i = raised.count - 1; i >= 0; i--) {
      const fault = raised.items[i];
      const first = this.prices[fault] || this.mustWeight;
      weights[fault] -= share * (weights[fault] - first);
      if (weights[fault] > first * (1 + FORGOTTEN)) continue;
      weights[fault] = first;
      raised.drop(fault);
    }
  }
}
