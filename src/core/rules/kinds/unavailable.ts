import { field } from "../fields.ts";
import { startRule, unitsWithin } from "../shapes/start-rule.ts";

/** As a must this works like a reservation that can be switched off. */
export const unavailable = startRule({
  category: "times",
  fields: { who: field.who, slots: field.slots },
  blocks: ({ who }, plan) => plan.blocksOf(who),
  measure: ({ slots }) => unitsWithin(slots),
});
