import type { Board } from "../board/board.ts";
import type { Piece } from "../board/piece.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import type { Layout } from "./layout.ts";
import { MOST_BUNDLES, Move } from "./move.ts";

/** The shares of the moves that change only the room, and that change the room along with the time. */
const ROOM_ONLY = 0.1;
const NEW_ROOM = 0.3;
/** The share of the new rooms that are taken from a piece under the same rule. */
const FELLOWS_ROOM = 0.75;
/** The share of the moves that may grow past a plain swap, and how many bundles they may then take in. */
const LONG = 0.8;
const LONG_CHAIN = 12;
/** The share of the swaps whose second bundle goes to any place instead. */
const THIRD_PLACE = 0.05;

/** Draws random moves. Each is left in `move`, to be priced and perhaps made. */
export class Proposer {
  readonly move: Move;
  private readonly layout: Layout;
  private readonly board: Board;
  private readonly random: Random;
  /** For each bundle of the move, how far what it displaces has to go. */
  private readonly recoil = new Int32Array(MOST_BUNDLES);

  constructor(layout: Layout, random: Random) {
    this.layout = layout;
    this.board = layout.board;
    this.random = random;
    this.move = new Move(layout, random);
  }

  /** A swap that spreads like a Kempe chain, perhaps into another room. False if it leads nowhere. */
  chain(bundle: Bundle): boolean {
    const { move, random } = this;
    const lead = bundle.members[bundle.size === 1 ? 0 : random.below(bundle.size)].piece;
    const hasChoice = lead.need !== null && lead.need.pool.length + (lead.need.optional ? 1 : 0) > 1;
    const dice = random.next();
    const roomOnly = hasChoice && dice < ROOM_ONLY;
    const position = roomOnly ? bundle.position : random.below(bundle.positions);
    const newRoom = roomOnly || (hasChoice && dice > 1 - NEW_ROOM);
    if (position === bundle.position && !newRoom) return false;
    move.clear();
    move.add(bundle, position);
    const shift = move.newStart(lead) - lead.start;
    // What a block slides onto has to jump over it.
    this.recoil[0] = shift !== 0 && Math.abs(shift) < lead.duration ? -Math.sign(shift) * lead.duration : -shift;
    const most = random.next() < LONG ? LONG_CHAIN : 2;
    if (!this.spread(0, most)) return false;
    if (!hasChoice || lead.need?.most !== 1) return true;
    const room = newRoom ? this.otherRoom(lead) : lead.roomCount > 0 ? lead.rooms[0] : -1;
    if (room < 0) return true;
    move.preferRoom(lead, room);
    const mark = this.board.owner[this.board.rooms[room].base + move.newStart(lead)];
    if (move.vacates(mark)) return true;
    const first = move.count;
    if (mark < 0) return false;
    const ousted = this.board.pieces[mark - 1];
    if (!this.displace(mark, this.recoil[0], most + 1)) return false;
    if (lead.roomCount > 0 && ousted.need?.pool.includes(lead.rooms[0])) move.preferRoom(ousted, lead.rooms[0]);
    return this.spread(first, most + 1);
  }

  /** Two rooms trade pieces: the lead, those that share its room by a rule, those in their way, and so on in turn. */
  trade(lead: Piece): boolean {
    const { move, board, layout } = this;
    const other = this.otherRoom(lead);
    if (lead.roomCount === 0 || other === lead.rooms[0]) return false;
    move.clear();
    const trading = new Set([lead]);
    for (const piece of trading) {
      const { need, start, rooms, terms } = piece;
      const room = lead.rooms[0] + other - rooms[0];
      const index = layout.bundleOfOwner[piece.index + 2];
      if (index < 0 || need?.most !== 1 || !need.pool.includes(room) || trading.size > MOST_BUNDLES) return false;
      if (!move.vacates(piece.index + 1)) move.add(layout.bundles[index], layout.bundles[index].position);
      move.preferRoom(piece, room);
      for (let slot = start; slot < start + piece.duration; slot++) {
        const mark = board.owner[board.rooms[room].base + slot];
        if (mark > 0) trading.add(board.pieces[mark - 1]);
      }
      for (const term of terms) {
        if (!term.readsRooms) continue;
        for (const fellow of term.pieces) {
          if (fellow.start >= 0 && fellow.roomCount > 0 && fellow.rooms[0] === rooms[0]) trading.add(fellow);
        }
      }
    }
    return true;
  }

  /** Any room of the pool, or, as rules about rooms mostly ask for few of them, that of a piece under the same rule. */
  private otherRoom({ need, terms }: Piece): number {
    const { random } = this;
    const pool = need?.pool ?? [];
    if (terms.length > 0 && random.next() < FELLOWS_ROOM) {
      const { pieces } = terms[random.below(terms.length)];
      const fellow = pieces[random.below(pieces.length)];
      if (fellow.roomCount > 0 && (fellow.need === need || pool.includes(fellow.rooms[0]))) return fellow.rooms[0];
    }
    return pool[random.below(pool.length)];
  }

  /** Adds to the move whatever is in the way of its bundles, from the `first` on, and so on in turn. */
  private spread(first: number, most: number): boolean {
    const { move, board } = this;
    const { owner } = board;
    for (let i = first; i < move.count; i++) {
      const { members } = move.bundles[i];
      for (let nth = 0; nth < members.length; nth++) {
        const { piece, ways } = members[nth];
        const start = move.newStart(piece);
        for (let way = 0; way < ways.length; way++) {
          for (let at = ways[way] + start, left = piece.duration; left > 0; at++, left--) {
            if (!move.vacates(owner[at]) && !this.displace(owner[at], this.recoil[i], most)) return false;
          }
        }
      }
    }
    return true;
  }

  private displace(mark: number, shift: number, most: number): boolean {
    const { move, layout } = this;
    const index = layout.bundleOfOwner[mark + 1];
    if (index < 0 || move.count >= most) return false;
    const bundle = layout.bundles[index];
    let position = bundle.shifted(shift);
    if (move.count === 1 && this.random.next() < THIRD_PLACE) {
      position = this.random.below(bundle.positions);
      shift = bundle.starts[position * bundle.size] - bundle.members[0].piece.start;
    }
    if (position < 0) return false;
    this.recoil[move.count] = -shift;
    move.add(bundle, position);
    return true;
  }
}
