import { rmSync } from "node:fs";
import { diffProjects } from "../../core/edits/patch.ts";
import { withUid } from "../../core/model/create.ts";
import type { Project } from "../../core/model/project.ts";
import { isProjectFile } from "../files/project-files.ts";
import { checkWritable, writeWhole } from "../files/write-whole.ts";
import { copyBytes, projectBytes } from "./database.ts";
import { lockProject, realPath } from "./lock.ts";
import { Store } from "./store.ts";

/** Puts a project file in place, unless the one that is there is open somewhere. */
export async function saveProjectFile(path: string, bytes: Uint8Array): Promise<void> {
  checkWritable(path);
  const unlock = lockProject(path);
  try {
    await writeWhole(path, bytes);
    // The journal of a file that has been replaced would be played back into the new one.
    rmSync(`${path}-journal`, { force: true });
  } finally {
    unlock();
  }
}

/** Saves a project that was read from `source`. Saved over that same file, it becomes one more step to undo. */
export async function saveProjectFrom(source: string, project: Project, path: string, label: string): Promise<void> {
  if (realPath(source) !== realPath(path)) {
    return saveProjectFile(path, isProjectFile(source) ? copyBytes({ path: source }, project) : projectBytes(project));
  }
  const store = new Store(path);
  try {
    store.commit(diffProjects(store.project, withUid(project, store.project.settings.uid)), label);
  } finally {
    store.close();
  }
}
