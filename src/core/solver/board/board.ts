import { byId } from "../../model/lookup.ts";
import type { Id, Placement, Project } from "../../model/project.ts";
import type { Piece, RoomTrack, Span, Track } from "./piece.ts";
import type { Term } from "./term.ts";

/** In `owner`: taken by a block that is in the plan but could not be put on the board. */
export const OBSTRUCTED = -1;

/** Pieces that a must binds so closely that they are best moved as one. */
export interface Tie {
  pieces: Piece[];
  holds(spans: readonly Span[]): boolean;
}

export interface BoardParts {
  project: Project;
  cycles: number;
  pieces: Piece[];
  tracks: Track[];
  rooms: RoomTrack[];
  terms: Term[];
  ties: Tie[];
}

/**
 * A plan in the making. No two pieces ever share a track or a room;
 * every other rule is counted in `hard` and `soft`, which each placing and removal keeps up to date.
 */
export class Board {
  readonly project: Project;
  readonly units: number;
  readonly cycles: number;
  readonly slots: number;
  readonly pieces: Piece[];
  readonly tracks: Track[];
  readonly rooms: RoomTrack[];
  readonly terms: Term[];
  readonly ties: Tie[];
  /** For each track or room and slot: 0 if free, and otherwise the index of its piece plus 1. Breaks count as taken. */
  readonly owner: Int32Array;
  /** For each track that has day terms, and each cycle: a bit for every unit in which a piece runs. */
  readonly masks: Int32Array;
  /** For each slot, its cycle and the slot where that cycle ends. */
  readonly cycleAt: Int32Array;
  readonly endAt: Int32Array;
  hard = 0;
  /** In millionths: see `COST_SCALE`. */
  soft = 0;
  placed = 0;

  constructor(parts: BoardParts) {
    this.project = parts.project;
    this.units = parts.project.settings.unitsPerCycle;
    this.cycles = parts.cycles;
    this.slots = this.cycles * this.units;
    this.pieces = parts.pieces;
    this.tracks = parts.tracks;
    this.rooms = parts.rooms;
    this.terms = parts.terms;
    this.ties = parts.ties;
    this.owner = new Int32Array((this.tracks.length + this.rooms.length) * this.slots);
    this.masks = new Int32Array(this.tracks.length * this.cycles);
    this.cycleAt = Int32Array.from({ length: this.slots }, (_, slot) => Math.floor(slot / this.units));
    this.endAt = this.cycleAt.map((cycle) => (cycle + 1) * this.units);
    for (const room of this.rooms) room.base = (this.tracks.length + room.index) * this.slots;
    for (const [index, track] of this.tracks.entries()) {
      track.base = index * this.slots;
      track.dayBase = index * this.cycles;
      for (const term of track.dayTerms) this.count(term, Math.max(0, term.excess));
    }
    for (const term of this.terms) this.count(term, term.amount);
  }

  private count(price: { hard: number; soft: number }, amount: number): void {
    this.hard += price.hard * amount;
    this.soft += price.soft * amount;
  }

  /** The slot where a hold of this length ends. The cycle's end cuts it off. */
  holdEnd(start: number, hold: number): number {
    return Math.min(start + hold, this.endAt[start]);
  }

  tracksFree(piece: Piece, start: number): boolean {
    const { owner } = this;
    const end = start + piece.duration;
    const heldEnd = this.holdEnd(start, piece.hold);
    for (const track of piece.tracks) {
      const last = track.base + (track.held ? heldEnd : end);
      for (let at = track.base + start; at < last; at++) if (owner[at] !== 0) return false;
    }
    return true;
  }

  roomOpen(room: RoomTrack, piece: Piece, start: number): boolean {
    if (room.closed === null) return true;
    for (let slot = start; slot < start + piece.duration; slot++) if (room.closed[slot] !== 0) return false;
    return true;
  }

  roomFree(room: RoomTrack, piece: Piece, start: number): boolean {
    const last = room.base + this.holdEnd(start, piece.roomHold);
    for (let at = room.base + start; at < last; at++) if (this.owner[at] !== 0) return false;
    return this.roomOpen(room, piece, start);
  }

  /** Puts the piece in the rooms it names. They and its tracks must be free, and it must end within the cycle. */
  place(piece: Piece, start: number): void {
    piece.start = start;
    piece.cycle = this.cycleAt[start];
    this.shift(piece, 1);
  }

  remove(piece: Piece): void {
    this.shift(piece, -1);
    piece.start = -1;
    piece.cycle = -1;
  }

  private shift(piece: Piece, sign: number): void {
    const { owner, masks } = this;
    const { start, cycle, duration, tracks, links, terms } = piece;
    const mark = sign > 0 ? piece.index + 1 : 0;
    const end = start + duration;
    const heldEnd = this.holdEnd(start, piece.hold);
    const bits = ((1 << duration) - 1) << (start - cycle * this.units);
    let hard = piece.starts.barred[start];
    let soft = piece.starts.cost === null ? 0 : piece.starts.cost[start];
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      const otherStart = link.other.start;
      if (otherStart < 0) continue;
      const amount = link.amount(start, otherStart);
      hard += link.hard * amount;
      soft += link.soft * amount;
    }
    if (piece.need !== null) {
      const roomEnd = this.holdEnd(start, piece.roomHold);
      for (let i = 0; i < piece.roomCount; i++) {
        const { base, sets } = this.rooms[piece.rooms[i]];
        // A virtual room is never taken: only the real rooms behind it are.
        if (sets.length === 0) for (let at = base + start; at < base + roomEnd; at++) owner[at] = mark;
      }
      const cost = this.roomsCost(piece, start);
      if (cost === Infinity) hard++;
      else soft += cost;
    }
    hard *= sign;
    soft *= sign;
    for (let i = 0; i < tracks.length; i++) {
      const track = tracks[i];
      const last = track.base + (track.held ? heldEnd : end);
      for (let at = track.base + start; at < last; at++) owner[at] = mark;
      const { dayTerms } = track;
      if (dayTerms.length === 0) continue;
      masks[track.dayBase + cycle] ^= bits;
      const mask = masks[track.dayBase + cycle];
      for (let j = 0; j < dayTerms.length; j++) {
        const term = dayTerms[j];
        const score = term.byMask ? term.scorers[cycle].of(mask) : term.rescore(this, piece, sign);
        const before = term.excess;
        const after = before + score - term.scores[cycle] + sign * (term.mendsPerBlock + term.mendsPerUnit * duration);
        term.scores[cycle] = score;
        term.excess = after;
        if (after <= 0 && before <= 0) continue;
        const change = Math.max(0, after) - Math.max(0, before);
        hard += term.hard * change;
        soft += term.soft * change;
      }
    }
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      const amount = term.update(piece, sign);
      hard += term.hard * (amount - term.amount);
      soft += term.soft * (amount - term.amount);
      term.amount = amount;
    }
    this.hard += hard;
    this.soft += soft;
    this.placed += sign;
  }

  /** What the rooms that the piece names cost at this start. Infinity if they break a must. */
  roomsCost(piece: Piece, start: number): number {
    const { need } = piece;
    if (need === null) return 0;
    if (piece.roomCount === 0) return need.costOfNone;
    let cost = 0;
    let nextMain = 0;
    for (let i = 0; i < piece.roomCount; i++) {
      const room = this.rooms[piece.rooms[i]];
      if (i === nextMain) {
        nextMain += 1 + room.sets.length;
        if (need.cost !== null) cost += need.cost[room.index];
      } else if (need.realRooms !== null && !need.realRooms.includes(room.index)) return Infinity;
      if (room.slotCost !== null)
        for (let slot = start; slot < start + piece.duration; slot++) cost += room.slotCost[slot];
    }
    return cost;
  }

  pieceOf(block: Id): Piece | undefined {
    return this.pieceIndex().get(block);
  }

  private byBlock: Map<Id, Piece> | undefined;
  private pieceIndex(): Map<Id, Piece> {
    this.byBlock ??= new Map(this.pieces.map((piece) => [piece.block.id, piece]));
    return this.byBlock;
  }

  /** Names the rooms of a piece that is off the board. */
  setRooms(piece: Piece, ids: readonly Id[]): void {
    piece.roomCount = 0;
    if (piece.need === null) return;
    for (const id of ids) piece.rooms[piece.roomCount++] = byId(this.rooms).get(id)?.index ?? 0;
  }

  /** Whether `place` may be called with the rooms that the piece names. Other musts are not asked. */
  hasSpace(piece: Piece, start: number): boolean {
    if (start < 0 || start >= this.slots || piece.duration < 1 || start + piece.duration > this.endAt[start])
      return false;
    for (let i = 0; i < piece.roomCount; i++) {
      if (piece.rooms.indexOf(piece.rooms[i]) < i || !this.roomFree(this.rooms[piece.rooms[i]], piece, start))
        return false;
    }
    return this.tracksFree(piece, start);
  }

  /** Keeps other pieces off the place of one that cannot be put on the board, because it clashes or does not fit. */
  obstruct(piece: Piece, start: number): void {
    if (start >= this.slots) return;
    const rooms = piece.rooms.slice(0, piece.roomCount).map((index) => this.rooms[index]);
    for (const { base } of [...piece.tracks, ...rooms.filter((room) => room.sets.length === 0)]) {
      for (let slot = start; slot < this.holdEnd(start, piece.duration); slot++) this.owner[base + slot] ||= OBSTRUCTED;
    }
  }

  placementOf(piece: Piece): Placement {
    if (piece.start < 0) return { id: piece.block.id, start: null, rooms: [] };
    const rooms = piece.rooms.slice(0, piece.roomCount).map((index) => this.rooms[index].id);
    return { id: piece.block.id, start: piece.start, rooms };
  }
}
