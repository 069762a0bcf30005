import type { Board } from "../board/board.ts";
import type { Piece } from "../board/piece.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import { type Layout, Snapshot } from "./layout.ts";
import { Move } from "./move.ts";

export const TUNING = {
  roomOnly: 0.1,
  newRoom: 0.3,
  fellow: 0.5,
  long: 0.2,
  most: 12,
  third: 0.2,
  push: 0.7,
  short: 2,
};

/** Simulated annealing that never leaves the legal plans. Its moves are swaps that spread like a Kempe chain. */
export class Annealing {
  readonly best: Snapshot;
  bestSoft: number;
  tried = 0;
  priced = 0;
  accepted = 0;
  private unsaved = false;
  private readonly layout: Layout;
  private readonly board: Board;
  private readonly random: Random;
  private readonly move: Move;
  private readonly movable: Bundle[];
  /** For each bundle of the move, how far what it displaces has to go. */
  private readonly recoil = new Int32Array(64);

  constructor(layout: Layout, random: Random) {
    this.layout = layout;
    this.board = layout.board;
    this.random = random;
    this.move = new Move(layout, random);
    this.movable = layout.bundles.filter((bundle) => bundle.position >= 0);
    this.best = new Snapshot(layout);
    this.bestSoft = this.board.soft;
  }

  /** `temperature` is in the board's own units of cost. */
  run(steps: number, temperature: number): void {
    const { move, random, movable, board } = this;
    if (movable.length === 0) return;
    for (let step = 0; step < steps && board.soft > 0; step++) {
      if (!this.draw(movable[random.below(movable.length)])) continue;
      const change = move.estimate();
      if (change === Infinity) continue;
      this.priced++;
      if (change > 20 * temperature) continue;
      const allowed = -temperature * Math.log(1 - random.next());
      if (change <= allowed) this.attempt(allowed, change);
    }
    this.tried += steps;
  }

  private attempt(allowed: number, expected: number): void {
    const { board, layout } = this;
    const { hard, soft } = board;
    if (expected > 0) this.keepBest();
    if (!this.move.apply() || board.hard > hard || board.soft - soft > (this.unsaved ? 0 : allowed)) layout.undo(0);
    else this.accepted++;
    layout.mark = 0;
    this.noteBest();
  }

  noteBest(): void {
    if (this.board.soft >= this.bestSoft) return;
    this.bestSoft = this.board.soft;
    this.unsaved = true;
  }

  /** To be called before anything that may make the plan worse. */
  keepBest(): void {
    if (this.unsaved) this.best.save();
    this.unsaved = false;
  }

  private draw(bundle: Bundle): boolean {
    const { move, random } = this;
    const lead = bundle.members[bundle.size === 1 ? 0 : random.below(bundle.size)].piece;
    const hasChoice = lead.need !== null && lead.need.pool.length + (lead.need.optional ? 1 : 0) > 1;
    const dice = random.next();
    const roomOnly = hasChoice && dice < TUNING.roomOnly;
    const position = roomOnly ? bundle.position : random.below(bundle.positions);
    const newRoom = roomOnly || (hasChoice && dice > 1 - TUNING.newRoom);
    if (position === bundle.position && !newRoom) return false;
    move.clear();
    move.add(bundle, position);
    const shift = move.newStart(lead) - lead.start;
    // What a block slides onto has to jump over it.
    this.recoil[0] = shift !== 0 && Math.abs(shift) < lead.duration ? -Math.sign(shift) * lead.duration : -shift;
    const most = random.next() < TUNING.long ? TUNING.most : TUNING.short;
    if (!this.spread(0, most)) return false;
    if (!hasChoice || lead.need?.most !== 1) return true;
    const room = newRoom ? this.otherRoom(lead) : lead.roomCount > 0 ? lead.rooms[0] : -1;
    if (room < 0) return true;
    move.preferRoom(lead, room);
    const mark = this.board.owner[this.board.rooms[room].base + move.newStart(lead)];
    if (move.vacates(mark) || !(newRoom || random.next() < TUNING.push)) return true;
    const first = move.count;
    if (mark < 0) return false;
    const ousted = this.board.pieces[mark - 1];
    if (!this.displace(mark, this.recoil[0], most + 1)) return false;
    if (lead.roomCount > 0 && ousted.need?.pool.includes(lead.rooms[0])) move.preferRoom(ousted, lead.rooms[0]);
    return this.spread(first, most + 1);
  }

  /** Any room of the pool, or, as rules about rooms mostly ask for few of them, that of a piece under the same rule. */
  private otherRoom({ need, terms }: Piece): number {
    const { random } = this;
    const pool = need?.pool ?? [];
    if (terms.length > 0 && random.next() < TUNING.fellow) {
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
    if (move.count === 1 && TUNING.third > 0 && this.random.next() < TUNING.third) {
      position = this.random.below(bundle.positions);
      shift = bundle.starts[position * bundle.size] - bundle.members[0].piece.start;
    }
    if (position < 0) return false;
    this.recoil[move.count] = -shift;
    move.add(bundle, position);
    return true;
  }
}
