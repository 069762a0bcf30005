// Like every parser in this folder, these answer null for text that is not a value of their kind, and never guess.

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;

/** `1,234` and `1.234` are about one in some countries and over a thousand in others. */
export const isAmbiguousNumber = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim());

/** Reads `1.5`, `1,5`, `1 234` and `1.234,5`. */
export function parseNumber(text: string): number | null {
  const typed = text.normalize("NFKC").trim().replace("−", "-");
  if (isAmbiguousNumber(typed)) return null;
  const grouped = GROUPED.exec(typed);
  let value = Number.NaN;
  if (PLAIN.test(typed)) value = Number(typed.replace(",", "."));
  else if (grouped && grouped[2] !== grouped[3]) {
    value = Number(`${grouped[1].replaceAll(grouped[2], "")}.${grouped[4] ?? 0}`);
  }
  return Number.isFinite(value) ? value + 0 : null;
}

export function parseWhole(text: string): number | null {
  const value = parseNumber(text);
  return Number.isSafeInteger(value) ? value : null;
}

/** The lengths of a lesson's blocks, typed as `2+1+1`. */
export function parseLengths(text: string): number[] | null {
  const lengths = text.split("+").map(parseWhole);
  return lengths.every((length): length is number => length !== null && length >= 0) ? lengths : null;
}

export const formatLengths = (lengths: readonly number[]): string => lengths.join("+");
