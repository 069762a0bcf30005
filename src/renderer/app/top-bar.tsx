import { Redo2, Undo2 } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { type Action, runCommand, useAction, useActions } from "../actions/index.ts";
import { useAllActions } from "../actions/registry.ts";
import { redo, undo, useProjectState } from "../state/project.ts";
import { ActionButton, Button, Shortcut, Spacer, ToolbarSeparator } from "../ui/index.ts";
import { TopBarSlot } from "../ui/slots.tsx";
import logo from "./logo.svg";
import { ProjectMenu } from "./project-menu.tsx";

function UndoButtons() {
  const { undo: undone, redo: redone } = useProjectState((state) => state.history);
  const actions: Action[] = [
    {
      id: "edit.undo",
      section: "edit",
      label: undone === null ? t("shell.undo") : t("shell.undoStep", { label: undone }),
      icon: Undo2,
      shortcut: "Mod+Z",
      enabled: undone !== null,
      run: undo,
    },
    {
      id: "edit.redo",
      section: "edit",
      label: redone === null ? t("shell.redo") : t("shell.redoStep", { label: redone }),
      icon: Redo2,
      shortcut: "Mod+Shift+Z",
      otherShortcut: "Mod+Y",
      enabled: redone !== null,
      run: redo,
    },
  ];
  useActions(actions);
  return actions.map((action) => <ActionButton key={action.id} action={action} iconOnly />);
}

function PaletteButton() {
  const palette = useAction("view.palette");
  if (!palette) return null;
  return (
    <Button className="palette-button" icon={palette.icon} onClick={() => runCommand(palette)}>
      <span className="grow truncate">{palette.label}</span>
      {palette.shortcut && <Shortcut keys={palette.shortcut} />}
    </Button>
  );
}

function MainButton() {
  const main = useAllActions((actions) => actions.findLast((action) => action.main));
  return main && <ActionButton action={main} variant="primary" />;
}

export function TopBar() {
  return (
    <header className="top-bar row">
      <img className="logo" src={logo} alt="" />
      <ProjectMenu />
      <ToolbarSeparator />
      <UndoButtons />
      <Spacer />
      <PaletteButton />
      <MainButton />
      <TopBarSlot />
    </header>
  );
}
