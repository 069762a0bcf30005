import { Copy } from "lucide-react";
import { copyTaskLists, type TaskListTable } from "../../../core/edits/tables/lists.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Id } from "../../../core/model/project.ts";
import { edit, getProject, notify } from "../../state/index.ts";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import type { TableOf } from "../grid/table.ts";
import { useGrid } from "../grid/use-grid.ts";
import { showView, viewTitle } from "../navigation.ts";
import { tagsTable } from "../tables/resources.ts";
import { conditionsTable, listsTable } from "../tables/task-lists.ts";
import { cyclesTable, unitsTable } from "../tables/times.ts";
import { namesMenu, ruleActions } from "./row-actions.ts";
import { useNamed } from "./use-named.ts";

export function TagsView() {
  const { chosen, shared } = useNamed("tags", "tags", tagsTable);
  return <DataGrid {...shared} more={ruleActions("tags", chosen)} />;
}

function TaskListsView({ table, tableOf }: { table: TaskListTable; tableOf: TableOf }) {
  const { chosen, shared } = useNamed(table, table, tableOf);
  const copy = (which: "copy" | "copyAll", rows: readonly { id: Id }[]) => {
    const label = t(`data.${which}_${table}`);
    const ids = rows.map((row) => row.id);
    function run() {
      if (!edit(label, (project) => copyTaskLists(project, table, ids))) return;
      const show = { label: t("data.show"), run: () => showView(table === "lists" ? "conditions" : "lists") };
      notify(t(`data.copied_${table}`, { count: ids.length }), "success", show);
    }
    return dataAction(which === "copy" ? "copyOver" : "copyAllOver", {
      label,
      icon: Copy,
      enabled: ids.length > 0,
      run,
    });
  };
  return <DataGrid {...shared} main={[copy("copy", chosen), copy("copyAll", getProject()[table])]} />;
}

export const ConditionsView = () => <TaskListsView table="conditions" tableOf={conditionsTable} />;
export const ListsView = () => <TaskListsView table="lists" tableOf={listsTable} />;

function TimesView({ view, tableOf }: { view: "cycles" | "units"; tableOf: TableOf }) {
  const grid = useGrid(viewTitle(view), tableOf);
  return <DataGrid id={view} grid={grid} about={t(`data.about_${view}`)} submenus={[namesMenu(grid)]} />;
}

export const CyclesView = () => <TimesView view="cycles" tableOf={cyclesTable} />;
export const UnitsView = () => <TimesView view="units" tableOf={unitsTable} />;
