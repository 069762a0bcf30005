import { History } from "lucide-react";
import { formatMoment, t } from "../../core/i18n/index.ts";
import { opening } from "../app/open-project.ts";
import { call } from "../backend.ts";
import { useAnswer } from "../state/use-answer.ts";
import { Button, CloseButton, Dialog, EmptyState } from "../ui/index.ts";

export function BackupsDialog({ onClose }: { onClose: () => void }) {
  const [backups] = useAnswer("backups.list");
  return (
    <Dialog
      title={t("shell.backupsTitle")}
      description={t("shell.backupsText")}
      onClose={onClose}
      footer={<CloseButton onClick={onClose} />}
    >
      {backups?.length === 0 && (
        <EmptyState icon={History} title={t("shell.noBackups")} text={t("shell.noBackupsText")} />
      )}
      {backups?.map(({ id, name, path, savedAt }, index) => (
        <div key={id} className="row">
          <div className="grow" id={`backup-${index}`}>
            <p className="truncate" title={path}>
              <strong>{name}</strong>
            </p>
            <p className="muted small">{formatMoment(savedAt)}</p>
          </div>
          <Button aria-describedby={`backup-${index}`} onClick={() => opening(() => call("project.restore", { id }))}>
            {t("shell.restore")}
          </Button>
        </div>
      ))}
    </Dialog>
  );
}
