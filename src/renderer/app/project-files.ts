// Copies, exports and answers of the open project.
import type { FileSource } from "../../core/api/files.ts";
import { type EXPORTED_FORMATS, PROJECT_EXTENSION } from "../../core/api/project.ts";
import { isEmptyPatch } from "../../core/edits/patch.ts";
import { t } from "../../core/i18n/index.ts";
import { call } from "../backend.ts";
import {
  chooseFile,
  chooseSavePath,
  edit,
  notify,
  projectName,
  runJob,
  showNotes,
  showWorkspace,
} from "../state/index.ts";

/** Files that hold placements and nothing else. */
export const ANSWER_FORMATS = ["xml", "sol"];

export async function saveCopy(): Promise<void> {
  const path = await chooseSavePath({
    title: t("shell.saveCopyTitle"),
    defaultPath: `${t("shell.copyName", { name: projectName() })}.${PROJECT_EXTENSION}`,
    filters: [{ name: t("shell.format_horarium"), extensions: [PROJECT_EXTENSION] }],
  });
  if (!path) return;
  await call("project.saveCopy", { path });
  notify(t("shell.savedAs", { path }), "success");
}

export async function exportAs(format: (typeof EXPORTED_FORMATS)[number]): Promise<void> {
  const path = await chooseSavePath({
    title: t("shell.exportTitle"),
    defaultPath: `${projectName()}${format === "xml" ? "_activities" : ""}.${format}`,
    filters: [{ name: t(`shell.format_${format}`), extensions: [format] }],
  });
  if (!path) return;
  const job = { id: "project.export", label: t("shell.exporting"), unstoppable: true };
  const exported = await runJob(job, () => call("project.export", { path }));
  if (!exported) return;
  if (exported.notes.length === 0) notify(t("shell.savedAs", { path }), "success");
  else await showNotes(t("shell.exportNotes"), exported.notes, t("shell.exportNotesText", { path }));
}

export async function loadAnswer(source: FileSource): Promise<void> {
  const patch = await call("project.readAnswer", source);
  if (isEmptyPatch(patch)) notify(t("shell.answerUnchanged"));
  else if (edit(t("shell.loadAnswerStep"), () => patch)) showWorkspace("plan");
}

export async function chooseAnswer(): Promise<void> {
  const filters = [{ name: t("shell.answerFiles"), extensions: [...ANSWER_FORMATS, "xlsx", "csv"] }];
  const path = await chooseFile({ title: t("shell.loadAnswerStep"), filters });
  if (path) await loadAnswer({ path });
}
