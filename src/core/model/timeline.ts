// A slot is a unit of the plan counted from 0 across all cycles.
import { t } from "../i18n/index.ts";
import { derived } from "./lookup.ts";
import { isPlaced, type Project, type Settings } from "./project.ts";

export const cycleOf = (settings: Settings, slot: number): number => Math.floor(slot / settings.unitsPerCycle);
export const unitOf = (settings: Settings, slot: number): number => slot % settings.unitsPerCycle;
export const slotOf = (settings: Settings, cycle: number, unit: number): number =>
  cycle * settings.unitsPerCycle + unit;
export const slotCount = (settings: Settings): number => settings.cycles * settings.unitsPerCycle;

export const leadOf = (project: Project): number =>
  project.blocks.reduce((lead, block) => (isPlaced(block) ? Math.max(lead, block.start + block.duration) : lead), 0);

export const unitName = (settings: Settings, unit: number): string => settings.unitNames[unit] || String(unit + 1);

/** The length of the shortest run that the names repeat, or 0 if they never do and are too few to be a week. */
const namePeriod = derived((names: readonly string[]): number => {
  for (let period = 1; period < names.length; period++) {
    if (names.every((name, index) => index < period || name === names[index - period])) return period;
  }
  return names.length >= 5 && names.length <= 7 && !names.some((name) => /\d/.test(name)) ? names.length : 0;
});

/** Past the listed names, their weekly pattern continues. */
export function cycleName(settings: Settings, cycle: number): string {
  const names = settings.cycleNames;
  const period = namePeriod(names);
  const name = cycle >= names.length && period > 0 ? names[cycle % period] : names[cycle];
  return name || t("common.cycleNumber", { number: cycle + 1 });
}

const DAY_MS = 86_400_000;

/** The cycle's ISO date. Past the last listed date, a term plan continues over the weekdays used so far. */
export function cycleDate(settings: Settings, cycle: number): string | null {
  const dates = settings.cycleDates;
  if (cycle < dates.length) return dates[cycle];
  const last = dates.at(-1);
  if (!last || !settings.growCycles) return null;
  const used = new Set(dates.flatMap((date) => (date ? [new Date(date).getUTCDay()] : [])));
  const spansWeek = Date.parse(last) - Date.parse(dates.find(Boolean) ?? last) >= 6 * DAY_MS;
  if (!spansWeek) for (let weekday = 1; weekday <= 5; weekday++) used.add(weekday);
  const ahead = cycle - dates.length;
  let time = Date.parse(last) + Math.floor(ahead / used.size) * 7 * DAY_MS;
  for (let left = (ahead % used.size) + 1; left > 0; ) {
    time += DAY_MS;
    if (used.has(new Date(time).getUTCDay())) left--;
  }
  return new Date(time).toISOString().slice(0, 10);
}

/** Names a slot for a sentence. Cycle names repeat in a long plan, so there the number goes with them. */
export function slotName(settings: Settings, slot: number): string {
  return t("common.slot", {
    cycle: distinctCycleName(settings, cycleOf(settings, slot)),
    unit: unitName(settings, unitOf(settings, slot)),
  });
}

/** The first cycle whose name an earlier one has. A holiday breaks the pattern of a term's names, and they still repeat. */
const firstRepeat = derived((names: readonly string[]): number => {
  const seen = new Set<string>();
  const index = names.findIndex((name) => name !== "" && seen.size === seen.add(name).size);
  return index < 0 ? Number.POSITIVE_INFINITY : index;
});

export function distinctCycleName(settings: Settings, cycle: number): string {
  const period = namePeriod(settings.cycleNames);
  const name = cycleName(settings, cycle);
  const repeats = settings.cycles > Math.min(period || settings.cycles, firstRepeat(settings.cycleNames));
  return repeats ? t("common.repeatedCycle", { name, number: cycle + 1 }) : name;
}
