import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const maxDaysInInterval = dayRule({
  category: "people",
  fields: { who: field.who, from: field.unit, to: field.unit, days: field.count("days", 2) },
  measures: ({ from, to, days }) => [{ score: (cells) => (busyUnits(cells, from, to) > 0 ? 1 : 0), allowance: days }],
});
