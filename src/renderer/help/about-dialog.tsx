import { t } from "../../core/i18n/index.ts";
import logo from "../app/logo.svg";
import { useAnswer } from "../state/use-answer.ts";
import { CloseButton, Dialog } from "../ui/index.ts";

export function AboutDialog({ onClose }: { onClose: () => void }) {
  const [info] = useAnswer("app.info");
  return (
    <Dialog size="small" title={t("guide.about")} onClose={onClose} footer={<CloseButton onClick={onClose} />}>
      <div className="row">
        <img src={logo} alt="" width={44} />
        <div>
          <h3>Horarium</h3>
          <p className="muted">{t("guide.version", { version: info?.version ?? "…" })}</p>
        </div>
      </div>
      <p>{t("guide.aboutText")}</p>
      <p className="muted">{t("guide.aboutFolder", { path: info?.documentsFolder ?? "…" })}</p>
      <p className="muted">{t("guide.licence")}</p>
    </Dialog>
  );
}
