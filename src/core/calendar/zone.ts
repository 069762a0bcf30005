// Wall-clock times in a named zone, and instants (milliseconds since 1970). An empty zone is the computer's own.
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import { entry } from "../model/lookup.ts";
import { DAY_MS } from "./days.ts";

const MINUTE_MS = 60_000;
const zones = new Map<string, { format: Intl.DateTimeFormat; offsets: Map<number, number> }>();

function offsetAt(zone: string, instant: number): number {
  const { format, offsets } = entry(zones, zone, () => {
    try {
      const options = { timeZone: zone || undefined, timeZoneName: "longOffset" } as const;
      return { format: new Intl.DateTimeFormat("en", options), offsets: new Map() };
    } catch {
      throw new InputError(t("publish.unknownZone", { zone }));
    }
  });
  return entry(offsets, instant, () => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
    return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
  });
}

/** A time that the clocks repeat means its first occurrence, and one that they skip moves forward. */
export function instantOf(zone: string, date: string, minutes: number): number {
  const midnight = Date.parse(date);
  const wall = midnight + minutes * MINUTE_MS;
  const [before, after] = [offsetAt(zone, midnight - DAY_MS), offsetAt(zone, midnight + 3 * DAY_MS)];
  if (before === after) return wall - before;
  return wall - ([before, after].find((offset) => offsetAt(zone, wall - offset) === offset) ?? before);
}

export function wallClock(zone: string, instant: number): { date: string; minutes: number } {
  const wall = instant + offsetAt(zone, instant - (instant % (15 * MINUTE_MS)));
  return { date: new Date(wall).toISOString().slice(0, 10), minutes: (wall % DAY_MS) / MINUTE_MS };
}

export const ownZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function isTimeZone(zone: string): boolean {
  try {
    offsetAt(zone, 0);
    return true;
  } catch {
    return false;
  }
}
