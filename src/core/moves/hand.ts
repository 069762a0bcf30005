// Blocks that have been picked up, and the verdict on putting them down at any place.
import type { Id, Placement, Project } from "../model/project.ts";
import { slotCount } from "../model/timeline.ts";
import { mainRooms } from "../rules/block-rooms.ts";
import { COST_SCALE, type Piece } from "../solver/board/piece.ts";
import { Family } from "./family.ts";
import { type LiveBoard, liveBoardOf, reachableCycles } from "./live-board.ts";
import { breachesAround, holdersOf, mayUse, putInRooms, putMakingRoom, roomTrack, startRefusal } from "./put.ts";
import type { Refusal } from "./refusal.ts";

/** Where the first block is to start. With `room`, it also takes that room in place of the one it was picked from. */
export interface Target {
  start: number;
  room?: Id;
}

export interface Displaced {
  id: Id;
  fate: "swapped" | "moved" | "rehoused" | "unplaced";
}

export type Verdict =
  | {
      accepted: true;
      /** Where the blocks in hand land. */
      landing: Placement[];
      /** Everything that changes, the displaced blocks included. */
      placements: Placement[];
      displaced: Displaced[];
      /** Negative if the wishes are met better. */
      wishChange: number;
    }
  | { accepted: false; landing: Placement[]; refusal: Refusal };

export type Tint = "free" | "better" | "worse" | "swaps" | "displaces" | "impossible";

/** Null if the first of the blocks is not in the project or is switched off. */
export function pickUp(project: Project, ids: readonly Id[], fromRoom?: Id): Hand | null {
  const live = liveBoardOf(project);
  const pieces = ids.flatMap((id) => live.board.pieceOf(id) ?? []);
  return pieces.length > 0 && pieces[0].block.id === ids[0] ? new Hand(live, pieces, fromRoom) : null;
}

/** Good for as long as the project stays as it was. */
export class Hand {
  readonly project: Project;
  /** The chosen blocks and those tied to them. */
  readonly ids: Id[];
  /** Null for a block from the tray. */
  readonly origin: number | null;
  private readonly live: LiveBoard;
  private readonly family: Family;
  private readonly fromRoom: Id | undefined;
  private readonly tints = new Map<string, Tint>();

  constructor(live: LiveBoard, pieces: readonly Piece[], fromRoom?: Id) {
    this.live = live;
    this.project = live.project;
    this.family = new Family(live, pieces);
    this.ids = this.family.pieces.map((piece) => piece.block.id);
    this.origin = this.family.origin;
    this.fromRoom = fromRoom;
  }

  judge(target: Target): Verdict {
    const { live, family } = this;
    const { soft } = live.board;
    const starts = family.startsFrom(target.start);
    return live.trial((): Verdict => {
      const evicted: Family[] = [];
      const refusal = this.land(target, starts, evicted);
      if (refusal) {
        const landing = family.places.map(({ id, rooms }, at) => ({
          id,
          start: starts[at],
          rooms: at === 0 ? (this.roomsFor(target) ?? rooms) : rooms,
        }));
        return { accepted: false, landing, refusal };
      }
      const swapped = new Set(
        evicted.flatMap((each) => (this.rehome(each, target.start) ? each.places : []).map(({ id }) => id)),
      );
      const placements = live.changes();
      const held = new Set(this.ids);
      const fateOf = ({ id, start }: Placement): Displaced["fate"] => {
        if (start === null) return "unplaced";
        if (start === live.blockOf(live.board.pieceOf(id) as Piece).start) return "rehoused";
        return swapped.has(id) ? "swapped" : "moved";
      };
      return {
        accepted: true,
        landing: family.pieces.map((piece) => live.placeOf(piece)),
        placements,
        displaced: placements.filter(({ id }) => !held.has(id)).map((each) => ({ id: each.id, fate: fateOf(each) })),
        wishChange: (live.board.soft - soft) / COST_SCALE,
      };
    });
  }

  /** The verdict in one word. It is quick, because the only place that it tries for the displaced is the vacated one. */
  tint(target: Target): Tint {
    const key = `${target.start} ${target.room}`;
    const tint = this.tints.get(key) ?? this.live.trial(() => this.findTint(target));
    this.tints.set(key, tint);
    return tint;
  }

  /** The nearest start after (1) or before (-1) this one where all the blocks fit without disturbing others. */
  nextFit(from: number, direction: 1 | -1): number | null {
    const { live, family } = this;
    if (this.lockRefusal()) return null;
    const end = reachableCycles(this.project) * live.board.units;
    return live.trial(() => {
      family.lift();
      for (let start = from + direction; start >= 0 && start < end; start += direction) {
        if (family.fit(start)) return start;
      }
      return null;
    });
  }

  /** Why the blocks cannot be moved anywhere at all. */
  lockRefusal(): Refusal | null {
    const locked = this.family.pieces.find((piece) => this.live.isLocked(piece));
    return locked ? { cause: "locked", block: locked.block.id } : null;
  }

  private findTint(target: Target): Tint {
    const { board } = this.live;
    const { soft } = board;
    const evicted: Family[] = [];
    if (this.land(target, this.family.startsFrom(target.start), evicted)) return "impossible";
    if (evicted.length > 0 && evicted.every((each) => this.swap(each, target.start))) return "swaps";
    if (evicted.length > 0 || this.live.changes().some(({ id }) => !this.ids.includes(id))) return "displaces";
    if (board.soft === soft) return "free";
    return board.soft < soft ? "better" : "worse";
  }

  /** The first block's rooms, if the target asks for other ones than it has. */
  private roomsFor({ room }: Target): Id[] | null {
    if (room === undefined) return null;
    const { rooms } = this.family.places[0];
    const main = mainRooms(this.project, rooms);
    if (rooms.includes(room)) return main;
    const { fixed = [], pool = [], take = 0 } = this.family.pieces[0].need ?? {};
    const idOf = (index: number) => this.live.board.rooms[index].id;
    if (main.length === 0) {
      const others = pool.map(idOf).filter((id) => id !== room);
      const necessary = fixed.map(idOf);
      return [...new Set([...necessary, room, ...others])].slice(0, Math.max(1, necessary.length + take));
    }
    const given = this.fromRoom !== undefined && main.includes(this.fromRoom) ? this.fromRoom : main.at(-1);
    return main.map((id) => (id === given ? room : id));
  }

  /** Puts the blocks down and lifts the unlocked ones in their way. */
  private land(target: Target, starts: readonly number[], evicted: Family[]): Refusal | null {
    const { live, family } = this;
    const { pieces, places } = family;
    const rooms = this.roomsFor(target);
    let refusal = this.lockRefusal();
    if (target.room !== undefined && !mayUse(live, pieces[0], target.room) && !places[0].rooms.includes(target.room)) {
      refusal ??= { cause: "wrongRoom", block: this.ids[0], room: target.room };
    }
    for (const [at, piece] of pieces.entries()) refusal ??= startRefusal(live, piece, starts[at]);
    if (refusal) return refusal;
    const tolerated = live.board.hard > 0 ? breachesAround(pieces) : undefined;
    family.lift();
    for (const [at, piece] of pieces.entries()) {
      for (const other of this.inTheWay(piece, starts[at], at === 0 ? target.room : undefined)) {
        if (live.placeOf(other).start === null) continue;
        const leaving = new Family(live, [other]);
        const locked = leaving.pieces.find((each) => live.isLocked(each));
        if (locked) return { cause: "onLocked", block: piece.block.id, other: locked.block.id };
        leaving.lift();
        evicted.push(leaving);
      }
    }
    for (const [at, piece] of pieces.entries()) {
      refusal ??=
        at === 0 && rooms
          ? putInRooms(live, piece, starts[at], rooms, tolerated)
          : putMakingRoom(live, piece, starts[at], places[at].rooms, tolerated);
    }
    return refusal;
  }

  private inTheWay(piece: Piece, start: number, room: Id | undefined): Piece[] {
    const { live } = this;
    const people = piece.tracks.filter((track) => track.source.type === "clash");
    const wanted = room === undefined ? undefined : roomTrack(live, room);
    return [
      ...people.flatMap((track) => holdersOf(live, piece, start, track)),
      ...(wanted ? live.holders(wanted, start, live.board.holdEnd(start, piece.roomHold)) : []),
    ];
  }

  /** Puts evicted blocks in the place just vacated, if they fit there. */
  private swap(evicted: Family, taken: number): boolean {
    const { origin } = this;
    if (origin === null || origin === taken) return false;
    return evicted.fit(origin + (evicted.origin ?? 0) - taken) || evicted.fit(origin);
  }

  /** Finds evicted blocks a place: the one just vacated, else the nearest, else none. True if it was a swap. */
  private rehome(evicted: Family, taken: number): boolean {
    if (this.swap(evicted, taken)) return true;
    const was = evicted.origin ?? 0;
    const { settings } = this.project;
    // A displaced block may lengthen a term plan, but only by a cycle.
    const end = slotCount(settings) + (settings.growCycles ? settings.unitsPerCycle : 0);
    for (let distance = 0; distance <= Math.max(was, end - was); distance++) {
      if (evicted.fit(was - distance) || (distance > 0 && was + distance < end && evicted.fit(was + distance))) break;
    }
    return false;
  }
}
