import { t } from "../../core/i18n/index.ts";
import { runCommand, useAction } from "../actions/index.ts";
import { AppButtons } from "../app/app-buttons.tsx";
import logo from "../app/logo.svg";
import { useJob } from "../state/index.ts";
import { Progress } from "../ui/index.ts";
import { Examples } from "./examples.tsx";
import { RecentProjects } from "./recent-projects.tsx";
import "./start.css";

function Choice({ id, text, primary }: { id: string; text: string; primary?: boolean }) {
  const action = useAction(id);
  if (!action) return null;
  const { icon: Icon, label } = action;
  return (
    <button type="button" className="card start-choice" data-primary={primary} onClick={() => runCommand(action)}>
      {Icon && <Icon aria-hidden />}
      <span className="start-lines">
        <strong>{label}</strong>
        <span className="muted small">{text}</span>
      </span>
    </button>
  );
}

export function StartScreen() {
  const opening = useJob("project.open");
  return (
    <main className="start">
      <div className="start-page" inert={opening !== undefined}>
        <header className="row">
          <img src={logo} alt="" width={48} />
          <div className="grow">
            <h1>Horarium</h1>
            <p className="muted">{t("shell.tagline")}</p>
          </div>
          <AppButtons />
        </header>
        <div className="start-choices">
          <Choice id="project.new" text={t("shell.newHint")} primary />
          <Choice id="project.open" text={t("shell.openHint")} />
          <Choice id="help.walkthrough" text={t("shell.walkthroughHint")} />
        </div>
        <div className="start-lists">
          <RecentProjects />
          <Examples />
        </div>
      </div>
      {opening && (
        <div className="floating start-progress stack" role="status">
          {opening.label}
          <Progress label={opening.label} />
        </div>
      )}
    </main>
  );
}
