import { BookOpen, FilePlus2, FolderOpen, Info, Keyboard, Search, Settings, SunMoon } from "lucide-react";
import type { ComponentType } from "react";
import { t } from "../../core/i18n/index.ts";
import { useActions } from "../actions/index.ts";
import { isDesktop } from "../backend.ts";
import { AboutDialog } from "../help/about-dialog.tsx";
import { ShortcutsDialog } from "../help/shortcuts-dialog.tsx";
import { WalkthroughDialog } from "../help/walkthrough-dialog.tsx";
import { NewProjectDialog } from "../start/new-project-dialog.tsx";
import { openDialog } from "../state/dialogs.tsx";
import { setPreferences } from "../state/preferences.ts";
import { useThemeColours } from "../state/theme.ts";
import { chooseAndOpen } from "./open-project.ts";
import { Palette } from "./palette.tsx";
import { PreferencesDialog } from "./preferences-dialog.tsx";

const opener = (Content: ComponentType<{ onClose: () => void }>) => () =>
  openDialog((close) => <Content onClose={close} />);

/** What can be done with or without a project. */
export function AppActions() {
  const { dark } = useThemeColours();
  useActions([
    {
      id: "project.new",
      section: "project",
      label: t("shell.newProject"),
      icon: FilePlus2,
      shortcut: isDesktop ? "Mod+N" : undefined,
      run: opener(NewProjectDialog),
    },
    {
      id: "project.open",
      section: "project",
      label: t("shell.openProject"),
      icon: FolderOpen,
      shortcut: "Mod+O",
      run: chooseAndOpen,
    },
    {
      id: "view.palette",
      section: "view",
      label: t("shell.palette"),
      icon: Search,
      shortcut: "Mod+K",
      run: opener(Palette),
    },
    {
      id: "view.theme",
      section: "view",
      label: t(dark ? "shell.toLightTheme" : "shell.toDarkTheme"),
      icon: SunMoon,
      run: () => setPreferences({ theme: dark ? "light" : "dark" }),
    },
    {
      id: "view.preferences",
      section: "view",
      label: t("shell.preferences"),
      icon: Settings,
      shortcut: "Mod+,",
      run: opener(PreferencesDialog),
    },
    {
      id: "help.walkthrough",
      section: "help",
      label: t("guide.walkthrough"),
      icon: BookOpen,
      shortcut: "F1",
      run: opener(WalkthroughDialog),
    },
    {
      id: "help.shortcuts",
      section: "help",
      label: t("guide.shortcuts"),
      icon: Keyboard,
      shortcut: "Mod+/",
      run: opener(ShortcutsDialog),
    },
    { id: "help.about", section: "help", label: t("guide.about"), icon: Info, run: opener(AboutDialog) },
  ]);
  return null;
}
