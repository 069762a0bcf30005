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

/** Counting the marks that end rows or cells is many times quicker than parsing up to a limit. */
export function occursMoreThan<Mark extends { length: number }>(
  whole: { length: number; indexOf(mark: NoInfer<Mark>, from: number): number },
  mark: Mark,
  most: number,
): boolean {
  if (whole.length <= most * mark.length) return false;
  let found = 0;
  for (let at = whole.indexOf(mark, 0); at >= 0 && found <= most; at = whole.indexOf(mark, at + mark.length)) found++;
  return found > most;
}
