import { Command } from "cmdk";
import { Check } from "lucide-react";
import { Dialog } from "radix-ui";
import { useRef, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { tableTitle } from "../../core/i18n/table-title.ts";
import { type Action, bySection, runCommand } from "../actions/action.ts";
import { useAllActions } from "../actions/registry.ts";
import { showInData, showInPlan, useWorkspace } from "../state/navigation.ts";
import { getProject } from "../state/project.ts";
import { matcher, Shortcut } from "../ui/index.ts";
import { useOpener } from "../ui/use-opener.ts";

const NAMED = ["groups", "teachers", "rooms", "tasks"] as const;
const NAMES_PER_TABLE = 5;

/** Rows of the project that match, as actions that show them. */
function namesFound(matches: (text: string) => boolean): { heading: string; actions: Action[] }[] {
  const project = getProject();
  const inData = useWorkspace.getState() === "data";
  return NAMED.map((table) => ({
    heading: tableTitle(table, project.settings.vocabulary),
    actions: project[table]
      .filter(({ name }) => matches(name))
      .slice(0, NAMES_PER_TABLE)
      .map(({ id, name }) => ({
        id: `${table}.${id}`,
        section: "data",
        label: name,
        run: () => (inData || table === "tasks" ? showInData({ table, id }) : showInPlan({ resource: { table, id } })),
      })),
  }));
}

export function Palette({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState("");
  const opener = useOpener();
  const chosen = useRef<Action>(null);
  const matches = matcher(query);
  const offered = useAllActions().filter(({ id, enabled }) => enabled !== false && id !== "view.palette");
  const groups = [
    ...bySection(offered).map(({ heading, actions }) => ({
      heading,
      actions: actions.filter(({ label }) => matches(label)),
    })),
    ...(query.trim() ? namesFound(matches) : []),
  ].filter(({ actions }) => actions.length > 0);

  function choose(action: Action) {
    chosen.current = action;
    onClose();
  }

  /** The action runs once the focus is back where it was, as if its shortcut had been pressed there. */
  function afterClosing(event: Event) {
    opener.refocus(event);
    if (chosen.current) runCommand(chosen.current);
  }

  return (
    <Dialog.Root open onOpenChange={() => onClose()}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content
          className="floating dialog palette"
          aria-describedby={undefined}
          onCloseAutoFocus={afterClosing}
        >
          <Dialog.Title className="sr-only">{t("shell.palette")}</Dialog.Title>
          <Command label={t("shell.palette")} shouldFilter={false} vimBindings={false} loop>
            <Command.Input value={query} onValueChange={setQuery} placeholder={t("shell.paletteHint")} />
            <Command.List label={t("shell.commands")}>
              {groups.map(({ heading, actions }) => (
                <Command.Group key={heading} heading={heading}>
                  {actions.map((action) => {
                    const Icon = action.checked ? Check : action.icon;
                    return (
                      <Command.Item
                        key={action.id}
                        value={action.id}
                        className="menu-item"
                        onSelect={() => choose(action)}
                      >
                        <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
                        <span className="grow truncate">{action.label}</span>
                        {action.shortcut && <Shortcut keys={action.shortcut} />}
                      </Command.Item>
                    );
                  })}
                </Command.Group>
              ))}
            </Command.List>
            {groups.length === 0 && <p className="padded muted">{t("shell.nothingFound")}</p>}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
