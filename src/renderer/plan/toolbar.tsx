import { ChevronDown, Download, Eye, LifeBuoy, type LucideIcon, Wrench } from "lucide-react";
import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { t } from "../../core/i18n/index.ts";
import type { Id } from "../../core/model/project.ts";
import { resourcesOf } from "../../core/scene/arrangement/resources.ts";
import { columnLabel } from "../../core/scene/marks.ts";
import { useAllActions } from "../actions/registry.ts";
import { exportAs } from "../app/project-files.ts";
import { VersionsButton } from "../assist/buttons.tsx";
import { fitEntries } from "../assist/commands.ts";
import { showWorkspace, useProject, useProjectState } from "../state/index.ts";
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
import { arrangementCommands } from "./commands.ts";
import { COLUMN_TABLES, shownTable } from "./layout.ts";
import { levelCommands, linkCommands, pictureCommand } from "./plan-actions.ts";
import { showColumns, showTable } from "./show.ts";
import { stateCommands, toolCommands } from "./tools.ts";
import { usePlanView } from "./view.ts";

const DropDown = ({ label, icon, items }: { label: string; icon: LucideIcon; items: () => MenuEntry[] }) => (
  <Menu
    align="end"
    items={items}
    trigger={
      <Button variant="ghost" className="plan-menu" icon={icon}>
        {label}
        <ChevronDown aria-hidden />
      </Button>
    }
  />
);

/** It is drawn again only when it would look different, which keeps picking up and dropping quick. */
function CommandButton({ name }: { name: keyof ReturnType<typeof arrangementCommands> }) {
  const id = useMemo(() => arrangementCommands()[name].id, [name]);
  const find = () => useAllActions.getState().find((action) => action.id === id);
  useAllActions(useShallow(() => [find()?.enabled, find()?.checked, find()?.label]));
  const action = find();
  return action && <ActionButton action={action} iconOnly />;
}

function ColumnChoice() {
  const chosen = usePlanView((view) => view.table);
  const weekOf = usePlanView((view) => view.weekOf);
  const table = useProject((project) => shownTable(project, chosen));
  const tables = useProjectState(useShallow(({ project }) => COLUMN_TABLES.filter((each) => project[each].length > 0)));
  const rows = useProject((project) => resourcesOf(project, table, "all"));
  const options = useMemo(() => rows.map(({ id, name }) => ({ value: id, label: columnLabel(name) })), [rows]);
  const week = rows.some(({ id }) => id === weekOf) ? weekOf : null;
  return (
    <>
      <Segmented
        label={t("plan.columns")}
        value={table}
        options={tables.map((value) => ({ value, label: t(`plan.table_${value}`) }))}
        onChange={showTable}
      />
      <SearchSelect<Id | null>
        label={t("plan.weekOf")}
        hideLabel
        width={170}
        value={week}
        options={[{ value: null, label: t("plan.allColumns") }, ...options]}
        onChange={(id) => showColumns({ table, weekOf: id }, week === null ? undefined : { table, id: week })}
      />
      {week !== null && <CommandButton name="previousWeek" />}
      {week !== null && <CommandButton name="nextWeek" />}
    </>
  );
}

const toolEntries = (): MenuEntry[] => [
  ...toolCommands(),
  { label: t("plan.changeStates"), items: stateCommands() },
  "separator",
  arrangementCommands().autoConfirm,
  "separator",
  ...linkCommands(),
];

function viewEntries(): MenuEntry[] {
  const { week, zoomFit, zoomReset, vacancies, time, swapped } = arrangementCommands();
  const levels = levelCommands();
  return [week, zoomFit, zoomReset, "separator", vacancies, time, swapped, levels.length > 0 && "separator", ...levels];
}

const exportEntries = (): MenuEntry[] => [
  { label: t("shell.export_xlsx"), run: () => exportAs("xlsx") },
  pictureCommand(),
  "separator",
  { label: t("plan.exportMore"), run: () => showWorkspace("publish") },
];

export const PlanToolbar = () => (
  <Toolbar label={t("plan.toolbar")}>
    <ColumnChoice />
    <ToolbarSeparator />
    <CommandButton name="backward" />
    <CommandButton name="forward" />
    <CommandButton name="lock" />
    <CommandButton name="rooms" />
    <CommandButton name="unplace" />
    <Spacer />
    <DropDown label={t("help.menu")} icon={LifeBuoy} items={fitEntries} />
    <DropDown label={t("plan.tools")} icon={Wrench} items={toolEntries} />
    <DropDown label={t("plan.view")} icon={Eye} items={viewEntries} />
    <DropDown label={t("plan.export")} icon={Download} items={exportEntries} />
    <ToolbarSeparator />
    <VersionsButton />
    <CommandButton name="zoomOut" />
    <CommandButton name="zoomIn" />
    <CommandButton name="panel" />
  </Toolbar>
);
