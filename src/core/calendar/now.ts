import type { Project } from "../model/project.ts";
import { slotOf } from "../model/timeline.ts";
import { DAY_MINUTES, unitClocks } from "./clock.ts";
import { datesOfCycles } from "./dates.ts";
import { addDays } from "./days.ts";
import { isTimeZone, wallClock } from "./zone.ts";

/**
 * Where an instant lies in the plan, as a slot with a fraction: 12.5 is halfway through slot 12, and 13 is the
 * break before slot 13. Null if the day is not in the plan, or the units have no clock times.
 */
export function presentSlot(project: Project, instant: number): number | null {
  const { settings } = project;
  const clocks = unitClocks(settings);
  const last = clocks.findLastIndex(Boolean);
  if (last < 0 || !isTimeZone(settings.timeZone)) return null;
  const today = wallClock(settings.timeZone, instant);
  const stillYesterday = today.minutes + DAY_MINUTES < (clocks[last]?.end ?? 0);
  const date = stillYesterday ? addDays(today.date, -1) : today.date;
  const minutes = today.minutes + (stillYesterday ? DAY_MINUTES : 0);
  const cycle = datesOfCycles(project).findIndex((dates) => dates.includes(date));
  if (cycle < 0) return null;
  const unit = clocks.findIndex((clock) => clock && minutes < clock.end);
  const clock = clocks[unit];
  if (!clock) return slotOf(settings, cycle, last + 1);
  return slotOf(settings, cycle, unit) + Math.max(0, (minutes - clock.start) / (clock.end - clock.start));
}
