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
