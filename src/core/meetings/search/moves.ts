// One move puts a meeting somewhere, borrows or evicts as it must, and finds the evicted another time.
import type { Random } from "../../solver/random.ts";
import { type Board, clashes, dayCost, isFree, SEAT } from "./board.ts";
import type { Day, Demand, Option } from "./problem.ts";

export interface Spot {
  day: Day;
  option: Option;
}

/** A spot that evicts is taken only when every spot does. */
const EVICTION = 1e9;
/** Evictions that one move may pass on, after its own. */
const CHAIN = 2;

function hasSubstitute(demand: Demand): boolean {
  const option = demand.option as Option;
  if (option.present.length <= demand.most || demand.attendees.length < demand.most) return false;
  return option.present.some((person) => isFree(demand.day as Day, person, option));
}

const canSpare = (demand: Demand): boolean => demand.attendees.length > demand.least || hasSubstitute(demand);

export class Mover {
  readonly #board: Board;
  readonly #random: Random;
  readonly #evicted: Demand[] = [];
  readonly #lenders: Demand[] = [];
  readonly #victims: Demand[] = [];

  constructor(board: Board, random: Random) {
    this.#board = board;
    this.#random = random;
  }

  /** Estimates what sitting there does to the seats, with `EVICTION` for each meeting that would have to go. */
  #seatingCost(demand: Demand, day: Day, option: Option, mayEvict: boolean): number {
    const { present } = option;
    const lenders = this.#lenders;
    const victims = this.#victims;
    let loans = 0;
    let evictions = 0;
    let free = 0;
    let mayLose = present.length - demand.least;
    this.#board.work += present.length;
    for (let index = 0; index < present.length; index++) {
      const diary = day.diaries[present[index]];
      let isBusy = false;
      for (let nth = 0; nth < diary.length; nth++) {
        const other = diary[nth];
        if (!clashes(other, option)) continue;
        isBusy = true;
        let lent = 0;
        for (let loan = 0; loan < loans; loan++) if (lenders[loan] === other) lent++;
        let isGone = false;
        for (let victim = 0; victim < evictions; victim++) isGone ||= victims[victim] === other;
        if (isGone) continue;
        if (other.attendees.length - lent > other.least || (lent === 0 && hasSubstitute(other))) {
          lenders[loans++] = other;
        } else if (mayLose > 0) {
          mayLose--;
          break;
        } else if (!mayEvict || other.placed === this.#board.move) return Number.POSITIVE_INFINITY;
        else victims[evictions++] = other;
      }
      if (!isBusy) free++;
    }
    return evictions > 0 ? evictions * EVICTION : -SEAT * Math.min(free, demand.most);
  }

  /** `noise` blurs the costs, so that near ties go different ways. */
  bestSpot(demand: Demand, mayEvict: boolean, noise: number): Spot | null {
    let best: Spot | null = null;
    let lowest = Number.POSITIVE_INFINITY;
    for (let nth = 0; nth < demand.days.length; nth++) {
      const day = demand.days[nth];
      const ofDay = dayCost(demand, nth);
      this.#board.work += 4;
      for (const option of day.options[demand.party.index]) {
        if (ofDay - SEAT * option.seats >= lowest) break;
        const seating = this.#seatingCost(demand, day, option, mayEvict && lowest > 0);
        if (seating + ofDay >= lowest) continue;
        const blur = noise === 0 ? 0 : this.#random.next() * (seating > 0 ? SEAT : noise);
        const cost = seating + ofDay + this.#board.startCost(demand, option) + blur;
        if (cost >= lowest) continue;
        lowest = cost;
        best = { day, option };
      }
    }
    return best;
  }

  randomSpot({ days, party }: Demand): Spot {
    const { habit } = party;
    const longsForHabit = habit && this.#random.next() < 0.25;
    const usual = longsForHabit ? days.filter((day) => day.weekday === habit.weekday) : [];
    const choice = usual.length > 0 ? usual : days;
    const day = choice[this.#random.below(choice.length)];
    const options = day.options[party.index];
    const option = usual.length > 0 && options.find(({ start }) => start === habit?.start);
    if (option) return { day, option };
    // Squared, to favour the fuller options.
    return { day, option: options[Math.floor(this.#random.next() ** 2 * options.length)] };
  }

  /** Takes busy members from other meetings, while the demand has fewer than `wanted` and `lets` allows it. */
  #borrow(demand: Demand, wanted: number, lets: (other: Demand) => boolean): void {
    const board = this.#board;
    const option = demand.option as Option;
    const { present } = option;
    if (demand.attendees.length >= wanted) return;
    const first = this.#random.below(present.length);
    for (let nth = 0; nth < present.length && demand.attendees.length < wanted; nth++) {
      const person = present[(first + nth) % present.length];
      const diary = (demand.day as Day).diaries[person];
      if (diary.includes(demand) || diary.some((other) => clashes(other, option) && !lets(other))) continue;
      const others = diary.filter((other) => clashes(other, option));
      for (const other of others) board.unseat(other, person);
      board.seat(demand, person);
      for (const other of others) {
        board.fill(other);
        if (other.attendees.length >= other.least) continue;
        board.lift(other);
        this.#evicted.push(other);
        board.fill(demand);
      }
    }
    board.work += 2 * present.length;
  }

  #put(demand: Demand, { day, option }: Spot): void {
    this.#board.open(demand, day, option);
    this.#board.fill(demand);
    this.#borrow(demand, option.seats, hasSubstitute);
    this.#borrow(demand, demand.least, canSpare);
    this.#borrow(demand, demand.least, () => true);
  }

  /** Moves the demand to the spot, or to its best one. The board's journal can take it back. */
  move(demand: Demand, spot: Spot | null, noise: number): void {
    const board = this.#board;
    const evicted = this.#evicted;
    board.begin();
    board.lift(demand);
    if (spot) this.#put(demand, spot);
    else evicted.push(demand);
    // Borrowing can evict where the estimate said it would not, so the turns are counted.
    for (let turn = 0; evicted.length > 0 && turn < 12; turn++) {
      evicted.sort((a, b) => b.rank - a.rank);
      const next = evicted.pop() as Demand;
      const found = this.bestSpot(next, turn < CHAIN, noise);
      if (found) this.#put(next, found);
    }
    evicted.length = 0;
    board.settle();
  }
}
