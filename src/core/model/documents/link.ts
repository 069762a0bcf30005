import { z } from "zod";

const id = z.int().nonnegative();
const table = z.enum(["groups", "rooms"]);

/** Another project whose groups and rooms this one shares. */
export const linkSchema = z.object({
  path: z.string(),
  /** The slot of this plan at which the other one begins. */
  start: z.int().nonnegative(),
  /** 0 means only on request. */
  refreshMinutes: z.number().nonnegative(),
  /** Where matching by name is wrong: the name in the other project, or null for no match. */
  corrections: z.array(z.object({ table, id, name: z.string().nullable() })),
  /** What the link has reserved, so that releasing it leaves the planner's own reservations alone. */
  reserved: z.array(z.object({ table, id, slots: z.array(id) })),
});
