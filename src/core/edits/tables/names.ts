import { derived } from "../../model/lookup.ts";
import type { Id } from "../../model/project.ts";

export interface Named {
  id: Id;
  name: string;
}

const keyOf = (name: string) => name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

const indexes = derived((rows: readonly Named[]) => ({
  exact: new Map(rows.map((row) => [row.name, row.id])),
  loose: new Map(rows.toReversed().map((row) => [keyOf(row.name), row.id])),
}));

/** Letter case and stray spaces do not matter, unless two rows differ in nothing else. */
export function idByName(rows: readonly Named[], name: string): Id | undefined {
  const { exact, loose } = indexes(rows);
  return exact.get(name) ?? loose.get(keyOf(name));
}

/** Hands out names that no row has yet: the first of `candidate(1)`, `candidate(2)`… that is free. */
export function nameMaker(rows: readonly Named[]): (candidate: (number: number) => string) => string {
  const taken = new Set(rows.map((row) => keyOf(row.name)));
  const tried = new Map<string, number>();
  return (candidate) => {
    let number = tried.get(candidate(1)) ?? 1;
    while (taken.has(keyOf(candidate(number)))) number++;
    tried.set(candidate(1), number);
    taken.add(keyOf(candidate(number)));
    return candidate(number);
  };
}
