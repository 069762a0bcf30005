// The tables of a meetings workbook and the year scheduled from them. Rows may be half filled in while they are being
// typed: meetings/faults.ts says what still keeps them from being scheduled.
import { z } from "zod";

const date = z.iso.date();
/** Minutes after midnight. */
const time = z.int().min(0).max(1440);
const minutes = z.int().min(1).max(1440);
const positive = z.int().min(1);
/** Monday is 0. */
const weekday = z.int().min(0).max(4);
const every = z.enum(["week", "month", "term"]);

const series = {
  /** Unique across teams, fixed series and one-offs, whose names may repeat. */
  key: z.int().nonnegative(),
  name: z.string(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i)
    .nullable(),
  members: z.array(z.string()),
  minutes: minutes.nullable(),
};

const person = z.object({
  id: z.string(),
  name: z.string(),
  /** Monday's arrival and departure, then Tuesday's, and so on. */
  hours: z.array(time.nullable()).length(10),
});

const team = z.object({
  ...series,
  every: every.nullable(),
  firstChoice: weekday.nullable(),
  secondChoice: weekday.nullable(),
  priority: z.int().nonnegative().nullable(),
  everyone: z.boolean(),
  least: positive.nullable(),
  most: positive.nullable(),
  weekday: weekday.nullable(),
});

const fixedSeries = z.object({
  ...series,
  count: z.int().nonnegative().nullable(),
  every: every.nullable(),
  weekday: weekday.nullable(),
  start: time.nullable(),
  least: positive.nullable(),
});

const oneOff = z.object({ ...series, date: date.nullable(), start: time.nullable() });

const meeting = z.object({
  series: series.key,
  date,
  start: time,
  end: time,
  attendees: z.array(z.string()),
  locked: z.boolean(),
});

export const meetingsSchema = z.object({
  /** Of the workbook's sheet and column names. */
  language: z.enum(["ca", "en"]),
  settings: z.object({
    /** Meetings start on multiples of this many minutes. */
    step: z.int().min(1).max(120),
    defaultMinutes: minutes,
    holidaysBetweenTerms: z.boolean(),
    fixedWithHalf: z.boolean(),
    fixedFirst: z.boolean(),
    avoidLessons: z.boolean(),
  }),
  people: z.array(person),
  teams: z.array(team),
  fixed: z.array(fixedSeries),
  oneOffs: z.array(oneOff),
  /** One row: the first and last day of the course, then of each of the three terms. */
  course: z.array(z.object({ dates: z.array(date.nullable()).length(8) })).length(1),
  holidays: z.array(z.object({ date: date.nullable() })),
  schedule: z
    .object({
      meetings: z.array(meeting),
      /** No schedule holds more meetings within the order of precedence. */
      proven: z.boolean(),
      /** The tables or settings have changed since it was made. */
      outdated: z.boolean(),
      /** A fingerprint of the lessons that it keeps clear of. */
      lessons: z.int(),
    })
    .nullable(),
});

export type MeetingsDocument = z.infer<typeof meetingsSchema>;
export type MeetingSettings = MeetingsDocument["settings"];
export type Schedule = NonNullable<MeetingsDocument["schedule"]>;
export type Meeting = z.infer<typeof meeting>;
export type Frequency = z.infer<typeof every>;
