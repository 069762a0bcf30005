import { Split, X } from "lucide-react";
import { chain } from "../../../core/edits/patch.ts";
import { splitGroup } from "../../../core/edits/tables/groups.ts";
import { reservedSlots, setReserved } from "../../../core/edits/tables/reservations.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Project, ResourceTable, Tag } from "../../../core/model/project.ts";
import { shortList } from "../../../core/rules/describe.ts";
import { edit, useProject } from "../../state/index.ts";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import type { TableOf } from "../grid/table.ts";
import { SlotPainter } from "../slot-painter.tsx";
import { groupsTable, roomsTable, teachersTable } from "../tables/resources.ts";
import { ruleActions, showInPlanAction } from "./row-actions.ts";
import { useNamed } from "./use-named.ts";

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
          onPaint={paint}
        />
      )}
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
