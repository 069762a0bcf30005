import { ChevronDown, Download, Eye, Link2, Wrench } from "lucide-react";
import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { t } from "../../core/i18n/index.ts";
import type { Id } from "../../core/model/project.ts";
import { GROUP_LEVELS, resourcesOf } from "../../core/scene/arrangement/resources.ts";
import { columnLabel } from "../../core/scene/marks.ts";
import { useActions } from "../actions/index.ts";
import { exportAs } from "../app/project-files.ts";
import { useProject } from "../state/index.ts";
import {
  ActionButton,
  Button,
  Menu,
  type MenuEntry,
  SearchSelect,
  Segmented,
  Spacer,
  Toolbar,
  ToolbarSeparator,
} from "../ui/index.ts";
import { arrangementCommands, planAction, tableCommands } from "./commands.ts";
import { COLUMN_TABLES, getFrame, shownTable, useSwitches } from "./layout.ts";
import { openLink, releaseShared, reserveShared } from "./link/link-dialog.tsx";
import { refreshLink } from "./link/linked.ts";
import { cursorBlock } from "./selection.ts";
import { showColumns, showTable } from "./show.ts";
import { stateCommands, toolCommands } from "./tools.ts";
import { usePlanView } from "./view.ts";

const DropDown = ({ label, icon, items }: { label: string; icon: typeof Eye; items: readonly MenuEntry[] }) => (
  <Menu
    align="end"
    items={items}
    trigger={
      <Button variant="ghost" icon={icon}>
        {label}
        <ChevronDown aria-hidden />
      </Button>
    }
  />
);

function ColumnChoice() {
  const project = useProject();
  const { level, weekOf, ...view } = usePlanView(useShallow(({ table, level, weekOf }) => ({ table, level, weekOf })));
  const table = shownTable(project, view.table);
  const rows = resourcesOf(project, table, "all");
  const options = useMemo(() => rows.map(({ id, name }) => ({ value: id, label: columnLabel(name) })), [rows]);
  const week = getFrame().week ? weekOf : null;
  const choose = (id: Id | null) =>
    showColumns({ table, weekOf: id, level }, week === null ? undefined : { table, id: week });
  return (
    <>
      <Segmented
        label={t("plan.columns")}
        value={table}
        options={COLUMN_TABLES.filter((value) => project[value].length > 0).map((value) => ({
          value,
          label: t(`plan.table_${value}`),
        }))}
        onChange={showTable}
      />
      <SearchSelect<Id | null>
        label={t("plan.weekOf")}
        hideLabel
        width={170}
        value={week}
        options={[{ value: null, label: t("plan.allColumns") }, ...options]}
        onChange={choose}
      />
    </>
  );
}

export function PlanToolbar() {
  const hasParts = useProject((project) => project.groups.some((group) => group.parts.length > 0));
  const link = useProject((project) => project.link);
  useProject();
  useSwitches();
  // The commands read the view themselves. These are the facts that switch them on and off.
  const { level, hasOverlay } = usePlanView(
    useShallow(({ level, overlay, move, cursor, anchor, marked, table, weekOf }) => ({
      level,
      hasOverlay: overlay !== null,
      facts: [!move, !cursor, !anchor, marked.size === 0, !cursorBlock(), table, weekOf].join(),
    })),
  );
  const commands = arrangementCommands();
  const tools = toolCommands();
  const states = stateCommands();
  const sharing = [
    planAction("link", openLink, undefined, Link2),
    { ...planAction("linkRefresh", refreshLink), enabled: link !== null },
    { ...planAction("linkReserve", reserveShared), enabled: hasOverlay },
    { ...planAction("linkRelease", releaseShared), enabled: Boolean(link?.reserved.length) },
  ];
  const levels = (hasParts ? GROUP_LEVELS : []).map((each) => ({
    ...planAction(`level_${each}`, () => showColumns({ table: "groups", level: each, weekOf: null })),
    checked: level === each,
  }));
  const exports = [{ label: t("shell.export_xlsx"), run: () => exportAs("xlsx") }];
  useActions([...Object.values(commands), ...tableCommands(), ...levels, ...tools, ...states, ...sharing]);

  const { week, vacancies, time, swapped, zoomReset, autoConfirm } = commands;
  return (
    <Toolbar label={t("plan.toolbar")}>
      <ColumnChoice />
      <ToolbarSeparator />
      <ActionButton action={commands.backward} iconOnly />
      <ActionButton action={commands.forward} iconOnly />
      <ActionButton action={commands.lock} iconOnly />
      <ActionButton action={commands.rooms} iconOnly />
      <ActionButton action={commands.unplace} iconOnly />
      <Spacer />
      <DropDown
        label={t("plan.tools")}
        icon={Wrench}
        items={[
          ...tools,
          { label: t("plan.changeStates"), items: states },
          "separator",
          autoConfirm,
          "separator",
          sharing[0],
          ...(link ? sharing.slice(1) : []),
        ]}
      />
      <DropDown
        label={t("plan.view")}
        icon={Eye}
        items={[week, zoomReset, "separator", vacancies, time, swapped, hasParts && "separator", ...levels]}
      />
      <DropDown label={t("plan.export")} icon={Download} items={exports} />
      <ToolbarSeparator />
      <ActionButton action={commands.zoomOut} iconOnly />
      <ActionButton action={commands.zoomIn} iconOnly />
      <ActionButton action={commands.panel} iconOnly />
    </Toolbar>
  );
}
