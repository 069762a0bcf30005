import type { Id, Room } from "../../../core/model/project.ts";

/** A virtual room's real rooms in the order of its sets. Null unless each set gets exactly one of them. */
export function inOrderOfSets({ sets }: Room, real: readonly Id[]): Id[] | null {
  if (real.length !== sets.length) return null;
  if (new Set(real).size === real.length && sets.every((set, index) => set.includes(real[index]))) return [...real];
  const chosen: Id[] = [];
  const seat = (room: Id, tried: Set<number>): boolean =>
    sets.some((set, index) => {
      if (tried.has(index) || !set.includes(room)) return false;
      tried.add(index);
      if (index in chosen && !seat(chosen[index], tried)) return false;
      chosen[index] = room;
      return true;
    });
  return new Set(real).size === real.length && real.every((room) => seat(room, new Set())) ? chosen : null;
}
