import { field } from "../fields.ts";
import { dayRule, gaps } from "../shapes/day-rule.ts";

export const maxGapsPerWeek = dayRule({
  category: "people",
  fields: { who: field.who, gaps: field.count("gaps", 2) },
  measures: (params) => [
    { score: gaps, allowance: params.gaps, mendsPerUnit: 1, usesClosed: true, outline: { gapsPerWeek: params.gaps } },
  ],
});
