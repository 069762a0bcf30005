import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";
import { changesOfPlace, placeLabel } from "../shapes/places.ts";

export const minGapsBetweenChanges = dayRule({
  category: "rooms",
  fields: { who: field.who, place: field.choice("building", "room"), units: field.count("units", 1) },
  measures: ({ place, units }, plan) => [
    { score: (cells) => changesOfPlace(cells, units), label: placeLabel(place, plan), tells: place },
  ],
});
