import { field } from "../fields.ts";
import { dayRule, gaps } from "../shapes/day-rule.ts";

export const maxGapsPerDay = dayRule({
  category: "people",
  fields: { who: field.who, gaps: field.count("gaps", 1) },
  measures: (params) => [
    {
      score: (cells, closed) => Math.max(0, gaps(cells, closed) - params.gaps),
      mendsPerUnit: 1,
      usesClosed: true,
      outline: { gapsPerDay: params.gaps },
    },
  ],
});
