// An export names its files first and makes them later, so that it can ask before overwriting and be cancelled.
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ExportProgress, ExportResult } from "../../../core/api/publish.ts";
import { onFile } from "../../files/file-fault.ts";
import { checkWritable, makeFolder } from "../../files/write-whole.ts";
import type { JobHooks } from "../../jobs/job.ts";

export interface OutputFile {
  /** Inside the export's folder, with "/" between its parts. */
  path: string;
  /** A long file calls `step` this many times. The step throws once the export is cancelled. */
  steps?: number;
  make(step: () => Promise<void>): Uint8Array | string | Promise<Uint8Array | string>;
}

export interface Output {
  files: OutputFile[];
  notes?: string[];
}

class Cancelled extends Error {}

const REPORT_EVERY_MS = 100;

function stepper(total: number, hooks: JobHooks<ExportProgress>): () => Promise<void> {
  let [done, reportedAt] = [0, 0];
  return async () => {
    done++;
    if (Date.now() - reportedAt >= REPORT_EVERY_MS) {
      reportedAt = Date.now();
      hooks.onProgress({ done, total });
    }
    // Lets signals in, and lets the canvas free the memory of finished pages.
    await new Promise(setImmediate);
    if (hooks.shouldStop()) throw new Cancelled();
  };
}

/** Makes all the files aside and only then moves them in. False if it was cancelled, which leaves no trace. */
async function writeFiles(
  folder: string,
  files: readonly OutputFile[],
  hooks: JobHooks<ExportProgress>,
): Promise<boolean> {
  const step = stepper(
    files.reduce((sum, file) => sum + (file.steps ?? 0) + 1, 0),
    hooks,
  );
  const created = onFile(folder, "write", () => fs.mkdirSync(folder, { recursive: true }));
  const drafts = onFile(folder, "write", () => fs.mkdtempSync(join(folder, ".horarium-")));
  const targets = files.map((file) => join(folder, file.path));
  let finished = false;
  try {
    const parents = [...new Set(targets.map(dirname))];
    // A file in a folder's place is refused here, before anything is made.
    parents.filter(fs.existsSync).forEach(makeFolder);
    for (const target of targets) if (fs.existsSync(dirname(target))) checkWritable(target);
    for (const [index, file] of files.entries()) {
      const data = await file.make(step);
      onFile(targets[index], "write", () => fs.writeFileSync(join(drafts, String(index)), data));
      await step();
    }
    parents.forEach(makeFolder);
    targets.forEach((target, index) => {
      onFile(target, "write", () => fs.renameSync(join(drafts, String(index)), target));
    });
    finished = true;
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    fs.rmSync(drafts, { recursive: true, force: true });
    if (!finished && created) removeEmptyFolders(folder, created);
  }
  return finished;
}

function removeEmptyFolders(deepest: string, topmost: string): void {
  for (let path = deepest; path.length >= topmost.length && fs.readdirSync(path).length === 0; path = dirname(path)) {
    fs.rmdirSync(path);
  }
}

export interface Destination {
  folder: string;
  overwrite: boolean;
}

/** Writes all of the files, or none. */
export async function writeOutput(
  { files, notes = [] }: Output,
  destination: Destination,
  hooks: JobHooks<ExportProgress>,
): Promise<ExportResult> {
  const folder = resolve(destination.folder);
  const paths = files.map((file) => file.path);
  const existing = destination.overwrite ? [] : paths.filter((path) => fs.existsSync(join(folder, path)));
  if (existing.length > 0) return { outcome: "wouldOverwrite", files: existing };
  if (!(await writeFiles(folder, files, hooks))) return { outcome: "cancelled" };
  return { outcome: "written", files: paths, notes };
}
