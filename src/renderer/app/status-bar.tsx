import { CircleAlert, CircleCheck, CircleDashed, TriangleAlert } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { foreignMusts } from "../../core/rules/check.ts";
import { useJobs } from "../state/jobs.ts";
import { showWorkspace } from "../state/navigation.ts";
import { usePlanCheck } from "../state/plan-check.ts";
import { useProjectState } from "../state/project.ts";
import { Button, Progress, Spacer, Tooltip } from "../ui/index.ts";
import { StatusSlot } from "../ui/slots.tsx";
import { showUnhonoured } from "./unhonoured.ts";

const STANDING_ICONS = { error: CircleAlert, neutral: CircleDashed, success: CircleCheck };

function Standing() {
  const check = usePlanCheck();
  if (!check) return <span className="status-text">{t("shell.checking")}</span>;
  const { project, placed, blocks, hard, violations, lead } = check;
  if (blocks === 0) return !project.meetings && <span className="status-text">{t("shell.noBlocks")}</span>;
  const foreign = foreignMusts(project).length;
  const tone = hard > 0 ? "error" : placed < blocks || foreign > 0 ? "neutral" : "success";
  const Icon = STANDING_ICONS[tone];
  const parts = [
    t("shell.placed", { placed, blocks }),
    t("shell.conflicts", { count: hard }),
    t("shell.wishesUnmet", { count: violations.length - hard }),
    project.settings.growCycles && placed > 0 && t("shell.lead", { lead }),
  ];
  return (
    <>
      <Tooltip side="top" text={t("shell.goTo_report")}>
        <button type="button" className="status-button" data-tone={tone} onClick={() => showWorkspace("report")}>
          <Icon aria-hidden />
          <span aria-live="polite">{parts.filter(Boolean).join(" · ")}</span>
        </button>
      </Tooltip>
      {foreign > 0 && (
        <button type="button" className="status-button" data-tone="warning" onClick={() => showUnhonoured(project)}>
          <TriangleAlert aria-hidden />
          {t("shell.unhonouredCount", { count: foreign })}
        </button>
      )}
    </>
  );
}

function Jobs() {
  return Object.entries(useJobs()).map(([id, { label, fraction, stop }]) => (
    <div key={id} className="status-job row">
      <span className="truncate">{label}</span>
      <Progress label={label} value={fraction} />
      {stop && (
        <Button variant="ghost" size="small" onClick={stop}>
          {t("shell.stop")}
        </Button>
      )}
    </div>
  ));
}

function Saved() {
  const path = useProjectState((state) => state.file?.path ?? "");
  const saving = useProjectState((state) => state.unsaved > 0);
  return (
    <span className="status-text status-saved" title={t("shell.savedIn", { path })}>
      {t(saving ? "shell.saving" : "shell.saved")}
    </span>
  );
}

export function StatusBar() {
  return (
    <footer className="status-bar row">
      <Standing />
      <StatusSlot />
      <Spacer />
      <Jobs />
      <Saved />
    </footer>
  );
}
