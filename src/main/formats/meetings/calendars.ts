// One ICS file for each teacher.
import { createHash } from "node:crypto";
import { instantOf } from "../../../core/calendar/zone.ts";
import { formatList, t } from "../../../core/i18n/index.ts";
import type { School } from "../../../core/meetings/school.ts";
import { diariesOf } from "../../../core/meetings/summary.ts";
import type { Meeting } from "../../../core/model/documents/meetings.ts";
import type { Settings } from "../../../core/model/project.ts";
import { uniqueFileNames } from "../export/file-names.ts";
import { icsCalendar, icsEventWriter } from "../export/ics.ts";

export function teacherCalendars(
  school: School,
  meetings: readonly Meeting[],
  { uid, timeZone }: Settings,
): { name: string; text: string }[] {
  // A meeting is known by its name and period, so it stays the same event when it moves or the workbook is read again.
  const namesakes = Map.groupBy(school.series, ({ name }) => name);
  const texts = icsEventWriter()(
    meetings.map(({ series: key, date, start, end, attendees }) => {
      const series = school.seriesOf(key);
      const period = series.every && school.year.periodOf(series.every, date)?.name;
      const identity = JSON.stringify([
        uid,
        series.name,
        namesakes.get(series.name)?.indexOf(series),
        period,
        school.year.first.slice(0, 4),
      ]);
      return {
        uid: `${createHash("sha256").update(identity).digest("hex").slice(0, 32)}@horarium`,
        start: instantOf(timeZone, date, start),
        end: instantOf(timeZone, date, end),
        title: series.name,
        description: formatList(attendees.map((id) => school.nameOf(id))),
      };
    }),
  );
  const textOf = new Map(meetings.map((meeting, index) => [meeting, texts[index]]));
  const diaries = diariesOf(meetings);
  const ids = school.document.people.map(({ id }) => id);
  return uniqueFileNames(ids.map((id) => school.nameOf(id))).map((stem, index) => {
    const events = (diaries.get(ids[index]) ?? []).flatMap((meeting) => textOf.get(meeting) ?? []);
    return {
      name: `${stem}.ics`,
      text: icsCalendar(t("meetings.calendarName", { name: school.nameOf(ids[index]) }), events),
    };
  });
}
