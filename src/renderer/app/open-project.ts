import type { FileSource } from "../../core/api/files.ts";
import { OPENED_FORMATS, type OpenProject } from "../../core/api/project.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { isPlaced, type Project } from "../../core/model/project.ts";
import { call } from "../backend.ts";
import { chooseFile } from "../state/choose-file.tsx";
import { showNotes, useDialogs } from "../state/dialogs.tsx";
import { runJob } from "../state/jobs.ts";
import { showWorkspace, type WorkspaceId } from "../state/navigation.ts";
import { loadProject } from "../state/project.ts";

export function firstWorkspace(project: Project): WorkspaceId {
  if (project.blocks.some(isPlaced)) return "plan";
  return project.meetings && project.blocks.length === 0 ? "meetings" : "data";
}

export function showOpened(opened: OpenProject | null): void {
  useDialogs.setState([], true);
  loadProject(opened);
  if (!opened) return;
  showWorkspace(firstWorkspace(opened.project));
  if (opened.notes.length > 0) void showNotes(t("shell.importNotes"), opened.notes, t("shell.importNotesText"));
}

/** Runs a call that opens a project, with progress. A file's faults may be many, so they get a dialog. */
export async function opening(open: () => Promise<OpenProject>): Promise<void> {
  try {
    const opened = await runJob(
      { id: "project.open", unstoppable: true, label: t("shell.opening"), holdEdits: true },
      open,
    );
    if (opened) showOpened(opened);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await showNotes(t("shell.cannotOpen"), error.faults);
  }
}

export const openSource = (source: FileSource): Promise<void> => opening(() => call("project.open", source));

export async function chooseAndOpen(): Promise<void> {
  const filters = [{ name: t("shell.timetableFiles"), extensions: [...OPENED_FORMATS] }];
  const path = await chooseFile({ title: t("shell.openTitle"), filters });
  if (path) await openSource({ path });
}

export async function closeProject(): Promise<void> {
  await call("project.close");
  showOpened(null);
}
