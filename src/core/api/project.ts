import type { Patch } from "../edits/patch.ts";
import type { Project } from "../model/project.ts";
import type { FileSource } from "./files.ts";

/** The labels of the steps that undo and redo would take, or null where there is none. */
export interface History {
  undo: string | null;
  redo: string | null;
}

export interface OpenProject {
  path: string;
  /** The file's name without its extension. */
  name: string;
  project: Project;
  history: History;
  /** What an import could not carry, ready to show. Given once. */
  notes: string[];
}

export interface Change {
  patch: Patch;
  label: string;
  history: History;
}

export const PROJECT_EXTENSION = "horarium";
export const OPENED_FORMATS = [PROJECT_EXTENSION, "xlsx", "fet", "ctt"] as const;
export const EXPORTED_FORMATS = ["xlsx", "fet", "xml", "sol"] as const;

export interface ProjectApi {
  "project.current"(): OpenProject | null;
  /** Saves the project under a free name in the documents folder, and opens it. The name defaults to its title. */
  "project.create"(input: { project: Project; name?: string }): OpenProject;
  /** A project file opens where it lies. Anything else becomes a new project in the documents folder. */
  "project.open"(input: FileSource): OpenProject;
  /** Opens a backup as a new project in the documents folder. */
  "project.restore"(input: { id: string }): OpenProject;
  "project.close"(): void;
  /** The copy has the versions, no undo history and a new `settings.uid`. The original stays open. */
  "project.saveCopy"(input: { path: string }): void;
  /** The extension chooses the format. The notes list what it cannot carry. */
  "project.export"(input: { path: string }): { notes: string[] };
  /** Reads a file of any format that opens, without opening or changing it: for links and merges. */
  "project.read"(input: FileSource): { project: Project; notes: string[] };
  /** The placements of an answer file, as a patch that is not yet applied. */
  "project.readAnswer"(input: FileSource): Patch;
  /** On disk by the time it answers. If it fails, nothing has changed. */
  "project.commit"(input: { patch: Patch; label: string }): History;
  /** Null if there is nothing to undo. */
  "project.undo"(): Change | null;
  "project.redo"(): Change | null;
}
