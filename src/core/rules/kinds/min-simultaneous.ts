import { field } from "../fields.ts";
import { loadRule } from "../shapes/load-rule.ts";

export const minSimultaneous = loadRule({
  fields: {
    blocks: field.blockSets,
    slots: field.slots,
    least: field.count("blocks", 1),
    allowEmptyUnits: field.flag(),
  },
  measure: ({ least, allowEmptyUnits }) => ({
    score: (running) => (running === 0 && allowEmptyUnits ? 0 : Math.max(0, least - running)),
    mendsPerUnit: 1,
  }),
});
