// Weekly meetings first, once for each kind of week. Then the monthly, termly and fixed ones, which tie weeks together.
import { Search } from "./anneal.ts";
import { Board, type Position, SEAT } from "./board.ts";
import { DayPacker } from "./day-packing.ts";
import { compareTallies, solveWeekExactly, type Tally, tally } from "./exact-week.ts";
import type { Day, Demand, Party, Problem } from "./problem.ts";

/** Work for each meeting in the pool. */
const EFFORT = { usualWeek: 200_000, otherWeek: 15_000, hold: 8_000, makeWay: 6_000, polish: 15_000 };
/** Work for all the exact searches of one year, for the proof of one week, and for making room in one. */
const EXACT_WORK = 60_000_000;
const PROOF_WORK = 40_000_000;
const ROOM_WORK = 2_000_000;
/** Starts with small changes, and ends so hot that attendance and preferences do not count. */
const WARMING = { from: SEAT / 4, to: 30 * SEAT };

const isHeld = (demand: Demand) => demand.day !== null;
const isWeekly = ({ party: { series } }: Demand) =>
  series.kind === "oneOff" || (series.kind === "team" && series.every === "week");
const byUrgency = (one: Demand, other: Demand) => one.rank - other.rank || one.days.length - other.days.length;

function noteHabit({ party, day, option }: Demand): void {
  if (day && option) party.habit ??= { weekday: day.weekday, start: option.start };
}

function copyWeek(from: readonly Demand[], to: readonly Demand[]): Position[] {
  return to.map((demand, index) => {
    const { day, option, attendees } = from[index];
    return { demand, day: demand.days.find((own) => own.type === day?.type) ?? null, option, attendees };
  });
}

class YearPlanner {
  readonly #problem: Problem;
  readonly #board: Board;
  readonly #search: Search;
  readonly #packer: DayPacker;
  readonly #daysByWeek: Map<number, Day[]>;
  /** The weekly meetings of each week, and how many of them were held before the others came in. */
  readonly #weeks: { demands: Demand[]; held: Tally }[] = [];
  readonly #failures = new Map<Party, number>();
  #weeksProven = true;
  #exactWorkLeft = EXACT_WORK;

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#board = new Board(problem);
    this.#search = new Search(this.#board);
    this.#packer = new DayPacker(problem.parties.length);
    this.#daysByWeek = Map.groupBy(problem.days, (day) => day.week);
  }

  #held(demands: readonly Demand[]): Tally {
    return tally(demands.filter(isHeld), this.#problem.ranks);
  }

  #heldIn(weeks: Iterable<number>): Demand[] {
    const days = [...weeks].flatMap((week) => this.#daysByWeek.get(week) ?? []);
    return days.flatMap((day) => day.held.filter((demand) => demand !== null));
  }

  /** Holds more of the pool if that can be found within the work. Says whether nothing better can be. */
  #solveExactly(week: number, pool: readonly Demand[], work: number): boolean {
    const board = this.#board;
    const granted = Math.min(work, this.#exactWorkLeft);
    this.#packer.work = granted;
    const { proven, better } = solveWeekExactly(this.#packer, week, pool, this.#problem.ranks);
    this.#exactWorkLeft -= granted - Math.max(0, this.#packer.work);
    if (better) {
      board.restore(better);
      board.begin();
      for (const demand of pool) if (demand.day) board.fill(demand);
    }
    return proven;
  }

  #solveWeek(demands: Demand[], effort: number): void {
    const search = this.#search;
    const allHeld = () => demands.every(isHeld);
    const refine = () => search.anneal(demands, { work: effort * demands.length, from: 0.8 * SEAT, to: 300 });
    for (const demand of demands.toSorted(byUrgency)) search.improve(demand);
    if (!allHeld()) search.anneal(demands, { ...WARMING, work: (effort / 3) * demands.length }, allHeld);
    if (!allHeld() && !this.#solveExactly(demands[0].days[0].week, demands, PROOF_WORK)) this.#weeksProven = false;
    if (demands.some((demand) => this.#board.cost(demand) > this.#board.idealCost(demand))) refine();
  }

  planWeeks(onProgress: (share: number) => void): void {
    const weeks = Map.groupBy(this.#problem.demands.filter(isWeekly), (demand) => demand.days[0].week).values();
    const kindOf = (week: Demand[]) =>
      week.map(({ party, days }) => `${party.index}:${days.map((day) => day.type)}`).join(";");
    // The commonest kind of week sets the habits.
    const kinds = [...Map.groupBy(weeks, kindOf).values()].sort((a, b) => b.length - a.length);
    for (const [index, [first, ...copies]] of kinds.entries()) {
      this.#solveWeek(first, index === 0 ? EFFORT.usualWeek : EFFORT.otherWeek);
      for (const demand of first) noteHabit(demand);
      for (const copy of copies) this.#board.restore(copyWeek(first, copy));
      for (const demands of [first, ...copies]) this.#weeks.push({ demands, held: this.#held(demands) });
      onProgress((index + 1) / kinds.length);
    }
  }

  /** Finds the demand a time, disturbing the others as little as it can. A series that keeps failing gets less effort. */
  #hold(demand: Demand): void {
    const search = this.#search;
    const failures = this.#failures.get(demand.party) ?? 0;
    search.improve(demand);
    for (let round = 0; round < 20 && !demand.day; round++) search.improve(demand, 2);
    const weeks = new Set(demand.days.map((day) => day.week));
    for (const week of weeks) {
      if (demand.day) return;
      const pool = [...this.#heldIn([week]).filter((other) => this.#packer.sharePeople(demand, other)), demand];
      const work = (EFFORT.hold * pool.length) / weeks.size / (1 + failures) ** 2;
      search.anneal(pool, { ...WARMING, work }, () => isHeld(demand));
    }
    for (const week of weeks) {
      if (!demand.day) this.#solveExactly(week, [...this.#heldIn([week]), demand], ROOM_WORK / (1 + failures));
    }
    if (!demand.day) this.#failures.set(demand.party, failures + 1);
  }

  /** `owed` is how often each fixed series has yet to meet. It takes the earliest periods that it can. */
  planTheRest(owed: (demand: Demand) => number): void {
    const rest = this.#problem.demands.filter((demand) => !isWeekly(demand));
    const parties = [...Map.groupBy(rest, (demand) => demand.party).values()].sort(([a], [b]) => byUrgency(a, b));
    for (const demands of parties) {
      let left = owed(demands[0]);
      for (const demand of demands) {
        if (left <= 0) {
          this.#board.begin();
          this.#board.lift(demand);
          this.#board.settle();
          continue;
        }
        if (!demand.day) {
          this.#hold(demand);
          if (demand.day) this.#search.improve(demand, 4);
        }
        noteHabit(demand);
        if (demand.day) left--;
      }
    }
  }

  /** Wins back the weekly meetings that the others have pushed out. */
  regainWeeks(): void {
    for (const { demands, held } of this.#weeks) {
      const isWhole = () => compareTallies(this.#held(demands), held) >= 0;
      if (isWhole()) continue;
      const { week } = demands[0].days[0];
      const pool = () => [...new Set([...demands, ...this.#heldIn([week])])];
      this.#search.anneal(pool(), { ...WARMING, work: EFFORT.makeWay * pool().length }, isWhole);
      if (!isWhole()) this.#solveExactly(week, pool(), ROOM_WORK);
    }
  }

  polish(onProgress: (share: number) => void): void {
    const board = this.#board;
    const ideals = new Map(this.#problem.demands.map((demand) => [demand, board.idealCost(demand)]));
    const excess = (demand: Demand) => board.cost(demand) - (ideals.get(demand) ?? 0);
    for (const week of this.#daysByWeek.keys()) {
      const pool = this.#heldIn([week]).filter((demand) => excess(demand) > 0);
      this.#search.anneal(pool, { work: EFFORT.polish * pool.length, from: 0.4 * SEAT, to: 100 });
      onProgress((week + 1) / this.#daysByWeek.size);
    }
  }

  /** Ends where no single meeting has a better time to go to. */
  descend(): void {
    const { demands } = this.#problem;
    for (let changed = true; changed; ) {
      changed = false;
      for (const demand of demands) {
        if (demand.day || demand.party.series.kind !== "fixed") changed = this.#search.improve(demand) || changed;
      }
    }
  }

  /**
   * No week can hold more weekly meetings than it does when it has nothing else to hold, and no other series can meet
   * more often than it is owed. A year that reaches both bounds cannot be beaten.
   */
  isProven(owed: (demand: Demand) => number): boolean {
    const rest = this.#problem.demands.filter((demand) => !isWeekly(demand));
    const isComplete = (demands: Demand[]) =>
      demands.filter(isHeld).length >= Math.min(demands.length, owed(demands[0]));
    return (
      [...Map.groupBy(rest, (demand) => demand.party).values()].every(isComplete) &&
      this.#weeks.every(
        ({ demands, held }) =>
          demands.every(isHeld) || (this.#weeksProven && compareTallies(this.#held(demands), held) >= 0),
      )
    );
  }
}

/** Places the problem's demands, and says whether it is proven that no more of them fit. */
export function planYear(
  problem: Problem,
  owed: (demand: Demand) => number,
  onProgress: (share: number) => void,
): boolean {
  const planner = new YearPlanner(problem);
  planner.planWeeks((share) => onProgress(0.4 * share));
  // Each round may make room for a meeting that did not fit, or for an earlier period of a fixed series.
  for (let round = 0; round < 3; round++) {
    planner.planTheRest(owed);
    planner.regainWeeks();
    onProgress(0.5 + 0.1 * round);
  }
  planner.polish((share) => onProgress(0.7 + 0.3 * share));
  planner.planTheRest(owed);
  planner.descend();
  return planner.isProven(owed);
}
