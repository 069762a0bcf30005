import { derived } from "../../model/lookup.ts";
import type { Id } from "../../model/project.ts";
import { NameIndex, nameKey } from "../../text/names.ts";

export interface Named {
  id: Id;
  name: string;
}

const indexes = derived((rows: readonly Named[]) => new NameIndex(rows.map((row) => [row.name, row.id])));

export const idByName = (rows: readonly Named[], name: string): Id | undefined => indexes(rows).find(name);

/** Hands out names that no row has yet: the first of `candidate(1)`, `candidate(2)`… that is free. */
export function nameMaker(rows: readonly Named[]): (candidate: (number: number) => string) => string {
  const taken = new Set(rows.map((row) => nameKey(row.name)));
  const tried = new Map<string, number>();
  return (candidate) => {
    let number = tried.get(candidate(1)) ?? 1;
    while (taken.has(nameKey(candidate(number)))) number++;
    tried.set(candidate(1), number);
    taken.add(nameKey(candidate(number)));
    return candidate(number);
  };
}
