import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";

export const maxUnitsInARow = dayRule({
  category: "people",
  fields: { who: field.who, units: field.count("units", 4), tag: field.optionalTag },
  measures({ units, tag }) {
    const score = (cells: Int32Array) => {
      let tooLong = 0;
      let run = 0;
      for (const cell of cells) {
        run = cell === 0 ? 0 : run + 1;
        if (run === units + 1) tooLong++;
      }
      return tooLong;
    };
    return [{ score, tag }];
  },
});
