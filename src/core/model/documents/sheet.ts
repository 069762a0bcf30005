// What Publish previews, prints and exports. Defaults are in scene/sheet/setup.ts.
import { z } from "zod";

export const sheetSchema = z.object({
  layout: z.enum(["horizontal", "vertical"]),
  of: z.enum(["groups", "rooms", "teachers", "lists"]),
  /** Which groups get a column when groups have parts. */
  level: z.enum(["main", "all", "smallest"]),
  /** The print range, counted from 0. A null count is chosen to suit the page. */
  firstColumn: z.int().nonnegative(),
  columns: z.int().min(1).nullable(),
  firstCycle: z.int().nonnegative(),
  cycles: z.int().min(1).nullable(),
  /** Repeats the range over the whole plan. */
  series: z.boolean(),
  /** An empty title stands for the project's. */
  title: z.object({ shown: z.boolean(), text: z.string() }),
  /** A colour's entry names its tasks, unless `labels` has the planner's own words for it. */
  legend: z.object({ shown: z.boolean(), heading: z.string(), labels: z.record(z.string(), z.string()) }),
  cyclePanel: z.boolean(),
  unitPanel: z.boolean(),
  paper: z.enum(["A5", "A4", "A3", "A2", "Letter", "Legal", "Tabloid"]),
  orientation: z.enum(["landscape", "portrait"]),
  /** Stretches the cells to fill the page. */
  stretch: z.boolean(),
  direction: z.enum(["auto", "ltr", "rtl"]),
});
