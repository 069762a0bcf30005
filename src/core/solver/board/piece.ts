import type { Block, Id } from "../../model/project.ts";
import type { ResourceRef } from "../../rules/kind.ts";
import type { PairMeasure } from "../../rules/shapes/pair-rule.ts";
import type { StartMeasure } from "../../rules/shapes/start-rule.ts";
import type { Source } from "../../rules/violation.ts";
import type { DayTerm } from "./day-term.ts";
import type { Term } from "./term.ts";

/** The board counts wishes in whole millionths, so that sums stay exact. */
export const COST_SCALE = 1e6;

export interface Span {
  start: number;
  duration: number;
}

/** Where a cost comes from, and what one unit of breach adds to the board's two totals. One of the two is 0. */
export interface Price {
  source: Source;
  hard: number;
  soft: number;
}

/** Something that is in one block at a time: a person, a room, or a set of blocks that may not overlap. */
export class Track {
  readonly index: number;
  /** Where its slots begin in `Board.owner`, and its cycles in `Board.masks`. */
  base = 0;
  dayBase = 0;
  readonly source: Source;
  /** People who attend the very same blocks share a track. */
  readonly resources: ResourceRef[] = [];
  readonly pieces: Piece[] = [];
  readonly dayTerms: DayTerm[] = [];
  /** It stays taken through the break after a block. */
  held = false;
  closed: ReadonlySet<number> = new Set();

  constructor(index: number, source: Source) {
    this.index = index;
    this.source = source;
  }
}

export interface RoomTrack {
  id: Id;
  /** Its place in `Board.rooms`. Pieces name their rooms by this. */
  index: number;
  base: number;
  closed: Uint8Array | null;
  slotCost: Float64Array | null;
  /** For a virtual room, the real rooms to choose one each from. */
  sets: number[][];
}

export interface RoomNeed {
  /** Rooms that the piece always takes. */
  fixed: number[];
  /** It takes `take` of these besides, listed cheapest first. */
  pool: number[];
  take: number;
  /** The cheapest rooms of the pool, and whether it has dearer ones. */
  favourites: number[];
  graded: boolean;
  /** Only wishes ask for the room, so the piece may go without. */
  optional: boolean;
  /** What each room of the project, or having none, adds to the soft total. Infinity where it breaks a must. */
  cost: Float64Array | null;
  costOfNone: number;
  /** The only real rooms that its virtual room may take. */
  realRooms: number[] | null;
  /** The most rooms that it can hold at once. */
  most: number;
}

export interface StartRule extends Price {
  id: number;
  measure: StartMeasure;
}

export interface StartTable {
  /** 1 where the piece cannot start, whatever else is placed. */
  barred: Uint8Array;
  cost: Float64Array | null;
}

/** One piece's view of a rule that it shares with another. */
export class PairLink {
  readonly other: Piece;
  readonly source: Source;
  readonly hard: number;
  readonly soft: number;
  readonly ties: boolean;
  /** Amounts by the other's start and then one's own. Long plans have no table, and ask `measure`. */
  readonly table: Uint8Array | null;
  private readonly measure: PairMeasure;
  private readonly ownDuration: number;
  private readonly slots: number;

  constructor(own: Piece, other: Piece, price: Price, form: PairForm, ties: boolean) {
    this.other = other;
    this.source = price.source;
    this.hard = price.hard;
    this.soft = price.soft;
    this.ties = ties;
    this.table = form.table;
    this.measure = form.measure;
    this.ownDuration = own.duration;
    this.slots = form.slots;
  }

  amount(ownStart: number, otherStart: number): number {
    if (this.table !== null) return this.table[otherStart * this.slots + ownStart];
    return this.measure(ownStart, this.ownDuration, otherStart, this.other.duration);
  }
}

export interface PairForm {
  table: Uint8Array | null;
  measure: PairMeasure;
  slots: number;
}

const NO_STARTS: StartTable = { barred: new Uint8Array(0), cost: null };

/** A block as the solver sees it. */
export class Piece {
  readonly index: number;
  /** As it was when the board was compiled. Its place there may be out of date. */
  readonly block: Block;
  readonly duration: number;
  /** The duration and the break after it, for groups and for rooms. */
  readonly hold: number;
  readonly roomHold: number;
  /** -1 while it is off the board. */
  start = -1;
  cycle = -1;
  /** The first `roomCount` entries count. They are set before placing, and outlast removal. */
  readonly rooms: number[] = [];
  roomCount = 0;
  readonly tracks: Track[] = [];
  /** Those of its tracks that have day terms. */
  readonly dayTracks: Track[] = [];
  readonly links: PairLink[] = [];
  readonly terms: Term[] = [];
  readonly startRules: StartRule[] = [];
  starts = NO_STARTS;
  need: RoomNeed | null = null;

  constructor(index: number, block: Block, hold: number, holdsRoom: boolean) {
    this.index = index;
    this.block = block;
    this.duration = block.duration;
    this.hold = hold;
    this.roomHold = holdsRoom ? hold : block.duration;
  }
}
