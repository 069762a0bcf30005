import { ChevronDown, Copy, FileInput, FileOutput, Save, X } from "lucide-react";
import { EXPORTED_FORMATS } from "../../core/api/project.ts";
import { t } from "../../core/i18n/index.ts";
import { type Action, useActions } from "../actions/index.ts";
import { findAction } from "../actions/registry.ts";
import { importActions } from "../importing/index.tsx";
import { notify, useProject, useProjectState } from "../state/index.ts";
import { Button, Menu, type MenuEntry } from "../ui/index.ts";
import { closeProject } from "./open-project.ts";
import { chooseAnswer, exportAs, saveCopy } from "./project-files.ts";

export function ProjectMenu() {
  const file = useProjectState((state) => state.file);
  const title = useProject((project) => project.settings.title) || file?.name;
  const section = "project";
  const answer: Action = {
    id: "project.answer",
    section,
    label: t("shell.loadAnswer"),
    icon: FileInput,
    run: chooseAnswer,
  };
  const copy: Action = {
    id: "project.saveCopy",
    section,
    label: t("shell.saveCopy"),
    icon: Copy,
    shortcut: "Mod+Shift+S",
    run: saveCopy,
  };
  const close: Action = { id: "project.close", section, label: t("shell.closeProject"), icon: X, run: closeProject };
  // There is nothing to save, but the habit deserves an answer.
  const where: Action = {
    id: "project.where",
    section,
    label: t("shell.whereSaved"),
    icon: Save,
    shortcut: "Mod+S",
    run: () => notify(t("shell.savedIn", { path: file?.path ?? "" })),
  };
  const exports = EXPORTED_FORMATS.map(
    (format): Action => ({
      id: `project.export.${format}`,
      section,
      label: t(`shell.export_${format}`),
      icon: FileOutput,
      run: () => exportAs(format),
    }),
  );
  const [importFile, saveTable] = importActions();
  useActions([importFile, answer, where, copy, ...exports, saveTable, close]);
  const items = (): MenuEntry[] => [
    findAction("project.new"),
    findAction("project.open"),
    "separator",
    importFile,
    answer,
    "separator",
    copy,
    ...exports,
    saveTable,
    "separator",
    close,
  ];
  return (
    <Menu
      items={items}
      trigger={
        <Button variant="ghost" className="project-name" title={file?.path}>
          <span className="sr-only">{t("shell.projectMenu")} </span>
          <span className="truncate">{title}</span>
          <ChevronDown aria-hidden />
        </Button>
      }
    />
  );
}
