import { useEffect } from "react";
import type { Placement } from "../../core/model/project.ts";
import { cycleOf } from "../../core/model/timeline.ts";
import { showTarget } from "../plan/show.ts";
import { getView, previewPlacements, setView } from "../plan/view.ts";
import { getProject } from "../state/index.ts";

/** Draws the placements on the canvas for as long as they are given, and scrolls to where the first would go. */
export function useProposal(placements: readonly Placement[] | null): void {
  useEffect(() => {
    const [first] = placements ?? [];
    if (!first) return;
    const cycle = first.start === null ? undefined : cycleOf(getProject().settings, first.start);
    const { tab } = getView();
    showTarget({ blocks: [first.id], cycle });
    setView({ selected: [], byKeyboard: false, tab });
    previewPlacements(placements);
    return () => previewPlacements(null);
  }, [placements]);
}
