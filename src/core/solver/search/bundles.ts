// The search moves bundles: a piece, or several that musts tie together, with every position it could take.
import { entry } from "../../model/lookup.ts";
import type { Board, Tie } from "../board/board.ts";
import type { DayTerm } from "../board/day-term.ts";
import { force, mayStart, roomsMatter } from "../board/fit.ts";
import type { PairLink, Piece, Span, Track } from "../board/piece.ts";
import type { Term } from "../board/term.ts";
import { awaitsRooms, isLocked } from "../locks.ts";

/** What the search looks up about one piece of a bundle. */
export class Member {
  readonly piece: Piece;
  /** As few of its tracks as meet every piece that it could clash with. */
  readonly probes: Track[];
  /** Where the probes, and the rooms that it cannot do without, begin in `Board.owner`. */
  readonly ways: number[];
  /** Musts shared with pieces outside the bundle. */
  readonly links: PairLink[];
  readonly dayMusts: DayTerm[];
  /** Those that masks can judge, on tracks that no other piece of the bundle shares. */
  readonly soleDayMusts: DayTerm[];
  readonly buildingsOnly: boolean;
  readonly musts: Term[];
  readonly roomsMatter: boolean;

  constructor(piece: Piece, family: readonly Piece[], probes: Track[], board: Board) {
    const { need } = piece;
    const rooms =
      need === null || need.optional ? [] : need.fixed.concat(need.pool.length === need.take ? need.pool : []);
    this.ways = [...probes, ...rooms.map((index) => board.rooms[index])].map(({ base }) => base);
    this.piece = piece;
    this.probes = probes;
    this.links = piece.links.filter((link) => link.hard > 0 && !family.includes(link.other));
    this.dayMusts = piece.tracks.flatMap((track) => track.dayTerms.filter((term) => term.hard > 0));
    this.soleDayMusts = this.dayMusts.filter(
      ({ byMask, track }) => byMask && !family.some((other) => other !== piece && other.tracks.includes(track)),
    );
    this.buildingsOnly =
      !piece.terms.some((term) => term.readsRooms) && this.dayMusts.every((term) => term.measure.tells !== "room");
    this.musts = piece.terms.filter((term) => term.hard > 0);
    this.roomsMatter = roomsMatter(piece);
  }
}

const indexes = new WeakMap<Int32Array, Int32Array>();

function indexOfStarts(starts: Int32Array, size: number): Int32Array {
  let index = indexes.get(starts);
  if (!index) {
    index = new Int32Array((starts.at(-size) ?? -1) + 1).fill(-1);
    for (let position = starts.length / size - 1; position >= 0; position--) index[starts[position * size]] = position;
    indexes.set(starts, index);
  }
  return index;
}

export class Bundle {
  readonly index: number;
  readonly members: Member[];
  readonly size: number;
  /** Position by position, the start of each member. Sorted by the first member's start. */
  readonly starts: Int32Array;
  readonly positions: number;
  /** Locked to its time, and free only in its rooms. */
  readonly pinned: boolean;
  /** -1 while it is off the board. */
  position = -1;
  private readonly firstAt: Int32Array;

  constructor(index: number, members: Member[], starts: Int32Array, pinned: boolean) {
    this.index = index;
    this.members = members;
    this.size = members.length;
    this.starts = starts;
    this.positions = starts.length / members.length;
    this.pinned = pinned;
    this.firstAt = indexOfStarts(starts, members.length);
  }

  /** The first position at which the first member has this start, or -1. */
  positionAt(start: number): number {
    return start >= 0 && start < this.firstAt.length ? this.firstAt[start] : -1;
  }

  /** How many of the positions let the first member end by this slot. */
  positionsBefore(end: number): number {
    for (let start = end - this.members[0].piece.duration + 1; start < this.firstAt.length; start++) {
      if (this.positionAt(start) >= 0) return this.firstAt[start];
    }
    return this.positions;
  }

  endAt(position: number): number {
    let end = 0;
    for (let nth = 0; nth < this.size; nth++) {
      end = Math.max(end, this.starts[position * this.size + nth] + this.members[nth].piece.duration);
    }
    return end;
  }

  /** The position that lies so many slots from the present one, or -1. */
  shifted(shift: number): number {
    const { starts, size, members } = this;
    const start = members[0].piece.start + shift;
    const first = this.positionAt(start);
    if (size === 1 || first < 0) return first;
    for (let position = first; position < this.positions && starts[position * size] === start; position++) {
      if (starts[position * size + 1] === members[1].piece.start + shift) return position;
    }
    return first;
  }
}

const MANY_TRACKS = 3;

function probeFinder(board: Board): (piece: Piece) => Track[] {
  const known = new Map<string, Track[]>();
  const seen = new Int32Array(board.pieces.length);
  let round = 0;
  const cover = (tracks: Track[]) => {
    round++;
    return tracks
      .toSorted((a, b) => Number(b.held) - Number(a.held) || b.pieces.length - a.pieces.length)
      .filter((track) => {
        const adds = track.pieces.some(({ index }) => seen[index] !== round);
        if (adds) for (const { index } of track.pieces) seen[index] = round;
        return adds;
      });
  };
  const obstructed = board.pieces.some((piece) => isLocked(piece) && piece.start < 0);
  return ({ tracks }) =>
    tracks.length <= MANY_TRACKS || obstructed
      ? tracks
      : entry(known, tracks.map((track) => track.base).join(), () => cover(tracks));
}

function families(board: Board): Piece[][] {
  const partners = new Map<Piece, Piece[]>();
  for (const { pieces } of board.ties) for (const piece of pieces) entry(partners, piece, () => []).push(...pieces);
  const taken = new Set<Piece>();
  const found: Piece[][] = [];
  for (const first of board.pieces) {
    if (isLocked(first) || taken.has(first)) continue;
    const family = [first];
    taken.add(first);
    for (const piece of family) {
      const linked = piece.links.filter((link) => link.ties).map((link) => link.other);
      for (const other of linked.concat(partners.get(piece) ?? [])) {
        if (isLocked(other) || taken.has(other)) continue;
        taken.add(other);
        family.push(other);
      }
    }
    found.push(family);
  }
  return found;
}

function hasRoomsAt(board: Board, piece: Piece, start: number): boolean {
  const { need } = piece;
  if (need === null || need.optional) return true;
  // A necessary room may itself break a must, by being too small for instance.
  const free = (index: number) => need.cost?.[index] !== Infinity && board.roomFree(board.rooms[index], piece, start);
  let missing = need.take;
  for (let i = 0; i < need.pool.length && missing > 0; i++) if (free(need.pool[i])) missing--;
  return missing === 0 && need.fixed.every(free);
}

/** Every way to start the family within one cycle that breaks no must among its own pieces. Null if there are too many. */
function jointStarts(board: Board, family: Piece[], possible: (piece: Piece, start: number) => boolean) {
  const ties: Tie[] = board.ties.filter((tie) => tie.pieces.every((piece) => family.includes(piece)));
  const spans: Span[] = family.map(({ duration }) => ({ start: 0, duration }));
  const earlier = family.map((piece, nth) =>
    family.slice(0, nth).map((other) => ({
      shares: other.tracks.some((track) => piece.tracks.includes(track)),
      links: piece.links.filter((link) => link.hard > 0 && link.other === other),
    })),
  );
  const agrees = (nth: number, start: number) =>
    earlier[nth].every(({ shares, links }, other) => {
      const span = spans[other];
      const overlap = span.start < start + spans[nth].duration && start < span.start + span.duration;
      return !(shares && overlap) && links.every((link) => link.amount(start, span.start) === 0);
    });
  const starts: number[] = [];
  let tries = 2000 * board.slots;
  const extend = (nth: number, from: number, to: number): void => {
    if (nth === family.length) {
      const holds = ties.every((tie) => tie.holds(tie.pieces.map((piece) => spans[family.indexOf(piece)])));
      if (holds) starts.push(...spans.map((span) => span.start));
      return;
    }
    for (let start = from; start < to && tries-- > 0; start++) {
      if (!agrees(nth, start) || !possible(family[nth], start)) continue;
      spans[nth].start = start;
      extend(nth + 1, board.endAt[start] - board.units, board.endAt[start]);
    }
  };
  extend(0, 0, board.slots);
  return tries > 0 && starts.length > 0 ? Int32Array.from(starts) : null;
}

/** Puts the locked pieces on an empty board, and returns everything else as bundles, none of them placed. */
export function makeBundles(board: Board): Bundle[] {
  const locked = board.pieces.filter(isLocked);
  for (const piece of locked) force(board, piece, piece.block);
  const pinned = locked.filter(
    (piece) => awaitsRooms(piece) && piece.start >= 0 && hasRoomsAt(board, piece, piece.start),
  );
  for (const term of board.terms) term.tolerated = term.amount;
  for (const track of board.tracks) for (const term of track.dayTerms) term.tolerated = Math.max(0, term.excess);

  const possible = (piece: Piece, start: number) => mayStart(board, piece, start) && hasRoomsAt(board, piece, start);
  const scratch = new Int32Array(board.slots);
  const shared = new Map<object, Map<object | null, Int32Array>>();
  const startsOf = (piece: Piece) => {
    const list = () => {
      let count = 0;
      for (let start = 0; start < board.slots; start++) if (possible(piece, start)) scratch[count++] = start;
      return scratch.slice(0, count);
    };
    const nearLock =
      piece.links.some((link) => link.other.start >= 0) || piece.tracks.some((track) => lockedTracks.has(track));
    const sharing = !nearLock && piece.terms.every((term) => !lockedTerms.has(term));
    return sharing
      ? entry(
          entry(shared, piece.starts, () => new Map()),
          piece.need,
          list,
        )
      : list();
  };
  const lockedTracks = new Set(locked.flatMap((piece) => piece.tracks));
  const lockedTerms = new Set(locked.flatMap((piece) => piece.terms));

  const probesOf = probeFinder(board);
  const bundles: Bundle[] = [];
  const add = (family: Piece[], starts: Int32Array, isPinned = false) => {
    const members = family.map((piece) => new Member(piece, family, probesOf(piece), board));
    bundles.push(new Bundle(bundles.length, members, starts, isPinned));
  };
  for (const family of families(board)) {
    const joint = family.length > 1 ? jointStarts(board, family, possible) : null;
    if (joint) add(family, joint);
    else for (const piece of family) add([piece], startsOf(piece));
  }
  for (const piece of pinned) {
    add([piece], Int32Array.of(piece.start), true);
    board.remove(piece);
  }
  return bundles;
}
