// The tools beside placement.
import { DoorOpen, FoldVertical } from "lucide-react";
import type { Edit } from "../../core/edits/patch.ts";
import { type MessageKey, t } from "../../core/i18n/index.ts";
import { isPlaced } from "../../core/model/project.ts";
import { BLOCK_STATES, stateOf } from "../../core/moves/states.ts";
import { closeGaps, dropBreaks, reassignRooms, restoreBreaks } from "../../core/moves/tools.ts";
import type { Action } from "../actions/index.ts";
import { edit, getProject, notify } from "../state/index.ts";
import { planAction } from "./commands.ts";
import { sendToTray, setStates } from "./selection.ts";
import { getView } from "./view.ts";

function tool(name: "closeGaps" | "reassignRooms" | "dropBreaks" | "restoreBreaks", makePatch: Edit): Action {
  return planAction(name, () => {
    let count = 0;
    const made = edit(t(`plan.${name}`), (project) => {
      const patch = makePatch(project);
      count = patch.blocks?.put?.length ?? 0;
      return patch;
    });
    if (made) notify(t(count > 0 ? `plan.${name}Done` : `plan.${name}Idle`, { count }), count > 0 ? "success" : "info");
  });
}

export const toolCommands = (): Action[] => [
  { ...tool("closeGaps", closeGaps), icon: FoldVertical },
  { ...tool("reassignRooms", reassignRooms), icon: DoorOpen },
  tool("dropBreaks", dropBreaks),
  tool("restoreBreaks", restoreBreaks),
  planAction("clearPlan", () => sendToTray(getProject().blocks.flatMap((block) => (isPlaced(block) ? block.id : [])))),
];

export const stateCommands = (): Action[] =>
  BLOCK_STATES.flatMap((from) =>
    BLOCK_STATES.filter((to) => to !== from).map((to) => ({
      id: `plan.${from}.${to}`,
      section: "plan",
      label: t(`plan.all_${from}_${to}` as MessageKey),
      run: () =>
        setStates(
          getProject().blocks.filter((block) => stateOf(block, getView().marked) === from),
          to,
        ),
    })),
  );
