import { derived } from "../model/lookup.ts";
import type { Settings } from "../model/project.ts";
import { cycleName } from "../model/timeline.ts";
import { sampleDate, weekdayOf } from "./days.ts";

const LANGUAGES = "en pl ca es pt fr de it ro nl da sv nb fi cs sk sl hr hu el tr ru uk bg sr ar fa he id vi gl eu lt";

const plain = (name: string) => name.normalize("NFD").toLowerCase().replace(/\P{L}/gu, "");

let weekdayNames: string[][] | undefined;

/** The weekdays that the names spell out or abbreviate, if they all do so in one language. */
export function namedWeekdays(names: readonly string[]): number[] | null {
  weekdayNames ??= LANGUAGES.split(" ").map((language) => {
    const format = new Intl.DateTimeFormat(language, { weekday: "long", timeZone: "UTC" });
    return [0, 1, 2, 3, 4, 5, 6].map((weekday) => plain(format.format(Date.parse(sampleDate(weekday)))));
  });
  const written = names.map(plain);
  if (written.some((name) => name.length < 2)) return null;
  for (const week of weekdayNames) {
    const days = written.map((name) =>
      week.includes(name) ? week.indexOf(name) : week.findIndex((day) => day.startsWith(name) || name.startsWith(day)),
    );
    const distinct = [...new Set(days)];
    if (!days.includes(-1) && distinct.length >= Math.min(3, days.length)) return distinct;
  }
  return null;
}

/** Weekdays in the order of their working week, which starts after its longest rest. */
export function inWeekOrder(weekdays: readonly number[]): number[] {
  const days = [1, 2, 3, 4, 5, 6, 0].filter((day) => weekdays.includes(day));
  const rests = days.map((day, index) => (day - (days.at(index - 1) ?? day) + 7) % 7);
  // Monday and Friday alone are still one week, though the longer rest lies between them.
  const first = weekdays.includes(0) || weekdays.includes(6) ? rests.indexOf(Math.max(...rests)) : 0;
  return [...days.slice(first), ...days.slice(0, first)];
}

/** The working week as the cycles' dates, names or number suggest it. */
export const guessWeekdays = derived((settings: Settings): readonly number[] => {
  const dated = new Set(settings.cycleDates.flatMap((date) => (date ? [weekdayOf(date)] : [])));
  if (dated.size >= Math.min(5, settings.cycles)) return inWeekOrder([...dated]);
  const names = Array.from({ length: Math.min(settings.cycles, 7) }, (_, cycle) => cycleName(settings, cycle));
  const named = settings.cycleNames.length > 0 ? namedWeekdays(names) : null;
  if (named) return named;
  const length = settings.growCycles ? 5 : ([5, 6, 7].find((days) => settings.cycles % days === 0) ?? 5);
  return [1, 2, 3, 4, 5, 6, 0].slice(0, !settings.growCycles && settings.cycles < 5 ? settings.cycles : length);
});
