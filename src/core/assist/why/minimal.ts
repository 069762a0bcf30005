/**
 * A part of `items` for which `holds` is still true and from which nothing more can go, found by halving
 * (Junker's QuickXplain). Earlier items are kept in preference. `holds` must be true of them all.
 */
export function minimal<Item>(items: readonly Item[], holds: (some: Item[]) => boolean): Item[] {
  const search = (kept: Item[], grown: boolean, open: readonly Item[]): Item[] => {
    if (grown && holds(kept)) return [];
    if (open.length <= 1) return [...open];
    const [first, second] = [open.slice(0, open.length >> 1), open.slice(open.length >> 1)];
    const late = search([...kept, ...first], true, second);
    return [...search([...kept, ...late], late.length > 0, first), ...late];
  };
  return search([], true, items);
}
