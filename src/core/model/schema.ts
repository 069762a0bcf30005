// The shape of a project. Other modules import only its types (through project.ts), so zod loads only where input is validated.
import { z } from "zod";
import { appearanceSchema } from "./documents/appearance.ts";
import { calendarSchema } from "./documents/calendar.ts";
import { linkSchema } from "./documents/link.ts";
import { meetingsSchema } from "./documents/meetings.ts";
import { sheetSchema } from "./documents/sheet.ts";
import { LIMITS } from "./limits.ts";

const id = z.int().nonnegative();
const ids = z.array(id);
const count = z.int().nonnegative();
const colour = z.string().regex(/^#[0-9a-f]{6}$/i);
/** Units of the plan, counted from 0 across all cycles, in rising order. */
const slots = z.array(count);
const picture = z.object({ id, side: z.enum(["left", "right", "above", "below"]) }).nullable();
const named = { id, name: z.string(), note: z.string(), picture };

export const settingsSchema = z.object({
  /** Tells this project from every other, copies included. Calendar events are named after it. */
  uid: z.string(),
  title: z.string(),
  note: z.string(),
  unitsPerCycle: z.int().min(1).max(LIMITS.unitsPerCycle),
  cycles: z.int().min(1).max(LIMITS.units),
  growCycles: z.boolean(),
  breakBlocksRoom: z.boolean(),
  /** An IANA name, or empty for the computer's own zone. */
  timeZone: z.string(),
  vocabulary: z.enum(["university", "school", "workplace"]),
  /** These three may be shorter or longer than the plan: see timeline.ts. */
  unitNames: z.array(z.string()),
  cycleNames: z.array(z.string()),
  cycleDates: z.array(z.iso.date().nullable()),
  palette: z.array(colour),
  sortWeights: z.object({ groups: z.number(), duration: z.number() }),
});

export const rowSchemas = {
  tasks: z.object({
    ...named,
    /** The length given to new blocks. Each block holds its own. */
    duration: count,
    roomsMin: count,
    maxSimultaneous: count.nullable(),
    firstGroup: id.nullable(),
    lastGroup: id.nullable(),
    /** Counted from 1, as the planner types it. */
    earliestStart: count.nullable(),
    breakAfter: count,
    colour,
    necessaryRooms: ids,
    possibleRooms: ids,
  }),
  groups: z.object({ ...named, parts: ids, size: count.nullable(), reserved: slots }),
  rooms: z.object({
    ...named,
    capacity: count.nullable(),
    building: z.string(),
    /** If not empty, the room is virtual: it stands for one real room out of each set. */
    sets: z.array(ids),
    reserved: slots,
  }),
  teachers: z.object({ ...named, reserved: slots }),
  tags: z.object(named),
  conditions: z.object({ ...named, kind: z.enum(["separately", "inOrder", "none"]), tasks: ids }),
  lists: z.object({ ...named, tasks: ids }),
  blocks: z.object({
    id,
    task: id,
    groups: ids,
    teachers: ids,
    tags: ids,
    duration: count,
    /** A unit of the plan counted from 0, or null while unplaced. */
    start: count.nullable(),
    /** A virtual room is followed by the real rooms it takes, one for each of its sets. */
    rooms: ids,
    /** Holds the start, and the rooms if there are any. */
    locked: z.boolean(),
    enabled: z.boolean(),
    /** The planner has let this block go without its task's break. */
    breakDropped: z.boolean(),
    /** How many attend, where that is not the sum of the groups' sizes. */
    size: count.nullable(),
    /** Tells apart lessons that share task, groups and teachers (FET's split activities). */
    lesson: id.nullable(),
    note: z.string(),
  }),
  rules: z.object({
    id,
    kind: z.string(),
    enabled: z.boolean(),
    must: z.boolean(),
    /** What one breach of a wish costs. FET's 95% is 0.95. */
    weight: z.number().nonnegative(),
    /** Described by the fields of the rule's kind. */
    params: z.record(z.string(), z.unknown()),
    note: z.string(),
  }),
  pictures: z.object({ id, name: z.string(), mime: z.string(), base64: z.string() }),
};

/** Parts of a project that are replaced whole. Null means that the planner has not set it up. */
export const documentSchemas = {
  settings: settingsSchema,
  calendar: calendarSchema.nullable(),
  appearance: appearanceSchema.nullable(),
  sheet: sheetSchema.nullable(),
  meetings: meetingsSchema.nullable(),
  link: linkSchema.nullable(),
};
