import { DAY_MINUTES } from "../../../core/calendar/clock.ts";
import { formatList, t } from "../../../core/i18n/index.ts";
import { derived } from "../../../core/model/lookup.ts";
import { parseColour } from "../../../core/text/colours.ts";
import { type DateOrder, dateOrderOf, parseDate } from "../../../core/text/dates.ts";
import { splitList } from "../../../core/text/lists.ts";
import { foldName, tidy } from "../../../core/text/names.ts";
import { isAmbiguousNumber, parseLengths, parseNumber } from "../../../core/text/numbers.ts";
import { formatTime, parseTime } from "../../../core/text/times.ts";
import { parseYesNo } from "../../../core/text/yes-no.ts";
import type { Faults, Place } from "./faults.ts";
import { type Cell, cellAt, columnLetters, dateOfSerial, type Sheet, type SheetRow } from "./sheet.ts";

const minutesOfSerial = (serial: number) => Math.round((serial === 1 ? 1 : serial % 1) * DAY_MINUTES);

/** The cell as a person reads it, with its spacing untouched. */
export function textOf({ value, style }: Cell): string {
  if (typeof value !== "number") return String(value);
  const shows = style?.shows ?? "number";
  if (shows === "number" || value < 0) return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return (shows === "date" && dateOfSerial(value)) || formatTime(minutesOfSerial(value));
}

/** The order of day and month that the sheet's typed dates give away, if they agree on one. */
const dateOrderIn = derived((sheet: Sheet): DateOrder | null => {
  const orders = new Set<DateOrder | null>();
  for (const row of sheet.rows) {
    for (const { value } of row.cells) if (typeof value === "string") orders.add(dateOrderOf(value));
  }
  orders.delete(null);
  return orders.size === 1 ? [...orders][0] : null;
});

/** Reads one cell as a value of some kind. An empty cell gives null. So does a wrong one, whose fault is recorded. */
export class CellReader {
  readonly #faults: Faults;
  readonly #sheet: Sheet;
  readonly #row: SheetRow;
  readonly #cell: Cell | undefined;
  /** -1 if the sheet lacks the column. */
  readonly column: number;

  constructor(faults: Faults, sheet: Sheet, row: SheetRow, column: number) {
    this.#faults = faults;
    this.#sheet = sheet;
    this.#row = row;
    this.#cell = cellAt(row, column);
    this.column = column;
  }

  get place(): Place {
    return { sheet: this.#sheet.name, cell: columnLetters(Math.max(0, this.column)) + this.#row.number };
  }

  get isEmpty(): boolean {
    return this.#cell === undefined;
  }

  /** The background colour, as `#rrggbb`. */
  get fill(): string | null {
    return this.#cell?.style?.fill ?? null;
  }

  fault(message: string): null {
    this.#faults.add(this.place, message);
    return null;
  }

  note(message: string): void {
    this.#faults.note(this.place, message);
  }

  /** Records a fault if the cell is empty: `cell.required().whole()`. */
  required(): this {
    if (this.isEmpty) this.fault(t("workbook.emptyCell"));
    return this;
  }

  /** With its spaces and line breaks, for notes. Empty if the cell is. */
  verbatim(): string {
    const cell = this.#cell;
    if (!cell?.flaw) return cell ? textOf(cell) : "";
    this.fault(t(`workbook.${cell.flaw}Cell`, { value: String(cell.value) }));
    return "";
  }

  text(): string {
    return this.#cell ? tidy(this.verbatim()) : "";
  }

  /** The cell's number, unless it is shown as a date or time. */
  #plainNumber(): number | undefined {
    const cell = this.#cell;
    return typeof cell?.value === "number" && (cell.style?.shows ?? "number") === "number" ? cell.value : undefined;
  }

  #parse<Value>(parse: (text: string) => Value | null, fault: (value: string) => string): Value | null {
    const text = this.text();
    return text === "" ? null : (parse(text) ?? this.fault(fault(text.length > 60 ? `${text.slice(0, 60)}…` : text)));
  }

  number(): number | null {
    return (
      this.#plainNumber() ??
      this.#parse(parseNumber, (value) =>
        t(isAmbiguousNumber(value) ? "workbook.ambiguousNumber" : "workbook.notNumber", { value }),
      )
    );
  }

  whole(least = 0, most = Number.MAX_SAFE_INTEGER): number | null {
    const number = this.number();
    if (number === null) return null;
    const whole = Math.round(number);
    if (Math.abs(number - whole) < 1e-9 && whole >= least && whole <= most) return whole + 0;
    const key = most === Number.MAX_SAFE_INTEGER && whole <= most ? "workbook.notWhole" : "workbook.notWholeWithin";
    return this.fault(t(key, { value: this.text(), least, most }));
  }

  yesNo(): boolean | null {
    return this.#parse(parseYesNo, (value) => t("workbook.notYesNo", { value }));
  }

  /** Each option lists its spellings. A fault offers the first of each. */
  choice<Option extends string>(options: Record<Option, readonly string[]>): Option | null {
    const entries = Object.entries(options) as [Option, readonly string[]][];
    const find = (matches: (word: string) => boolean) => entries.find(([, words]) => words.some(matches))?.[0];
    return this.#parse(
      (text) =>
        find((word) => word === text) ??
        find((word) => foldName(word) === foldName(text) && foldName(word) !== "") ??
        null,
      (value) => {
        const words = entries.map(([, spellings]) => spellings[0]);
        return t("workbook.notChoice", { value, options: formatList(words, "disjunction") });
      },
    );
  }

  /** As an ISO date. */
  date(): string | null {
    const serial = this.#cell?.value;
    // A bare number is a date that lost its format only if it falls between 1954 and 2119.
    const isDate = (number: number) => this.#plainNumber() === undefined || (number > 20_000 && number < 80_000);
    return this.#parse(
      (text) => {
        const number = typeof serial === "number" ? serial : /^[2-7]\d{4}$/.test(text) ? Number(text) : null;
        if (number !== null && isDate(number)) return dateOfSerial(number);
        const date = parseDate(text);
        if (date === null || date === parseDate(text, "monthFirst")) return date;
        const order = dateOrderIn(this.#sheet);
        if (!order) this.note(t("workbook.dayFirst", { value: text, date }));
        return parseDate(text, order ?? "dayFirst");
      },
      (value) => t("workbook.notDate", { value }),
    );
  }

  /** As minutes after midnight. */
  time(): number | null {
    const serial = this.#cell?.value;
    const typed = this.#plainNumber();
    return this.#parse(
      (text) => {
        if (typeof serial !== "number" || serial < 0) return parseTime(text);
        if (typed === undefined) return serial > 1 && Number.isInteger(serial) ? null : minutesOfSerial(serial);
        if (typed < 1) return minutesOfSerial(typed);
        // Typing 8.30 leaves the number 8.3, but 8.5 and 8.25 may as well be decimal hours.
        if (/\.(5|25|\d{3,})$/.test(text)) return null;
        return parseTime(Number.isInteger(typed) ? text : typed.toFixed(2));
      },
      (value) => t("workbook.notTime", { value }),
    );
  }

  colour(): string | null {
    return this.#parse(parseColour, (value) => t("workbook.notColour", { value }));
  }

  /** `2+1+1`, even if the spreadsheet has taken it for a sum. */
  lengths(): number[] | null {
    const sum = this.#cell?.formula?.replace(/^\+/, "");
    return (
      (sum ? parseLengths(sum) : null) ?? this.#parse(parseLengths, (value) => t("workbook.notLengths", { value }))
    );
  }

  /** Names with semicolons or line breaks between them. */
  list(): string[] {
    return this.#cell ? splitList(tidy(this.verbatim().replace(/[\r\n]+/g, ";"))) : [];
  }

  /** IDs with commas or semicolons between them, even where a spreadsheet has turned `3,12` into the number 3.12. */
  ids(isKnown: (id: string) => boolean): string[] {
    const text = this.text();
    const [first, second] = this.#plainNumber() === undefined ? [] : text.split(".");
    if (second === undefined || isKnown(text)) {
      const items = this.verbatim().split(/[,;\r\n]/);
      const isRun = (item: string) => !isKnown(item) && /^\d+([ .]+\d+)+$/.test(item);
      return items.map(tidy).flatMap((item) => (isRun(item) ? item.split(/[ .]+/) : item || []));
    }
    // The number has lost any zeros at its end.
    const readings = ["", "0", "00"].map((zeros) => second + zeros).filter((id) => id !== first && isKnown(id));
    if (readings.length <= 1) return [first, readings[0] ?? second];
    this.fault(t("workbook.ambiguousIds", { value: text, first, second: readings[0], other: readings[1] }));
    return [];
  }
}
