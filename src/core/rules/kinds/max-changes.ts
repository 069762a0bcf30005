import { field } from "../fields.ts";
import { dayRule } from "../shapes/day-rule.ts";
import { changesOfPlace, placeLabel } from "../shapes/places.ts";

export const maxChanges = dayRule({
  category: "rooms",
  fields: {
    who: field.who,
    place: field.choice("building", "room"),
    per: field.choice("day", "week"),
    changes: field.count("changes", 1),
  },
  measures({ place, per, changes }, plan) {
    const label = placeLabel(place, plan);
    if (per === "week") return [{ score: (cells) => changesOfPlace(cells), allowance: changes, label, tells: place }];
    return [{ score: (cells) => Math.max(0, changesOfPlace(cells) - changes), label, tells: place }];
  },
});
