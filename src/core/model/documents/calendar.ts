// The cycles' own dates and the time zone are in the settings. Defaults are in calendar/dates.ts.
import { z } from "zod";

const date = z.iso.date();

export const calendarSchema = z.object({
  /** The days that cycles fall on, with 0 for Sunday. Null guesses them from the cycles. */
  weekdays: z.array(z.int().min(0).max(6)).min(1).nullable(),
  holidays: z.array(z.object({ name: z.string(), first: date, last: date })),
  /** A repeating plan repeats between these two dates, once both are given. */
  repeatFrom: date.nullable(),
  repeatUntil: date.nullable(),
});
