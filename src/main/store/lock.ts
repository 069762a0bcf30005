import { existsSync, realpathSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { codeOf, fileFault } from "../files/file-fault.ts";

/** The one name of a file, whatever links lead to it. */
export const realPath = (path: string): string => (existsSync(path) ? realpathSync.native(path) : resolve(path));

/**
 * Claims a project for this process, and returns the function that lets it go. The lock is the system's own, held on
 * an empty file beside the project: it ends with the process however that ends, and it does not hinder readers.
 */
export function lockProject(path: string): () => void {
  const real = realPath(path);
  const lockPath = join(dirname(real), `.${basename(real)}.lock`);
  let lock: Database | undefined;
  try {
    lock = new Sqlite(lockPath, { timeout: 0 });
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock?.close();
    if (codeOf(error).startsWith("SQLITE_BUSY")) throw new InputError(t("app.projectInUse", { path }));
    throw fileFault(error, path, "write");
  }
  return () => {
    lock.close();
    try {
      rmSync(lockPath, { force: true });
    } catch {
      // The folder is read-only by now, and an unlocked lock file stops nobody.
    }
  };
}
