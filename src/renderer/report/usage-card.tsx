import { ArrowDown } from "lucide-react";
import { useMemo, useState } from "react";
import { formatNumber, t } from "../../core/i18n/index.ts";
import { tableTitle } from "../../core/i18n/table-title.ts";
import type { Project, ResourceTable } from "../../core/model/project.ts";
import { formatShare } from "../../core/report/figures.ts";
import { fractionOf, RESOURCE_TABLES, SHARES, type Share, type Usage, usageOf } from "../../core/report/usage.ts";
import { showInPlan } from "../state/index.ts";
import { matcher, SearchField, Tabs, VirtualList } from "../ui/index.ts";

function UsageCells({ name, usage }: { name: string; usage: Usage }) {
  return (
    <>
      <span className="truncate" title={name}>
        {name}
      </span>
      <span className="usage-bar">
        {SHARES.map((share) => (
          <span key={share} data-share={share} style={{ flexGrow: fractionOf(usage, share) }} />
        ))}
      </span>
      {SHARES.map((share) => (
        <span key={share} className="usage-share">
          <span className="sr-only">{t(`report.share_${share}`)} </span>
          {formatShare(fractionOf(usage, share))}{" "}
          <span className="muted small" title={t("report.units")}>
            ({formatNumber(usage[share], { maximumFractionDigits: 0 })})
          </span>
        </span>
      ))}
    </>
  );
}

export function UsageCard({ project }: { project: Project }) {
  const tables = RESOURCE_TABLES.filter((table) => project[table].length > 0);
  const [chosen, setChosen] = useState<ResourceTable>("groups");
  const [order, setOrder] = useState<Share | null>(null);
  const [query, setQuery] = useState("");
  const table = tables.includes(chosen) ? chosen : (tables[0] ?? chosen);
  const { rows, average } = usageOf(project, table);
  const shown = useMemo(() => {
    const matches = matcher(query);
    return rows.filter((row) => matches(row.name)).sort((a, b) => (order ? b[order] - a[order] : 0));
  }, [rows, query, order]);
  const titleOf = (titled: ResourceTable) => tableTitle(titled, project.settings.vocabulary);
  const tabs = (tables.length > 0 ? tables : [table]).map((value) => ({ value, label: titleOf(value) }));
  return (
    <section className="card report-card" aria-label={t("report.use")}>
      <div className="report-card-heading row">
        <h2 className="grow truncate">{t("report.use")}</h2>
        <SearchField label={t("report.findName")} value={query} onChange={setQuery} />
      </div>
      <Tabs label={t("report.use")} value={table} tabs={tabs} onChange={setChosen}>
        <div className="usage-row usage-fixed muted small">
          <span className="usage-caption truncate">{t("report.shareCaption")}</span>
          {SHARES.map((share) => (
            <button
              key={share}
              type="button"
              className="usage-sort"
              aria-pressed={order === share}
              title={t("report.sortBy")}
              onClick={() => setOrder(order === share ? null : share)}
            >
              {order === share ? <ArrowDown aria-hidden /> : <span className="usage-key" data-share={share} />}
              {t(`report.share_${share}`)}
            </button>
          ))}
        </div>
        <div className="usage-row usage-fixed usage-average">
          <UsageCells name={t("report.average")} usage={average} />
        </div>
        {shown.length === 0 ? (
          <p className="empty-state muted">{t("shell.nothingFound")}</p>
        ) : (
          <VirtualList key={table} label={titleOf(table)} items={shown} rowHeight={30}>
            {(row) => (
              <button
                type="button"
                className="list-row usage-row"
                onClick={() => showInPlan({ resource: { table, id: row.id } })}
              >
                <UsageCells name={row.name} usage={row} />
              </button>
            )}
          </VirtualList>
        )}
      </Tabs>
    </section>
  );
}
