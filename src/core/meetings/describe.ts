import { formatDate, sampleDate } from "../calendar/days.ts";
import { formatList, t } from "../i18n/index.ts";
import type { Meeting } from "../model/documents/meetings.ts";
import { formatTime } from "../text/times.ts";
import type { DayAgenda } from "./agenda.ts";
import type { School, Span } from "./school.ts";
import type { Column } from "./tables.ts";
import type { Period } from "./year.ts";

export const weekdayName = (weekday: number, length: "long" | "short" = "long"): string =>
  formatDate(sampleDate(weekday + 1), { weekday: length });

export const dayName = (date: string): string => formatDate(date, { weekday: "long", day: "numeric", month: "long" });
export const monthName = (date: string): string => formatDate(date, { month: "long", year: "numeric" });
export const spanName = ({ start, end }: Span): string => `${formatTime(start)}–${formatTime(end)}`;

export function periodName({ every, name }: Period): string {
  if (every === "week") return t("meetings.weekOf", { date: formatDate(name) });
  return every === "month" ? monthName(name) : t("meetings.termNumber", { number: name });
}

export const absentFrom = (school: School, meeting: Meeting): string[] =>
  school.seriesOf(meeting.series).members.filter((id) => !meeting.attendees.includes(id));

/** A sentence for each thing that keeps some of these people away at that time. */
export function absenceSentences(school: School, day: DayAgenda, ids: readonly string[], span: Span): string[] {
  return [...Map.groupBy(ids, (id) => day.absence(id, span))].flatMap(([absence, absent]) => {
    if (absence === null) return [];
    const people = { count: absent.length, people: formatList(absent.map((id) => school.nameOf(id))) };
    if (typeof absence === "string") return t(absence === "away" ? "meetings.areAway" : "meetings.areTeaching", people);
    return t("meetings.areInMeeting", { ...people, meeting: school.seriesOf(absence.series).name });
  });
}

export function columnTitle({ field, at = 0 }: Column): string {
  const [pair, side] = [Math.floor(at / 2), at % 2 === 0 ? ("From" as const) : ("To" as const)];
  if (field === "hours") return t(`meetings.column_hours${side}`, { day: weekdayName(pair, "short") });
  if (field !== "dates") return t(`meetings.column_${field}`);
  return pair === 0 ? t(`meetings.column_course${side}`) : t(`meetings.column_term${side}`, { number: pair });
}
