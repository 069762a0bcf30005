// A cost that no plan can go below. It counts what locked blocks break, each block's cheapest time and room, and the
// best choice of days for blocks that wishes link. All else that could be in their way is left out.
import { entry } from "../model/lookup.ts";
import type { RoomNeed } from "./board/piece.ts";
import type { Bundle } from "./search/bundles.ts";
import type { Layout } from "./search/layout.ts";

/** The looks at a pair of positions that one cluster may take. */
const MOST_WORK = 1e6;
const MOST_BUNDLES = 100;

/** One bundle's positions within one cycle. */
interface Day {
  positions: number[];
  cost: number;
}

/** By the days of two bundles, what their links cost. Null if nothing. */
type Table = number[][] | null;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const startOf = ({ starts, size }: Bundle, position: number, nth: number) => starts[position * size + nth];

/** Sets of placed bundles that wishes link, directly or through one another. */
function clustersOf(layout: Layout): Bundle[][] {
  const taken = new Set<Bundle>();
  const clusters: Bundle[][] = [];
  for (const first of layout.bundles) {
    if (first.position < 0 || taken.has(first)) continue;
    const cluster = new Set([first]);
    for (const bundle of cluster) {
      taken.add(bundle);
      for (const { soft, other } of bundle.members.flatMap(({ piece }) => piece.links)) {
        const index = layout.bundleOfOwner[other.index + 2];
        if (soft > 0 && index >= 0 && other.start >= 0) cluster.add(layout.bundles[index]);
      }
    }
    clusters.push([...cluster]);
  }
  return clusters;
}

/** What the position costs by itself, within the bundle, and with locked pieces. */
function ownCost({ bundleOfOwner }: Layout, bundle: Bundle, position: number): number {
  let cost = 0;
  for (const [nth, { piece }] of bundle.members.entries()) {
    const start = startOf(bundle, position, nth);
    cost += piece.starts.cost?.[start] ?? 0;
    for (const link of piece.links) {
      const { other, soft } = link;
      if (soft === 0 || other.start < 0) continue;
      const fellow = bundle.members.findIndex((member) => member.piece === other);
      if (fellow > nth) cost += soft * link.amount(start, startOf(bundle, position, fellow));
      else if (bundleOfOwner[other.index + 2] < 0) cost += soft * link.amount(start, other.start);
    }
  }
  return cost;
}

/** What the links between two bundles cost at a position of each. Infinity if a must breaks. */
function pairPricer(a: Bundle, b: Bundle): ((positionA: number, positionB: number) => number) | null {
  const links = a.members.flatMap(({ piece }, nthA) =>
    b.members.flatMap((member, nthB) =>
      piece.links.filter(({ other }) => other === member.piece).map((link) => ({ link, nthA, nthB })),
    ),
  );
  if (links.length === 0) return null;
  return (positionA, positionB) => {
    let cost = 0;
    for (const { link, nthA, nthB } of links) {
      const amount = link.amount(startOf(a, positionA, nthA), startOf(b, positionB, nthB));
      if (amount > 0) cost += link.hard > 0 ? Infinity : amount * link.soft;
    }
    return cost;
  };
}

/** Whether a bundle and the one before it could swap days at no cost, so that only one order needs trying. */
function interchangeable(days: Day[][], tables: Table[][], nth: number): boolean {
  const profile = (own: number) =>
    JSON.stringify([
      days[own].map(({ cost }) => cost),
      tables[own].slice(0, nth - 1),
      tables.slice(nth + 1).map((row) => row[own]),
    ]);
  const between = tables[nth][nth - 1] ?? [];
  return profile(nth) === profile(nth - 1) && between.every((row, a) => row.every((cost, b) => cost === between[b][a]));
}

/** Finds the cheapest days for one cluster, by branch and bound. */
class DayChoice {
  private work = 0;
  private readonly layout: Layout;
  private readonly cluster: Bundle[];

  constructor(layout: Layout, cluster: Bundle[]) {
    this.layout = layout;
    this.cluster = cluster;
  }

  /** If that takes too much work, the links count for nothing. */
  least(): number {
    const { layout, cluster } = this;
    if (cluster.length > MOST_BUNDLES) return 0;
    const pricers = cluster.map((a, nth) => cluster.slice(0, nth).map((b) => pairPricer(a, b)));
    let best = sum(
      cluster.map(
        (a, nth) =>
          ownCost(layout, a, a.position) +
          sum(pricers[nth].map((price, other) => price?.(a.position, cluster[other].position) ?? 0)),
      ),
    );
    if (best === 0) return 0;

    const days = cluster.map((bundle) => this.daysOf(bundle));
    const cheapest = days.map((choice) => choice.reduce((least, { cost }) => Math.min(least, cost), Infinity));
    const tables = pricers.map((row, nth) =>
      row.map((price, other) => price && this.tableOf(price, days[nth], days[other])),
    );
    const twins = cluster.map((_, nth) => nth > 0 && interchangeable(days, tables, nth));
    const chosen: number[] = [];
    const extend = (nth: number, spent: number): void => {
      if (nth === cluster.length) {
        best = spent;
        return;
      }
      const first = twins[nth] ? chosen[nth - 1] : 0;
      for (let day = first; day < days[nth].length && spent < best && this.work <= MOST_WORK; day++) {
        let total = spent + days[nth][day].cost - cheapest[nth];
        for (let other = 0; other < nth; other++) total += tables[nth][other]?.[day][chosen[other]] ?? 0;
        this.work += nth + 1;
        chosen[nth] = day;
        if (total < best) extend(nth + 1, total);
      }
    };
    extend(0, sum(cheapest));
    return this.work <= MOST_WORK ? best : sum(cheapest);
  }

  private daysOf(bundle: Bundle): Day[] {
    const days = new Map<number, Day>();
    for (let position = 0; position < bundle.positions; position++) {
      const cycle = this.layout.board.cycleAt[startOf(bundle, position, 0)];
      const day = entry(days, cycle, () => ({ positions: [], cost: Infinity }));
      day.positions.push(position);
      day.cost = Math.min(day.cost, ownCost(this.layout, bundle, position));
    }
    return [...days.values()];
  }

  /** For a day of each bundle, the least that their links could cost. */
  private tableOf(price: (a: number, b: number) => number, daysA: Day[], daysB: Day[]): Table {
    this.work += daysA.length * daysB.length;
    if (this.work > MOST_WORK) return null;
    return daysA.map((dayA) =>
      daysB.map((dayB) => {
        let least = Infinity;
        for (const a of dayA.positions) {
          if (least === 0 || this.work > MOST_WORK) break;
          for (const b of dayB.positions) least = Math.min(least, price(a, b));
          this.work += dayB.positions.length;
        }
        return least;
      }),
    );
  }
}

/** In the board's own units, for plans with the bundles that are placed now. Too little time only makes it lower. */
export function leastCost(layout: Layout, hasTime: () => boolean): number {
  const placed = layout.bundles.filter((bundle) => bundle.position >= 0);
  for (const bundle of placed) layout.lift(bundle);
  let least = layout.board.soft;
  layout.undo(0);

  const cheapestRooms = new Map<RoomNeed, number>();
  for (const { need } of placed.flatMap(({ members }) => members.map(({ piece }) => piece))) {
    if (need?.cost) least += entry(cheapestRooms, need, () => Math.min(need.costOfNone, ...(need.cost ?? [])));
  }
  for (const cluster of clustersOf(layout)) {
    if (!hasTime()) break;
    least += new DayChoice(layout, cluster).least();
  }
  return least;
}
