// The ways into the help from Plan's own toolbar, move bar and panel.
import { CircleHelp, Shuffle } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import type { Block } from "../../core/model/project.ts";
import { useAction } from "../actions/index.ts";
import { ActionButton, Button } from "../ui/index.ts";
import { assistCommands } from "./commands.ts";
import { openPane } from "./pane-state.ts";

export function VersionsButton() {
  const action = useAction("assist.versions");
  return action && <ActionButton action={action} iconOnly />;
}

export const MakeRoomButton = () => (
  <ActionButton action={{ ...assistCommands().room, label: t("help.title_room") }} variant="default" />
);

/** For a block that waits in the tray. */
export const BlockHelp = ({ block: { id, enabled, start } }: { block: Block }) =>
  enabled &&
  start === null && (
    <div className="assist-buttons row">
      <Button icon={CircleHelp} onClick={() => openPane({ kind: "why", block: id })}>
        {t("help.title_why")}
      </Button>
      <Button icon={Shuffle} onClick={() => openPane({ kind: "room", block: id, start: null })}>
        {t("help.title_room")}
      </Button>
    </div>
  );
