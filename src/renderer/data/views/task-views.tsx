import { Palette, Ungroup, UsersRound } from "lucide-react";
import { blocksOfTask } from "../../../core/edits/tables/task-blocks.ts";
import { type RoomUse, setRoomUses, timeTaken, updateTasks } from "../../../core/edits/tables/tasks.ts";
import { t } from "../../../core/i18n/index.ts";
import { rowOf } from "../../../core/model/lookup.ts";
import type { Task } from "../../../core/model/project.ts";
import { edit, getProject, openDialog } from "../../state/index.ts";
import { Button, Notice } from "../../ui/index.ts";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import { placesIn } from "../grid/selection.ts";
import type { TableOf } from "../grid/table.ts";
import { showView, viewTitle } from "../navigation.ts";
import { groupsMatrix, roomsMatrix } from "../tables/matrices.ts";
import { tasksTable } from "../tables/tasks.ts";
import { PaletteDialog } from "./palette.tsx";
import { ruleActions, showInPlanAction } from "./row-actions.ts";
import { useNamed } from "./use-named.ts";

function changeTasks(label: string, tasks: readonly Task[], fields: Partial<Task>): void {
  edit(label, (project) =>
    updateTasks(
      project,
      tasks.map(({ id }) => ({ ...rowOf(project.tasks, id), ...fields })),
    ),
  );
}

function describeTime(tasks: readonly Task[]): string {
  if (tasks.length === 0) return "";
  const times = tasks.map((task) => timeTaken(getProject(), task));
  return (["blocks", "groupUnits", "roomUnits"] as const)
    .map((what) => t(`data.takes_${what}`, { count: times.reduce((sum, time) => sum + time[what], 0) }))
    .join(" · ");
}

/** What the three tables whose rows are tasks have in common. */
function useTasks(view: "tasks" | "groupsMatrix" | "roomsMatrix", tableOf: TableOf) {
  const { grid, chosen, shared } = useNamed(view, "tasks", tableOf);
  async function chooseColour() {
    const colour = await openDialog<string>((close) => (
      <PaletteDialog current={chosen[0].colour} onPick={close} onClose={() => close()} />
    ));
    if (colour) changeTasks(t("data.column_colour"), chosen, { colour });
  }
  const enabled = chosen.length > 0;
  const colour = dataAction("colour", { label: t("data.chooseColour"), icon: Palette, enabled, run: chooseColour });
  const blocks = () => chosen.flatMap((task) => blocksOfTask(getProject(), task.id).map((block) => block.id));
  const more = [...ruleActions("tasks", chosen), showInPlanAction(enabled, () => ({ blocks: blocks() }))];
  return { grid, chosen, colour, shared: { ...shared, more, menuHead: () => describeTime(chosen) } };
}

export function TasksView() {
  const { grid, colour, shared } = useTasks("tasks", tasksTable);
  function open({ col }: { col: number }) {
    const isColour = grid.table.columns[col].key === "colour";
    if (isColour) void colour.run();
    return isColour;
  }
  return <DataGrid {...shared} main={[colour]} open={open} />;
}

const noColumns = (table: "groups" | "rooms") =>
  getProject()[table].length === 0 && (
    <aside className="data-aside stack padded">
      <Notice>{t(`data.noColumns_${table}`)}</Notice>
      <Button onClick={() => showView(table)}>{t("data.goTo", { table: viewTitle(table) })}</Button>
    </aside>
  );

export function GroupsMatrixView() {
  const { grid, chosen, shared } = useTasks("groupsMatrix", groupsMatrix);
  const groups = grid.cols.flatMap((col) => getProject().groups[col - 1] ?? []);
  const range = (id: "makeLecture" | "endLecture", enabled: boolean, fields: Partial<Task>) =>
    dataAction(id, {
      label: t(`data.${id}`),
      icon: id === "makeLecture" ? UsersRound : Ungroup,
      enabled,
      run: () => changeTasks(t(`data.${id}`), chosen, fields),
    });
  const ends = { firstGroup: groups[0]?.id, lastGroup: groups.at(-1)?.id };
  const hasLecture = chosen.some((task) => task.firstGroup !== null || task.lastGroup !== null);
  const main = [
    range("makeLecture", chosen.length > 0 && groups.length > 1, ends),
    range("endLecture", hasLecture, { firstGroup: null, lastGroup: null }),
  ];
  return <DataGrid {...shared} main={main} aside={noColumns("groups")} />;
}

export function RoomsMatrixView() {
  const { grid, chosen, shared } = useTasks("roomsMatrix", roomsMatrix);
  const mark = (use: RoomUse) => {
    const label = t(`data.mark_${use}`);
    const run = () =>
      edit(label, (project) => {
        const places = grid.ranges.flatMap(placesIn).filter(({ col, row }) => col > 0 && row < project.tasks.length);
        const cells = places.map(({ col, row }) => ({
          task: project.tasks[row].id,
          room: project.rooms[col - 1].id,
          use,
        }));
        return setRoomUses(project, cells);
      });
    return dataAction(`mark.${use}`, { label, enabled: chosen.length > 0 && grid.cols.some((col) => col > 0), run });
  };
  return (
    <DataGrid {...shared} main={[mark("possible"), mark("necessary"), mark("excluded")]} aside={noColumns("rooms")} />
  );
}
