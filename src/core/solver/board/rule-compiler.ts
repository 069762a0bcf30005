import { byId, entry } from "../../model/lookup.ts";
import type { Block, Id } from "../../model/project.ts";
import type { Person, PlanView } from "../../rules/plan-view.ts";
import { countedBlocks, type DayMeasure } from "../../rules/shapes/day-rule.ts";
import type { BlockPair, PairMeasure } from "../../rules/shapes/pair-rule.ts";
import type { RoomMeasure } from "../../rules/shapes/room-rule.ts";
import type { StartMeasure } from "../../rules/shapes/start-rule.ts";
import type { Tie } from "./board.ts";
import type { Builder } from "./builder.ts";
import { type PairForm, PairLink, type Piece, type Price } from "./piece.ts";
import { RecountedTerm, type Term } from "./term.ts";

/** Plans of up to this many slots look pair rules up in tables. Every amount then fits in a byte. */
export const TABLE_SLOTS = 255;

/** What one rule uses to put itself on a board. A rule that costs nothing adds nothing. */
export class RuleCompiler {
  readonly plan: PlanView;
  readonly cycles: number;
  readonly slots: number;
  readonly must: boolean;
  private readonly builder: Builder;
  private readonly price: Price;
  private readonly free: boolean;
  /** Equal for rules whose measures are alike. */
  private readonly shape: string;

  constructor(builder: Builder, price: Price, shape: string) {
    this.builder = builder;
    this.plan = builder.plan;
    this.cycles = builder.cycles;
    this.slots = builder.slots;
    this.price = price;
    this.must = price.hard > 0;
    this.free = price.hard + price.soft === 0;
    this.shape = shape;
  }

  /** For the part of a wish that is a must all the same. */
  asMust(): RuleCompiler {
    return new RuleCompiler(this.builder, { ...this.price, hard: 1, soft: 0 }, `${this.shape} implicit`);
  }

  starts(blocks: readonly Block[], measure: StartMeasure): void {
    if (this.free) return;
    const rule = { ...this.price, id: this.builder.startRuleCount++, measure };
    for (const block of blocks) this.builder.pieceOf(block).startRules.push(rule);
  }

  /** No two of the blocks overlap. Only for musts. */
  exclusive(blocks: readonly Block[]): void {
    if (blocks.length > 1) this.builder.addTrack(blocks, this.price.source);
  }

  pairs(pairs: readonly BlockPair[], measure: PairMeasure, { ties = false } = {}): void {
    if (this.free) return;
    const reversed: PairMeasure = (b, durationB, a, durationA) => measure(a, durationA, b, durationB);
    const tabled = this.slots <= TABLE_SLOTS;
    const untabled = [measure, reversed].map((each) => ({ table: null, measure: each, slots: this.slots }));
    for (const pair of pairs) {
      const a = this.builder.pieceOf(pair[0]);
      const b = this.builder.pieceOf(pair[1]);
      if (this.must && tabled) {
        const key = `${this.shape} ${a.index} ${b.index}`;
        if (this.builder.links.has(key)) continue;
        this.builder.links.add(key);
      }
      const forward = tabled ? this.pairTable(a, b, measure, ">") : untabled[0];
      const backward = tabled ? this.pairTable(b, a, reversed, "<") : untabled[1];
      a.links.push(new PairLink(a, b, this.price, forward, ties && this.must));
      b.links.push(new PairLink(b, a, this.price, backward, ties && this.must));
    }
  }

  private pairTable(own: Piece, other: Piece, measure: PairMeasure, direction: string): PairForm {
    const { slots } = this;
    return entry(this.builder.pairForms, `${this.shape} ${own.duration}${direction}${other.duration}`, () => {
      const table = new Uint8Array(slots * slots);
      for (let otherStart = 0; otherStart < slots; otherStart++) {
        for (let start = 0; start < slots; start++) {
          table[otherStart * slots + start] = Math.min(255, measure(start, own.duration, otherStart, other.duration));
        }
      }
      return { table, measure, slots };
    });
  }

  /** Tells the search to move these blocks as one. The rule itself has to be added as well. */
  tie(blocks: readonly Block[], holds: Tie["holds"]): void {
    if (this.must) this.builder.ties.push({ pieces: blocks.map(this.builder.pieceOf), holds });
  }

  days(people: readonly Person[], measures: readonly DayMeasure[]): void {
    if (this.free) return;
    const { builder, price } = this;
    for (const [index, measure] of measures.entries()) {
      for (const person of people) {
        const blocks = countedBlocks(person, measure);
        if (blocks.length === 0) continue;
        const track = builder.trackOf(person, blocks);
        const key = `${this.shape} ${index} ${this.must} ${track.index}`;
        const twin = builder.dayTerms.get(key);
        if (twin) twin.soft += price.soft;
        else builder.dayTerms.set(key, builder.addDayTerm(track, price, measure, `${this.shape} ${index}`));
      }
    }
  }

  term(blocks: readonly Block[], make: (pieces: Piece[]) => Term): void {
    if (this.free) return;
    const term = Object.assign(make(blocks.map(this.builder.pieceOf)), this.price);
    for (const piece of term.pieces) piece.terms.push(term);
    this.builder.terms.push(term);
  }

  recounted(blocks: readonly Block[], counter: (pieces: Piece[]) => () => number): void {
    this.term(blocks, (pieces) => new RecountedTerm(pieces, counter(pieces)));
  }

  rooms(block: Block, measure: RoomMeasure): void {
    if (this.free) return;
    const { source } = this.price;
    const key = `${"id" in source ? source.id : ""}:${measure.key}`;
    entry(this.builder.roomRules, this.builder.pieceOf(block), () => []).push({ ...this.price, key, measure });
  }

  /** Each unit spent in one of these rooms, in one of these slots, is a breach. */
  roomSlots(rooms: readonly Id[], slots: readonly number[]): void {
    if (this.free) return;
    for (const room of [...new Set(rooms)].flatMap((id) => byId(this.builder.rooms).get(id) ?? [])) {
      if (this.must) this.builder.closeRoom(room, slots);
      else {
        room.slotCost ??= new Float64Array(this.slots);
        for (const slot of new Set(slots)) room.slotCost[slot] += this.price.soft;
      }
    }
  }
}
