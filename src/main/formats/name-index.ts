const folded = (name: string) => name.normalize().trim().replace(/\s+/g, " ").toLowerCase();

/** Finds a name as it is spelled, or else in any case and spacing if only one name then fits. */
export class NameIndex {
  readonly exact: Map<string, number>;
  private loose = new Map<string, number | null>();
  private looseFor = 0;

  constructor(entries: Iterable<readonly [string, number]> = []) {
    this.exact = new Map(entries);
  }

  find(name: string): number | undefined {
    return this.exact.get(name) ?? this.findLoosely(name);
  }

  private findLoosely(name: string): number | undefined {
    if (this.looseFor !== this.exact.size) {
      this.looseFor = this.exact.size;
      this.loose = new Map();
      for (const [each, id] of this.exact) this.loose.set(folded(each), this.loose.has(folded(each)) ? null : id);
    }
    return this.loose.get(folded(name)) ?? undefined;
  }
}

/** Numbers the repeats, for formats that tell things apart by name alone. Names that are already unique stay. */
export function uniqueNames(names: readonly string[], numbered: (name: string, nth: number) => string): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let nth = counts.get(name) ?? 0;
    let unique = name;
    if (nth++ > 0 || name === "") while (taken.has(unique)) unique = numbered(name, unique === name ? nth : ++nth);
    counts.set(name, nth);
    taken.add(unique);
    return unique;
  });
}
