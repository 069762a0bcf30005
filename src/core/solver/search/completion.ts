import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import { Evictor } from "./evictor.ts";
import { type Layout, Snapshot } from "./layout.ts";
import { Shortlist } from "./shortlist.ts";

/** A bundle may evict its own weight, and on average this share more. */
const HEAT = 0.3;
/** The share of the steps in which it takes any position at any price. */
const WILD = 0.0002;
/** The steps for which a last bundle may wander before the plan is jolted. */
const JOLT_AFTER = 1000;
/** A bundle's first weight grows with the time and the people that it takes, to this power. */
const BULK = 0.7;
/** An evicted bundle may not push back for about this many turns of the queue. */
const TABU = 2;
/** The share of its gained weight that a bundle keeps through a restart. */
const MEMORY = 0.1;
/** How many positions are looked at in one step of shortening a plan. */
const WINDOW = 48;
/** While more than this many wait, they are taken in turn, hardest first. */
const CROWD = 60;
/** So few steps take a moment at most, so the caller can keep an eye on its clock. */
const STEPS_PER_LOOK = 50;
/** A plan is not valid without its pinned pieces, so each counts as this many missing. */
const PINNED = 1000;

const lack = (bundle: Bundle) => (bundle.pinned ? PINNED : bundle.size);

/**
 * Places every bundle. One that finds no free position may take the place of others that weigh about as much as it
 * does, and they wait in its stead. Waiting makes a bundle heavier, so the hard ones get their way in the end.
 */
export class Completion {
  readonly layout: Layout;
  /** The pieces that are off the board now, and in the fullest plan so far. */
  missing = 0;
  fewestMissing: number;
  steps = 0;
  private readonly best: Snapshot;
  private savedAt = 0;
  private loneSteps = 0;
  private readonly evictor: Evictor;
  private readonly random: Random;
  private readonly queue: Int32Array;
  private head = 0;
  private waiting = 0;
  /** No bundle may end after this slot. */
  private horizon = Infinity;
  private readonly shortlist: Shortlist;
  /** For each bundle: the position that it last took, and the step until which it may not push back into it. */
  private readonly lastPosition: Int32Array;
  private readonly tabuUntil: Float64Array;
  /** Each bundle's first weight, which is also what it gains by waiting. */
  private readonly base: Float64Array;
  /** How hard each looks before anything is tried. */
  private readonly tightness: Float64Array;

  /** It sets out to place every bundle that is off the board, but for those that are given up. */
  constructor(layout: Layout, random: Random, givenUp: readonly Bundle[] = []) {
    const { bundles } = layout;
    this.layout = layout;
    this.random = random;
    this.evictor = new Evictor(layout, random);
    this.queue = new Int32Array(bundles.length + 1);
    this.shortlist = new Shortlist(this.evictor, random);
    this.lastPosition = Int32Array.from(bundles, (bundle) => bundle.position);
    this.tabuUntil = new Float64Array(bundles.length);
    this.best = new Snapshot(layout);
    const bulks = bundles.map(({ members }) =>
      members.reduce((sum, { piece, probes }) => sum + piece.duration * (probes.length + 1), 0),
    );
    this.tightness = Float64Array.from(bundles, ({ positions, index }) => bulks[index] / positions);
    this.base = Float64Array.from(bulks, (bulk) => (bulk / 3) ** BULK || 1);
    this.evictor.weights.set(this.base);
    const skipped = new Set(givenUp);
    const unplaced = bundles.filter((bundle) => bundle.position < 0 && !skipped.has(bundle));
    this.enqueueAll(unplaced, this.tightness);
    this.fewestMissing = this.missing;
  }

  /** How long each bundle has had to wait. The heaviest are the hardest to place. */
  get weights(): Float64Array {
    return this.evictor.weights;
  }

  private enqueue(bundle: Bundle): void {
    this.queue[(this.head + this.waiting++) % this.queue.length] = bundle.index;
    this.missing += lack(bundle);
  }

  private dequeue(): Bundle {
    const { queue, head } = this;
    const at = this.waiting < CROWD ? (head + this.random.below(this.waiting)) % queue.length : head;
    const bundle = this.layout.bundles[queue[at]];
    queue[at] = queue[head];
    this.head = (head + 1) % queue.length;
    this.waiting--;
    this.missing -= lack(bundle);
    return bundle;
  }

  /** Lifts every bundle that ends after the horizon, to be placed again before it. */
  confine(horizon: number): void {
    this.horizon = horizon;
    for (const bundle of this.layout.bundles) {
      if (bundle.position < 0 || bundle.endAt(bundle.position) <= horizon) continue;
      this.layout.lift(bundle);
      this.enqueue(bundle);
    }
    this.layout.mark = 0;
  }

  /**
   * Empties the board, which leads out of traps that no eviction does. Given the weights of an earlier attempt it starts
   * with the heaviest, and otherwise as if it had never run.
   */
  restart(learned?: Float64Array): void {
    const { layout, weights, base } = this;
    layout.clear();
    this.waiting = this.missing = 0;
    this.enqueueAll(layout.bundles, learned ?? this.tightness);
    for (let i = 0; i < weights.length; i++) weights[i] = base[i] + (learned ? (learned[i] - base[i]) * MEMORY : 0);
  }

  private enqueueAll(bundles: readonly Bundle[], urgency: Float64Array): void {
    const placeable = this.random.shuffle(bundles.filter((bundle) => bundle.positions > 0));
    for (const bundle of placeable.sort((a, b) => urgency[b.index] - urgency[a.index])) this.enqueue(bundle);
  }

  /** Returns true once nothing is left to place. */
  run(steps = STEPS_PER_LOOK): boolean {
    for (let step = 0; step < steps && this.waiting > 0; step++) {
      const bundle = this.dequeue();
      this.steps++;
      const wild = this.steps > 3 * this.base.length && this.random.next() < WILD;
      if (!this.place(bundle, wild)) this.enqueue(bundle);
      if (this.missing <= this.fewestMissing) this.saveIfDue();
    }
    return this.waiting === 0;
  }

  /**
   * A last bundle that wanders on and on is often kept out by a bulky one, which is never worth evicting. Call this
   * between runs, and now and then it throws such a one to another place.
   */
  joltIfStuck(): void {
    const { layout, random, base } = this;
    if (this.waiting !== 1) return;
    this.loneSteps += STEPS_PER_LOOK;
    if (this.loneSteps < JOLT_AFTER) return;
    this.loneSteps = 0;
    let bulkiest = random.below(base.length);
    for (let tries = 0; tries < base.length / 15; tries++) {
      const other = random.below(base.length);
      if (base[other] > base[bulkiest]) bulkiest = other;
    }
    const bundle = layout.bundles[bulkiest];
    if (bundle.position < 0) return;
    layout.lift(bundle);
    layout.mark = 0;
    if (!this.place(bundle, true)) this.enqueue(bundle);
  }

  /** Saving takes as long as many steps, so while the plan is still filling up it is put off. */
  private saveIfDue(): void {
    const rested = this.steps - this.savedAt > this.layout.bundles.length;
    if (this.missing > 0 && (this.missing === this.fewestMissing || !(rested || this.waiting < CROWD / 6))) return;
    this.best.save();
    this.savedAt = this.steps;
    this.fewestMissing = this.missing;
  }

  /** Shows the fullest plan so far to `look`, and then goes back to where the search is. */
  showBest<Result>(look: () => Result): Result {
    return this.missing < this.fewestMissing || this.missing === 0 ? look() : this.best.visit(look);
  }

  /** Ends the search at the fullest plan that it has seen. */
  settle(): void {
    if (this.missing > 0 && this.missing >= this.fewestMissing) this.best.restore();
  }

  private place(bundle: Bundle, wild: boolean): boolean {
    const { evictor, layout, random, shortlist } = this;
    const { index } = bundle;
    const limit = wild ? Number.MAX_VALUE : evictor.weights[index] * (1 + HEAT * random.exponential()) + 1e-9;
    evictor.weights[index] += this.base[index];
    evictor.refresh();
    const tabu = this.tabuUntil[index] > this.steps ? this.lastPosition[index] : -1;
    // In a long plan only a stretch of the positions is looked at.
    const reach = bundle.positionsBefore(this.horizon);
    const width = this.horizon < Infinity ? Math.min(reach, WINDOW) : reach;
    const from = Math.max(0, Math.min(reach - width, random.below(reach + width) - width));
    shortlist.begin(limit, tabu, wild);
    for (let position = from; position < from + width; position++) {
      if (bundle.size === 1 || bundle.endAt(position) <= this.horizon) shortlist.consider(bundle, position);
    }
    for (let position = shortlist.next(bundle); position >= 0; position = shortlist.next(bundle)) {
      if (evictor.force(bundle, position, limit) === Infinity) {
        layout.undo(0);
        continue;
      }
      layout.mark = 0;
      this.lastPosition[index] = position;
      for (let i = 0; i < evictor.victimCount; i++) {
        const victim = evictor.victims[i];
        this.tabuUntil[victim] = this.steps + TABU * (0.5 + random.next()) * (this.waiting + 1);
        this.enqueue(layout.bundles[victim]);
      }
      return true;
    }
    return false;
  }
}
