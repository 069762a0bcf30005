import { field } from "../fields.ts";
import { type DayMeasure, dayRule, firstBusy, idleUnits } from "../shapes/day-rule.ts";

/** Every day that is used begins in its first open unit, but for a few that may begin in the second. */
export const earlyStart = dayRule({
  category: "people",
  fields: { who: field.who, lateDays: field.count("days", 0) },
  measures({ lateDays }) {
    const lateBy = (least: number, allowance: number): DayMeasure => ({
      score: (cells, closed) => (idleUnits(cells, closed, 0, firstBusy(cells)) >= least ? 1 : 0),
      allowance,
      mendsPerBlock: 1,
      usesClosed: true,
      outline: { lateDays },
    });
    return lateDays === 0 ? [lateBy(1, 0)] : [lateBy(1, lateDays), lateBy(2, 0)];
  },
});
