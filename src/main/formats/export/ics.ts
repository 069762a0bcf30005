// iCalendar files. The `ics` package writes the events; this mends its folding and writes the calendar's own lines.
import { createEvents } from "ics";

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

/** Each event as text. An event that goes into several calendars need be written only once. */
export function formatIcsEvents(events: readonly IcsEvent[], now = Date.now()): string[] {
  const { error, value } = createEvents(
    events.map(({ uid, start, end, title, description, location }) => ({
      uid,
      start,
      end,
      title: printable(title),
      description: description ? printable(description) : undefined,
      location: location ? printable(location) : undefined,
      // Calendar programs take a changed event only if this has risen since the last import.
      sequence: Math.max(0, Math.floor((now - SEQUENCE_EPOCH) / 1000)),
    })),
  );
  if (error) throw error;
  const lines = (value ?? "").replaceAll("\r\n\t", "").split("\r\n");
  const texts: string[] = [];
  for (let first = lines.indexOf("BEGIN:VEVENT"); lines[first] === "BEGIN:VEVENT"; ) {
    const next = lines.indexOf("END:VEVENT", first) + 1;
    texts.push(`${lines.slice(first, next).map(fold).join("\r\n")}\r\n`);
    first = next;
  }
  return texts;
}

/** A whole file, from events that `formatIcsEvents` wrote. */
export function icsCalendar(name: string, events: readonly string[]): string {
  const escaped = printable(name)
    .replace(/[\\;,]/g, "\\$&")
    .replaceAll("\n", "\\n");
  const head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Horarium//EN", "CALSCALE:GREGORIAN", "METHOD:PUBLISH"];
  return `${[...head, fold(`X-WR-CALNAME:${escaped}`)].join("\r\n")}\r\n${events.join("")}END:VCALENDAR\r\n`;
}

export const writeIcs = (name: string, events: readonly IcsEvent[]): string =>
  icsCalendar(name, formatIcsEvents(events));
