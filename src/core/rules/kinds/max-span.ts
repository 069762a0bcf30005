import { field } from "../fields.ts";
import { busyUnits, dayRule, firstBusy, lastBusy } from "../shapes/day-rule.ts";

export const maxSpan = dayRule({
  category: "people",
  fields: { who: field.who, units: field.count("units", 7), oneLongerDay: field.flag() },
  measures({ units, oneLongerDay }) {
    const longerThan = (most: number) => (cells: Int32Array) =>
      busyUnits(cells) > 0 && lastBusy(cells) - firstBusy(cells) >= most ? 1 : 0;
    return oneLongerDay
      ? [{ score: longerThan(units), allowance: 1 }, { score: longerThan(units + 1) }]
      : [{ score: longerThan(units) }];
  },
});
