// The exact answer to "can all these meetings be held on this day, each with at least its minimum?"
import { entry } from "../../model/lookup.ts";
import { overlaps } from "../school.ts";
import type { Day, Demand, Option } from "./problem.ts";

export interface Seating {
  option: Option;
  /** Present, but needed by another meeting. */
  excused: number[];
}

/** For each series by its index. */
export type Packing = ReadonlyMap<number, Seating>;

export class OutOfWork extends Error {}

const spare = (demand: Demand, { option, excused }: Seating) => option.present.length - excused.length - demand.least;

export class DayPacker {
  /** Counts down. At zero, every question ends in `OutOfWork`. */
  work = 0;
  readonly #known = new Map<string, Packing | null>();
  readonly #sharing = new Map<number, boolean>();
  readonly #parties: number;

  constructor(parties: number) {
    this.#parties = parties;
  }

  spend(work: number): void {
    this.work -= work;
    if (this.work < 0) throw new OutOfWork();
  }

  sharePeople({ party: one }: Demand, { party: other }: Demand): boolean {
    return entry(this.#sharing, one.index * this.#parties + other.index, () =>
      one.series.members.some((id) => other.series.members.includes(id)),
    );
  }

  /** Packs the newcomer with those that it is linked to through shared people. The rest cannot be in its way. */
  pack(day: Day, others: readonly Demand[], newcomer: Demand): Packing | null {
    const linked = [newcomer];
    for (const demand of linked) {
      for (const other of others) if (!linked.includes(other) && this.sharePeople(demand, other)) linked.push(other);
    }
    linked.sort((a, b) => a.party.index - b.party.index);
    this.spend(20 + 4 * linked.length * others.length);
    const key = String.fromCharCode(day.type, ...linked.map((demand) => demand.party.index));
    return entry(this.#known, key, () => {
      const seated = new Map<Demand, Seating>();
      const open = linked.map((demand) => ({ demand, options: day.options[demand.party.index] }));
      if (!this.#place(open, seated)) return null;
      return new Map([...seated].map(([demand, seating]) => [demand.party.index, seating]));
    });
  }

  /** Tries each start of the meeting that has the fewest left. On success `seated` holds the answer. */
  #place(open: { demand: Demand; options: Option[] }[], seated: Map<Demand, Seating>): boolean {
    if (open.length === 0) return true;
    const next = open.reduce((best, each) => (each.options.length < best.options.length ? each : best));
    const { demand } = next;
    for (const option of next.options) {
      const seating: Seating = { option, excused: [] };
      const rest = open.filter((each) => each !== next);
      const isAlive = rest.every((each, index) => {
        if (!this.sharePeople(demand, each.demand)) return true;
        this.spend(8 * each.options.length);
        const options = each.options.filter((other) => {
          if (!overlaps(option, other)) return true;
          let slack = option.present.length - demand.least + other.present.length - each.demand.least;
          for (const person of other.present) if (option.present.includes(person) && --slack < 0) return false;
          return true;
        });
        rest[index] = { demand: each.demand, options };
        return options.length > 0;
      });
      if (!isAlive) continue;
      const disputes: [number, Demand][] = [];
      for (const [other, { option: taken }] of seated) {
        if (!overlaps(option, taken)) continue;
        for (const person of option.present) if (taken.present.includes(person)) disputes.push([person, other]);
      }
      seated.set(demand, seating);
      const settle = (index: number): boolean => {
        this.spend(10);
        if (index === disputes.length) return this.#place(rest, seated);
        const [person, other] = disputes[index];
        const sides = [demand, other].map((side) => ({ side, its: seated.get(side) as Seating }));
        if (sides.some(({ its }) => its.excused.includes(person))) return settle(index + 1);
        for (const { side, its } of sides) {
          if (spare(side, its) === 0) continue;
          its.excused.push(person);
          if (settle(index + 1)) return true;
          its.excused.pop();
        }
        return false;
      };
      if (settle(0)) return true;
      seated.delete(demand);
    }
    return false;
  }
}
