// The workbook's own words, which follow the workbook's language and not the interface's.
import type { Frequency, MeetingsDocument } from "../model/documents/meetings.ts";
import { foldName } from "../text/names.ts";

export type BookLanguage = MeetingsDocument["language"];
export type Names = Record<BookLanguage, string> & { also?: readonly string[] };

export const names = (ca: string, en: string, ...also: string[]): Names => ({ ca, en, also });

/** Every spelling, with that of the given language first. */
export const spellings = ({ ca, en, also = [] }: Names, language: BookLanguage): string[] =>
  language === "ca" ? [ca, en, ...also] : [en, ca, ...also];

export const WEEKDAY_NAMES: readonly Names[] = [
  names("Dilluns", "Monday", "dl", "Mon", "Lunes"),
  names("Dimarts", "Tuesday", "dt", "Tue", "Martes"),
  names("Dimecres", "Wednesday", "dc", "Wed", "Miércoles"),
  names("Dijous", "Thursday", "dj", "Thu", "Jueves"),
  names("Divendres", "Friday", "dv", "Fri", "Viernes"),
  names("Dissabte", "Saturday"),
  names("Diumenge", "Sunday"),
];
export const WORKING_WEEKDAYS = [0, 1, 2, 3, 4] as const;

export const FREQUENCY_NAMES: Record<Frequency, Names> = {
  week: names("setmanal", "weekly", "semanal"),
  month: names("mensual", "monthly"),
  term: names("trimestral", "termly", "quarterly"),
};

export const YES = names("Si", "Yes");
export const NO = names("No", "No");

/** The first of the names that is spelt like this in the language. */
export const isNamed = (text: string, options: readonly Names[], language: BookLanguage): boolean =>
  options.some((option) => foldName(option[language]) === foldName(text));
