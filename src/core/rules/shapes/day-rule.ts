// Rules that score each of a person's days and limit the sum.
import { type Block, type Id, isPlaced } from "../../model/project.ts";
import type { Fields, ParamsOf, Who } from "../fields.ts";
import type { Breach, Category, RuleKind } from "../kind.ts";
import type { Person, PlanView } from "../plan-view.ts";

/** The breach is the days' scores, less the allowance, less what unplaced blocks could mend. */
export interface DayMeasure {
  /** `cells` has one entry for each unit of the day: 0 if it is free, and otherwise its block's label. */
  score(cells: Int32Array, closed: Uint8Array): number;
  allowance?: number;
  /** How much of the score each unplaced unit, or each unplaced block, could take away. */
  mendsPerUnit?: number;
  mendsPerBlock?: number;
  /** The score reads `closed`. */
  usesClosed?: boolean;
  /** By default every block's label is 1. */
  label?(block: Block, firstRoom: Id | undefined): number;
  /** What of the room the label tells apart. Without this, a block's label never changes. */
  tells?: "building" | "room";
  /** Only blocks with this tag count. */
  tag?: Id | null;
  outline?: DayOutline;
}

/** What a rule says of a day's outline. Together such rules tell the solver more than each does alone. */
export interface DayOutline {
  minUnits?: number;
  /** As `minUnits`, for a day that would otherwise be empty. */
  minUnitsAlways?: number;
  gapsPerDay?: number;
  gapsPerWeek?: number;
  lateDays?: number;
}

interface DayRule<F extends Fields> {
  category: Category;
  fields: F;
  measures(params: ParamsOf<F>, plan: PlanView): DayMeasure[];
}

export const countedBlocks = (person: Person, { tag }: DayMeasure): Block[] =>
  tag == null ? person.blocks : person.blocks.filter((block) => block.tags.includes(tag));

export function closedUnits(closed: ReadonlySet<number>, cycle: number, units: number): Uint8Array {
  const flags = new Uint8Array(units);
  if (closed.size > 0) for (let unit = 0; unit < units; unit++) flags[unit] = closed.has(cycle * units + unit) ? 1 : 0;
  return flags;
}

function checkPerson(person: Person, measure: DayMeasure, plan: PlanView): Breach[] {
  const { units } = plan;
  const blocks = countedBlocks(person, measure);
  if (blocks.length === 0) return [];
  const placed = blocks.filter(isPlaced);
  const cycles = placed.reduce((most, b) => Math.max(most, plan.cycleOf(b.start) + 1), plan.project.settings.cycles);
  const cells = new Int32Array(cycles * units);
  for (const block of placed) {
    cells.fill(measure.label?.(block, block.rooms[0]) ?? 1, block.start, block.start + block.duration);
  }
  const scores = Array.from({ length: cycles }, (_, cycle) =>
    measure.score(cells.subarray(cycle * units, (cycle + 1) * units), closedUnits(person.closed, cycle, units)),
  );
  let amount = scores.reduce((sum, score) => sum + score, 0) - (measure.allowance ?? 0);
  for (const block of blocks) {
    if (!isPlaced(block)) amount -= (measure.mendsPerBlock ?? 0) + (measure.mendsPerUnit ?? 0) * block.duration;
  }
  if (amount <= 0) return [];
  const badCycles = scores.flatMap((score, cycle) => (score > 0 ? [cycle] : []));
  const involved = placed.filter((block) => scores[plan.cycleOf(block.start)] > 0);
  return [
    {
      amount,
      blocks: (involved.length > 0 ? involved : placed).map((block) => block.id),
      resource: { table: person.table, id: person.id },
      cycle: badCycles.length === 1 ? badCycles[0] : undefined,
    },
  ];
}

export const dayRule = <F extends Fields & { who: { type: "who" } }>(rule: DayRule<F>): RuleKind<F> => ({
  category: rule.category,
  fields: rule.fields,
  check(params, plan) {
    const people = plan.people(params.who as Who);
    return rule.measures(params, plan).flatMap((measure) => people.flatMap((one) => checkPerson(one, measure, plan)));
  },
  compile: (params, compiler) =>
    compiler.days(compiler.plan.people(params.who as Who), rule.measures(params, compiler.plan)),
});

export function busyUnits(cells: Int32Array, from = 0, to = cells.length - 1): number {
  let count = 0;
  for (let unit = from; unit <= to && unit < cells.length; unit++) if (cells[unit] !== 0) count++;
  return count;
}

export const firstBusy = (cells: Int32Array): number => cells.findIndex((cell) => cell !== 0);
export const lastBusy = (cells: Int32Array): number => cells.findLastIndex((cell) => cell !== 0);

export function idleUnits(cells: Int32Array, closed: Uint8Array, from: number, before: number): number {
  let count = 0;
  for (let unit = from; unit < before; unit++) if (cells[unit] === 0 && closed[unit] === 0) count++;
  return count;
}

export const gaps = (cells: Int32Array, closed: Uint8Array): number =>
  idleUnits(cells, closed, firstBusy(cells), lastBusy(cells));
