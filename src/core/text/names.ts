/** Without stray, doubled or invisible spaces, and with accents composed. */
export const tidy = (text: string): string =>
  /^[!-~]+(?: [!-~]+){0,9}$/.test(text)
    ? text
    : text
        .replace(/[\u200b\u2060\ufeff]/g, "")
        .replace(/\s+/g, " ")
        .trim()
        .normalize("NFC");

/** For matching the planner's own names, where case and spacing do not count but accents and punctuation do. */
export const nameKey = (name: string): string => tidy(name).toLowerCase();

/** For matching headers and keywords: only letters and digits count, without case or accents. */
export const foldName = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/ł/g, "l")
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Finds things by name. The exact spelling wins, and a looser one is taken if only one thing has it. */
export class NameIndex<Value> {
  readonly #exact = new Map<string, Value>();
  readonly #loose = new Map<string, Value[]>();

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    for (const [name, value] of entries) this.add(name, value);
  }

  add(name: string, value: Value): void {
    if (!this.#exact.has(name)) this.#exact.set(name, value);
    const alike = this.#loose.get(nameKey(name));
    if (alike) alike.push(value);
    else this.#loose.set(nameKey(name), [value]);
  }

  exact(name: string): Value | undefined {
    return this.#exact.get(name);
  }

  find(name: string): Value | undefined {
    if (this.#exact.has(name)) return this.#exact.get(name);
    const alike = this.#loose.get(nameKey(name));
    return alike?.length === 1 ? alike[0] : undefined;
  }
}
