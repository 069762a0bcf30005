// Backups are whole project files, in one folder per project, named after the time they were made.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Backup } from "../../core/api/app.ts";
import { stemOf } from "../files/read-source.ts";
import { makeFolder, writeWhole } from "../files/write-whole.ts";

const KEPT_NEWEST = 10;
const KEPT_DAYS = 14;

const ORIGIN = "origin.txt";
const BACKUP_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.horarium$/;

const newestFirst = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => BACKUP_NAME.test(name))
    .sort()
    .reverse();

/** Keeps the newest few, and the last of each recent day of work. */
function rotate(folder: string): void {
  const days = new Set<string>();
  for (const [index, name] of newestFirst(folder).entries()) {
    const day = name.slice(0, 10);
    const lastOfDay = !days.has(day) && days.size < KEPT_DAYS;
    days.add(day);
    if (index >= KEPT_NEWEST && !lastOfDay) rmSync(join(folder, name), { force: true });
  }
}

export async function saveBackup(root: string, path: string, bytes: Uint8Array, time = new Date()): Promise<void> {
  const folder = join(root, createHash("sha256").update(path).digest("hex").slice(0, 16));
  makeFolder(folder);
  await writeWhole(join(folder, ORIGIN), path);
  await writeWhole(join(folder, `${time.toISOString().replaceAll(":", "-")}.horarium`), bytes);
  rotate(folder);
}

/** A backup's id is its path under the root. */
export function listBackups(root: string): Backup[] {
  const folders = existsSync(root) ? readdirSync(root).filter((key) => existsSync(join(root, key, ORIGIN))) : [];
  return folders
    .flatMap((key) => {
      const path = readFileSync(join(root, key, ORIGIN), "utf8");
      return newestFirst(join(root, key)).map((file) => ({
        id: `${key}/${file}`,
        name: stemOf(path),
        path,
        savedAt: file.replace(BACKUP_NAME, "$1:$2:$3"),
        bytes: statSync(join(root, key, file)).size,
      }));
    })
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}
