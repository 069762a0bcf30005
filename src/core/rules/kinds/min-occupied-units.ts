import { field } from "../fields.ts";
import { loadRule } from "../shapes/load-rule.ts";

export const minOccupiedUnits = loadRule({
  fields: { blocks: field.blockSets, slots: field.slots, units: field.count("units", 1) },
  measure: ({ units }) => ({ score: (running) => (running > 0 ? -1 : 0), allowance: -units, mendsPerUnit: 1 }),
});
