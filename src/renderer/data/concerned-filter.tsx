import { memo } from "react";
import { useShallow } from "zustand/shallow";
import type { Concerned } from "../../core/edits/tables/rules.ts";
import { t } from "../../core/i18n/index.ts";
import { byId } from "../../core/model/lookup.ts";
import type { Project } from "../../core/model/project.ts";
import { useProjectState } from "../state/index.ts";
import { SearchSelect } from "../ui/index.ts";

/** A filter lapses when the row that it names is deleted. */
export const stillThere = (project: Project, concerned: Concerned | null): Concerned | null =>
  concerned && byId<{ id: number }>(project[concerned.table]).has(concerned.id) ? concerned : null;

interface ConcernedFilterProps {
  tables: readonly Concerned["table"][];
  value: Concerned | null;
  onChange(value: Concerned | null): void;
}

export const ConcernedFilter = memo(({ tables, value, onChange }: ConcernedFilterProps) => {
  const rows = useProjectState(useShallow(({ project }) => tables.map((table) => project[table])));
  const options = tables.flatMap((table, index) => {
    const kind = t(`data.one_${table}`);
    return rows[index].map(({ id, name }) => ({ value: `${table} ${id}`, label: `${name} · ${kind}` }));
  });
  function choose(chosen: string) {
    const [table, id] = chosen.split(" ");
    onChange(chosen ? { table: table as Concerned["table"], id: Number(id) } : null);
  }
  return (
    <SearchSelect
      label={t("data.concerning")}
      hideLabel
      width={160}
      value={value ? `${value.table} ${value.id}` : ""}
      options={[{ value: "", label: t("data.everyone") }, ...options]}
      onChange={choose}
    />
  );
});
