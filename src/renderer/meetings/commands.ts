// Opening, scheduling and exporting: the work that goes through the backend.
import type { FileSource } from "../../core/api/files.ts";
import { currentLanguage, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { withWorkbook } from "../../core/meetings/edits.ts";
import { blankDocument } from "../../core/meetings/tables.ts";
import type { BookLanguage } from "../../core/meetings/words.ts";
import { call } from "../backend.ts";
import { exportIntoFolder } from "../publish/into-folder.ts";
import {
  chooseFile,
  chooseSavePath,
  confirm,
  edit,
  getProject,
  notify,
  projectName,
  runJob,
  showNotes,
} from "../state/index.ts";
import { editMeetings, show, useView } from "./view-state.ts";

const workbookFilters = () => [{ name: t("shell.format_xlsx"), extensions: ["xlsx"] }];

/** A file's faults may be many, so they get a dialog. */
async function showingFaults<Result>(title: string, work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await showNotes(title, error.faults);
    return undefined;
  }
}

/** Reads a meetings workbook into the open project. A file of any other kind goes to `otherwise`. */
export async function loadWorkbook(source: FileSource, otherwise: () => unknown): Promise<void> {
  const job = { id: "meetings.read", label: t("meetings.reading"), unstoppable: true };
  const read = await showingFaults(t("shell.cannotOpen"), () => runJob(job, () => call("project.read", source)));
  if (!read) return;
  const { meetings } = read.project;
  if (!meetings) return void (await otherwise());
  const question = {
    title: t("meetings.replaceTitle"),
    text: t("meetings.replaceText"),
    confirmLabel: t("meetings.replace"),
  };
  if (getProject().meetings?.people.length && !(await confirm(question))) return;
  if (!edit(t("meetings.stepOpen"), (project) => ({ meetings: withWorkbook(project.meetings, meetings) }))) return;
  show({ view: "calendar", selected: null });
  if (read.notes.length > 0) await showNotes(t("shell.importNotes"), read.notes, t("shell.importNotesText"));
}

export async function chooseWorkbook(): Promise<void> {
  const path = await chooseFile({ title: t("meetings.stepOpen"), filters: workbookFilters() });
  if (path) await loadWorkbook({ path }, () => notify(t("meetings.notMeetings", { file: path }), "error"));
}

export function startEmpty(): void {
  const meetings = blankDocument(currentLanguage().startsWith("ca") ? "ca" : "en");
  if (edit(t("meetings.stepStart"), () => ({ meetings }))) show({ view: "tables", table: "people" });
}

export async function schedule(): Promise<void> {
  const job = { id: "meetings.schedule", label: t("meetings.scheduling"), holdEdits: true };
  const made = await showingFaults(t("meetings.cannotSchedule"), () =>
    runJob(job, ({ signal, setProgress }) => call("meetings.schedule", {}, { signal, onProgress: setProgress })),
  );
  if (!made) return;
  editMeetings(t("meetings.schedule"), (document) => ({ ...document, schedule: made }));
  if (useView.getState().view === "tables") show({ view: "calendar" });
}

async function saveWorkbook(name: string, write: (path: string) => Promise<unknown>): Promise<void> {
  const path = await chooseSavePath({
    title: t("shell.exportTitle"),
    defaultPath: `${name}.xlsx`,
    filters: workbookFilters(),
  });
  if (!path) return;
  await runJob({ id: "meetings.export", label: t("shell.exporting"), unstoppable: true }, async () => {
    await write(path);
    notify(t("shell.savedAs", { path }), "success");
  });
}

export const saveTemplate = (language: BookLanguage): Promise<void> =>
  saveWorkbook(t("meetings.templateName"), (path) => call("meetings.saveTemplate", { path, language }));

export const saveTables = (): Promise<void> =>
  saveWorkbook(t("meetings.tablesName", { name: projectName() }), (path) => call("meetings.saveTables", { path }));

export const exportWorkbook = (): Promise<void> =>
  saveWorkbook(t("meetings.resultName", { name: projectName() }), (path) => call("meetings.exportWorkbook", { path }));

export const exportCalendars = (): Promise<void> =>
  exportIntoFolder((destination, hooks) => call("meetings.exportCalendars", destination, hooks));
