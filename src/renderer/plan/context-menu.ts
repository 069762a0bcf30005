import { CalendarDays, DoorOpen, UserRound, UsersRound } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import type { Block, Project } from "../../core/model/project.ts";
import { distinctCycleName } from "../../core/model/timeline.ts";
import { describeBlocks } from "../../core/rules/describe.ts";
import { realRooms } from "../../core/scene/block-shapes.ts";
import { columnName } from "../../core/scene/columns.ts";
import { assistCommands } from "../assist/commands.ts";
import { getProject } from "../state/index.ts";
import type { MenuEntry } from "../ui/index.ts";
import { arrangementCommands } from "./commands.ts";
import { chosenBlocks, cursorBlock, cursorCycle } from "./selection.ts";
import { showWeek } from "./show.ts";
import { getView } from "./view.ts";

const MOST_WEEKS = 5;
const ICONS = { groups: UsersRound, teachers: UserRound, rooms: DoorOpen };

/** Leads from a block to the week of anyone in it, or of its room. */
function weeksOf(project: Project, block: Block): MenuEntry {
  const ids = { groups: block.groups, teachers: block.teachers, rooms: realRooms(project, block) };
  const items = (["groups", "teachers", "rooms"] as const).flatMap((table) =>
    ids[table].slice(0, MOST_WEEKS).map((id) => ({
      label: columnName(project, { table, id }),
      icon: ICONS[table],
      run: () => showWeek({ table, id }),
    })),
  );
  return { label: t("plan.weekOfBlock"), icon: CalendarDays, items };
}

/** The menu for the selected area, or for what is at the cursor. */
export function contextEntries(): MenuEntry[] {
  const project = getProject();
  const commands = arrangementCommands();
  const ids = chosenBlocks().map(({ id }) => id);
  const inArea = getView().anchor !== null;
  const block = inArea ? undefined : cursorBlock();
  const onBlock = block !== undefined;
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
    block && weeksOf(project, block),
    commands.week,
  ];
}
