import type { Schedule } from "../model/documents/meetings.ts";
import type { Agenda } from "./agenda.ts";
import { finish } from "./finish.ts";
import { keepLocked } from "./move.ts";
import type { School } from "./school.ts";
import { planYear } from "./search/plan-year.ts";
import { compile, type Demand } from "./search/problem.ts";

/**
 * One-offs that share a date and a person cannot all be promised their best time. They take turns at the best time
 * that is left, the one with the fewest choices first. Says whether there were any.
 */
function settleRivalOneOffs(school: School, agenda: Agenda): boolean {
  const held = new Set(agenda.meetings.map((meeting) => meeting.series));
  const open = school.series.filter((series) => !held.has(series.key) && school.daysFor(series, null).length > 0);
  const rivals = open.filter((one) =>
    open.some(
      (other) => other !== one && other.date === one.date && other.members.some((id) => one.members.includes(id)),
    ),
  );
  const choices = new Map(
    rivals.map((series) => [series, agenda.on(series.date ?? "").bestStart(series)?.choices ?? 0]),
  );
  for (const series of rivals.sort((a, b) => (choices.get(a) ?? 0) - (choices.get(b) ?? 0))) {
    const day = agenda.on(series.date ?? "");
    const best = day.bestStart(series);
    if (!best || best.free.length === 0) continue;
    const { start, free: attendees } = best;
    day.meetings.push({
      series: series.key,
      date: day.date,
      start,
      end: start + series.minutes,
      attendees,
      locked: false,
    });
  }
  return rivals.length > 0;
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
