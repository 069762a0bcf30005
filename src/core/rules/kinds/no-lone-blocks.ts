import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";

/** Counts the busy units that have no busy neighbour, so a long block is company for itself. */
export const noLoneBlocks = dayRule({
  category: "people",
  fields: { who: field.who },
  measures: () => [
    {
      score: (cells) => cells.filter((cell, unit) => cell !== 0 && !cells[unit - 1] && !cells[unit + 1]).length,
      mendsPerBlock: 2,
    },
  ],
});
