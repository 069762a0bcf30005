import { Link2 } from "lucide-react";
import { DEFAULT_EXPORT } from "../../core/api/publish.ts";
import { GROUP_LEVELS } from "../../core/scene/group-levels.ts";
import { type Action, useActions } from "../actions/index.ts";
import { getProject, useProject } from "../state/index.ts";
import { arrangementCommands, planAction, tableCommands } from "./commands.ts";
import { useSwitches } from "./layout.ts";
import { openLink, releaseShared, reserveShared } from "./link/link-dialog.tsx";
import { refreshLink } from "./link/linked.ts";
import { cursorBlock } from "./selection.ts";
import { showColumns } from "./show.ts";
import { stateCommands, toolCommands } from "./tools.ts";
import { getView, usePlanView } from "./view.ts";

export const pictureCommand = (): Action =>
  planAction("exportJpg", async () => {
    const { exportToFolder } = await import("../publish/export.tsx");
    await exportToFolder({ ...DEFAULT_EXPORT, format: "jpg" });
  });

export function linkCommands(): Action[] {
  const { link } = getProject();
  const open = planAction("link", openLink, undefined, Link2);
  if (!link) return [open];
  return [
    open,
    planAction("linkRefresh", refreshLink),
    { ...planAction("linkReserve", reserveShared), enabled: getView().overlay !== null },
    { ...planAction("linkRelease", releaseShared), enabled: link.reserved.length > 0 },
  ];
}

export const levelCommands = (): Action[] =>
  (getProject().groups.some(({ parts }) => parts.length > 0) ? GROUP_LEVELS : []).map((level) => ({
    ...planAction(`level_${level}`, () => showColumns({ table: "groups", level, weekOf: null })),
    section: "view",
    checked: getView().level === level,
  }));

/** Offers the workspace's commands. They read the state themselves: the hooks here only say when to ask them again. */
export function PlanActions(): null {
  useProject();
  useSwitches();
  usePlanView(({ move, cursor, anchor, marked, overlay, table, weekOf, level }) =>
    [!move, !cursor, !anchor, !overlay, marked.size === 0, !cursorBlock(), table, weekOf, level].join(),
  );
  const lists = [tableCommands(), levelCommands(), toolCommands(), stateCommands(), linkCommands()];
  useActions([...Object.values(arrangementCommands()), ...lists.flat(), pictureCommand()]);
  return null;
}
