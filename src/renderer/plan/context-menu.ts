import { t } from "../../core/i18n/index.ts";
import { distinctCycleName } from "../../core/model/timeline.ts";
import { describeBlocks } from "../../core/rules/describe.ts";
import { assistCommands } from "../assist/commands.ts";
import { getProject } from "../state/index.ts";
import type { MenuEntry } from "../ui/index.ts";
import { arrangementCommands } from "./commands.ts";
import { chosenBlocks, cursorBlock, cursorCycle } from "./selection.ts";
import { getView } from "./view.ts";

/** The menu for the selected area, or for what is at the cursor. */
export function contextEntries(): MenuEntry[] {
  const project = getProject();
  const commands = arrangementCommands();
  const ids = chosenBlocks().map(({ id }) => id);
  const inArea = getView().anchor !== null;
  const onBlock = !inArea && cursorBlock() !== undefined;
  const cycle = cursorCycle();
  const heading = ids.length === 1 ? describeBlocks(project, ids) : t("rules.blocks", { count: ids.length });
  const forBlocks: MenuEntry[] = [{ heading }, commands.mark, commands.lock, commands.unmark, commands.unplace];
  const forOne: MenuEntry[] = [
    commands.backward,
    commands.forward,
    assistCommands().room,
    commands.rooms,
    commands.edit,
  ];
  return [
    ...(ids.length > 0 && (inArea || onBlock) ? [...forBlocks, ...(onBlock ? forOne : []), "separator" as const] : []),
    ...(onBlock || !commands.reserve.enabled ? [] : [commands.reserve, commands.free, "separator" as const]),
    { heading: distinctCycleName(project.settings, cycle) },
    commands.insertCycle,
    cycle < project.settings.cycles && commands.deleteCycle,
    "separator",
    commands.week,
  ];
}
