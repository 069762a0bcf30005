// The year as month grids, each starting a page.
import type { Worksheet } from "exceljs";
import { monthGrid, monthOf } from "../../../core/calendar/days.ts";
import type { School } from "../../../core/meetings/school.ts";
import { untimedOneOffs } from "../../../core/meetings/warnings.ts";
import { WEEKDAY_NAMES } from "../../../core/meetings/words.ts";
import { monthsBetween } from "../../../core/meetings/year.ts";
import type { Meeting } from "../../../core/model/documents/meetings.ts";
import { formatTime } from "../../../core/text/times.ts";
import { RESULT_WORDS } from "./result-words.ts";
import { fitHeight, HEADER_FILL, LINE, styleOf } from "./styles.ts";

const DATE_FILL = "#e9ebef";
const DAY_OFF_FILL = "#c9cdd5";
const REST_OF_DAY = { border: { left: LINE, right: LINE } };

export function fillCalendar(sheet: Worksheet, school: School, meetings: readonly Meeting[]): void {
  const { language } = school.document;
  const untimed = untimedOneOffs(school).map(({ date, name, colour }) => ({ date, colour, text: name }));
  const timed = meetings.map(({ series, date, start, end }) => {
    const { name, colour } = school.seriesOf(series);
    return { date, colour, text: `${formatTime(start)}–${formatTime(end)} ${name}` };
  });
  const entries = Map.groupBy([...untimed, ...timed], ({ date }) => date);
  const weekdays = WEEKDAY_NAMES.slice(0, untimed.length > 0 ? 7 : 5);
  sheet.columns = weekdays.map(() => ({ width: 36 }));
  sheet.views = [{ showGridLines: false }];
  let count = 0;
  const addRow = (cells: { text?: string; colour?: string | null }[], bold: boolean) => {
    const row = sheet.getRow(++count);
    for (const [index, { text, colour }] of cells.entries()) {
      const style = text ? styleOf(sheet, "text", colour, bold) : REST_OF_DAY;
      Object.assign(row.getCell(index + 1), { value: text ?? null, style });
    }
    row.height = 17;
    fitHeight(row);
  };
  const title = new Intl.DateTimeFormat(language, { month: "long", year: "numeric", timeZone: "UTC" });
  const months = new Set([
    ...monthsBetween(school.year.first, school.year.last),
    ...untimed.map(({ date }) => monthOf(date)),
  ]);
  for (const month of [...months].sort()) {
    if (count > 0) sheet.getRow(++count).addPageBreak();
    const heading = sheet.getRow(++count);
    heading.height = 24;
    heading.getCell(1).value = title.format(Date.parse(month)).replace(/^./, (letter) => letter.toUpperCase());
    heading.getCell(1).font = { name: "Calibri", size: 16, bold: true };
    addRow(
      weekdays.map((names) => ({ text: names[language], colour: HEADER_FILL })),
      true,
    );
    for (const week of monthGrid(month, weekdays.length)) {
      const dates = week.map((date) => {
        if (!date) return {};
        const dayOff = school.year.dayOff(date);
        const remark = dayOff === "holiday" || dayOff === "betweenTerms" ? ` · ${RESULT_WORDS.holiday[language]}` : "";
        return { text: Number(date.slice(8)) + remark, colour: dayOff ? DAY_OFF_FILL : DATE_FILL };
      });
      addRow(dates, true);
      const lists = week.map((date) => entries.get(date ?? "") ?? []);
      const lines = Math.max(1, ...lists.map((list) => list.length));
      for (let line = 0; line < lines; line++)
        addRow(
          lists.map((list) => list[line] ?? {}),
          false,
        );
    }
    for (const index of weekdays.keys()) sheet.getCell(count + 1, index + 1).border = { top: LINE };
  }
}
