import { t } from "../../core/i18n/index.ts";
import { type Action, useActions } from "../actions/index.ts";
import { showWorkspace, useWorkspace } from "../state/navigation.ts";
import { Spacer, Tooltip } from "../ui/index.ts";
import { AppButtons } from "./app-buttons.tsx";
import { WORKSPACES } from "./workspaces.ts";

export function Rail() {
  const chosen = useWorkspace();
  const actions = WORKSPACES.map(
    ({ id, icon }, index): Action => ({
      id: `view.${id}`,
      section: "view",
      label: t(`shell.goTo_${id}`),
      icon,
      shortcut: `Mod+${index + 1}`,
      run: () => showWorkspace(id),
    }),
  );
  useActions(actions);
  return (
    <nav className="rail" aria-label={t("shell.workspaces")}>
      {WORKSPACES.map(({ id, icon: Icon }, index) => (
        <Tooltip key={id} side="right" text={t(`shell.purpose_${id}`)} shortcut={actions[index].shortcut}>
          <button
            type="button"
            className="rail-item"
            aria-current={id === chosen ? "page" : undefined}
            onClick={() => showWorkspace(id)}
          >
            <Icon aria-hidden />
            {t(`shell.section_${id}`)}
          </button>
        </Tooltip>
      ))}
      <Spacer />
      <AppButtons />
    </nav>
  );
}
