import { MASK_UNITS } from "../board/day-term.ts";
import { TABLE_SLOTS } from "../board/rule-compiler.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "../search/bundles.ts";
import { type Layout, Snapshot } from "../search/layout.ts";
import { blameOf, findCulprits } from "./culprits.ts";
import { Draft, NO_CHOICE } from "./draft.ts";
import { Exchange } from "./exchange.ts";
import { ANY_ROOM, Pricing } from "./pricing.ts";
import { GROUP_LINE, OTHER_LINE } from "./wiring.ts";

/** In usual wishes: what a must weighs at first, and what it gains when a step mends nothing. */
const MUST_WEIGHT = 0.15;
const MUST_GAIN = 0.08;
/** If more musts than this are broken, they share their gain. */
const MOST_STRESSED = 2;
/** In its own price: what a broken wish gains, and the most that it may weigh. */
const WISH_GAIN = 0.008;
const WISH_MOST = 3;
/** The share of their gains that weights lose, once in so many gains. */
const FORGET = 0.0012;
const FORGET_EVERY = 10;
/** The shares of the steps that see to a wish although a must is broken, and that move any piece at all. */
const WISH_SHARE = 0.3;
const IDLE_SHARE = 0.18;
/** A piece may not go back for about this many steps. */
const TENURE = 6;
/** The most positions, and other rooms, that one piece tries in one step. */
const MOST_POSITIONS = 64;
const MOST_ROOMS = 6;
/** In usual wishes: what the pieces that an exchange displaces are hoped to mend, and the chance that settles ties. */
const HOPE = 0.25;
const JITTER = 0.01;

/** The forms of exchange: which lines are kept free of new clashes, and the share of the steps that try it. */
const FORMS = [
  { jumps: false, followed: GROUP_LINE, share: 1 },
  { jumps: false, followed: OTHER_LINE, share: 0.15 },
  { jumps: false, followed: 0, share: 0.15 },
  { jumps: false, followed: GROUP_LINE | OTHER_LINE, share: 0.4 },
  { jumps: true, followed: GROUP_LINE, share: 0.4 },
];
type Form = (typeof FORMS)[number];

/** Setting up a draft cannot be stopped, and for more pieces would take too long. */
const MOST_PIECES = 10000;
const MOST_COUNTED = 1e9;

/**
 * Looks for a cheaper plan by way of illegal ones. Each step takes a fault and makes the best exchange that moves one of
 * its culprits. What cannot be mended grows heavier, until it is worth breaking something else for.
 */
export class Bargaining {
  bestSoft: number;
  private readonly draft: Draft;
  private readonly best: Snapshot;
  private readonly random: Random;
  private readonly exchange: Exchange;
  private readonly pricing: Pricing;
  private readonly usualWish: number;
  private readonly culprits = new Int32Array(4);
  private gains = 0;
  /** What the bundle that is being tried out could mend. */
  private blame = 0;
  /** The best exchange of this step, if one is found, and the price to beat. */
  private found = false;
  private least = 0;
  private bundle: Bundle;
  private form = FORMS[0];
  private position = 0;
  private room = ANY_ROOM;

  /** A draft judges days by masks and pairs by tables, which long days and long plans do not have. */
  static suits({ board, bundles }: Layout): boolean {
    const { units, slots, pieces } = board;
    const fits = units <= MASK_UNITS && slots <= TABLE_SLOTS && pieces.length <= MOST_PIECES;
    return fits && bundles.some(({ position }) => position >= 0);
  }

  /** The layout is of no other use until `settle`. */
  constructor(layout: Layout, random: Random, usualWish: number) {
    this.best = new Snapshot(layout);
    this.bestSoft = layout.board.soft;
    this.random = random;
    this.usualWish = usualWish;
    this.draft = new Draft(layout, MUST_WEIGHT * usualWish);
    this.exchange = new Exchange(this.draft);
    this.pricing = new Pricing(this.draft, this.exchange);
    this.bundle = this.draft.bundles[0];
  }

  /** Its counters are kept in 32 bits, so after some minutes it has to make way for a fresh one. */
  get worn(): boolean {
    return Math.max(this.exchange.round, this.exchange.step) > MOST_COUNTED;
  }

  /** An exchange may make things worse by about `heat` usual wishes. */
  run(steps: number, heat: number): void {
    const { draft, random, culprits } = this;
    const { brokenMusts, brokenWishes } = draft.faults;
    for (let step = 0; step < steps && brokenMusts.count + brokenWishes.count > 0; step++) {
      this.exchange.step++;
      this.least = heat * this.usualWish * random.exponential();
      this.found = false;
      if (random.next() < IDLE_SHARE) {
        this.tryOut(draft.pieces[random.below(draft.pieces.length)].index);
        this.makeBest();
        continue;
      }
      const wish = brokenMusts.count === 0 || (brokenWishes.count > 0 && random.next() < WISH_SHARE);
      const { items, count } = wish ? brokenWishes : brokenMusts;
      const blamed = findCulprits(draft, items[random.below(count)], random, culprits);
      for (let i = 0; i < blamed; i++) this.tryOut(culprits[i]);
      this.makeBest();
      if (this.least >= 0) this.stress();
    }
  }

  private tryOut(piece: number): void {
    const { draft, random } = this;
    const index = draft.layout.bundleOfOwner[piece + 2];
    if (index < 0) return;
    const bundle = draft.layout.bundles[index];
    this.blame = HOPE * this.usualWish;
    for (const member of bundle.members) this.blame += blameOf(draft, member.piece);
    const width = Math.min(bundle.positions, MOST_POSITIONS);
    const first = random.below(bundle.positions);
    for (const form of FORMS) {
      if (random.next() >= form.share) continue;
      for (let left = width, position = first; left > 0; left--) {
        if (position !== bundle.position) this.consider(bundle, position, form, ANY_ROOM);
        position = position + 1 === bundle.positions ? 0 : position + 1;
      }
    }
    this.tryRooms(bundle);
  }

  private tryRooms(bundle: Bundle): void {
    const { draft, random } = this;
    const lead = bundle.members[0].piece.index;
    const choices = draft.wiring.roomChoices[lead];
    const from = random.below(choices.length);
    for (let i = 0; i < Math.min(choices.length, MOST_ROOMS); i++) {
      const room = choices[(from + i) % choices.length];
      if (room !== draft.rooms[lead]) this.consider(bundle, bundle.position, FORMS[0], room);
    }
    if (draft.rooms[lead] !== NO_CHOICE) this.consider(bundle, bundle.position, FORMS[0], NO_CHOICE);
  }

  private drawUp(bundle: Bundle, position: number, { jumps, followed }: Form, credit: number): boolean {
    return jumps
      ? this.exchange.jump(bundle, position, followed)
      : this.exchange.swap(bundle, position, followed, credit);
  }

  private consider(bundle: Bundle, position: number, form: Form, room: number): void {
    if (!this.drawUp(bundle, position, form, this.least + this.blame)) return;
    const price = this.pricing.price(room, this.least);
    if (price >= this.least) return;
    const jittered = price + JITTER * this.usualWish * this.random.next();
    if (jittered >= this.least) return;
    this.found = true;
    this.least = jittered;
    this.bundle = bundle;
    this.position = position;
    this.form = form;
    this.room = room;
  }

  private makeBest(): void {
    const { draft, random } = this;
    if (!this.found) return;
    this.drawUp(this.bundle, this.position, this.form, Infinity);
    this.pricing.price(this.room, -Infinity);
    this.exchange.make(TENURE * (0.5 + random.next()));
    if (draft.faults.brokenMusts.count > 0 || draft.soft >= this.bestSoft) return;
    this.bestSoft = draft.soft;
    this.best.save();
  }

  private stress(): void {
    const { faults, soft } = this.draft;
    // The further the draft is below the best plan, the more its musts are all that is left to see to.
    const stressed = MOST_STRESSED + Math.max(0, this.bestSoft - soft) / this.usualWish;
    faults.stressMusts(MUST_GAIN * this.usualWish * Math.min(1, stressed / faults.brokenMusts.count));
    if (soft >= this.bestSoft) faults.stressWishes(WISH_GAIN, WISH_MOST);
    if (++this.gains % FORGET_EVERY === 0) faults.forget(FORGET);
  }

  /** Shows the best plan so far to `look`, and then goes back to where the search is. */
  showBest<Result>(look: () => Result): Result {
    return this.draft.lend(() => {
      this.best.restore();
      return look();
    });
  }

  /** Ends the search, with the best plan that it has seen on the board. */
  settle(): void {
    this.draft.giveBack();
    this.best.restore();
  }
}
