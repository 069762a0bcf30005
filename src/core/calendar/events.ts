// The plan as dated events: one for each block and date.
import type { ExportFormat } from "../api/publish.ts";
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import { isPlaced, type PlacedBlock, type Project } from "../model/project.ts";
import { cycleOf, distinctCycleName, unitName, unitOf } from "../model/timeline.ts";
import { shortList } from "../rules/describe.ts";
import { type ClockSpan, unitClocks } from "./clock.ts";
import { datesOfCycles, LONGEST_SPAN_DAYS, repeatSpan, roundOf } from "./dates.ts";
import { daysBetween } from "./days.ts";
import { isTimeZone } from "./zone.ts";

export interface PlanEvent extends ClockSpan {
  block: PlacedBlock;
  date: string;
  /** Stays the same when the block is moved, and differs in another project or another term. */
  uid: string;
}

const MOST_EVENTS = 1_000_000;

export const needsCalendar = (format: ExportFormat): boolean => ["ics", "csv", "calendars"].includes(format);

export interface CalendarFault {
  needs: "dates" | "clock" | "zone";
  text: string;
}

function dateFault(project: Project, cycles: readonly number[]): string | null {
  const span = repeatSpan(project);
  if (span && span.last < span.first) return t("publish.spanBackwards");
  if (span && daysBetween(span.first, span.last) > LONGEST_SPAN_DAYS) return t("publish.spanTooLong");
  const dates = datesOfCycles(project);
  const undated = cycles.filter((cycle) => !dates[cycle]?.length);
  if (undated.length === 0) return null;
  const values = {
    count: undated.length,
    names: shortList(undated.map((cycle) => distinctCycleName(project.settings, cycle))),
  };
  return t(span ? "publish.outsideSpan" : "publish.undated", values);
}

const lastUnitOf = ({ settings }: Project, block: PlacedBlock) =>
  Math.min(settings.unitsPerCycle, unitOf(settings, block.start) + Math.max(1, block.duration)) - 1;

/** What keeps the plan from becoming a calendar. Only the cycles and units that hold a block count. */
export function calendarFaults(project: Project): CalendarFault[] {
  const { settings } = project;
  const [cycles, units] = [new Set<number>(), new Set<number>()];
  for (const block of project.blocks.filter(isPlaced)) {
    cycles.add(cycleOf(settings, block.start));
    for (let unit = unitOf(settings, block.start); unit <= lastUnitOf(project, block); unit++) units.add(unit);
  }
  const rising = (numbers: Set<number>) => [...numbers].sort((a, b) => a - b);
  const faults: CalendarFault[] = [];
  const dates = dateFault(project, rising(cycles));
  if (dates) faults.push({ needs: "dates", text: dates });
  const untimed = rising(units).filter((unit) => !unitClocks(settings)[unit]);
  if (untimed.length > 0) {
    const names = shortList(untimed.map((unit) => t("publish.quoted", { name: unitName(settings, unit) })));
    faults.push({ needs: "clock", text: t("publish.untimed", { count: untimed.length, names }) });
  }
  if (!isTimeZone(settings.timeZone)) {
    faults.push({ needs: "zone", text: t("publish.unknownZone", { zone: settings.timeZone }) });
  }
  return faults;
}

/** In order of time. Throws if a date or a clock time is missing. */
export function planEvents(project: Project): PlanEvent[] {
  const faults = calendarFaults(project);
  if (faults.length > 0) throw new InputError(faults.map((fault) => fault.text));
  const { settings } = project;
  const [dates, clocks, round] = [datesOfCycles(project), unitClocks(settings), roundOf(project)];
  const blocks = project.blocks.filter(isPlaced);
  const count = blocks.reduce((sum, block) => sum + dates[cycleOf(settings, block.start)].length, 0);
  if (count > MOST_EVENTS) throw new InputError(t("publish.tooManyEvents", { count, limit: MOST_EVENTS }));
  const rounds = dates.map((own, cycle) => own.map((date) => round(cycle, date).replaceAll("-", "")));
  const events = blocks.flatMap((block) => {
    const [first, last] = [clocks[unitOf(settings, block.start)], clocks[lastUnitOf(project, block)]];
    if (!first || !last) return [];
    const cycle = cycleOf(settings, block.start);
    return dates[cycle].map((date, nth) => {
      const uid = `${settings.uid}-${rounds[cycle][nth]}-${block.id}@horarium`;
      return { block, date, start: first.start, end: last.end, uid };
    });
  });
  return events.sort((a, b) => (a.date === b.date ? a.start - b.start : a.date < b.date ? -1 : 1));
}
