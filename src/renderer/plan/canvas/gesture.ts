// A gesture runs from pressing a button to releasing it, and Esc cancels it.
import type { Point } from "../../../core/scene/arrangement/frame.ts";

export interface Gesture {
  /** Released without having moved. */
  click?(event: PointerEvent): void;
  /** The pointer has moved far enough to mean it. False gives the gesture up. */
  begin?(): boolean;
  drag?(event: PointerEvent): void;
  drop?(event: PointerEvent): void;
  cancel?(): void;
  /** Called on every frame while dragging, with the latest event: for scrolling at an edge. */
  hold?(event: PointerEvent): void;
}

const DRAG_DISTANCE = 4;
let cancelRunning: (() => void) | null = null;

export const cancelGesture = (): void => cancelRunning?.();

export function runGesture(down: Pick<PointerEvent, "clientX" | "clientY">, gesture: Gesture): void {
  cancelGesture();
  const listening = new AbortController();
  let latest: PointerEvent | null = null;

  function end(): void {
    listening.abort();
    cancelRunning = null;
  }

  function cancel(): void {
    end();
    if (latest) gesture.cancel?.();
  }

  function everyFrame(): void {
    if (listening.signal.aborted || !latest) return;
    gesture.hold?.(latest);
    requestAnimationFrame(everyFrame);
  }

  function onMove(event: PointerEvent): void {
    if (!latest) {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_DISTANCE) return;
      if (gesture.begin?.() === false) {
        end();
        return;
      }
      if (gesture.hold) requestAnimationFrame(everyFrame);
    }
    latest = event;
    gesture.drag?.(event);
  }

  function onUp(event: PointerEvent): void {
    end();
    if (latest) gesture.drop?.(event);
    else gesture.click?.(event);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    cancel();
  }

  const options = { signal: listening.signal, capture: true };
  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", onUp, options);
  addEventListener("keydown", onKey, options);
  addEventListener("pointercancel", cancel, options);
  addEventListener("blur", cancel, { signal: listening.signal });
  cancelRunning = cancel;
}

export function pointIn(element: Element, event: Pick<PointerEvent, "clientX" | "clientY">): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}
