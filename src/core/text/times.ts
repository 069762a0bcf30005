const CLOCK = /^(\d{1,2})(?:\s?[:.,h']\s?(\d{2})(?:[:.](\d{2})(?:\.\d+)?)?)?\s?(?:h|uhr|([ap])\.?\s?m\.?)?$/i;

/** Reads `8:00`, `8.00`, `8h`, `8h30`, `0800` and `2:30 pm` as minutes after midnight. */
export function parseTime(text: string): number | null {
  const typed = text.normalize("NFKC").trim();
  const match = CLOCK.exec(typed) ?? /^(\d{1,2})(\d{2})$/.exec(typed);
  if (!match) return null;
  const [hours, minutes, seconds] = [1, 2, 3].map((part) => Number(match[part] ?? 0));
  const half = match[4]?.toLowerCase();
  if (minutes > 59 || seconds > 59 || (half && (hours < 1 || hours > 12))) return null;
  const hour = half ? (hours % 12) + (half === "p" ? 12 : 0) : hours;
  const time = Math.round(hour * 60 + minutes + seconds / 60);
  return time <= 24 * 60 ? time : null;
}

/** As `08:05`. */
export const formatTime = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
