// Changes to the plan's time. Placements, reservations, rules and earliest starts all stay with their cycle and unit.
import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import type { Block, Project, Settings } from "../../model/project.ts";
import { cycleName, cycleOf, slotOf, unitOf } from "../../model/timeline.ts";
import { applyPatch, diffProjects, type Patch } from "../patch.ts";
import { checkLimit } from "./check-limit.ts";
import { mapRules, paramsOfType } from "./rule-params.ts";

interface TimeChange {
  settings: Settings;
  /** Where a cycle goes. One that is deleted gives its number to the next. */
  moveCycle?: (cycle: number) => number;
  isGone?: (cycle: number) => boolean;
  /** New slots that carry on a pattern found in the old ones. */
  carryOn?: (slots: readonly number[]) => number[];
}

export const slotsOfCycle = (settings: Settings, cycle: number): number[] =>
  Array.from({ length: settings.unitsPerCycle }, (_, unit) => slotOf(settings, cycle, unit));

const rising = (slots: number[]) => [...new Set(slots)].sort((a, b) => a - b);

function changeTime(project: Project, change: TimeChange): Project {
  const old = project.settings;
  const { settings, moveCycle = (cycle) => cycle, isGone = () => false, carryOn = () => [] } = change;
  const units = settings.unitsPerCycle;
  if (settings.cycles < 1 || units < 1) throw new InputError(t("data.needsTime"));
  checkLimit("unitsPerCycle", units);
  checkLimit("units", settings.cycles * units);

  const survives = (slot: number) => unitOf(old, slot) < units && !isGone(cycleOf(old, slot));
  const move = (slot: number) => slotOf(settings, moveCycle(cycleOf(old, slot)), Math.min(units, unitOf(old, slot)));
  const moveAll = (slots: readonly number[]) => rising([...slots.filter(survives).map(move), ...carryOn(slots)]);
  const moveReserved = <R extends { reserved: number[] }>(row: R): R => ({ ...row, reserved: moveAll(row.reserved) });

  const moveBlock = (block: Block): Block => {
    if (block.start === null) return block;
    const start = move(block.start);
    const isCutOff = units < old.unitsPerCycle && unitOf(old, block.start) + block.duration > units;
    if (!survives(block.start) || isCutOff || cycleOf(settings, start) >= settings.cycles) {
      return { ...block, start: null, rooms: [], locked: false };
    }
    return start === block.start ? block : { ...block, start };
  };
  /** For a starting point, which goes on to the next slot that is left. */
  const moveOn = (slot: number) =>
    isGone(cycleOf(old, slot)) ? slotOf(settings, moveCycle(cycleOf(old, slot)), 0) : move(slot);
  const moveLinked = <Held extends { slots: number[] }>(held: Held): Held => ({ ...held, slots: moveAll(held.slots) });
  const { link } = project;
  const rulesWithinDay = project.rules.filter((rule) => {
    const named = paramsOfType(rule, "unit");
    return named.length === 0 || named.some((unit) => unit < units);
  });

  return {
    ...project,
    settings,
    blocks: project.blocks.map(moveBlock),
    tasks: project.tasks.map((task) =>
      task.earliestStart ? { ...task, earliestStart: moveOn(task.earliestStart - 1) + 1 } : task,
    ),
    groups: project.groups.map(moveReserved),
    rooms: project.rooms.map(moveReserved),
    teachers: project.teachers.map(moveReserved),
    link: link && { ...link, start: moveOn(link.start), reserved: link.reserved.map(moveLinked) },
    rules: mapRules(rulesWithinDay, {
      unit: (unit) => Math.min(unit, units - 1),
      slots(slots) {
        const moved = moveAll(slots);
        return moved.length === 0 && slots.length > 0 ? undefined : moved;
      },
    }),
  };
}

/** A repeating plan's days keep their names and dates. A term plan slides along its calendar, which stays as it is. */
function spliceCycle(settings: Settings, cycle: number, by: 1 | -1): Settings {
  const resized = { ...settings, cycles: settings.cycles + by };
  if (settings.growCycles) return resized;
  const splice = <Item>(items: Item[], blank: Item) => {
    if (cycle >= items.length) return items;
    return by > 0 ? items.toSpliced(cycle, 0, blank) : items.toSpliced(cycle, 1);
  };
  const { cycleNames: listed } = settings;
  const continued = listed.length > 0 && listed.length < settings.cycles;
  const names = continued ? Array.from({ length: settings.cycles }, (_, each) => cycleName(settings, each)) : listed;
  return { ...resized, cycleNames: splice(names, ""), cycleDates: splice(settings.cycleDates, null) };
}

/** Puts a cycle that is reserved for everyone and everything before `cycle`, or last if that is the number of cycles. */
export function insertReservedCycle(project: Project, cycle: number): Patch {
  const settings = spliceCycle(project.settings, cycle, 1);
  const moved = changeTime(project, { settings, moveCycle: (each) => (each >= cycle ? each + 1 : each) });
  const slots = slotsOfCycle(settings, cycle);
  const reserve = <R extends { reserved: number[] }>(rows: readonly R[]) => ({
    put: rows.map((row) => ({ ...row, reserved: rising([...row.reserved, ...slots]) })),
  });
  const reserved = { groups: reserve(moved.groups), rooms: reserve(moved.rooms), teachers: reserve(moved.teachers) };
  return diffProjects(project, applyPatch(moved, reserved));
}

/** The cycle's blocks become unplaced, and the later cycles move up. */
export function deleteCycle(project: Project, cycle: number): Patch {
  const moved = changeTime(project, {
    settings: spliceCycle(project.settings, cycle, -1),
    moveCycle: (each) => (each > cycle ? each - 1 : each),
    isGone: (each) => each === cycle,
  });
  return diffProjects(project, moved);
}

/** For each key, how many of the slots have it. */
function tally(slots: readonly number[], keyOf: (slot: number) => number): [key: number, count: number][] {
  const counts = new Map<number, number>();
  for (const slot of slots) counts.set(keyOf(slot), (counts.get(keyOf(slot)) ?? 0) + 1);
  return [...counts];
}

/** What held all day still holds all day. */
export function setUnitsPerCycle(project: Project, unitsPerCycle: number): Patch {
  const old = project.settings;
  const settings = { ...old, unitsPerCycle };
  const carryOn = (slots: readonly number[]) =>
    tally(slots, (slot) => cycleOf(old, slot)).flatMap(([cycle, count]) =>
      count === old.unitsPerCycle ? slotsOfCycle(settings, cycle) : [],
    );
  return diffProjects(project, changeTime(project, { settings, carryOn }));
}

/** What held every day still holds every day. A term plan keeps later reservations, since it may grow into them again. */
export function setCycleCount(project: Project, cycles: number, growCycles = project.settings.growCycles): Patch {
  const old = project.settings;
  const settings = { ...old, cycles, growCycles };
  const carryOn = (slots: readonly number[]) => {
    const within = slots.filter((slot) => cycleOf(old, slot) < old.cycles);
    return tally(within, (slot) => unitOf(old, slot)).flatMap(([unit, count]) =>
      count === old.cycles && count > 1 ? Array.from({ length: cycles }, (_, cycle) => slotOf(old, cycle, unit)) : [],
    );
  };
  const isGone = (cycle: number) => !growCycles && cycle >= cycles;
  return diffProjects(project, changeTime(project, { settings, carryOn, isGone }));
}
