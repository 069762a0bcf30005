import { CircleHelp } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { useAction } from "../actions/index.ts";
import { useAllActions } from "../actions/registry.ts";
import { ActionButton, IconButton, Menu } from "../ui/index.ts";

/** Help and preferences: at the foot of the rail, and in the start screen's corner. */
export function AppButtons() {
  const preferences = useAction("view.preferences");
  const helpItems = () => useAllActions.getState().filter(({ section }) => section === "help");
  return (
    <>
      <Menu trigger={<IconButton icon={CircleHelp} label={t("shell.section_help")} />} items={helpItems} />
      {preferences && <ActionButton action={preferences} iconOnly />}
    </>
  );
}
