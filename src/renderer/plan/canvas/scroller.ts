// The element that scrolls Arrangement, for the parts of the workspace that drive it from outside.
import type { Cell, Point } from "../../../core/scene/arrangement/frame.ts";
import { getFrame } from "../layout.ts";
import { getView, setView } from "../view.ts";

export const scroller: { current: HTMLDivElement | null } = { current: null };

export const focusArrangement = (): void => scroller.current?.focus();

export function noteScroll(): void {
  if (scroller.current) setView({ scroll: { x: scroller.current.scrollLeft, y: scroller.current.scrollTop } });
}

export function scrollTo({ x, y }: Point): void {
  scroller.current?.scrollTo(x, y);
  noteScroll();
}

export function scrollToCell(cell: Cell, centre: boolean): void {
  const { plan, scroll, cellWidth, cellHeight } = getFrame();
  const along = (offset: number, index: number, size: number, room: number) => {
    if (centre) return (index + 0.5) * size - room / 2;
    // A cell of margin shows what comes next, where there is room for it.
    const margin = room > 4 * size ? size : 0;
    return Math.min(index * size - margin, Math.max(offset, (index + 1) * size + margin - room));
  };
  scrollTo({
    x: along(scroll.x, cell.column, cellWidth, plan.width),
    y: along(scroll.y, cell.row, cellHeight, plan.height),
  });
}

const EDGE = 16;
const FASTEST = 28;

/** Scrolls while a dragged pointer rests at an edge of the cells. True if it did. */
export function scrollAtEdge({ x, y }: Point): boolean {
  const element = scroller.current;
  if (!element) return false;
  const { plan } = getFrame();
  const speed = (at: number, from: number, length: number) => {
    const past = Math.min(0, at - from - EDGE) + Math.max(0, at - from - length + EDGE);
    return Math.max(-FASTEST, Math.min(FASTEST, past / 2));
  };
  // Further out to the side, the pointer is on its way to the tray or from it.
  if (x < -EDGE || x > getView().size.width + 2 * EDGE) return false;
  const [across, down] = [speed(x, plan.x, plan.width), speed(y, plan.y, plan.height)];
  if (across === 0 && down === 0) return false;
  const { scrollLeft, scrollTop } = element;
  element.scrollBy(across, down);
  if (scrollLeft === element.scrollLeft && scrollTop === element.scrollTop) return false;
  noteScroll();
  return true;
}
