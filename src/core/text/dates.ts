import { foldName } from "./names.ts";

export type DateOrder = "dayFirst" | "monthFirst";

const YEAR_FIRST = /^(\d{4})(?:[-/.] ?(\d{1,2})[-/.] ?(\d{1,2})\.?|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})[-/. ] ?(\d{1,2})[-/. ] ?(\d{4}|\d{2})(?:\.| ?r\.?)?$/;
const TRAILING_TIME = /(?:T|,? )\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)? ?(?:[ap]m|Z|[+-]\d{2}:?\d{2})?$/i;
const MONTH_LANGUAGES = ["en", "ca", "es", "pl", "de", "fr"];

const bare = (text: string) => text.normalize("NFKC").trim().replace(TRAILING_TIME, "");

let monthNames: [name: string, month: number][] | undefined;

/** The month that a word names or abbreviates, counted from 1. */
function monthOf(word: string): number | undefined {
  monthNames ??= MONTH_LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { day: "numeric", month: "long", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, month): [string, number] => {
      const words = format.format(Date.UTC(2000, month)).match(/\p{L}{3,}/u);
      return [foldName(words?.[0] ?? ""), month + 1];
    });
  });
  const folded = foldName(word);
  const months = new Set(monthNames.filter(([name]) => name.startsWith(folded)).map(([, month]) => month));
  return months.size === 1 ? [...months][0] : undefined;
}

function isoDate(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && date.getUTCFullYear() >= 1900 ? date.toISOString().slice(0, 10) : null;
}

/** Reads `2027-09-14`, `14/9/2027`, `14.09.27` and `14 September 2027` as an ISO date. */
export function parseDate(text: string, order: DateOrder = "dayFirst"): string | null {
  const typed = bare(text);
  const iso = YEAR_FIRST.exec(typed);
  if (iso) return isoDate(Number(iso[1]), Number(iso[2] ?? iso[4]), Number(iso[3] ?? iso[5]));
  const local = YEAR_LAST.exec(typed)?.slice(1).map(Number);
  if (local) {
    const [first, second, year] = local;
    return (dateOrderOf(typed) ?? order) === "dayFirst" ? isoDate(year, second, first) : isoDate(year, first, second);
  }
  const numbers = typed.match(/\d+/g)?.map(Number);
  if (numbers?.length !== 2) return null;
  // A weekday comes before the month, and may look like one ("mar" is Tuesday in Spanish).
  const month = (typed.match(/\p{L}{3,}/gu) ?? []).map(monthOf).findLast(Boolean);
  const [day, year] = numbers[0] > 31 ? numbers.toReversed() : numbers;
  return month && year <= 9999 ? isoDate(year, month, day) : null;
}

/** The order that a date gives away, as `14/9/2027` does and `1/2/2027` does not. */
export function dateOrderOf(text: string): DateOrder | null {
  const match = YEAR_LAST.exec(bare(text));
  if (!match) return null;
  return Number(match[1]) > 12 ? "dayFirst" : Number(match[2]) > 12 ? "monthFirst" : null;
}
