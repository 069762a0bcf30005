// Places in the window's frame that a workspace can fill from anywhere.
import type { PropsWithChildren } from "react";
import { createPortal } from "react-dom";
import { create } from "zustand";

const useSlots = create<Record<"topBar" | "status", HTMLElement | null>>(() => ({ topBar: null, status: null }));
const attachTopBar = (topBar: HTMLElement | null) => useSlots.setState({ topBar });
const attachStatus = (status: HTMLElement | null) => useSlots.setState({ status });

export const TopBarSlot = () => <div className="slot row" ref={attachTopBar} />;
export const StatusSlot = () => <div className="slot row" ref={attachStatus} />;

/** Shown just after the main button. */
export function TopBarItem({ children }: PropsWithChildren) {
  const { topBar } = useSlots();
  return topBar && createPortal(children, topBar);
}

/** Shown in the status bar, after the plan's standing. */
export function StatusItem({ children }: PropsWithChildren) {
  const { status } = useSlots();
  return status && createPortal(children, status);
}
