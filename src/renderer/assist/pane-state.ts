// Which help the Plan workspace's panel shows in place of its tabs.
import { create } from "zustand";
import type { RoomWanted } from "../../core/assist/moving/make-room.ts";
import type { Id } from "../../core/model/project.ts";
import { flip, getSwitches } from "../plan/layout.ts";
import { setView } from "../plan/view.ts";
import { showWorkspace, useProjectState } from "../state/index.ts";

export type Pane = { kind: "why"; block?: Id } | ({ kind: "room" } & RoomWanted) | { kind: "repair" | "versions" };

export const usePane = create<Pane | null>(() => null);

export function openPane(pane: Pane): void {
  showWorkspace("plan");
  if (!getSwitches().panel) void flip("panel");
  setView({ move: null, outcome: null });
  usePane.setState(pane, true);
}

export const closePane = (): void => usePane.setState(null, true);

useProjectState.subscribe((state, old) => state.file !== old.file && closePane());
