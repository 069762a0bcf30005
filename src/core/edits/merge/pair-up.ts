import type { Id } from "../../model/project.ts";
import { groupBy } from "../../rules/plan-view.ts";

/** Null keeps an item out of the round. */
export type KeyOf<Item> = (item: Item) => string | null;

export interface Pairing<Left, Right> {
  pairs: Map<Left, Right>;
  lefts: Left[];
  rights: Right[];
}

export const setKey = (ids: readonly Id[]): string => (ids.length > 1 ? ids.toSorted((a, b) => a - b) : ids).join();

/** Pairs items that have the same key, first with first, trying each kind of key on those that are left. */
export function pairUp<Item, Left extends Item, Right extends Item>(
  allLefts: readonly Left[],
  allRights: readonly Right[],
  rounds: readonly KeyOf<Item>[],
): Pairing<Left, Right> {
  const pairs = new Map<Left, Right>();
  let lefts = [...allLefts];
  let rights = [...allRights];
  for (const keyOf of rounds) {
    const keys = lefts.map(keyOf);
    if (keys.every((key) => key === null)) continue;
    const waiting = groupBy(rights.toReversed(), keyOf);
    const taken = new Set<Right>();
    lefts = lefts.filter((left, index) => {
      const right = keys[index] === null ? undefined : waiting.get(keys[index])?.pop();
      if (right === undefined) return true;
      pairs.set(left, right);
      taken.add(right);
      return false;
    });
    rights = rights.filter((right) => !taken.has(right));
  }
  return { pairs, lefts, rights };
}
