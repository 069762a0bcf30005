import { Random } from "../../solver/random.ts";
import { type Board, type Position, SEAT } from "./board.ts";
import { Mover, type Spot } from "./moves.ts";
import type { Demand } from "./problem.ts";

export interface Temperatures {
  work: number;
  from: number;
  to: number;
}

/** Local search that never gives up a meeting, except for one of the same or a higher rank. */
export class Search {
  readonly board: Board;
  readonly #random = new Random(1);
  readonly #mover: Mover;
  readonly #gains: Int32Array;
  /** What the last move did: its sign for the meetings held, and its change in cost. */
  #gain = 0;
  #cost = 0;

  constructor(board: Board) {
    this.board = board;
    this.#mover = new Mover(board, this.#random);
    this.#gains = new Int32Array(board.problem.ranks);
  }

  /** Makes a move, and keeps it if it holds more meetings, or as many for less than `allowance` more. */
  #attempt(demand: Demand, spot: Spot | null, noise: number, allowance: number): boolean {
    const { board } = this;
    const gains = this.#gains.fill(0);
    this.#mover.move(demand, spot, noise);
    let dropsFixed = false;
    this.#cost = 0;
    for (const before of board.journal) {
      const { day, rank, party } = before.demand;
      gains[rank] += Number(day !== null) - Number(before.day !== null);
      dropsFixed ||= !day && before.day !== null && party.series.kind === "fixed";
      this.#cost += board.cost(before.demand) - board.cost(before.demand, before);
    }
    this.#gain = 0;
    for (let rank = 0; rank < gains.length && this.#gain === 0; rank++) this.#gain = gains[rank];
    // A fixed series keeps its early periods, whatever a swap would gain in seats.
    if (this.#gain > 0 || (this.#gain === 0 && this.#cost < allowance && !dropsFixed)) return true;
    board.restore(board.journal);
    return false;
  }

  /** Gives the demand its best spot, or as good a one as `tries` random ones find. Says whether anything changed. */
  improve(demand: Demand, tries = 0): boolean {
    let changed = this.#attempt(demand, null, 0, 0);
    for (let nth = 0; nth < tries; nth++) {
      changed = this.#attempt(demand, this.#mover.randomSpot(demand), 0, 0) || changed;
    }
    return changed;
  }

  /**
   * Wanders among the pool's schedules, and ends at the best one it saw.
   * `isDone` is asked each time that more meetings are held.
   */
  anneal(pool: readonly Demand[], { work, from, to }: Temperatures, isDone: () => boolean = () => false): void {
    const { board } = this;
    const random = this.#random;
    const atBest = new Map<Demand, Position>();
    const started = board.work;
    let aboveBest = 0;
    while (pool.length > 0 && board.work < started + work) {
      const temperature = from * (to / from) ** ((board.work - started) / work);
      // The better of two draws is a meeting that is not held.
      let demand = pool[random.below(pool.length)];
      if (demand.day) demand = pool[random.below(pool.length)];
      const spot = random.next() < 0.8 ? this.#mover.randomSpot(demand) : null;
      const allowance = 1e-9 + temperature * random.exponential();
      if (!this.#attempt(demand, spot, Math.min(temperature, 2 * SEAT), allowance)) continue;
      aboveBest += this.#cost;
      if (this.#gain > 0 || aboveBest < 0) {
        atBest.clear();
        aboveBest = 0;
        if (this.#gain > 0 && isDone()) return;
      } else {
        for (const before of board.journal) if (!atBest.has(before.demand)) atBest.set(before.demand, before);
      }
    }
    board.restore([...atBest.values()]);
  }
}
