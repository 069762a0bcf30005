import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { onFile } from "./file-fault.ts";

/** Only a regular file can be replaced: /dev/stdout is written to, and a folder refuses. */
const isSpecial = (stats: fs.Stats | undefined) => stats !== undefined && !stats.isFile();

/** Throws what `writeWhole` would, so that long work does not end in a refusal. */
export function checkWritable(path: string): void {
  onFile(path, "write", () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old) fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK));
    if (!isSpecial(old)) fs.accessSync(dirname(path), fs.constants.W_OK);
  });
}

function replace(path: string, data: Uint8Array | string, old: fs.Stats | undefined): void {
  const target = old ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.horarium-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    fs.writeFileSync(draft, data, { flag: "wx", flush: true, mode: old?.mode });
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Writes beside the file and then renames, so a crash or a full disk leaves the old file or the new one. */
export async function writeWhole(path: string, data: Uint8Array | string): Promise<void> {
  onFile(path, "write", () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (isSpecial(old)) return fs.writeFileSync(path, data);
    if (old) fs.accessSync(path, fs.constants.W_OK);
    replace(path, data, old);
  });
}

export function makeFolder(path: string): void {
  onFile(path, "write", () => fs.mkdirSync(path, { recursive: true }));
}
