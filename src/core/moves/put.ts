// Putting one lifted piece down on the live board, or saying why it cannot be.
import { byId, rowOf } from "../model/lookup.ts";
import type { Id } from "../model/project.ts";
import { hasRightRooms } from "../rules/block-rooms.ts";
import type { Source } from "../rules/violation.ts";
import type { DayTerm } from "../solver/board/day-term.ts";
import { restore, tryPlace } from "../solver/board/fit.ts";
import type { Piece, Track } from "../solver/board/piece.ts";
import { chooseFreeRooms, takeRoom } from "../solver/board/rooms.ts";
import { type LiveBoard, reachableCycles } from "./live-board.ts";
import type { Refusal } from "./refusal.ts";

/** Breaches that the plan had before the move. A move that makes them no worse is not refused for them. */
export type Tolerated = ReadonlyMap<DayTerm, number>;

export function breachesAround(pieces: readonly Piece[]): Tolerated {
  const terms = pieces.flatMap((piece) => piece.tracks.flatMap((track) => track.dayTerms));
  return new Map(terms.filter((term) => term.hard > 0 && term.excess > 0).map((term) => [term, term.excess]));
}

const broken = (piece: Piece, source: Source, other?: Piece): Refusal => ({
  cause: "rule",
  block: piece.block.id,
  source,
  other: other?.block.id,
});

/** What forbids this start whatever else is in the plan. */
export function startRefusal(live: LiveBoard, piece: Piece, start: number): Refusal | null {
  const { units } = live.board;
  const block = piece.block.id;
  if (start < 0 || start >= reachableCycles(live.project) * units) return { cause: "outsidePlan", block };
  if (piece.starts.barred[start] === 0) return null;
  if (piece.duration < 1) return { cause: "noLength", block };
  if ((start % units) + piece.duration > units) return { cause: "crossesCycle", block };
  const rule = piece.startRules.find(({ hard, measure }) => hard > 0 && measure(start, piece.duration) > 0);
  if (rule?.source.type === "reserved") return { cause: "reserved", block, start };
  return broken(piece, rule?.source ?? { type: "tooEarly" });
}

export const holdersOf = (live: LiveBoard, piece: Piece, start: number, track: Track): Piece[] =>
  live.holders(track, start, live.board.holdEnd(start, track.held ? piece.hold : piece.duration));

/** What the other pieces forbid, as far as that shows without a trial placing. */
function companyRefusal(live: LiveBoard, piece: Piece, start: number): Refusal | null {
  for (const track of live.board.tracksFree(piece, start) ? [] : piece.tracks) {
    const [other] = holdersOf(live, piece, start, track);
    if (!other) continue;
    if (track.source.type !== "clash") return broken(piece, track.source, other);
    const cause = live.isLocked(other) ? "onLocked" : "onBlock";
    return { cause, block: piece.block.id, other: other.block.id, resource: track.resources[0] };
  }
  const term = piece.terms.find((each) => each.hard > 0 && each.refuses(piece, start));
  if (term) return broken(piece, term.source);
  for (const link of piece.links) {
    const otherStart = link.hard > 0 ? live.placeOf(link.other).start : null;
    if (otherStart === null || otherStart >= live.board.slots) continue;
    if (link.amount(start, otherStart) > 0) return broken(piece, link.source, link.other);
  }
  return null;
}

/** Places the piece in the rooms it names, and takes it off again if a must suffers. */
function placeAndAsk(live: LiveBoard, piece: Piece, start: number, tolerated?: Tolerated): Refusal | null {
  const { board } = live;
  if (board.roomsCost(piece, start) === Infinity) return noRoom(live, piece);
  const amounts = piece.terms.map((term) => term.amount);
  const dayTerms = piece.tracks.flatMap((track) => track.dayTerms);
  const limits = dayTerms.map((term) => Math.max(0, term.excess, tolerated?.get(term) ?? 0));
  board.place(piece, start);
  const term = piece.terms.find((each, at) => each.hard > 0 && each.amount > amounts[at]);
  const dayTerm = dayTerms.find((each, at) => each.hard > 0 && each.excess > limits[at]);
  if (!term && !dayTerm) {
    live.notePlaced(piece);
    return null;
  }
  board.remove(piece);
  if (dayTerm)
    return { cause: "rule", block: piece.block.id, source: dayTerm.source, resource: dayTerm.track.resources[0] };
  return term ? broken(piece, term.source) : null;
}

function noRoom({ board }: LiveBoard, piece: Piece): Refusal {
  const { fixed = [], pool = [] } = piece.need ?? {};
  const rooms = piece.roomCount < fixed.length ? fixed.slice(piece.roomCount, piece.roomCount + 1) : pool;
  return { cause: "noRoom", block: piece.block.id, rooms: rooms.map((index) => board.rooms[index].id) };
}

/** Puts the piece down, in the rooms it had if they will do, and otherwise in the best that are free. */
export function put(live: LiveBoard, piece: Piece, start: number, had: Id[], tolerated?: Tolerated): Refusal | null {
  const { board } = live;
  const refusal = startRefusal(live, piece, start) ?? companyRefusal(live, piece, start);
  if (refusal) return refusal;
  if (
    had.length > 0 ? restore(board, piece, { id: piece.block.id, start, rooms: had }) : tryPlace(board, piece, start)
  ) {
    live.notePlaced(piece);
    return null;
  }
  return chooseFreeRooms(board, piece, start) ? placeAndAsk(live, piece, start, tolerated) : noRoom(live, piece);
}

export const roomTrack = ({ board }: LiveBoard, id: Id) => byId(board.rooms).get(id);

/** Puts the piece down in exactly these rooms. A virtual one among them finds its own real rooms. */
export function putInRooms(
  live: LiveBoard,
  piece: Piece,
  start: number,
  rooms: readonly Id[],
  tolerated?: Tolerated,
): Refusal | null {
  const { board, project } = live;
  const block = piece.block.id;
  const refusal = startRefusal(live, piece, start) ?? companyRefusal(live, piece, start);
  if (refusal) return refusal;
  piece.roomCount = 0;
  for (const id of rooms) {
    const room = roomTrack(live, id);
    if (!room || !mayUse(live, piece, id)) return { cause: "wrongRoom", block, room: id };
    if (!board.roomOpen(room, piece, start)) return { cause: "roomReserved", block, room: id };
    if (!takeRoom(board, piece, start, room)) return { cause: "noRoom", block, rooms: [id] };
  }
  const taken = piece.rooms.slice(0, piece.roomCount).map((index) => board.rooms[index].id);
  if (!hasRightRooms(project, { ...piece.block, rooms: taken })) return noRoom(live, piece);
  return placeAndAsk(live, piece, start, tolerated);
}

/** Whether the task and the musts let the piece be in this room at all. */
export function mayUse(live: LiveBoard, piece: Piece, id: Id): boolean {
  const room = roomTrack(live, id);
  if (!room || !piece.need || piece.need.cost?.[room.index] === Infinity) return false;
  const { necessaryRooms, possibleRooms } = rowOf(live.project.tasks, piece.block.task);
  return (
    necessaryRooms.length + possibleRooms.length === 0 || necessaryRooms.includes(id) || possibleRooms.includes(id)
  );
}

/** Like `put`, but if no room is free, an unlocked block may change rooms to let this one in. */
export function putMakingRoom(
  live: LiveBoard,
  piece: Piece,
  start: number,
  had: Id[],
  tolerated?: Tolerated,
): Refusal | null {
  const refusal = put(live, piece, start, had, tolerated);
  if (refusal?.cause !== "noRoom") return refusal;
  const end = live.board.holdEnd(start, piece.roomHold);
  const madeRoom = refusal.rooms.some((id) => {
    const holders = live.holders(roomTrack(live, id) as { base: number }, start, end);
    if (holders.length === 0 || holders.some((holder) => live.isLocked(holder))) return false;
    const places = holders.map((holder) => live.placeOf(holder));
    return live.attempt(() => {
      for (const holder of holders) live.lift(holder);
      return (
        put(live, piece, start, had, tolerated) === null &&
        holders.every((holder, at) => put(live, holder, places[at].start ?? -1, places[at].rooms) === null)
      );
    });
  });
  return madeRoom ? null : refusal;
}
