import type { Board } from "../board/board.ts";
import type { Piece } from "../board/piece.ts";
import { shareOf } from "../board/share.ts";
import type { Random } from "../random.ts";
import type { Bundle } from "./bundles.ts";
import { type Layout, Snapshot } from "./layout.ts";
import { Proposer } from "./proposer.ts";

/** The share of the moves that start from a bundle which breaks a wish. */
const FOCUS = 0.25;
/** Trades of rooms, for each other move. They cost far more to price. */
const TRADES = 0.005;

/** Simulated annealing that never leaves the legal plans. Temperatures are in the board's own units of cost. */
export class Annealing {
  bestSoft: number;
  private readonly best: Snapshot;
  /** The board holds the best plan, and `best` an older one. */
  private unsaved = false;
  private readonly layout: Layout;
  private readonly board: Board;
  private readonly random: Random;
  private readonly proposer: Proposer;
  private readonly movable: Bundle[];
  /** The pieces whose rooms a rule ties to those of others. */
  private readonly roomBound: Piece[];
  /** The bundles that broke a wish when they were last listed, and the moves until they are listed again. */
  private costly: Bundle[] = [];
  private relistIn = 0;

  constructor(layout: Layout, random: Random) {
    this.layout = layout;
    this.board = layout.board;
    this.random = random;
    this.proposer = new Proposer(layout, random);
    this.movable = layout.bundles.filter((bundle) => bundle.position >= 0);
    this.roomBound = this.movable
      .flatMap(({ members }) => members.map(({ piece }) => piece))
      .filter(({ need, terms }) => need?.most === 1 && need.pool.length > 1 && terms.some((term) => term.readsRooms));
    this.best = new Snapshot(layout);
    this.bestSoft = this.board.soft;
  }

  run(moves: number, temperature: number): void {
    const { proposer, random, movable, roomBound, board } = this;
    if (movable.length === 0) return;
    this.relistIn -= moves;
    if (this.relistIn < 0) {
      this.costly = movable.filter(({ members }) => members.some(({ piece }) => shareOf(board, piece) > 0));
      this.relistIn = 10 * movable.length;
    }
    const focused = this.costly.length > 0 ? moves * FOCUS : 0;
    for (let count = 0; count < moves && board.soft > 0; count++) {
      const change = this.price(count < focused ? this.costly : movable);
      if (change > 20 * temperature) continue;
      const allowed = temperature * random.exponential();
      if (change <= allowed) this.attempt(allowed, change > 0);
    }
    for (let count = 0; count < moves * TRADES && roomBound.length > 0; count++) {
      // The estimate takes one piece at a time, and so would never see what a whole set gains.
      if (!proposer.trade(roomBound[random.below(roomBound.length)]) || proposer.move.estimate() === Infinity) continue;
      this.attempt(temperature * random.exponential(), true);
    }
  }

  /** The median of what a move costs, among those that make the plan worse. 0 if there is none. */
  usualLoss(): number {
    const losses: number[] = [];
    for (let tries = 0; tries < 20000 && losses.length < 300 && this.movable.length > 0; tries++) {
      const change = this.price(this.movable);
      if (change > 0 && change < Infinity) losses.push(change);
    }
    return losses.sort((a, b) => a - b)[losses.length >> 1] ?? 0;
  }

  /** Shows the best plan so far to `look`, and then goes back to where the search is. */
  showBest<Result>(look: () => Result): Result {
    return this.unsaved ? look() : this.best.visit(look);
  }

  /** Ends the search at the best plan that it has seen. */
  settle(): void {
    if (!this.unsaved) this.best.restore();
  }

  /** Draws a move for one of the bundles, and says about what it would cost. */
  private price(choice: Bundle[]): number {
    const { proposer } = this;
    return proposer.chain(choice[this.random.below(choice.length)]) ? proposer.move.estimate() : Infinity;
  }

  private attempt(allowed: number, mayWorsen: boolean): void {
    const { board, layout } = this;
    const { hard, soft } = board;
    if (mayWorsen && this.unsaved) {
      this.best.save();
      this.unsaved = false;
    }
    const made = this.proposer.move.apply();
    if (!made || board.hard > hard || board.soft - soft > (this.unsaved ? 0 : allowed)) layout.undo(0);
    layout.mark = 0;
    if (board.soft < this.bestSoft) {
      this.bestSoft = board.soft;
      this.unsaved = true;
    }
  }
}
