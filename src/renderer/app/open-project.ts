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
import { showUnhonoured, unhonoured } from "./unhonoured.ts";

function firstWorkspace(project: Project): WorkspaceId {
  if (project.blocks.some(isPlaced)) return "plan";
  return project.meetings && project.blocks.length === 0 ? "meetings" : "data";
}

async function showImportNotes({ project, notes }: OpenProject): Promise<void> {
  if (notes.length > 0) await showNotes(t("shell.importNotes"), notes, t("shell.importNotesText"));
  if (notes.length > 0 && unhonoured(project).length > 0) await showUnhonoured(project);
}

export function showOpened(opened: OpenProject | null): void {
  useDialogs.setState([], true);
  loadProject(opened);
  if (!opened) return;
  showWorkspace(firstWorkspace(opened.project));
  void showImportNotes(opened);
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
