// Warnings are worked out from the schedule, so they stay true when a meeting is moved by hand.
import { formatDate } from "../calendar/days.ts";
import { t } from "../i18n/index.ts";
import type { Meeting } from "../model/documents/meetings.ts";
import { formatTime } from "../text/times.ts";
import { Agenda, DayAgenda } from "./agenda.ts";
import { absenceSentences, absentFrom, dayName, periodName, weekdayName } from "./describe.ts";
import type { School } from "./school.ts";
import type { Series } from "./series.ts";
import type { Period } from "./year.ts";

export interface Warning {
  series: Series;
  /** The first day that it concerns. */
  date: string;
  period: string;
  reason: string;
  /** False for a remark on a meeting that goes ahead. */
  missed: boolean;
}

/** The time that comes closest to suiting the series: first by who is there at all, then by who is free. */
function nearestMiss(school: School, agenda: Agenda, series: Series, dates: readonly string[]) {
  let best = null as { day: DayAgenda; start: number; present: number; free: number } | null;
  for (const date of dates) {
    const day = agenda.on(date);
    const empty = new DayAgenda(school, date);
    for (const start of day.starts(series)) {
      const present = Math.min(series.least, empty.free(series, start).length);
      if (best && present < best.present) continue;
      const free = present < series.least ? present : day.free(series, start).length;
      if (!best || present > best.present || free > best.free)
        best = { day: present < series.least ? empty : day, start, present, free };
    }
  }
  return best;
}

function whyNotHeld(school: School, agenda: Agenda, series: Series, period: Period | null): string {
  const dates = school.daysFor(series, period);
  if (dates.length === 0) return t("meetings.noSuchWorkingDay", { weekday: weekdayName(series.weekday ?? 0) });
  const miss = nearestMiss(school, agenda, series, dates);
  const { least, minutes, members } = series;
  if (!miss) {
    const empty = new DayAgenda(school, dates[0]);
    const away = absenceSentences(school, empty, members, { start: 0, end: Number.POSITIVE_INFINITY });
    return [t("meetings.nobodyLongEnough", { minutes }), ...away].join(" ");
  }
  const values = { day: dayName(miss.day.date), time: formatTime(miss.start), free: miss.free, count: least, minutes };
  if (miss.free >= least) return t("meetings.couldBeHeld", values);
  const cause = t(miss.present < least ? "meetings.tooFewPresent" : "meetings.timesTaken", values);
  const absences = absenceSentences(school, miss.day, members, { start: miss.start, end: miss.start + minutes });
  return [cause, t("meetings.nearestMiss", values), ...absences].join(" ");
}

function missedOneOff(school: School, agenda: Agenda, series: Series, date: string): Warning {
  const dayOff = school.year.dayOff(date);
  const reason = dayOff ? t(`meetings.oneOff_${dayOff}`) : whyNotHeld(school, agenda, series, null);
  return { series, date, period: formatDate(date), reason, missed: true };
}

function missedMeetings(school: School, agenda: Agenda, series: Series, held: readonly Meeting[]): Warning[] {
  if (!series.every) return held.length === 0 && series.date ? [missedOneOff(school, agenda, series, series.date)] : [];
  const { every } = series;
  const periods = school.periodsOf(series);
  const met = new Set(held.map((meeting) => school.year.periodOf(every, meeting.date)));
  const empty = periods.filter((period) => !met.has(period));
  return Array.from({ length: Math.max(0, school.timesDue(series) - held.length) }, (_, index): Warning => {
    const period = empty.at(index);
    if (period) {
      const reason = whyNotHeld(school, agenda, series, period);
      return { series, date: period.days[0], period: periodName(period), reason, missed: true };
    }
    const values = { number: held.length + index + 1, due: school.timesDue(series), count: periods.length };
    const reason = t(`meetings.tooFew_${every}`, values);
    return { series, date: school.year.last, period: t("meetings.meetingNumber", values), reason, missed: true };
  });
}

function absentees(school: School, agenda: Agenda, series: Series, meeting: Meeting): Warning[] {
  const isWatched = series.kind === "oneOff" || (series.kind === "fixed" && school.document.settings.fixedWithHalf);
  const { date, start } = meeting;
  const absences = isWatched ? absenceSentences(school, agenda.on(date), absentFrom(school, meeting), meeting) : [];
  if (absences.length === 0) return [];
  const reason = [t("meetings.heldWithAbsent", { time: formatTime(start) }), ...absences].join(" ");
  return [{ series, date, period: formatDate(date), reason, missed: false }];
}

/** In order of date. */
export function warningsOf(school: School, meetings: readonly Meeting[]): Warning[] {
  const agenda = new Agenda(school, meetings);
  const heldOf = Map.groupBy(meetings, (meeting) => meeting.series);
  return school.series
    .flatMap((series) => {
      const held = heldOf.get(series.key) ?? [];
      return [
        ...missedMeetings(school, agenda, series, held),
        ...held.flatMap((meeting) => absentees(school, agenda, series, meeting)),
      ];
    })
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
}

/** One-offs that fall on a weekend. They are listed, without a time. */
export const untimedOneOffs = (school: School): (Series & { date: string })[] =>
  school.series.filter(
    (series): series is Series & { date: string } =>
      series.date !== null && school.year.dayOff(series.date) === "weekend",
  );
