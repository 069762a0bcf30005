// What counting proves cannot fit, in the status bar of every workspace, as the data is edited.
import { OctagonX } from "lucide-react";
import { useState } from "react";
import type { Proof } from "../../core/assist/counting/proof.ts";
import { describeProof } from "../../core/assist/describe.ts";
import { t } from "../../core/i18n/index.ts";
import { createWorkerHook } from "../state/project-worker.ts";
import { Button, Popover, StatusItem } from "../ui/index.ts";
import { CauseCard } from "./cause-card.tsx";
import { openPane } from "./pane-state.ts";

const useProofs = createWorkerHook<{ proofs: Proof[] }>(
  () => new Worker(new URL("./proofs.worker.ts", import.meta.url), { type: "module" }),
);

export function ProofsStatus() {
  const counted = useProofs();
  const [open, setOpen] = useState(false);
  if (!counted?.proofs.length) return null;
  const { project, proofs } = counted;
  const causes = proofs.slice(0, open ? undefined : 1).map((proof) => describeProof(project, proof));
  const trigger = (
    <button type="button" className="status-button proofs-button" data-tone="error">
      <OctagonX aria-hidden />
      <span className="truncate" aria-live="polite">
        {t("help.cannotFit", { text: causes[0].text })}
      </span>
      {proofs.length > 1 && <span className="muted">{t("help.moreCauses", { count: proofs.length - 1 })}</span>}
    </button>
  );
  return (
    <StatusItem>
      <Popover label={t("help.counted")} trigger={trigger} open={open} onOpenChange={setOpen} side="top" width={440}>
        {/* biome-ignore lint/a11y: every button inside leads elsewhere, and its click arrives here from the keyboard too */}
        <div className="stack" onClick={({ target }) => (target as Element).closest("button") && setOpen(false)}>
          <div className="row">
            <h2 className="grow">{t("help.counted")}</h2>
            <Button onClick={() => openPane({ kind: "why" })}>{t("help.findChange")}</Button>
          </div>
          {causes.map((cause, index) => (
            <CauseCard key={String(index)} project={project} cause={cause} />
          ))}
        </div>
      </Popover>
    </StatusItem>
  );
}
