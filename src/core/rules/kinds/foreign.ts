import { field } from "../fields.ts";
import { defineKind } from "../kind.ts";

/** A rule from an imported file that Horarium does not understand. It is kept so that it can be listed and written back. */
export const foreign = defineKind({
  category: "other",
  fields: { name: field.text, xml: field.text },
  // Never judged: `foreignMusts` keeps a plan with such a must from counting as solved.
  check: () => [],
  compile: () => undefined,
});
