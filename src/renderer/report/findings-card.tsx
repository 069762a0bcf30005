import { CircleAlert, CircleCheck, CircleDashed, Pencil, TriangleAlert } from "lucide-react";
import { useDeferredValue, useMemo, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { formatCost } from "../../core/report/figures.ts";
import { FINDING_KINDS, type Finding, type FindingKind, findingsOf } from "../../core/report/findings.ts";
import { showInData, showInPlan } from "../state/index.ts";
import type { CheckedPlan } from "../state/plan-check.ts";
import { Badge, EmptyState, IconButton, matcher, SearchField, Tabs, VirtualList } from "../ui/index.ts";

const LOOKS = {
  conflict: { icon: CircleAlert, tone: "error" },
  unplaced: { icon: CircleDashed, tone: "warning" },
  wish: { icon: TriangleAlert, tone: undefined },
} as const;

export function FindingRow({ finding }: { finding: Finding }) {
  const { kind, blocks, resource, cycle, source, cost } = finding;
  const { icon: Icon, tone } = LOOKS[kind];
  return (
    <div className="finding row" data-tone={tone ?? "neutral"}>
      <button
        type="button"
        className="list-row grow"
        title={finding.text()}
        onClick={() => showInPlan({ blocks, resource, cycle })}
      >
        <Icon role="img" aria-label={t(`report.mark_${kind}`)} />
        <span className="finding-text grow">{finding.text()}</span>
        {cost > 0 && <Badge>{t("report.cost", { cost: formatCost(cost) })}</Badge>}
      </button>
      {source && "id" in source && (
        <IconButton
          icon={Pencil}
          label={t(source.type === "rule" ? "report.editRule" : "report.editCondition")}
          onClick={() => showInData({ table: source.type === "rule" ? "rules" : "conditions", id: source.id })}
        />
      )}
    </div>
  );
}

export function FindingsCard({ check }: { check: CheckedPlan }) {
  const [kind, setKind] = useState<FindingKind | "all">("all");
  const [query, setQuery] = useState("");
  const sought = useDeferredValue(query.trim());
  const findings = useMemo(() => findingsOf(check.project, check.violations), [check]);
  const shown = useMemo(() => {
    const matches = matcher(sought);
    return findings.filter((each) => (kind === "all" || each.kind === kind) && (!sought || matches(each.text())));
  }, [findings, kind, sought]);
  const totals = {
    conflict: check.hard,
    unplaced: check.blocks - check.placed,
    wish: check.violations.length - check.hard,
  };
  const tabs = [
    { value: "all" as const, label: t("report.all") },
    ...FINDING_KINDS.map((value) => ({
      value,
      label: t(`report.kind_${value}`),
      count: totals[value],
      tone: LOOKS[value].tone,
    })),
  ];
  return (
    <section className="card report-card" aria-label={t("report.check")}>
      <div className="report-card-heading row">
        <h2 className="grow truncate">{t("report.check")}</h2>
        {findings.length > 0 && <SearchField label={t("report.findProblem")} value={query} onChange={setQuery} />}
      </div>
      {findings.length === 0 ? (
        <EmptyState icon={CircleCheck} title={t("report.allWell")} text={t("report.allWellText")} />
      ) : (
        <Tabs label={t("report.check")} value={kind} tabs={tabs} onChange={setKind}>
          {shown.length === 0 ? (
            <p className="empty-state muted">{t(sought ? "shell.nothingFound" : "report.noneOfKind")}</p>
          ) : (
            <VirtualList key={kind} label={t("report.problems")} items={shown} rowHeight={52}>
              {(finding) => <FindingRow finding={finding} />}
            </VirtualList>
          )}
        </Tabs>
      )}
    </section>
  );
}
