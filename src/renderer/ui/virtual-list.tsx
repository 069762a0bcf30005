import { type ReactNode, useEffect, useRef, useState } from "react";
import { useSize } from "./use-size.ts";

const OVERSCAN = 6;

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  rowHeight: number;
  /** The index of a row to bring into view whenever it changes. */
  reveal?: number;
  children: (item: Item, index: number) => ReactNode;
}

/** Fills its flex parent and renders only the rows in view. */
export function VirtualList<Item>({ label, items, rowHeight, reveal = -1, children }: VirtualListProps<Item>) {
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const [topRow, setTopRow] = useState(0);

  useEffect(() => {
    const element = scroller.current;
    if (!element || reveal < 0) return;
    const top = reveal * rowHeight;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + rowHeight - element.clientHeight));
  }, [reveal, rowHeight]);

  const shown = Math.ceil(height / rowHeight) + 2 * OVERSCAN;
  const first = Math.max(0, Math.min(topRow - OVERSCAN, items.length - shown));
  const indexes = Array.from({ length: Math.min(shown, items.length) }, (_, offset) => first + offset);
  return (
    <div
      ref={scroller}
      className="virtual-list scroll"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / rowHeight))}
    >
      <ul aria-label={label} style={{ height: items.length * rowHeight }}>
        {indexes.map((index) => (
          <li
            key={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: index * rowHeight, height: rowHeight }}
          >
            {children(items[index], index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
