// Where each block could start if only the locked ones were in the plan, and what closes the other starts.
import { attendance, entry, rowOf } from "../../model/lookup.ts";
import type { Block, Project } from "../../model/project.ts";
import type { Selector, Who } from "../../rules/fields.ts";
import { viewOf } from "../../rules/plan-view.ts";
import type { Board } from "../../solver/board/board.ts";
import { force } from "../../solver/board/fit.ts";
import type { Piece } from "../../solver/board/piece.ts";
import { isLocked } from "../../solver/locks.ts";
import { closuresOf, type Item, itemsOfSource, keyOf, reservationsOf, tidy } from "../items.ts";

/** A set of slots, one bit each. */
export type Slots = bigint;

export const spanOf = (start: number, length: number): Slots => ((1n << BigInt(length)) - 1n) << BigInt(start);
export const sizeOf = (slots: Slots): number => slots.toString(2).replaceAll("0", "").length;
export const holds = (slots: Slots, slot: number): boolean => ((slots >> BigInt(slot)) & 1n) === 1n;

/** The rooms that a piece cannot do without are among these. */
export const roomsFor = ({ need }: Piece): number[] => (need && !need.optional ? [...need.fixed, ...need.pool] : []);

/** The musts that say which rooms these blocks may have. */
export function roomRulesOf(project: Project, blocks: readonly Block[]): Item[] {
  const plan = viewOf(project);
  const chosen = new Set(blocks);
  const largest = Math.max(...blocks.map((block) => attendance(project, block)));
  const concerns = (kind: string, params: Record<string, unknown>) => {
    if (kind === "preferredRooms") return plan.select(params.blocks as Selector).some((block) => chosen.has(block));
    if (kind === "homeRooms") return plan.blocksOf(params.who as Who).some((block) => chosen.has(block));
    return kind === "roomCapacity" && project.rooms.some(({ capacity }) => (capacity ?? largest) < largest);
  };
  return project.rules
    .filter(({ kind, params, enabled, must }) => enabled && must && concerns(kind, params))
    .map(({ id }) => ({ type: "rule", id }));
}

export class Domains {
  readonly board: Board;
  /** By piece: every slot that it could run in. Null if a term plan can always grow a place for it. */
  private readonly covers: (Slots | null)[];

  /** The last cycle of a term plan's board must lie beyond everything that the project names. */
  constructor(board: Board) {
    this.board = board;
    const grows = board.project.settings.growCycles;
    const locked = board.pieces.filter(isLocked);
    for (const piece of locked) force(board, piece, piece.block);
    const lockedTracks = new Set(locked.flatMap((piece) => piece.tracks));
    const shared = new Map<object, Map<object | null, Slots | null>>();
    const coverOf = (piece: Piece): Slots | null => {
      for (let start = board.slots - board.units; grows && start < board.slots; start++) {
        if (piece.starts.barred[start] === 0 && this.hasRooms(piece, start)) return null;
      }
      let cover = 0n;
      for (let start = 0; start < board.slots; start++)
        if (this.isOpen(piece, start)) cover |= spanOf(start, piece.duration);
      return cover;
    };
    this.covers = board.pieces.map((piece) => {
      if (isLocked(piece)) return piece.start < 0 ? null : spanOf(piece.start, piece.duration);
      const nearLock =
        piece.tracks.some((track) => lockedTracks.has(track)) || piece.links.some(({ other }) => other.start >= 0);
      if (nearLock) return coverOf(piece);
      const byNeed = entry(shared, piece.starts, () => new Map());
      return entry(byNeed, piece.need, () => coverOf(piece));
    });
  }

  coverOf(piece: Piece): Slots {
    return this.covers[piece.index] ?? 0n;
  }

  isBounded = (piece: Piece): boolean => this.covers[piece.index] !== null;

  /** Those that have a place, and only so many. The others have a proof of their own, or need none. */
  counted(pieces: readonly Piece[]): Piece[] {
    return pieces.filter((piece) => this.coverOf(piece) !== 0n);
  }

  unionOf(pieces: readonly Piece[]): Slots {
    return pieces.reduce((all, piece) => all | this.coverOf(piece), 0n);
  }

  hasRooms(piece: Piece, start: number): boolean {
    const { need } = piece;
    if (need === null || need.optional) return true;
    const usable = (index: number) =>
      need.cost?.[index] !== Infinity && this.board.roomFree(this.board.rooms[index], piece, start);
    let missing = need.take;
    for (let i = 0; i < need.pool.length && missing > 0; i++) if (usable(need.pool[i])) missing--;
    return missing <= 0 && need.fixed.every(usable);
  }

  private isOpen(piece: Piece, start: number): boolean {
    return (
      piece.starts.barred[start] === 0 &&
      this.board.tracksFree(piece, start) &&
      piece.links.every(
        (link) => link.hard === 0 || link.other.start < 0 || link.amount(start, link.other.start) === 0,
      ) &&
      this.hasRooms(piece, start)
    );
  }

  private locksOn(holders: readonly { base: number }[], from: number, to: number): Item[] {
    const { owner, pieces } = this.board;
    const marks = holders.flatMap(({ base }) => [...owner.subarray(base + from, base + to)]);
    return marks.filter((mark) => mark > 0).map((mark) => ({ type: "locks", blocks: [pieces[mark - 1].block.id] }));
  }

  /** Each of these lists closes the start by itself. */
  private barriers(piece: Piece, start: number): Item[][] {
    const { board } = this;
    const { project } = board;
    const { block, duration } = piece;
    const inside = (slot: number) => slot >= start && slot < start + duration;
    const alone = piece.startRules
      .filter(({ hard, measure }) => hard > 0 && measure(start, duration) > 0)
      .flatMap(({ source }) =>
        source.type === "reserved" ? reservationsOf(project, block, inside) : itemsOfSource(source, block),
      );
    if (start + 1 < (rowOf(project.tasks, block.task).earliestStart ?? 0)) {
      alone.push(...itemsOfSource({ type: "tooEarly" }, block));
    }
    for (const track of piece.tracks) {
      alone.push(...this.locksOn([track], start, board.holdEnd(start, track.held ? piece.hold : duration)));
    }
    const found = alone.map((item) => [item]);
    for (const link of piece.links) {
      if (link.hard === 0 || link.other.start < 0 || link.amount(start, link.other.start) === 0) continue;
      found.push([...itemsOfSource(link.source, block), { type: "locks", blocks: [link.other.block.id] }]);
    }
    if (found.length > 0 || this.hasRooms(piece, start)) return found;
    return [this.roomBarrier(piece, start)];
  }

  /** What between them keeps the piece out of its rooms at this start. */
  roomBarrier(piece: Piece, start: number): Item[] {
    const { board } = this;
    const rooms = roomsFor(piece).map((index) => board.rooms[index]);
    const ids = rooms.map(({ id }) => id);
    const closures = closuresOf(board.project, ids, (slot) => slot >= start && slot < start + piece.duration);
    return [...closures, ...this.locksOn(rooms, start, board.holdEnd(start, piece.roomHold))];
  }

  /** Few items that between them keep the pieces within these slots. */
  blame(pieces: readonly Piece[], within: Slots): Item[] {
    const { board } = this;
    const closed: Item[][][] = [];
    for (const piece of pieces) {
      if (isLocked(piece)) continue;
      for (let start = 0; start < board.slots; start++) {
        if (start + piece.duration > board.endAt[start] || (spanOf(start, piece.duration) & ~within) === 0n) continue;
        closed.push(this.barriers(piece, start));
      }
    }
    const chosen = new Map<string, Item>();
    for (const ways of closed.sort((a, b) => a.length - b.length)) {
      if (ways.some((way) => way.every((item) => chosen.has(keyOf(item))))) continue;
      for (const item of ways[0] ?? []) chosen.set(keyOf(item), item);
    }
    return tidy([...chosen.values()]);
  }
}
