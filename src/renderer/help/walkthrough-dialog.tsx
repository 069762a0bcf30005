import { t } from "../../core/i18n/index.ts";
import { runCommand } from "../actions/index.ts";
import { findAction } from "../actions/registry.ts";
import { showInData, showWorkspace, useProjectState } from "../state/index.ts";
import { Button, CloseButton, Dialog } from "../ui/index.ts";
import "./help.css";

function startProject() {
  const action = findAction("project.new");
  if (action) runCommand(action);
}

const STEPS = [
  { name: "start", go: startProject },
  { name: "names", go: () => showInData({ table: "tasks" }) },
  { name: "lessons", go: () => showInData({ table: "blocks" }) },
  { name: "limits", go: () => showInData({ table: "rules" }) },
  { name: "place", go: () => showWorkspace("plan") },
  { name: "check", go: () => showWorkspace("report") },
  { name: "publish", go: () => showWorkspace("publish") },
] as const;

export function WalkthroughDialog({ onClose }: { onClose: () => void }) {
  const isOpen = useProjectState((state) => state.file !== null);
  return (
    <Dialog
      size="large"
      title={t("guide.walkthrough")}
      description={t("guide.walkthroughText")}
      onClose={onClose}
      footer={<CloseButton onClick={onClose} />}
    >
      <ol className="walkthrough">
        {STEPS.map(({ name, go }) => (
          <li key={name}>
            <div className="grow">
              <h3 id={`step-${name}`}>{t(`guide.step_${name}`)}</h3>
              <p className="muted">{t(`guide.text_${name}`)}</p>
            </div>
            {isOpen === (name !== "start") && (
              <Button
                size="small"
                aria-describedby={`step-${name}`}
                onClick={() => {
                  onClose();
                  go();
                }}
              >
                {t("guide.go")}
              </Button>
            )}
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
