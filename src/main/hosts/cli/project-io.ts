import { applyPatch } from "../../../core/edits/patch.ts";
import { formatList, setVocabulary, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Project } from "../../../core/model/project.ts";
import { foreignMusts } from "../../../core/rules/check.ts";
import { exportProject, isProjectFile, readAnswerSource, readProjectSource } from "../../files/project-files.ts";
import { checkWritable } from "../../files/write-whole.ts";
import { checkWritable as checkFormat } from "../../formats/index.ts";

function printNotes(notes: readonly string[]): void {
  for (const note of notes) console.error(note);
}

/** Reads a file of any format, with the placements of an answer if one is given. Notes go to standard error. */
export async function loadProject(path: string, answer?: string): Promise<Project> {
  const { project, notes } = await readProjectSource({ path });
  setVocabulary(project.settings.vocabulary);
  printNotes(notes);
  return answer === undefined ? project : applyPatch(project, await readAnswerSource(project, { path: answer }));
}

/** A plan that ignores a must is no answer, however good it looks. */
export function refuseForeignMusts(path: string, project: Project): void {
  const names = [...new Set(foreignMusts(project).map((rule) => String(rule.params.name)))];
  if (names.length > 0) throw new InputError(t("cli.foreignMusts", { path, names: formatList(names) }));
}

/** Refuses now what would be refused after the work is done. */
export async function checkOutput(path: string): Promise<void> {
  if (!isProjectFile(path)) checkFormat(path);
  checkWritable(path);
  if (isProjectFile(path)) (await import("../../store/lock.ts")).lockProject(path)();
}

/** Writes the project, which was read from `source`, in the format that the path's extension names. */
export async function saveProject(project: Project, path: string, source: string, label: string): Promise<void> {
  if (!isProjectFile(path)) return printNotes(await exportProject({ project, path }));
  const { saveProjectFrom } = await import("../../store/save-file.ts");
  await saveProjectFrom(source, project, path, label);
}
