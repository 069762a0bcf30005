import { field } from "../fields.ts";
import { overlap, pairRule, pairsAcross } from "../shapes/pair-rule.ts";

export const tagsNotOverlapping = pairRule({
  category: "spacing",
  fields: { tags: field.tags },
  pairs: ({ tags }, plan) =>
    tags.flatMap((tag, index) =>
      tags.slice(index + 1).flatMap((other) => pairsAcross({ first: { tag }, second: { tag: other } }, plan)),
    ),
  measure: () => overlap,
});
