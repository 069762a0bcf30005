import { ClipboardCheck, Download } from "lucide-react";
import { useMemo } from "react";
import { t } from "../../core/i18n/index.ts";
import { counts, headlines } from "../../core/report/figures.ts";
import { reportPage } from "../../core/report/report-page.ts";
import { type Action, useActions } from "../actions/index.ts";
import { call } from "../backend.ts";
import { chooseSavePath, notify, projectName, showWorkspace, usePlanCheck } from "../state/index.ts";
import type { CheckedPlan } from "../state/plan-check.ts";
import { TONE_ICONS } from "../ui/feedback.tsx";
import { ActionButton, Button, EmptyState, Loading } from "../ui/index.ts";
import { FindingsCard } from "./findings-card.tsx";
import { UsageCard } from "./usage-card.tsx";
import "./report.css";

async function saveReport(check: CheckedPlan): Promise<void> {
  const name = projectName();
  const path = await chooseSavePath({
    title: t("report.saveTitle"),
    defaultPath: `${t("report.fileName", { name })}.html`,
    filters: [{ name: t("report.webPage"), extensions: ["html"] }],
  });
  if (!path) return;
  await call("files.writeText", { path, text: reportPage(check.project, check, name, new Date().toISOString()) });
  notify(t("shell.savedAs", { path }), "success");
}

function Report({ check }: { check: CheckedPlan }) {
  const { project } = check;
  const sizes = useMemo(() => counts(project), [project]);
  const save: Action = {
    id: "report.save",
    section: "report",
    label: t("report.save"),
    icon: Download,
    run: () => saveReport(check),
  };
  useActions([save]);
  return (
    <div className="report">
      <div className="report-heading row">
        <h1>{t("shell.section_report")}</h1>
        <dl className="report-counts grow">
          {sizes.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <ActionButton action={save} variant="default" />
      </div>
      <dl className="report-headlines">
        {headlines(project, check).map(({ label, value, detail, verdict }) => {
          const Icon = verdict && TONE_ICONS[verdict];
          return (
            <div key={label} className="card" data-tone={verdict}>
              <dt className="muted">{label}</dt>
              <dd className="report-value truncate">{value}</dd>
              <dd className="row muted small" title={detail}>
                {Icon && <Icon aria-hidden />}
                <span className="truncate">{detail}</span>
              </dd>
            </div>
          );
        })}
      </dl>
      <FindingsCard check={check} />
      <UsageCard project={project} />
    </div>
  );
}

export default function ReportWorkspace() {
  const check = usePlanCheck();
  if (!check) return <Loading />;
  if (check.blocks > 0) return <Report check={check} />;
  return (
    <EmptyState icon={ClipboardCheck} title={t("report.empty")} text={t("report.emptyText")}>
      <Button variant="primary" onClick={() => showWorkspace("data")}>
        {t("shell.goTo_data")}
      </Button>
    </EmptyState>
  );
}
