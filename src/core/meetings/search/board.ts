// The state of the search: who sits where, what it costs, and how to take a change back.
import type { Span } from "../school.ts";
import type { Day, Demand, Option, Problem } from "./problem.ts";

// Each aim outweighs the ones after it.
export const SEAT = 10_000;
const OTHER_DAY = 1200;
const SECOND_CHOICE = 400;
const UNUSUAL_WEEKDAY = 40;
const UNUSUAL_START = 25;
const DAY_OF_DRIFT = 2;
const OFF_STEP = 8;

export interface Position {
  demand: Demand;
  day: Day | null;
  option: Option | null;
  attendees: number[];
}

export const positionOf = (demand: Demand): Position => ({
  demand,
  day: demand.day,
  option: demand.option,
  attendees: demand.attendees.slice(),
});

export const clashes = (demand: Demand, span: Span): boolean =>
  (demand.option as Option).start < span.end && span.start < (demand.option as Option).end;

export function isFree(day: Day, person: number, span: Span): boolean {
  const diary = day.diaries[person];
  for (let index = 0; index < diary.length; index++) if (clashes(diary[index], span)) return false;
  return true;
}

function discard<Item>(items: Item[], item: Item): void {
  items[items.indexOf(item)] = items[items.length - 1];
  items.pop();
}

/** What it costs to meet on the demand's nth day, whatever the hour. */
export function dayCost({ party: { series, habit }, days, drift }: Demand, nth: number): number {
  const { weekday } = days[nth];
  const { liked } = series;
  const isContent = series.weekday !== null || liked.length === 0 || liked[0] === weekday;
  const preference = isContent ? 0 : liked[1] === weekday ? SECOND_CHOICE : OTHER_DAY;
  return preference + (habit && habit.weekday !== weekday ? UNUSUAL_WEEKDAY : 0) + drift[nth] * DAY_OF_DRIFT;
}

export class Board {
  readonly problem: Problem;
  /** Stands in for the clock, so that the same input gives the same schedule on any computer. */
  work = 0;
  move = 1;
  /** Where the demands that this move has changed stood before it. */
  journal: Position[] = [];
  /** People whom this move has freed, and on which day. */
  readonly #freed: number[] = [];
  readonly #freedOn: Day[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
  }

  startCost({ party: { habit } }: Demand, { start }: Option): number {
    return (habit && habit.start !== start ? UNUSUAL_START : 0) + (start % this.problem.step === 0 ? 0 : OFF_STEP);
  }

  cost(demand: Demand, { day, option, attendees }: Omit<Position, "demand"> = demand): number {
    if (!day || !option) return 0;
    return dayCost(demand, demand.days.indexOf(day)) + this.startCost(demand, option) - SEAT * attendees.length;
  }

  /** The cost that it would have if it were the only meeting. */
  idealCost(demand: Demand): number {
    let ideal = 0;
    for (const [nth, day] of demand.days.entries()) {
      const cost = dayCost(demand, nth);
      for (const option of day.options[demand.party.index]) {
        if (cost - SEAT * option.seats >= ideal) break;
        ideal = Math.min(ideal, cost + this.startCost(demand, option) - SEAT * option.seats);
      }
    }
    return ideal;
  }

  begin(): void {
    this.move++;
    this.journal = [];
  }

  #touch(demand: Demand): void {
    if (demand.touched === this.move) return;
    demand.touched = this.move;
    this.journal.push(positionOf(demand));
    this.work += 30;
  }

  /** Gives it a time, with nobody in it yet. */
  open(demand: Demand, day: Day, option: Option): void {
    this.#touch(demand);
    demand.day = day;
    demand.option = option;
    demand.placed = this.move;
    day.held[demand.party.index] = demand;
  }

  seat(demand: Demand, person: number): void {
    this.#touch(demand);
    demand.attendees.push(person);
    (demand.day as Day).diaries[person].push(demand);
  }

  unseat(demand: Demand, person: number): void {
    this.#touch(demand);
    discard(demand.attendees, person);
    discard((demand.day as Day).diaries[person], demand);
    this.#freed.push(person);
    this.#freedOn.push(demand.day as Day);
  }

  lift(demand: Demand): void {
    if (!demand.day) return;
    this.#touch(demand);
    for (const person of demand.attendees) {
      this.#freed.push(person);
      this.#freedOn.push(demand.day);
    }
    this.#clear(demand);
  }

  #clear(demand: Demand): void {
    const { day } = demand;
    if (!day) return;
    for (const person of demand.attendees) discard(day.diaries[person], demand);
    day.held[demand.party.index] = null;
    demand.attendees = [];
    demand.day = null;
    demand.option = null;
  }

  /** Seats the members who are free, up to the maximum. */
  fill(demand: Demand): void {
    const option = demand.option as Option;
    for (const person of option.present) {
      if (demand.attendees.length >= option.seats) return;
      if (isFree(demand.day as Day, person, option)) this.seat(demand, person);
    }
  }

  /** Sends those whom the move has freed to any meeting that was missing them. */
  settle(): void {
    for (let index = 0; index < this.#freed.length; index++) {
      const person = this.#freed[index];
      const day = this.#freedOn[index];
      for (const party of this.problem.partiesOf[person]) {
        const demand = day.held[party];
        const option = demand?.option;
        if (!demand || !option || demand.attendees.length >= option.seats) continue;
        if (isFree(day, person, option) && option.present.includes(person)) this.seat(demand, person);
      }
    }
    this.work += 4 * this.#freed.length;
    this.#freed.length = 0;
    this.#freedOn.length = 0;
  }

  /** Sets demands to positions that are known to fit together. */
  restore(positions: readonly Position[]): void {
    for (const { demand } of positions) this.#clear(demand);
    for (const { demand, day, option, attendees } of positions) {
      if (!day) continue;
      demand.day = day;
      demand.option = option;
      demand.attendees = attendees.slice();
      day.held[demand.party.index] = demand;
      for (const person of attendees) day.diaries[person].push(demand);
    }
  }
}
