import "../../report/report.css";
import { CircleCheck } from "lucide-react";
import { useMemo } from "react";
import { t } from "../../../core/i18n/index.ts";
import { findingsOf } from "../../../core/report/findings.ts";
import { FindingRow } from "../../report/findings-card.tsx";
import { usePlanCheck } from "../../state/index.ts";
import { EmptyState, Loading, VirtualList } from "../../ui/index.ts";

export function Problems() {
  const check = usePlanCheck();
  const findings = useMemo(
    () => check && findingsOf(check.project, check.violations).filter(({ kind }) => kind !== "unplaced"),
    [check],
  );
  if (!findings) return <Loading />;
  if (findings.length === 0)
    return <EmptyState icon={CircleCheck} title={t("plan.noProblems")} text={t("plan.noProblemsText")} />;
  return (
    <VirtualList label={t("plan.tab_problems")} items={findings} rowHeight={72}>
      {(finding) => <FindingRow finding={finding} />}
    </VirtualList>
  );
}
