import { Split, X } from "lucide-react";
import { chain } from "../../../core/edits/patch.ts";
import { splitGroup } from "../../../core/edits/tables/groups.ts";
import { reservedSlots, setReserved } from "../../../core/edits/tables/reservations.ts";
import { t } from "../../../core/i18n/index.ts";
import { rowOf } from "../../../core/model/lookup.ts";
import type { Project, ResourceTable, Tag } from "../../../core/model/project.ts";
import { describeBlock, shortList } from "../../../core/rules/describe.ts";
import { closedIn, contentsOf } from "../../../core/scene/arrangement/contents.ts";
import type { Resource } from "../../../core/scene/arrangement/frame.ts";
import { weekResources } from "../../../core/scene/arrangement/resources.ts";
import { edit, useProject } from "../../state/index.ts";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import type { TableOf } from "../grid/table.ts";
import { SlotPainter } from "../slot-painter.tsx";
import { groupsTable, roomsTable, teachersTable } from "../tables/resources.ts";
import { ruleActions, showInPlanAction } from "./row-actions.ts";
import { useNamed } from "./use-named.ts";

function contentAt(project: Project, week: readonly Resource[], slot: number) {
  const [lane] = contentsOf(project, week).lanesAt(0, slot);
  if (lane) return { text: describeBlock(project, lane.item), colour: rowOf(project.tasks, lane.item.task).colour };
  return closedIn(project, week[0]).has(slot) ? { text: t("plan.cellClosed") } : null;
}

/** With several rows chosen, it shows the units that all of them have reserved, and paints for them all. */
function Availability({ table, rows }: { table: ResourceTable; rows: readonly Tag[] }) {
  const project = useProject();
  let marked = rows.length > 0 ? [...reservedSlots(project, table, rows[0].id)] : [];
  for (const { id } of rows.slice(1)) {
    if (marked.length === 0) break;
    const reserved = reservedSlots(project, table, id);
    marked = marked.filter((slot) => reserved.has(slot));
  }
  const names = shortList(rows.map((row) => row.name));
  function paint(slots: number[], reserved: boolean) {
    const cells = rows.map(({ id }) => ({ id, slots }));
    edit(t("data.editAvailability"), (current) => setReserved(current, table, cells, reserved));
  }
  const week = rows.length === 1 ? weekResources(project, table, rows[0].id) : null;
  return (
    <aside className="data-aside stack padded" aria-label={t("data.availability")}>
      <div>
        <h2>{rows.length > 0 ? t("data.availabilityOf", { names }) : t("data.availability")}</h2>
        <p className="muted small">{t(rows.length > 0 ? "data.availabilityHint" : "data.availabilityEmpty")}</p>
      </div>
      {rows.length > 0 && (
        <SlotPainter
          label={t("data.availabilityOf", { names })}
          settings={project.settings}
          marked={new Set(marked)}
          icon={X}
          tone="error"
          contentOf={week ? (slot) => contentAt(project, week, slot) : undefined}
          onPaint={paint}
        />
      )}
      {week && <p className="muted small">{t("data.availabilityKey")}</p>}
    </aside>
  );
}

function useResources(table: ResourceTable, tableOf: TableOf) {
  const { chosen, shared } = useNamed(table, table, tableOf);
  const more = [
    ...ruleActions(table, chosen),
    showInPlanAction(chosen.length === 1, () => ({ resource: { table, id: chosen[0].id } })),
  ];
  return { chosen, shared: { ...shared, more, aside: <Availability table={table} rows={chosen} /> } };
}

export const TeachersView = () => <DataGrid {...useResources("teachers", teachersTable).shared} />;
export const RoomsView = () => <DataGrid {...useResources("rooms", roomsTable).shared} />;

export function GroupsView() {
  const { chosen, shared } = useResources("groups", groupsTable);
  const split = (id: "halves" | "thirds", count: number) => {
    const label = t(`data.split_${id}`);
    const splits = chosen.map((group) => (project: Project) => splitGroup(project, group.id, count));
    const run = () => edit(label, (project) => chain(project, ...splits));
    return dataAction(`split.${id}`, { label, icon: Split, enabled: chosen.length > 0, run });
  };
  return <DataGrid {...shared} main={[split("halves", 2)]} more={[split("thirds", 3), ...shared.more]} />;
}
