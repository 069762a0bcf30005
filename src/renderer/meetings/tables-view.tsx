import { CircleAlert } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { type Fault, placeOf } from "../../core/meetings/faults.ts";
import { blankDocument, TABLE_KEYS, TABLES, type TableKey } from "../../core/meetings/tables.ts";
import type { MeetingsDocument } from "../../core/model/documents/meetings.ts";
import type { Project } from "../../core/model/project.ts";
import { DataGrid } from "../data/grid/data-grid.tsx";
import { useGrid } from "../data/grid/use-grid.ts";
import { Tabs } from "../ui/index.ts";
import { faultsIn, gridTable } from "./grid-table.ts";
import { show, useView } from "./view-state.ts";

const MOST_LISTED = 100;

function TableGrid({ table, target }: { table: TableKey; target: Fault | null }) {
  // Undo can take the tables away while the grid is still mounted.
  const tableOf = useCallback(({ meetings }: Project) => gridTable(meetings ?? blankDocument("en"), table), [table]);
  const grid = useGrid(t(`meetings.table_${table}`), tableOf);
  useEffect(() => {
    if (target?.table === table) grid.land(target.row, TABLES[table].columns.indexOf(target.column));
  }, [target]);
  return <DataGrid id={`meetings.${table}`} grid={grid} about={t(`meetings.about_${table}`)} />;
}

export function TablesView({ document }: { document: MeetingsDocument }) {
  const table = useView((state) => state.table);
  const [target, setTarget] = useState<Fault | null>(null);
  const faults = faultsIn(document);
  const tabs = TABLE_KEYS.map((value) => {
    const count = faults.filter((fault) => fault.table === value).length;
    return { value, label: t(`meetings.table_${value}`), count, tone: "error" as const };
  });
  function open(chosen: TableKey, fault: Fault | null = null) {
    setTarget(fault && { ...fault });
    show({ table: chosen });
  }
  return (
    <div className="meetings-body">
      <Tabs label={t("meetings.view_tables")} value={table} tabs={tabs} onChange={open}>
        <TableGrid key={table} table={table} target={target} />
      </Tabs>
      {faults.length > 0 && (
        <aside className="meetings-side" aria-label={t("meetings.faults")}>
          <h2>{t("meetings.faults")}</h2>
          <ul className="meetings-notes scroll">
            {faults.slice(0, MOST_LISTED).map((fault) => (
              <li key={placeOf(fault) + fault.text}>
                <button type="button" data-tone="error" onClick={() => open(fault.table, fault)}>
                  <CircleAlert aria-hidden />
                  <span>
                    <strong>{placeOf(fault)}</strong>
                    {fault.text}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </aside>
      )}
    </div>
  );
}
