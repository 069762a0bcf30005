/** Where an item stands across its column, in fractions of the column's width. */
export interface Lane<Item> {
  item: Item;
  from: number;
  to: number;
}

interface Timed {
  start: number;
  duration: number;
}

const endOf = (item: Timed) => item.start + Math.max(1, item.duration);

/**
 * Puts items that run at the same time side by side, each as wide as its neighbours allow.
 * Of those that start together, the one with the lower `rank` stands first, so a half-class keeps to its side.
 */
export function lanesOf<Item extends Timed>(
  items: readonly Item[],
  rank: (item: Item) => number = () => 0,
): Lane<Item>[] {
  const placed: Lane<Item>[] = [];
  let lanes: Item[][] = [];
  let end = 0;
  const close = () => {
    lanes.forEach((lane, index) => {
      for (const item of lane) {
        const overlaps = (other: Item) => other.start < endOf(item) && item.start < endOf(other);
        let next = index + 1;
        while (next < lanes.length && !lanes[next].some(overlaps)) next++;
        placed.push({ item, from: index / lanes.length, to: next / lanes.length });
      }
    });
    lanes = [];
  };
  for (const item of items.toSorted((a, b) => a.start - b.start || rank(a) - rank(b))) {
    if (item.start >= end) close();
    const free = lanes.find((lane) => endOf(lane[lane.length - 1]) <= item.start);
    if (free) free.push(item);
    else lanes.push([item]);
    end = Math.max(end, endOf(item));
  }
  close();
  return placed;
}
