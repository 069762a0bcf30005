// Unit names give the clock times. A time is a number of minutes after midnight.
import { derived } from "../model/lookup.ts";
import type { Settings } from "../model/project.ts";
import { unitName } from "../model/timeline.ts";
import type { Appearance } from "../scene/appearance.ts";

export const DAY_MINUTES = 24 * 60;

/** In a cycle that runs past midnight, later times are above 24 hours. */
export interface ClockSpan {
  start: number;
  end: number;
}

const TIME = String.raw`(\d{1,2})(?:\s?[:.,h]\s?(\d\d)(?::00)?|(\d\d))?\s?(h(?!\p{L})|[ap]\.?m\.?(?!\p{L}))?`;
const RANGE = new RegExp(
  String.raw`(?<![\d:]|\d[.,])${TIME}\s*(?:[-‐-―−~_/]+|(?<=\s)\p{L}{1,5}(?=\s))\s*${TIME}(?!\d|[-:.,]\d)`,
  "giu",
);
const SINGLE = new RegExp(String.raw`(?<![\d:]|\d[.,])${TIME}(?!\d|[:.,]\d)`, "giu");

const latinDigits = (text: string) => text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

function minutesOf([hours, minutes, joined, suffix]: (string | undefined)[]): number | null {
  const [hour, minute] = [Number(hours), Number(minutes ?? joined ?? 0)];
  const half = suffix?.[0].toLowerCase();
  if (minute > 59 || hour * 60 + minute > DAY_MINUTES) return null;
  if (half !== "a" && half !== "p") return hour * 60 + minute;
  return hour > 12 ? null : ((hour % 12) + (half === "p" ? 12 : 0)) * 60 + minute;
}

interface Reading {
  start: number;
  end: number | null;
  /** Bare numbers, as in "8-9", may just as well be the numbers of lessons. */
  bare: boolean;
}

function readName(name: string): Reading | null {
  const text = latinDigits(name);
  const isBare = (parts: (string | undefined)[]) => parts.slice(1).every((part) => part === undefined);
  // In "1 - 8:00 - 8:45" the first number is the unit's own.
  const withoutNumber = text.replace(/^\s*\d{1,2}\s*[-–.)]\s*(?=\d{1,2}[:.h]\d\d\D+\d{1,2}[:.h]\d\d)/, "");
  for (const match of withoutNumber.matchAll(RANGE)) {
    const [from, to] = [match.slice(1, 5), match.slice(5, 9)];
    let start = minutesOf(from);
    const end = minutesOf(to);
    if (start === null || end === null || start === end) continue;
    if (!from[3] && /^p/i.test(to[3] ?? "") && start + 720 < end) start += 720;
    // In "1-07:50" the bare number counts the lesson, and in "8-8:45" it is an hour.
    if (isBare(from) !== isBare(to) && (end - start + DAY_MINUTES) % 720 > 120) continue;
    return { start, end, bare: isBare(from) && isBare(to) };
  }
  const [first, second, third] = [...text.matchAll(SINGLE)].filter((match) => match[2] ?? match[4]);
  const start = first && !third ? minutesOf(first.slice(1, 5)) : null;
  const adjoins = second && text.slice(first.index + first[0].length, second.index).trim() === "";
  const end = adjoins ? minutesOf(second.slice(1, 5)) : null;
  return start === null || start === end ? null : { start, end, bare: false };
}

const LONGEST_UNIT = 12 * 60;
const LONGEST_PAUSE = 8 * 60;

/** Each unit's clock times, or null where its name does not give both a start and an end. */
export const unitClocks = derived((settings: Settings): readonly (ClockSpan | null)[] => {
  const readings = Array.from({ length: settings.unitsPerCycle }, (_, unit) =>
    readName(settings.unitNames[unit] ?? ""),
  );
  const first = readings.find(Boolean);
  const numbersLessons = first?.bare && first.start < 5 * 60 && first.start > 0;
  let latest = 0;
  return readings.map((reading) => {
    if (!reading || reading.end === null || (reading.bare && numbersLessons)) return null;
    // Times run forward: 1:00 after 12:00 is in the afternoon, and 0:30 after 23:30 on the next day.
    const forward = (time: number, after: number, within: number) => {
      const afternoon = time >= 60 && time < 13 * 60 ? [time + 720] : [];
      return [time, ...afternoon, time + DAY_MINUTES].find((own) => own >= after && own - after <= within);
    };
    const start = forward(reading.start, latest, LONGEST_PAUSE) ?? reading.start;
    const end = forward(reading.end, start + 1, LONGEST_UNIT);
    if (end === undefined) return null;
    latest = start;
    return { start, end };
  });
});

/** The time at which a unit's name says it starts, even if it gives no end. */
function namedStart(settings: Settings, unit: number): number | null {
  const reading = readName(settings.unitNames[unit] ?? "");
  return unitClocks(settings)[unit]?.start ?? (reading && !reading.bare ? reading.start : null);
}

const twoDigits = (value: number) => String(value).padStart(2, "0");

export const formatClock = (minutes: number): string =>
  `${twoDigits(Math.floor(minutes / 60) % 24)}:${twoDigits(minutes % 60)}`;

/** A unit as the time panels show it. One without clock times falls back on its name. */
export function unitLabel(settings: Settings, unit: number, style: Appearance["unitLabels"]): string {
  if (style === "number") return String(unit + 1);
  const clock = unitClocks(settings)[unit];
  if (!clock || style === "name") return unitName(settings, unit);
  return style === "start" ? formatClock(clock.start) : `${formatClock(clock.start)}–${formatClock(clock.end)}`;
}

/** Names for units of one length, where `breaks[n]` is the pause after unit n. */
export function clockNames(start: number, length: number, breaks: readonly number[], units: number): string[] {
  let time = start;
  return Array.from({ length: units }, (_, unit) => {
    const name = `${formatClock(time)} - ${formatClock(time + length)}`.replaceAll(":", ".");
    time += length + (breaks[unit] ?? 0);
    return name;
  });
}

export interface ClockTimes {
  start: number;
  length: number;
  breaks: readonly number[];
}

const USUAL = { start: 8 * 60, length: 45, pause: 10 };

/** A starting point for the helper, keeping whatever times the units' names already give. */
export function guessClockTimes(settings: Settings): ClockTimes {
  const starts = Array.from({ length: settings.unitsPerCycle }, (_, unit) => namedStart(settings, unit));
  const steps = starts.slice(1).map((next, unit) => {
    const start = starts[unit];
    // 1:00 after 12:00 is an hour later.
    return next === null || start === null ? 0 : (next - start + DAY_MINUTES) % (12 * 60);
  });
  const shortest = Math.min(...steps.filter((step) => step > 0));
  const timed = unitClocks(settings).find(Boolean);
  const length = timed ? timed.end - timed.start : Number.isFinite(shortest) ? shortest : USUAL.length;
  return {
    start: (starts[0] ?? USUAL.start) % DAY_MINUTES,
    length,
    breaks: steps.map((step) => (step > 0 ? Math.max(0, step - length) : USUAL.pause)),
  };
}
