import { t } from "../i18n/index.ts";
import type { Meeting, Schedule } from "../model/documents/meetings.ts";
import { entry } from "../model/lookup.ts";
import type { School } from "./school.ts";
import { dayOfWeek } from "./year.ts";

export interface Summary {
  held: number;
  due: number;
  /** The meetings held at each rank of precedence that has any series. */
  ranks: number[];
  seats: number;
  /** Team meetings on a forced or preferred weekday. */
  preferred: number;
  proven: boolean;
  locked: number;
}

export function summarise(school: School, { meetings, proven }: Schedule): Summary {
  const ranks = new Map(school.series.map(({ rank }) => [rank, 0]));
  let seats = 0;
  let preferred = 0;
  for (const meeting of meetings) {
    const { rank, kind, weekday, liked } = school.seriesOf(meeting.series);
    ranks.set(rank, (ranks.get(rank) ?? 0) + 1);
    seats += meeting.attendees.length;
    if (kind === "team" && [weekday, ...liked].includes(dayOfWeek(meeting.date))) preferred++;
  }
  const due = school.series.reduce((sum, series) => sum + school.timesDue(series), 0);
  const locked = meetings.filter((meeting) => meeting.locked).length;
  const byRank = [...ranks].sort(([a], [b]) => a - b).map(([, held]) => held);
  return { held: meetings.length, due, ranks: byRank, seats, preferred, proven, locked };
}

/** Says that no more meetings fit only when that is proven. */
export function verdictOf({ held, due, proven, locked }: Summary): string {
  if (held === due) return t("meetings.allHeld", { count: due });
  const key = !proven ? "heldSoFar" : locked > 0 ? "heldProvenLocked" : "heldProven";
  return t(`meetings.${key}`, { held, count: due });
}

/** Each person's meetings, by ID. */
export function diariesOf(meetings: readonly Meeting[]): Map<string, Meeting[]> {
  const diaries = new Map<string, Meeting[]>();
  for (const meeting of meetings) for (const id of meeting.attendees) entry(diaries, id, () => []).push(meeting);
  return diaries;
}

export const hoursIn = (meetings: readonly Meeting[]): number =>
  meetings.reduce((minutes, { start, end }) => minutes + end - start, 0) / 60;
