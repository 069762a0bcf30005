import { t } from "../../core/i18n/index.ts";
import { bySection } from "../actions/action.ts";
import { useAllActions } from "../actions/registry.ts";
import { formatShortcut } from "../actions/shortcut.ts";
import { CloseButton, Dialog } from "../ui/index.ts";
import "./help.css";

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  const sections = bySection(useAllActions().filter((action) => action.shortcut));
  return (
    <Dialog
      size="large"
      title={t("guide.shortcuts")}
      description={t("guide.shortcutsText")}
      onClose={onClose}
      footer={<CloseButton onClick={onClose} />}
    >
      <div className="shortcuts">
        {sections
          .filter(({ actions }) => actions.length > 0)
          .map(({ heading, actions }) => (
            <section key={heading}>
              <h3>{heading}</h3>
              <dl>
                {actions.map(({ id, label, shortcut = "" }) => (
                  <div key={id} className="row">
                    <dt className="grow">{label}</dt>
                    <dd>
                      <kbd>{formatShortcut(shortcut)}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
