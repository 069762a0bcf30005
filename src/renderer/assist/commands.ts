import { CircleHelp, History, Shuffle, Stethoscope } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { isPlaced } from "../../core/model/project.ts";
import type { Action } from "../actions/index.ts";
import { getView } from "../plan/view.ts";
import { getProject, notify, useProjectState } from "../state/index.ts";
import { openPane } from "./pane-state.ts";

/** For the block that is being moved and the place that it is aimed at, or else for the selected one. */
function makeRoom(): void {
  const { move, selected, outcome } = getView();
  const block = move?.hand.ids[0] ?? selected[0];
  if (block === undefined) notify(t("help.chooseBlock"));
  else openPane({ kind: "room", block, start: move?.aim?.target.start ?? outcome?.wanted ?? null });
}

export function assistCommands() {
  const { blocks } = getProject();
  const isFree = useProjectState.getState().held === null;
  const action = (name: string, enabled: boolean, rest: Omit<Action, "id" | "section">): Action => ({
    id: `assist.${name}`,
    section: "plan",
    enabled: enabled && isFree,
    ...rest,
  });
  const hasBlocks = blocks.length > 0;
  return {
    why: action("why", hasBlocks, { label: t("help.whyPlan"), icon: CircleHelp, run: () => openPane({ kind: "why" }) }),
    room: action("room", hasBlocks, { label: t("help.makeRoom"), icon: Shuffle, shortcut: "O", run: makeRoom }),
    repair: action("repair", blocks.some(isPlaced), {
      label: t("help.repair"),
      icon: Stethoscope,
      run: () => openPane({ kind: "repair" }),
    }),
    versions: action("versions", hasBlocks, {
      label: t("help.title_versions"),
      icon: History,
      run: () => openPane({ kind: "versions" }),
    }),
  };
}

export function fitEntries(): Action[] {
  const { why, room, repair } = assistCommands();
  return [why, room, repair];
}
