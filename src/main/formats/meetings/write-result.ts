// The output workbook: the meetings, the warnings, the year as month grids, and each teacher's own list.
import type { Workbook } from "exceljs";
import { DAY_MINUTES } from "../../../core/calendar/clock.ts";
import { currentLanguage, LANGUAGES, setLanguage } from "../../../core/i18n/index.ts";
import { absentFrom } from "../../../core/meetings/describe.ts";
import type { School } from "../../../core/meetings/school.ts";
import { diariesOf, hoursIn } from "../../../core/meetings/summary.ts";
import { untimedOneOffs, type Warning, warningsOf } from "../../../core/meetings/warnings.ts";
import { WEEKDAY_NAMES } from "../../../core/meetings/words.ts";
import { dayOfWeek } from "../../../core/meetings/year.ts";
import type { Meeting } from "../../../core/model/documents/meetings.ts";
import { columnWidth, newWorkbook, serialOfDate } from "../xlsx/index.ts";
import { fillCalendar } from "./calendar-sheet.ts";
import { RESULT_SHEETS, RESULT_WORDS } from "./result-words.ts";
import { addSheet, type Format, HEADER_FILL, startList, timelessBytes } from "./styles.ts";

type Layout = [word: keyof typeof RESULT_WORDS, format: Format, width: number][];

/** Excel allows no more in one sheet. */
const MOST_PAGE_BREAKS = 1000;
const WHEN: Layout = [
  ["date", "date", 12],
  ["day", "text", 12],
  ["start", "time", 8],
  ["end", "time", 8],
];

const widthFor = (rows: readonly { name: string }[]) =>
  Math.min(40, columnWidth(rows.reduce((longest, { name }) => Math.max(longest, name.length), 10)));

class ResultWriter {
  readonly #book: Workbook;
  readonly #school: School;

  constructor(book: Workbook, school: School) {
    this.#book = book;
    this.#school = school;
  }

  #word(word: keyof typeof RESULT_WORDS): string {
    return RESULT_WORDS[word][this.#school.document.language];
  }

  sheet(name: keyof typeof RESULT_SHEETS, orientation: "portrait" | "landscape") {
    return addSheet(this.#book, RESULT_SHEETS[name][this.#school.document.language], orientation);
  }

  #list(name: keyof typeof RESULT_SHEETS, orientation: "portrait" | "landscape", layout: Layout) {
    const columns = layout.map(([word, format, width]) => ({ title: this.#word(word), format, width }));
    return startList(this.sheet(name, orientation), columns);
  }

  #when({ date, start, end }: { date: string; start?: number; end?: number }) {
    const times = [start, end].map((time) => (time === undefined ? null : time / DAY_MINUTES));
    return [serialOfDate(date), WEEKDAY_NAMES[dayOfWeek(date)][this.#school.document.language], ...times];
  }

  meetings(meetings: readonly Meeting[]): void {
    const school = this.#school;
    const add = this.#list("meetings", "landscape", [
      ["name", "text", widthFor(school.series)],
      ["kind", "text", 10],
      ...WHEN,
      ["ids", "text", 22],
      ["attendees", "text", 50],
      ["absent", "text", 22],
    ]);
    const names = (ids: readonly string[]) => ids.map((id) => school.nameOf(id)).join(", ");
    const rows = [
      ...untimedOneOffs(school).map((series) => ({
        series,
        when: { date: series.date },
        ids: series.members,
        absent: [],
      })),
      ...meetings.map((meeting) => ({
        series: school.seriesOf(meeting.series),
        when: meeting,
        ids: meeting.attendees,
        absent: absentFrom(school, meeting),
      })),
    ].sort((a, b) => Date.parse(a.when.date) - Date.parse(b.when.date));
    for (const { series, when, ids, absent } of rows) {
      add(
        [series.name, this.#word(series.kind), ...this.#when(when), ids.join(", "), names(ids), names(absent)],
        () => series.colour,
      );
    }
  }

  warnings(warnings: readonly Warning[]): void {
    const add = this.#list("warnings", "landscape", [
      ["name", "text", widthFor(this.#school.series)],
      ["period", "text", 28],
      ["reason", "text", 100],
    ]);
    for (const { series, period, reason } of warnings) {
      add([series.name, period, reason], (column) => (column === 0 ? series.colour : null));
    }
  }

  /** Each teacher starts a page, with the total first. */
  people(meetings: readonly Meeting[]): void {
    const school = this.#school;
    const { people } = school.document;
    const add = this.#list("people", "portrait", [
      ["id", "text", widthFor(people.map(({ id }) => ({ name: id }))) - 4],
      ["person", "text", widthFor(people)],
      ["meeting", "text", widthFor(school.series)],
      ...WHEN,
      ["hours", "hours", 10],
    ]);
    const diaries = diariesOf(meetings);
    for (const [index, { id, name }] of people.entries()) {
      const own = diaries.get(id) ?? [];
      let last = add([id, name, this.#word("total"), ...WHEN.map(() => null), hoursIn(own)], () => HEADER_FILL, true);
      for (const meeting of own) {
        const series = school.seriesOf(meeting.series);
        last = add([id, name, series.name, ...this.#when(meeting), hoursIn([meeting])], (column) =>
          column === 2 ? series.colour : null,
        );
      }
      if (own.length > 0 && index < Math.min(people.length - 1, MOST_PAGE_BREAKS)) last.addPageBreak();
    }
  }
}

/** The warnings are worded in the workbook's language if Horarium speaks it. */
async function warningsInBookLanguage(school: School, meetings: readonly Meeting[]): Promise<Warning[]> {
  const spoken = currentLanguage();
  await setLanguage(LANGUAGES.find((language) => language === school.document.language) ?? spoken);
  const warnings = warningsOf(school, meetings);
  await setLanguage(spoken);
  return warnings;
}

export async function writeResult(
  school: School,
  meetings: readonly Meeting[],
): Promise<{ bytes: Uint8Array; warnings: Warning[] }> {
  const book = await newWorkbook();
  const warnings = await warningsInBookLanguage(school, meetings);
  const writer = new ResultWriter(book, school);
  writer.meetings(meetings);
  writer.warnings(warnings);
  fillCalendar(writer.sheet("calendar", "landscape"), school, meetings);
  writer.people(meetings);
  return { bytes: await timelessBytes(book), warnings };
}
