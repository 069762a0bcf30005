/** A small seeded generator (xorshift128), the same on every platform. */
export class Random {
  // In a typed array, so that the words never turn into boxed numbers.
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    let mixed = seed | 0;
    for (let word = 0; word < 4; word++) {
      mixed = Math.imul((mixed + 0x9e3779b9) ^ (mixed >>> 15), 0x85ebca6b);
      this.state[word] = mixed ^ (mixed >>> 13) || 1;
    }
    for (let round = 0; round < 8; round++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const oldest = state[0] ^ (state[0] << 11);
    const newest = state[3];
    state[0] = state[1];
    state[1] = state[2];
    state[2] = newest;
    state[3] = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8);
    return (state[3] >>> 2) / 0x40000000;
  }

  /** Never negative, and 1 on average. */
  exponential(): number {
    return -Math.log(1 - this.next());
  }

  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
