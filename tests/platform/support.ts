import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { projectBytes } from "../../src/main/store/database.ts";
import { Store } from "../../src/main/store/store.ts";
import { tempFolder } from "../support/cli.ts";

export function savedProject(project = exampleSchool(), folder = tempFolder()) {
  const path = join(folder, "plan.horarium");
  writeFileSync(path, projectBytes(project));
  return { path, folder, project };
}

export function withStore(path, use) {
  const store = new Store(path);
  try {
    return use(store);
  } finally {
    store.close();
  }
}

export const retitled = (project, title) => ({ settings: { ...project.settings, title } });

/** A refusal as the command line gives it: one line, no stack trace, status 2. */
export const refusal = (pattern) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^[^\\n]*(${pattern})[^\\n]*\\n$`)),
});
