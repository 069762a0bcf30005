import type { Project } from "../model/project.ts";

export interface Version {
  id: number;
  name: string;
  /** An ISO time. */
  savedAt: string;
  blocks: number;
  placed: number;
}

/** Named states of the open project, kept in its file. Lists come the newest first. */
export interface VersionsApi {
  "versions.list"(): Version[];
  "versions.save"(input: { name: string }): Version[];
  /** Changes nothing. To go back to it, commit `diffProjects(current, version)`. */
  "versions.load"(input: { id: number }): Project;
  "versions.delete"(input: { id: number }): Version[];
}
