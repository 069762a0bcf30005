// A random search for repairs that no short chain finds. Each bundle is drawn to its home, the place that it had.
import type { Random } from "../../solver/random.ts";
import type { Bundle } from "../../solver/search/bundles.ts";
import { Evictor } from "../../solver/search/evictor.ts";
import type { Layout } from "../../solver/search/layout.ts";

/** How much worse a move may typically be and still be made, as a share of the bundle's urgency. */
const HEAT = 0.2;
const NOISE = 0.4;
/** The share of its urgency that a bundle keeps when the plan has become whole. */
const FADING = 0.6;
/** The share of the steps that try to send a bundle home. */
const HOMEWARD = 0.4;

export interface Temper {
  /** How much more a bundle weighs at home, as a share of its urgency. The less, the further the search strays. */
  pull: number;
  /** How much urgency a bundle gains with each turn that it waits. */
  haste: number;
}

/** A bundle without a place may lift others that weigh less than it does, and waiting makes it heavier. */
export class Homing {
  private readonly layout: Layout;
  private readonly homes: readonly number[];
  private readonly temper: Temper;
  private readonly random: Random;
  private readonly evictor: Evictor;
  private readonly urgency: Float64Array;
  private readonly waiting: Bundle[];
  /** Holds every bundle that is placed away from home, and some that no longer are. */
  private readonly strays: Bundle[] = [];
  private readonly listed: Uint8Array;
  /** Blocks that have a home and are not in it. */
  away = 0;

  constructor(layout: Layout, homes: readonly number[], temper: Temper, random: Random) {
    const { bundles } = layout;
    this.layout = layout;
    this.homes = homes;
    this.temper = temper;
    this.random = random;
    this.evictor = new Evictor(layout, random);
    this.urgency = new Float64Array(bundles.length).fill(1);
    this.listed = new Uint8Array(bundles.length);
    this.waiting = bundles.filter((bundle) => bundle.position < 0 && bundle.positions > 0);
    for (const bundle of bundles) {
      if (homes[bundle.index] >= 0 && !this.isHome(bundle)) this.away += bundle.size;
      this.note(bundle);
    }
  }

  private isHome = ({ index, position }: Bundle) => position >= 0 && position === this.homes[index];

  private pullOn = ({ index, size }: Bundle) => size * Math.max(1, this.temper.pull * this.urgency[index]);

  private note(bundle: Bundle): void {
    const { index } = bundle;
    this.evictor.weights[index] = this.urgency[index] + (this.isHome(bundle) ? this.pullOn(bundle) : 0);
    if (this.listed[index] || this.homes[index] < 0 || this.isHome(bundle)) return;
    this.listed[index] = 1;
    this.strays.push(bundle);
  }

  /** Calls `onWhole` each time that every bundle has a place. */
  run(steps: number, onWhole: () => void): void {
    const { waiting, random } = this;
    for (let step = 0; step < steps; step++) {
      const slack = HEAT * random.exponential();
      const moved = waiting.length > 0 && random.next() > HOMEWARD ? this.placeOne(slack) : this.sendHome(slack);
      if (!moved || waiting.length > 0) continue;
      onWhole();
      for (const bundle of this.layout.bundles) {
        this.urgency[bundle.index] = 1 + (this.urgency[bundle.index] - 1) * FADING;
        this.note(bundle);
      }
    }
  }

  private placeOne(slack: number): boolean {
    const { evictor, random, waiting } = this;
    const bundle = waiting[random.below(waiting.length)];
    const { index } = bundle;
    const urgency = this.urgency[index];
    this.urgency[index] += this.temper.haste;
    const limit = urgency * (1 + slack);
    evictor.refresh();
    const ranked: { position: number; limit: number; rank: number }[] = [];
    for (let position = 0; position < bundle.positions; position++) {
      const own = limit + (position === this.homes[index] ? this.pullOn(bundle) : 0);
      const bound = evictor.bound(bundle, position, own);
      if (bound < own) ranked.push({ position, limit: own, rank: bound - own + NOISE * urgency * random.next() });
    }
    if (!ranked.sort((a, b) => a.rank - b.rank).some((each) => this.push(bundle, each.position, each.limit)))
      return false;
    waiting.splice(waiting.indexOf(bundle), 1);
    return true;
  }

  private sendHome(slack: number): boolean {
    const { strays, layout } = this;
    if (strays.length === 0) return false;
    const at = this.random.below(strays.length);
    const bundle = strays[at];
    if (this.isHome(bundle)) {
      this.listed[bundle.index] = 0;
      strays[at] = strays[strays.length - 1];
      strays.pop();
    }
    if (this.isHome(bundle) || bundle.position < 0) return false;
    layout.lift(bundle);
    return this.push(bundle, this.homes[bundle.index], this.pullOn(bundle) + slack);
  }

  /** Keeps the move if what it lifts weighs less than the limit. */
  private push(bundle: Bundle, position: number, limit: number): boolean {
    const { evictor, layout } = this;
    const fits = evictor.force(bundle, position, limit) < limit;
    if (!fits) {
      layout.undo(0);
      return false;
    }
    layout.mark = 0;
    if (this.isHome(bundle)) this.away -= bundle.size;
    this.note(bundle);
    for (const index of evictor.victims.subarray(0, evictor.victimCount)) {
      const victim = layout.bundles[index];
      if (evictor.weights[index] > this.urgency[index]) this.away += victim.size;
      this.waiting.push(victim);
      this.note(victim);
    }
    return true;
  }
}
