import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const maxUnitsInInterval = dayRule({
  category: "people",
  fields: { who: field.who, from: field.unit, to: field.unit, units: field.count("units", 2) },
  measures: ({ from, to, units }) => [{ score: (cells) => (busyUnits(cells, from, to) > units ? 1 : 0) }],
});
