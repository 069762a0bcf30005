import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const maxUnitsDaily = dayRule({
  category: "people",
  fields: { who: field.who, units: field.count("units", 6), tag: field.optionalTag },
  measures: ({ units, tag }) => [{ score: (cells) => (busyUnits(cells) > units ? 1 : 0), tag }],
});
