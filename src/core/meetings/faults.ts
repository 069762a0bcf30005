// What keeps the tables from being scheduled. The workbook reader and the workspace show the same faults.
import { daysBetween } from "../calendar/days.ts";
import { formatList, type MessageKey, type MessageValues, t } from "../i18n/index.ts";
import type { MeetingsDocument } from "../model/documents/meetings.ts";
import { formatTime } from "../text/times.ts";
import { columnTitle } from "./describe.ts";
import { type Column, type Field, SERIES_TABLES, TABLES, type TableKey, valueIn } from "./tables.ts";

export interface Fault {
  table: TableKey;
  row: number;
  column: Column;
  text: string;
}

export const LONGEST_COURSE_DAYS = 731;
export const MOST_SERIES = 2000;

type Report = (field: Field | [Field, number], key: MessageKey, values?: MessageValues) => void;

function checkPerson({ id, hours }: MeetingsDocument["people"][number], known: Set<string>, report: Report): void {
  if (id === "") report("id", "meetings.faultEmpty");
  else if (/[,;]/.test(id)) report("id", "meetings.faultIdWithComma", { id });
  else if (known.has(id)) report("id", "meetings.faultRepeatedId", { id });
  known.add(id);
  for (let at = 0; at < hours.length; at += 2) {
    const [arrival, departure] = hours.slice(at);
    if (arrival === null && departure !== null) report(["hours", at], "meetings.faultNoArrival");
    else if (arrival !== null && departure === null) report(["hours", at + 1], "meetings.faultNoDeparture");
    else if (arrival !== null && departure !== null && departure < arrival) {
      const times = { arrival: formatTime(arrival), departure: formatTime(departure) };
      report(["hours", at + 1], "meetings.faultDepartureFirst", times);
    }
  }
}

function checkMembers(members: readonly string[], known: ReadonlySet<string>, report: Report): void {
  const unknown = [...new Set(members.filter((id) => !known.has(id)))];
  const repeated = [...new Set(members.filter((id, index) => members.indexOf(id) < index))];
  const listed = (ids: string[]) => ({ count: ids.length, ids: formatList(ids) });
  if (members.length === 0) report("members", "meetings.faultEmpty");
  if (unknown.length > 0) report("members", "meetings.faultUnknownId", listed(unknown));
  if (repeated.length > 0) report("members", "meetings.faultListedTwice", listed(repeated));
}

function checkHeadcount(row: MeetingsDocument["teams" | "fixed"][number], report: Report): void {
  const size = row.members.length;
  const { least } = row;
  if (size === 0) return;
  if (least !== null && least > size) report("least", "meetings.faultMinimumAboveSize", { least, size });
  if (!("most" in row) || row.most === null) return;
  const { most } = row;
  if (row.everyone && most < size) report("most", "meetings.faultMaximumBelowSize", { most, size });
  else if (least !== null && least <= size && most < least)
    report("most", "meetings.faultMaximumBelowMinimum", { most, least });
}

function checkCourse(dates: readonly (string | null)[], report: Report): void {
  let previousEnd: string | null = null;
  for (let at = 0; at < dates.length; at += 2) {
    const [first, last] = dates.slice(at);
    if (at > 0 && !first && !last) continue;
    if (!first) report(["dates", at], "meetings.faultEmpty");
    if (!last) report(["dates", at + 1], "meetings.faultEmpty");
    if (!first || !last) continue;
    if (last < first) report(["dates", at + 1], "meetings.faultEndFirst");
    else if (at === 0 && daysBetween(first, last) > LONGEST_COURSE_DAYS)
      report(["dates", 1], "meetings.faultLongCourse");
    else if (previousEnd && first <= previousEnd) report(["dates", at], "meetings.faultTermsOverlap");
    else if (dates[0] && dates[1] && dates[0] <= dates[1] && (last < dates[0] || first > dates[1])) {
      report(["dates", at], "meetings.faultTermOutside");
    }
    if (at > 0) previousEnd = last;
  }
}

export function findFaults(document: MeetingsDocument): Fault[] {
  const faults: Fault[] = [];
  const reporter =
    (table: TableKey, row: number): Report =>
    (place, key, values) => {
      const [field, at] = typeof place === "string" ? [place] : place;
      const column = TABLES[table].columns.find((each) => each.field === field && each.at === at) as Column;
      faults.push({ table, row, column, text: t(key, values) });
    };
  const known = new Set<string>();
  for (const [row, person] of document.people.entries()) checkPerson(person, known, reporter("people", row));
  const { dates } = document.course[0];
  let total = 0;
  for (const table of SERIES_TABLES) {
    for (const [row, series] of document[table].entries()) {
      const report = reporter(table, row);
      for (const column of TABLES[table].columns) {
        const value = valueIn(series, column);
        if (column.required && (value === null || value === "")) report(column.field, "meetings.faultEmpty");
      }
      if (++total === MOST_SERIES + 1) report("name", "meetings.faultTooMany", { most: MOST_SERIES });
      checkMembers(series.members, known, report);
      if (!("every" in series)) continue;
      checkHeadcount(series, report);
      if (series.every === "term" && dates[0] && !dates.slice(2).some(Boolean))
        report("every", "meetings.faultNoTerms");
    }
  }
  checkCourse(dates, reporter("course", 0));
  return faults;
}

export const placeOf = ({ table, row, column }: Fault): string =>
  t("meetings.faultPlace", { table: t(`meetings.table_${table}`), row: row + 1, column: columnTitle(column) });
