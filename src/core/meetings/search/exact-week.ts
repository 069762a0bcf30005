// Branch and bound over the days of one week: which of its meetings can be held together, by precedence.
import type { Position } from "./board.ts";
import { type DayPacker, OutOfWork, type Packing, type Seating } from "./day-packing.ts";
import type { Day, Demand } from "./problem.ts";

/** The number of meetings at each rank. */
export type Tally = number[];

export function tally(demands: readonly Demand[], ranks: number): Tally {
  const counts = new Array<number>(ranks).fill(0);
  for (const { rank } of demands) counts[rank]++;
  return counts;
}

export function compareTallies(one: Tally, other: Tally): number {
  const rank = one.findIndex((count, index) => count !== other[index]);
  return rank < 0 ? 0 : one[rank] - other[rank];
}

interface Choice {
  demand: Demand;
  days: Day[];
}

function positionsOf(packer: DayPacker, demands: readonly Demand[], booked: Map<Day, Demand[]>): Position[] {
  return demands.map((demand) => {
    const [day, together] = [...booked].find(([, held]) => held.includes(demand)) ?? [];
    if (!day || !together) return { demand, day: null, option: null, attendees: [] };
    const packing = packer.pack(day, together, demand) as Packing;
    const { option, excused } = packing.get(demand.party.index) as Seating;
    const attendees = option.present.filter((person) => !excused.includes(person)).slice(0, demand.most);
    return { demand, day, option, attendees };
  });
}

/**
 * Looks for a way to hold more of the demands than are held now. `proven` means that nothing beats the answer,
 * which is the present schedule if `better` is null.
 */
export function solveWeekExactly(packer: DayPacker, week: number, demands: readonly Demand[], ranks: number) {
  // Its present day is tried first, so that the answer is near to the present schedule.
  const daysOf = ({ days, day }: Demand) =>
    days.filter((own) => own.week === week).sort((a, b) => Number(b === day) - Number(a === day));
  const booked = new Map(demands.flatMap((demand) => daysOf(demand).map((day): [Day, Demand[]] => [day, []])));
  let record = tally(
    demands.filter((demand) => demand.day),
    ranks,
  );
  let better = null as Position[] | null;
  // Meetings that have often run out of days are decided first.
  const failures = new Map(demands.map((demand) => [demand, demand.day ? 1 : 4]));
  const urgency = ({ demand, days }: Choice) => (failures.get(demand) ?? 1) / days.length;
  const reach = tally(demands, ranks);

  const branch = (open: Choice[]): void => {
    if (compareTallies(reach, record) <= 0) return;
    if (open.length === 0) {
      better = positionsOf(packer, demands, booked);
      record = reach.slice();
      return;
    }
    const next = open.reduce((best, each) => (urgency(each) > urgency(best) ? each : best));
    const others = open.filter((each) => each !== next);
    for (const day of next.days) {
      const together = booked.get(day) as Demand[];
      together.push(next.demand);
      const lost: Demand[] = [];
      const rest: Choice[] = [];
      for (const each of others) {
        const { demand, days } = each;
        if (!days.includes(day) || packer.pack(day, together, demand)) rest.push(each);
        else if (days.length > 1) rest.push({ demand, days: days.filter((other) => other !== day) });
        else {
          lost.push(demand);
          reach[demand.rank]--;
          if (compareTallies(reach, record) > 0) continue;
          for (const culprit of [demand, next.demand]) failures.set(culprit, (failures.get(culprit) ?? 1) + 1);
          break;
        }
      }
      branch(rest);
      for (const { rank } of lost) reach[rank]++;
      together.pop();
    }
    reach[next.demand.rank]--;
    branch(others);
    reach[next.demand.rank]++;
  };

  try {
    branch(demands.map((demand) => ({ demand, days: daysOf(demand) })));
    return { proven: true, better };
  } catch (error) {
    if (error instanceof OutOfWork) return { proven: false, better };
    throw error;
  }
}
