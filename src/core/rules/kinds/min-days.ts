import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const minDays = dayRule({
  category: "people",
  fields: { who: field.who, days: field.count("days", 3) },
  measures: ({ days }) => [{ score: (cells) => (busyUnits(cells) > 0 ? -1 : 0), allowance: -days, mendsPerBlock: 1 }],
});
