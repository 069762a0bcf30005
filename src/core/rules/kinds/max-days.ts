import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const maxDays = dayRule({
  category: "people",
  fields: { who: field.who, days: field.count("days", 4) },
  measures: ({ days }) => [{ score: (cells) => (busyUnits(cells) > 0 ? 1 : 0), allowance: days }],
});
