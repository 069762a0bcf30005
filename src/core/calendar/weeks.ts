import { derived } from "../model/lookup.ts";
import type { Project } from "../model/project.ts";
import { cycleOf, leadOf } from "../model/timeline.ts";
import { printedDate, weekdaysOf } from "./dates.ts";
import { weekStart } from "./days.ts";

const LONGEST_WEEK = 7;
/** Fewer cycles than this, if they have no dates, stay together. */
const TWO_WEEKS = 10;

/** The plan's cycles, a week at a time. A term plan ends with the week of its last block. */
export const weeksOf = derived((project: Project): readonly (readonly number[])[] => {
  const { settings } = project;
  const weekdays = weekdaysOf(project);
  const length = settings.cycles < TWO_WEEKS ? settings.cycles : weekdays.length;
  const lastUsed = settings.growCycles ? cycleOf(settings, Math.max(0, leadOf(project) - 1)) : settings.cycles;
  const weeks: number[][] = [];
  let current: string | null = null;
  for (let cycle = 0; cycle < settings.cycles; cycle++) {
    const date = printedDate(project, cycle);
    const start = date && weekStart(date, weekdays.includes(0) || weekdays.includes(6) ? weekdays[0] : 1);
    const week = weeks.at(-1);
    const continues =
      week && (start && current ? start === current && week.length < LONGEST_WEEK : week.length < length);
    if (continues) week.push(cycle);
    else if (cycle > lastUsed) break;
    else weeks.push([cycle]);
    current = start;
  }
  return weeks;
});
