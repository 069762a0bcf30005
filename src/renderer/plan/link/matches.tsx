import { useMemo, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import type { Id, Project } from "../../../core/model/project.ts";
import { type Link, matchesOf, SHARED_TABLES, type SharedTable } from "../../../core/moves/link.ts";
import { SearchSelect, Tabs, VirtualList } from "../../ui/index.ts";

interface MatchesProps {
  project: Project;
  other: Project;
  onChange: (corrections: Link["corrections"]) => void;
}

/** Each group and room beside its counterpart in the other project, which can be changed. */
export function Matches({ project, other, onChange }: MatchesProps) {
  const [table, setTable] = useState<SharedTable>(project.groups.length > 0 ? "groups" : "rooms");
  const matches = useMemo(
    () => ({ groups: matchesOf(project, other, "groups"), rooms: matchesOf(project, other, "rooms") }),
    [project, other],
  );
  const names = [...new Set(other[table].map(({ name }) => name))];
  const options = [
    { value: null, label: t("plan.linkNoMatch") },
    ...names.map((name) => ({ value: name, label: name })),
  ];
  const tabs = SHARED_TABLES.map((value) => ({
    value,
    label: t(`plan.linkMatched_${value}`, { matched: matches[value].size, total: project[value].length }),
  }));
  function correct(id: Id, name: string | null) {
    const others = project.link?.corrections.filter((each) => each.table !== table || each.id !== id) ?? [];
    onChange([...others, { table, id, name }]);
  }
  return (
    <div className="link-matches card">
      <Tabs label={t("plan.linkMatches")} value={table} tabs={tabs} onChange={setTable}>
        <VirtualList<{ id: Id; name: string }>
          key={table}
          label={t("plan.linkMatches")}
          items={project[table]}
          rowHeight={36}
        >
          {({ id, name }) => (
            <div className="row">
              <span className="grow truncate">{name}</span>
              <SearchSelect<string | null>
                label={t("plan.linkMatchOf", { name })}
                hideLabel
                width="50%"
                value={matches[table].get(id)?.name ?? null}
                options={options}
                onChange={(chosen) => correct(id, chosen)}
              />
            </div>
          )}
        </VirtualList>
      </Tabs>
    </div>
  );
}
