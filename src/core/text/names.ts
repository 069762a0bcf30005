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
export class NameIndex<Value = number> {
  /** Names may be added to it at any time, but none changed or removed. */
  readonly exact: Map<string, Value>;
  readonly #loose = new Map<string, Value | undefined>();
  /** A map's iterator also reaches the entries that are added after it was made. */
  readonly #unseen: Iterator<[string, Value]>;
  #seen = 0;

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    this.exact = new Map(entries);
    this.#unseen = this.exact.entries();
  }

  find(name: string): Value | undefined {
    if (this.exact.has(name)) return this.exact.get(name);
    for (; this.#seen < this.exact.size; this.#seen++) {
      const [spelled, value] = this.#unseen.next().value;
      const key = nameKey(spelled);
      this.#loose.set(key, this.#loose.has(key) ? undefined : value);
    }
    return this.#loose.get(nameKey(name));
  }
}
