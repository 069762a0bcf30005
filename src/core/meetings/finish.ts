// The last touches to a searched year. None of them loses a meeting or a seat.
import type { Meeting } from "../model/documents/meetings.ts";
import { type Agenda, type DayAgenda, inOrder } from "./agenda.ts";
import { overlaps, type School } from "./school.ts";

/** The search may leave a meeting at the end of one that has since moved. It goes back to the last proper start. */
function alignStarts(school: School, day: DayAgenda): void {
  day.meetings.sort(inOrder);
  for (const [index, meeting] of day.meetings.entries()) {
    if (meeting.locked || meeting.start % school.document.settings.step === 0) continue;
    const series = school.seriesOf(meeting.series);
    const start = day.starts(series).findLast((time) => time <= meeting.start) ?? meeting.start;
    day.meetings[index] = { ...meeting, start, end: start + series.minutes };
  }
}

/** Lets in those who have missed the most: in place of another member, or at the cost of a meeting that can spare them. */
function rotate(school: School, day: DayAgenda, missed: (meeting: Meeting, id: string) => number): void {
  const without = ({ attendees }: Meeting, id: string) => attendees.filter((other) => other !== id);
  for (const [index, { series, locked, attendees }] of day.meetings.entries()) {
    const { members, most } = school.seriesOf(series);
    for (const id of locked ? [] : members.filter((member) => !attendees.includes(member))) {
      const meeting = day.meetings[index];
      const absence = day.absence(id, meeting);
      if (meeting.attendees.includes(id) || typeof absence === "string") continue;
      if (absence === null) {
        const luckiest = meeting.attendees.reduce((a, b) => (missed(meeting, b) < missed(meeting, a) ? b : a));
        if (meeting.attendees.length < most || missed(meeting, luckiest) >= missed(meeting, id)) continue;
        day.seat(index, [...without(meeting, luckiest), id]);
      } else if (meeting.attendees.length < most && missed(meeting, id) > missed(absence, id)) {
        const rival = school.seriesOf(absence.series);
        const rivals = day.meetings.filter((other) => overlaps(other, meeting) && other.attendees.includes(id));
        if (rivals.length > 1 || absence.locked || rival.kind === "oneOff" || absence.attendees.length <= rival.least)
          continue;
        day.seat(day.meetings.indexOf(absence), without(absence, id));
        day.seat(index, [...meeting.attendees, id]);
      }
    }
  }
}

export function finish(school: School, agenda: Agenda): void {
  const misses = new Map<string, number>();
  const missed = (meeting: Meeting, id: string) => misses.get(`${meeting.series} ${id}`) ?? 0;
  for (const date of school.year.days) {
    const day = agenda.on(date);
    alignStarts(school, day);
    day.seatTheFree();
    rotate(school, day, missed);
    day.seatTheFree();
    for (const meeting of day.meetings) {
      for (const id of school.seriesOf(meeting.series).members) {
        if (!meeting.attendees.includes(id)) misses.set(`${meeting.series} ${id}`, missed(meeting, id) + 1);
      }
    }
  }
}
