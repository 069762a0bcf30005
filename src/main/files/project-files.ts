// A project in and out of a file of any format. Each format is loaded only when it is needed.
import { basename } from "node:path";
import type { FileSource } from "../../core/api/files.ts";
import { PROJECT_EXTENSION } from "../../core/api/project.ts";
import type { Patch } from "../../core/edits/patch.ts";
import type { Project } from "../../core/model/project.ts";
import { readAnswer, readProject, writeProject } from "../formats/index.ts";
import { extensionOf, nameOfSource, readSource } from "./read-source.ts";
import { writeWhole } from "./write-whole.ts";

export const isProjectFile = (name: string): boolean => extensionOf(name) === PROJECT_EXTENSION;

export async function readProjectSource(source: FileSource): Promise<{ project: Project; notes: string[] }> {
  if (isProjectFile(nameOfSource(source))) {
    const { readProjectFile } = await import("../store/database.ts");
    return { project: readProjectFile("path" in source ? source : readSource(source)), notes: [] };
  }
  const { name, bytes } = readSource(source);
  return readProject(name, bytes);
}

export async function readAnswerSource(project: Project, source: FileSource): Promise<Patch> {
  const { name, bytes } = readSource(source);
  return readAnswer(project, name, bytes);
}

/** Writes any format but the project file's own, and gives what the format cannot carry. */
export async function exportProject({ project, path }: { project: Project; path: string }): Promise<string[]> {
  const { bytes, notes } = await writeProject(project, basename(path));
  await writeWhole(path, bytes);
  return notes;
}
