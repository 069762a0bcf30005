// Readers of option values, for commander.
import { InvalidArgumentError } from "commander";
import { t } from "../../../core/i18n/index.ts";

const numberIn = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    const value = numberIn(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(t("cli.notWhole", { min, max }));
  };

/** Timers cannot count much further. */
const MOST_SECONDS = 2_000_000;

export function seconds(text: string): number {
  const value = numberIn(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(t("cli.notSeconds", { max: MOST_SECONDS }));
}

export function weights(text: string): { groups: number; duration: number } {
  const values = text.split(",").map(numberIn);
  if (values.length === 2 && values.every(Number.isFinite)) return { groups: values[0], duration: values[1] };
  throw new InvalidArgumentError(t("cli.notWeights"));
}
