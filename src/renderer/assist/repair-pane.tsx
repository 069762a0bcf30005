import { useMemo, useState } from "react";
import { changesBetween } from "../../core/assist/changes.ts";
import { applyPatch } from "../../core/edits/patch.ts";
import { placeBlocks } from "../../core/edits/place-blocks.ts";
import { t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { checkPlan } from "../../core/rules/check.ts";
import type { Solution } from "../../core/solver/types.ts";
import { call } from "../backend.ts";
import { edit, getProject, useProject } from "../state/index.ts";
import { Button, Notice } from "../ui/index.ts";
import { ChangeList } from "./change-list.tsx";
import { openPane } from "./pane-state.ts";
import { Searching } from "./searching.tsx";
import { useAdvice } from "./use-advice.ts";
import { useProposal } from "./use-proposal.ts";

const SECONDS = 30;

function outcomeOf(before: Project, { placements }: Solution) {
  const patch = placeBlocks(before, placements);
  const after = applyPatch(before, patch);
  const { blocks, placed, hard } = checkPlan(after);
  const left = { unplaced: blocks - placed, conflicts: hard };
  return { before, after, patch, moves: patch.blocks?.put ?? [], changes: changesBetween(before, after), left };
}

type Outcome = ReturnType<typeof outcomeOf>;

function Standing({ outcome: { left }, whole }: { outcome: Outcome; whole: string }) {
  if (left.unplaced + left.conflicts === 0) return <Notice tone="success">{whole}</Notice>;
  return (
    <>
      <Notice tone="warning">{t("help.repairPartial", left)}</Notice>
      <div className="row">
        <Button onClick={() => openPane({ kind: "why" })}>{t("help.title_why")}</Button>
      </div>
    </>
  );
}

function Offer({ onApplied }: { onApplied: (outcome: Outcome) => void }) {
  const { project, answer, stop } = useAdvice("repair", ({ signal }) => {
    const options = { method: "best", repair: true, seed: 1, deadline: Date.now() + SECONDS * 1000 } as const;
    return call("solve.run", { options }, { signal });
  });
  const outcome = useMemo(() => answer && outcomeOf(project, answer), [project, answer]);
  useProposal(outcome?.moves ?? null);
  if (!outcome) return <Searching text={t("help.repairing")} stop={stop} />;
  if (outcome.moves.length === 0) return <Standing outcome={outcome} whole={t("help.repairIdle")} />;
  const apply = () =>
    edit(t("help.title_repair"), (present) => (present === project ? outcome.patch : {})) &&
    onApplied({ ...outcome, after: getProject() });
  return (
    <>
      <Standing outcome={outcome} whole={t("help.repairWhole")} />
      <ChangeList {...outcome} />
      <div className="assist-footer stack">
        <p className="muted small">{t("help.previewNote")}</p>
        <Button variant="primary" onClick={apply}>
          {t("help.applyRepair")}
        </Button>
      </div>
    </>
  );
}

/** Once the repair is made, its list stays until the next edit, so that people can be told. */
export function RepairPane() {
  const project = useProject();
  const [made, setMade] = useState<Outcome | null>(null);
  if (made?.after !== project) return <Offer onApplied={setMade} />;
  return (
    <>
      <Standing outcome={made} whole={t("help.repairDone")} />
      <ChangeList {...made} />
    </>
  );
}
