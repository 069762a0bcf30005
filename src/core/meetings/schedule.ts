import type { Schedule } from "../model/documents/meetings.ts";
import type { Agenda, DayAgenda } from "./agenda.ts";
import { finish } from "./finish.ts";
import { keepLocked } from "./move.ts";
import type { School } from "./school.ts";
import { planYear } from "./search/plan-year.ts";
import { compile, type Demand } from "./search/problem.ts";
import type { Series } from "./series.ts";

/**
 * One-offs of one date take turns at the best time that is left, the one with the fewest choices first. If that gives
 * each of them all it could have alone, they are left to the search. Otherwise they stay there, and this says so.
 */
function settleRivals(day: DayAgenda, oneOffs: readonly Series[]): boolean {
  const before = day.meetings.length;
  const hopes = oneOffs.flatMap((series) => {
    const alone = day.bestStart(series);
    return alone ? [{ series, ...alone }] : [];
  });
  let areRivals = false;
  for (const { series, free } of hopes.sort((a, b) => a.choices - b.choices)) {
    const { start = 0, free: attendees = [] } = day.bestStart(series) ?? {};
    areRivals ||= attendees.length < free.length;
    if (attendees.length === 0) continue;
    day.meetings.push({
      series: series.key,
      date: day.date,
      start,
      end: start + series.minutes,
      attendees,
      locked: false,
    });
  }
  if (!areRivals) day.meetings.length = before;
  return areRivals;
}

function settleRivalOneOffs(school: School, agenda: Agenda): boolean {
  const held = new Set(agenda.meetings.map((meeting) => meeting.series));
  const open = school.series.filter((series) => !held.has(series.key) && school.daysFor(series, null).length > 0);
  const byDate = [...Map.groupBy(open, (series) => series.date ?? "")];
  return byDate.filter(([date, oneOffs]) => settleRivals(agenda.on(date), oneOffs)).length > 0;
}

/** Schedules the year around its locked meetings. The same school always gets the same schedule. */
export function scheduleMeetings(school: School, onProgress: (share: number) => void = () => {}): Schedule {
  const agenda = keepLocked(school);
  const hadRivals = settleRivalOneOffs(school, agenda);
  const settled = Map.groupBy(agenda.meetings, (meeting) => meeting.series);
  const owed = ({ party: { series } }: Demand) => school.timesDue(series) - (settled.get(series.key)?.length ?? 0);
  const problem = compile(school, agenda);
  const isBest = planYear(problem, owed, onProgress);
  for (const { party, day, option, attendees } of problem.demands) {
    if (!day || !option) continue;
    const { start, end } = option;
    const ids = attendees.map((person) => problem.ids[person]);
    const ordered = party.series.members.filter((id) => ids.includes(id));
    agenda
      .on(day.date)
      .meetings.push({ series: party.series.key, date: day.date, start, end, attendees: ordered, locked: false });
  }
  finish(school, agenda);
  const { meetings } = agenda;
  const due = school.series.reduce((sum, series) => sum + school.timesDue(series), 0);
  // The proof takes the times of rival one-offs as given, and others might have left more room.
  const proven = meetings.length === due || (isBest && !hadRivals);
  return { meetings, proven, outdated: false, lessons: school.lessonsFingerprint };
}
