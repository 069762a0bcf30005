import { t } from "../../i18n/index.ts";
import { InputError } from "../../input-error.ts";
import { LIMITS } from "../../model/limits.ts";

export type Limited = "groups" | "tasks" | "rooms" | "teachers" | "blocks" | "units" | "unitsPerCycle";

/** Call before anything is built, so that a refusal costs no memory. */
export function checkLimit(what: Limited, count: number): void {
  if (count > LIMITS[what]) throw new InputError(t(`data.limit_${what}`, { limit: LIMITS[what] }));
}
