import { CalendarRange, FileQuestion, History, X } from "lucide-react";
import { formatMoment, t } from "../../core/i18n/index.ts";
import { openSource } from "../app/open-project.ts";
import { call } from "../backend.ts";
import { openDialog } from "../state/index.ts";
import { useAnswer } from "../state/use-answer.ts";
import { Badge, Button, IconButton } from "../ui/index.ts";
import { BackupsDialog } from "./backups-dialog.tsx";

export function RecentProjects() {
  const [recent, setRecent] = useAnswer("recent.list");
  return (
    <section className="stack" aria-label={t("shell.recent")}>
      <div className="start-heading row">
        <h2 className="grow">{t("shell.recent")}</h2>
        <Button
          variant="ghost"
          size="small"
          icon={History}
          onClick={() => openDialog((close) => <BackupsDialog onClose={close} />)}
        >
          {t("shell.restoreBackup")}
        </Button>
      </div>
      <ul className="card start-list">
        {recent?.length === 0 && <li className="empty-state muted">{t("shell.noRecent")}</li>}
        {recent?.map(({ path, name, openedAt, missing }) => (
          <li key={path} className="row">
            <button type="button" className="list-row grow" title={path} onClick={() => openSource({ path })}>
              {missing ? <FileQuestion aria-hidden /> : <CalendarRange aria-hidden />}
              <span className="start-lines grow">
                <strong className="truncate">{name}</strong>
                <span className="muted small truncate">{path}</span>
              </span>
              {missing ? (
                <Badge tone="warning">{t("shell.missing")}</Badge>
              ) : (
                <span className="muted small">{formatMoment(openedAt)}</span>
              )}
            </button>
            <IconButton
              icon={X}
              label={t("shell.forget", { name })}
              onClick={() => call("recent.forget", { path }).then(setRecent)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
