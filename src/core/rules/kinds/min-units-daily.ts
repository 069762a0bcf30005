import { field } from "../fields.ts";
import { busyUnits, dayRule } from "../shapes/day-rule.ts";

export const minUnitsDaily = dayRule({
  category: "people",
  fields: { who: field.who, units: field.count("units", 2), tag: field.optionalTag, allowEmptyDays: field.flag(true) },
  measures({ units, tag, allowEmptyDays }, plan) {
    // A term plan has no last cycle, so it always has empty ones.
    const mayBeEmpty = allowEmptyDays || plan.project.settings.growCycles;
    const score = (cells: Int32Array) => {
      const busy = busyUnits(cells);
      return busy === 0 && mayBeEmpty ? 0 : Math.max(0, units - busy);
    };
    return [{ score, mendsPerUnit: 1, tag, outline: mayBeEmpty ? { minUnits: units } : { minUnitsAlways: units } }];
  },
});
