import { create } from "zustand";
import { showWorkspace } from "../state/index.ts";

export type PublishTab = "sheet" | "appearance" | "calendar";

/** Kept while the planner visits other workspaces. */
export const usePublishView = create<{ tab: PublishTab; page: number }>(() => ({ tab: "sheet", page: 0 }));

export function showPublishTab(tab: PublishTab): void {
  usePublishView.setState({ tab });
  showWorkspace("publish");
}
