// Changes to a meetings document. The tables and the schedule always agree on which series and people exist.
import type { Meeting, MeetingSettings, MeetingsDocument } from "../model/documents/meetings.ts";
import { SERIES_TABLES, type TableKey, type TableRow } from "./tables.ts";

const seriesRows = (document: MeetingsDocument) => SERIES_TABLES.flatMap((table): { key: number }[] => document[table]);

export const nextKey = (document: MeetingsDocument): number =>
  seriesRows(document).reduce((most, { key }) => Math.max(most, key), 0) + 1;

function outdate(document: MeetingsDocument): MeetingsDocument {
  if (!document.schedule) return document;
  const keys = new Set(seriesRows(document).map(({ key }) => key));
  const meetings = document.schedule.meetings.filter((meeting) => keys.has(meeting.series));
  return { ...document, schedule: { ...document.schedule, meetings, outdated: true } };
}

export const withSettings = (document: MeetingsDocument, settings: Partial<MeetingSettings>): MeetingsDocument =>
  outdate({ ...document, settings: { ...document.settings, ...settings } });

const SHOWN_ONLY = new Set(["name", "colour"]);
const demandsOf = (rows: readonly TableRow[]) =>
  JSON.stringify(rows, (key, value) => (SHOWN_ONLY.has(key) ? null : value));

/** A new name or colour leaves the schedule as good as it was, unless the name ties a person to their lessons. */
export function withRows(document: MeetingsDocument, table: TableKey, rows: readonly TableRow[]): MeetingsDocument {
  const changed = { ...document, [table]: rows };
  const namesCount = table === "people" && document.settings.avoidLessons;
  return !namesCount && demandsOf(rows) === demandsOf(document[table]) ? changed : outdate(changed);
}

/** Follows a change of IDs through every list of participants. An ID that maps to null leaves them. */
export function withIdsChanged(
  document: MeetingsDocument,
  changes: ReadonlyMap<string, string | null>,
): MeetingsDocument {
  if (changes.size === 0) return document;
  const follow = (ids: readonly string[]) => ids.flatMap((id) => (changes.has(id) ? (changes.get(id) ?? []) : id));
  const tables = SERIES_TABLES.map((table) => [
    table,
    document[table].map((row) => ({ ...row, members: follow(row.members) })),
  ]);
  const meetings = document.schedule?.meetings.map((meeting) => ({ ...meeting, attendees: follow(meeting.attendees) }));
  return withMeetings({ ...document, ...Object.fromEntries(tables) }, meetings ?? []);
}

export const withMeetings = (document: MeetingsDocument, meetings: Meeting[]): MeetingsDocument => ({
  ...document,
  schedule: document.schedule && { ...document.schedule, meetings },
});

export function withLocks(
  document: MeetingsDocument,
  locked: boolean,
  picks: (meeting: Meeting) => boolean,
): MeetingsDocument {
  const { schedule } = document;
  if (!schedule) return document;
  const meetings = schedule.meetings.map((meeting) => (picks(meeting) ? { ...meeting, locked } : meeting));
  // The proof may have rested on a lock that is now gone.
  return { ...document, schedule: { ...schedule, meetings, proven: schedule.proven && locked } };
}

/** A workbook that is read again keeps the settings, and the schedule and locks of the series that it still names. */
export function withWorkbook(old: MeetingsDocument | null, read: MeetingsDocument): MeetingsDocument {
  if (!old) return read;
  const keys = new Map<number, number>();
  for (const table of SERIES_TABLES) {
    const namesakes = Map.groupBy<string, { key: number; name: string }>(read[table], (row) => row.name);
    for (const { key, name } of old[table]) {
      const heir = namesakes.get(name)?.shift();
      if (heir) keys.set(key, heir.key);
    }
  }
  const [first, last] = read.course[0].dates;
  const meetings = (old.schedule?.meetings ?? []).flatMap((meeting) => {
    const series = keys.get(meeting.series);
    return series === undefined || meeting.date < (first ?? "") || meeting.date > (last ?? "")
      ? []
      : { ...meeting, series };
  });
  const schedule = meetings.length > 0 ? { meetings, proven: false, outdated: true, lessons: 0 } : null;
  return { ...read, settings: old.settings, schedule };
}
