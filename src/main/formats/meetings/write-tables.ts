// The input workbook: the blank template, or the tables as they have been edited.
import { DAY_MINUTES } from "../../../core/calendar/clock.ts";
import { type Column, TABLE_KEYS, TABLES, type Value, valueIn } from "../../../core/meetings/tables.ts";
import { type BookLanguage, FREQUENCY_NAMES, NO, WEEKDAY_NAMES, YES } from "../../../core/meetings/words.ts";
import type { Frequency, MeetingsDocument } from "../../../core/model/documents/meetings.ts";
import { newWorkbook, serialOfDate } from "../xlsx/index.ts";
import { addSheet, FORMATS, type Format, type ListValue, startList, timelessBytes } from "./styles.ts";

/** Rows below the last, which offer the choices too. */
const SPARE_ROWS = 200;

const CHOICES: Partial<Record<Column["type"], readonly Record<BookLanguage, string>[]>> = {
  weekday: WEEKDAY_NAMES.slice(0, 5),
  frequency: Object.values(FREQUENCY_NAMES),
  yesNo: [YES, NO],
};

const formatOf = ({ type }: Column): Format => (type === "whole" || type === "time" || type === "date" ? type : "text");
const widthOf = ({ type, field, names }: Column, language: BookLanguage): number =>
  type === "ids" ? 40 : field === "name" ? 30 : Math.min(24, Math.max(12, names[language].length / 2 + 6));

function cellValue(value: Value, { type }: Column, language: BookLanguage): ListValue {
  if (value === null) return null;
  if (typeof value === "object") return value.join(", ");
  if (typeof value === "boolean") return (value ? YES : NO)[language];
  if (typeof value === "number")
    return type === "weekday" ? WEEKDAY_NAMES[value][language] : type === "time" ? value / DAY_MINUTES : value;
  return type === "date"
    ? serialOfDate(value)
    : type === "frequency"
      ? FREQUENCY_NAMES[value as Frequency][language]
      : value;
}

export async function writeMeetingTables(document: MeetingsDocument): Promise<Uint8Array> {
  const { language } = document;
  const book = await newWorkbook();
  for (const table of TABLE_KEYS) {
    const { sheet: names, columns } = TABLES[table];
    const sheet = addSheet(book, names[language], "landscape");
    const add = startList(
      sheet,
      columns.map((column) => ({
        title: column.names[language],
        format: formatOf(column),
        width: widthOf(column, language),
      })),
    );
    for (const row of document[table]) {
      const values = columns.map((column) => cellValue(valueIn(row, column), column, language));
      add(values, (index) => (index === 0 && "colour" in row ? row.colour : null));
    }
    for (const [index, column] of columns.entries()) {
      sheet.getColumn(index + 1).style = { numFmt: FORMATS[formatOf(column)] };
      const choices = CHOICES[column.type]?.map((choice) => choice[language]);
      for (let row = 2; choices && row <= document[table].length + SPARE_ROWS; row++) {
        sheet.getCell(row, index + 1).dataValidation = { type: "list", allowBlank: true, formulae: [`"${choices}"`] };
      }
    }
  }
  return timelessBytes(book);
}
