// A solver's board that follows the project as it is edited, for trying moves on and taking them back.
import { samePlace } from "../edits/place-blocks.ts";
import { LIMITS } from "../model/limits.ts";
import { entry, findBlock } from "../model/lookup.ts";
import type { Block, Id, Placement, Project } from "../model/project.ts";
import { type Board, OBSTRUCTED } from "../solver/board/board.ts";
import { compile } from "../solver/board/compile.ts";
import { force } from "../solver/board/fit.ts";
import type { Piece } from "../solver/board/piece.ts";

/** How far past its end a term plan can be extended by hand in one move. */
export const SPARE_CYCLES = 3;
const COMPILED_SPARE_CYCLES = 10;
export const COMPILED_TABLES = ["tasks", "groups", "rooms", "teachers", "tags", "conditions", "rules"] as const;

const cyclesWith = ({ settings }: Project, spare: number): number =>
  settings.growCycles
    ? Math.max(settings.cycles, Math.min(settings.cycles + spare, Math.floor(LIMITS.units / settings.unitsPerCycle)))
    : settings.cycles;

/** The cycles that a block may be moved into. */
export const reachableCycles = (project: Project): number => cyclesWith(project, SPARE_CYCLES);

const sameIds = (a: readonly Id[], b: readonly Id[]) => a.length === b.length && a.every((id, at) => id === b[at]);

export const compilesAlike = (a: Block, b: Block): boolean =>
  (["id", "task", "duration", "enabled", "breakDropped", "size", "lesson"] as const).every(
    (key) => a[key] === b[key],
  ) && (["groups", "teachers", "tags"] as const).every((key) => sameIds(a[key], b[key]));

export class LiveBoard {
  readonly board: Board;
  project: Project;
  /** Blocks that are in the plan but have no space on the board, because they clash or do not fit. */
  private readonly strays = new Map<Piece, { placement: Placement; cells: number[] }>();
  private readonly straysAt = new Map<number, Piece[]>();
  /** Where each piece was before it was last touched, oldest first. */
  private readonly journal: { piece: Piece; was: Placement }[] = [];

  constructor(project: Project) {
    this.project = project;
    this.board = compile(project, { cycles: cyclesWith(project, COMPILED_SPARE_CYCLES) });
    for (const piece of this.board.pieces) this.seat(piece, piece.block);
  }

  /** Follows a change of placements or locks. False, and no change, if anything else differs. */
  follow(project: Project): boolean {
    const old = this.project;
    if (project === old) return true;
    const { cycles } = this.board;
    const compilesTheSame =
      COMPILED_TABLES.every((table) => project[table] === old[table]) &&
      (["unitsPerCycle", "growCycles", "breakBlocksRoom"] as const).every(
        (key) => project.settings[key] === old.settings[key],
      ) &&
      (project.settings.growCycles ? reachableCycles(project) <= cycles : project.settings.cycles === cycles) &&
      project.blocks.length === old.blocks.length;
    if (!compilesTheSame) return false;
    const moved = new Map<Piece, Placement>();
    for (let at = 0; at < project.blocks.length; at++) {
      const block = project.blocks[at];
      if (block === old.blocks[at]) continue;
      if (!compilesAlike(block, old.blocks[at])) return false;
      const piece = this.board.pieceOf(block.id);
      if (piece && !samePlace(block, old.blocks[at])) moved.set(piece, block);
    }
    this.project = project;
    if (moved.size === 0) return true;
    // A move may have made space for a stray.
    for (const [piece, { placement }] of this.strays) if (!moved.has(piece)) moved.set(piece, placement);
    for (const piece of moved.keys()) this.unseat(piece);
    for (const [piece, placement] of moved) this.seat(piece, placement);
    return true;
  }

  /** The piece's block as the project has it now. */
  blockOf(piece: Piece): Block {
    return findBlock(this.project, piece.block.id) as Block;
  }

  isLocked(piece: Piece): boolean {
    const block = this.blockOf(piece);
    return block.locked && block.start !== null;
  }

  placeOf(piece: Piece): Placement {
    return this.strays.get(piece)?.placement ?? this.board.placementOf(piece);
  }

  /** The pieces that hold a track or room in the slots from `start` up to `end`. */
  holders({ base }: { base: number }, start: number, end: number): Piece[] {
    const found = new Set<Piece>();
    for (let cell = base + start; cell < base + end; cell++) {
      const owner = this.board.owner[cell];
      if (owner > 0) found.add(this.board.pieces[owner - 1]);
      if (owner !== 0) for (const stray of this.straysAt.get(cell) ?? []) found.add(stray);
    }
    return [...found];
  }

  /** Runs an experiment, and leaves the board as it found it. */
  trial<Result>(experiment: () => Result): Result {
    const mark = this.journal.length;
    try {
      return experiment();
    } finally {
      this.rollBack(mark);
    }
  }

  /** Within a trial, keeps what a step did only if it succeeds. */
  attempt(step: () => boolean): boolean {
    const mark = this.journal.length;
    if (step()) return true;
    this.rollBack(mark);
    return false;
  }

  /** Within a trial, takes a piece out of the plan. */
  lift(piece: Piece): void {
    const was = this.placeOf(piece);
    if (was.start === null) return;
    this.journal.push({ piece, was });
    this.unseat(piece);
  }

  /** Within a trial, records that a lifted piece has been placed on the board. */
  notePlaced(piece: Piece): void {
    this.journal.push({ piece, was: { id: piece.block.id, start: null, rooms: [] } });
  }

  /** The placements in which the running trial differs from the project. */
  changes(): Placement[] {
    return [...new Set(this.journal.map(({ piece }) => piece))].flatMap((piece) => {
      const place = this.placeOf(piece);
      return samePlace(place, this.blockOf(piece)) ? [] : [place];
    });
  }

  private rollBack(mark: number): void {
    for (const { piece, was } of this.journal.splice(mark).reverse()) {
      this.unseat(piece);
      this.seat(piece, was);
    }
  }

  private cellsOf(piece: Piece, start: number, length: number): number[] {
    const { board } = this;
    if (start >= board.slots) return [];
    const rooms = piece.rooms.slice(0, piece.roomCount).map((index) => board.rooms[index]);
    const held = [...piece.tracks, ...rooms.filter(({ sets }) => sets.length === 0)];
    const slots = Array.from({ length: board.holdEnd(start, length) - start }, (_, offset) => start + offset);
    return held.flatMap(({ base }) => slots.map((slot) => base + slot));
  }

  private seat(piece: Piece, { id, start, rooms }: Placement): void {
    const placement = { id, start, rooms };
    if (start === null || force(this.board, piece, placement)) return;
    const cells = this.cellsOf(piece, start, piece.duration);
    this.strays.set(piece, { placement, cells });
    for (const cell of cells) entry(this.straysAt, cell, () => []).push(piece);
  }

  private unseat(piece: Piece): void {
    const { board, straysAt } = this;
    if (piece.start >= 0) {
      const shared = straysAt.size > 0 ? this.cellsOf(piece, piece.start, piece.hold) : [];
      board.remove(piece);
      for (const cell of shared) if (straysAt.has(cell)) board.owner[cell] ||= OBSTRUCTED;
      return;
    }
    for (const cell of this.strays.get(piece)?.cells ?? []) {
      const others = straysAt.get(cell)?.filter((other) => other !== piece) ?? [];
      if (others.length > 0) straysAt.set(cell, others);
      else if (straysAt.delete(cell) && board.owner[cell] === OBSTRUCTED) board.owner[cell] = 0;
    }
    this.strays.delete(piece);
  }
}

let current: LiveBoard | null = null;

/** The one live board, brought into step with this project. It is compiled again only when tables or rules changed. */
export function liveBoardOf(project: Project): LiveBoard {
  if (current?.follow(project)) return current;
  current = null; // Lets the old board go before the new one takes its memory.
  current = new LiveBoard(project);
  return current;
}
