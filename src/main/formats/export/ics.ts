// iCalendar files. The `ics` package words the events; this mends its folding and writes the times and the calendar's own lines.
import { createEvents } from "ics";
import { entry } from "../../../core/model/lookup.ts";

export interface IcsEvent {
  /** The same event must get the same UID in every export, or a second import doubles it. */
  uid: string;
  /** Instants: see `instantOf` in core/calendar/zone.ts. */
  start: number;
  end: number;
  title: string;
  description?: string;
  location?: string;
}

const MOST_BYTES = 75;
const SEQUENCE_EPOCH = Date.UTC(2020, 0, 1);

function fold(line: string): string {
  if (Buffer.byteLength(line) <= MOST_BYTES) return line;
  let folded = "";
  let bytes = 0;
  for (const character of line) {
    const size = character < "\x80" ? 1 : Buffer.byteLength(character);
    if (bytes + size > MOST_BYTES) {
      folded += "\r\n ";
      bytes = 1;
    }
    folded += character;
    bytes += size;
  }
  return folded;
}

const printable = (text: string) =>
  text
    .toWellFormed()
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, " ");

/** Each event's lines apart from its identity and its times. */
function wordingsOf(events: readonly IcsEvent[], now: number): string[] {
  const { error, value } = createEvents(
    events.map(({ title, description, location }) => ({
      start: now,
      end: now,
      title: printable(title),
      description: description ? printable(description) : undefined,
      location: location ? printable(location) : undefined,
      // Calendar programs take a changed event only if this has risen since the last import.
      sequence: Math.max(0, Math.floor((now - SEQUENCE_EPOCH) / 1000)),
    })),
  );
  if (error) throw error;
  const [, ...texts] = (value ?? "").replaceAll("\r\n\t", "").split("\r\nBEGIN:VEVENT");
  const isWording = (line: string) => line !== "" && !/^(UID|DTSTART|DTEND|END):/.test(line);
  return texts.map((text) => text.split("\r\n").filter(isWording).map(fold).join("\r\n"));
}

/**
 * Gives a function that writes events as texts, which can go into any number of calendars.
 * The package is slow, so it is asked once for all the dates of a lesson.
 */
export function icsEventWriter(now = Date.now()): (events: readonly IcsEvent[]) => string[] {
  const wordings = new Map<string, string>();
  const moments = new Map<number, string>();
  const utc = (instant: number) =>
    entry(moments, instant, () => new Date(instant).toISOString().replace(/[-:]|\.\d+/g, ""));
  return (events) => {
    const keys = events.map(({ title, description, location }) => JSON.stringify([title, description, location]));
    const fresh = new Map(keys.flatMap((key, index) => (wordings.has(key) ? [] : [[key, events[index]] as const])));
    const worded = wordingsOf([...fresh.values()], now);
    for (const [index, key] of [...fresh.keys()].entries()) wordings.set(key, worded[index]);
    return events.map(({ uid, start, end }, index) => {
      const own = [fold(`UID:${uid}`), `DTSTART:${utc(start)}`, `DTEND:${utc(end)}`];
      return ["BEGIN:VEVENT", ...own, wordings.get(keys[index]), "END:VEVENT\r\n"].join("\r\n");
    });
  };
}

/** A whole file, from events that `icsEventWriter` wrote. */
export function icsCalendar(name: string, events: readonly string[]): string {
  const escaped = printable(name)
    .replace(/[\\;,]/g, "\\$&")
    .replaceAll("\n", "\\n");
  const head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Horarium//EN", "CALSCALE:GREGORIAN", "METHOD:PUBLISH"];
  return `${[...head, fold(`X-WR-CALNAME:${escaped}`)].join("\r\n")}\r\n${events.join("")}END:VCALENDAR\r\n`;
}
