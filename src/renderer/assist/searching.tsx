import { t } from "../../core/i18n/index.ts";
import { Button, Spinner } from "../ui/index.ts";

/** Shown while a search can be stopped. */
export const Searching = ({ text, stop }: { text: string; stop: (() => void) | null }) =>
  stop && (
    <div className="row">
      <Spinner label={t("shell.loading")} />
      <span className="grow muted" role="status">
        {text}
      </span>
      <Button size="small" onClick={stop}>
        {t("shell.stop")}
      </Button>
    </div>
  );
