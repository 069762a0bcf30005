import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/model/limits.ts";

export type Limit = keyof typeof LIMITS;

export function limitError(file: string, limit: Limit): InputError {
  const most = limit.endsWith("Bytes") ? LIMITS[limit] / 2 ** 20 : LIMITS[limit];
  return new InputError(t(`workbook.limit_${limit}`, { file, most }));
}

/** Call it with what a file asks for, before taking the memory. */
export function checkLimit(file: string, limit: Limit, amount: number): void {
  if (amount > LIMITS[limit]) throw limitError(file, limit);
}
