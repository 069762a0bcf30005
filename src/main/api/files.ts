import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { z } from "zod";
import type { FilesApi, Folder, FolderEntry } from "../../core/api/files.ts";
import { currentLanguage, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { onFile } from "../files/file-fault.ts";
import { makeFolder, writeWhole } from "../files/write-whole.ts";
import type { Folders } from "../paths.ts";
import { type Handlers, pathSchema } from "./handler.ts";

function places(folders: Folders): Folder["places"] {
  const drives = process.platform === "win32" ? [..."CDEFGHIJKLMNOPQRSTUVWXYZ"] : [];
  return [
    { name: t("app.placeProjects"), path: folders.documents },
    { name: t("app.placeHome"), path: homedir() },
    { name: t("app.placeDesktop"), path: join(homedir(), "Desktop") },
    { name: t("app.placeDocuments"), path: join(homedir(), "Documents") },
    { name: t("app.placeDownloads"), path: join(homedir(), "Downloads") },
    ...drives.map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` })),
  ].filter((place) => existsSync(place.path));
}

function entryOf(folder: string, name: string): FolderEntry[] {
  const path = join(folder, name);
  try {
    const stats = statSync(path);
    if (name.startsWith(".") || !(stats.isFile() || stats.isDirectory())) return [];
    return [{ name, path, isFolder: stats.isDirectory(), bytes: stats.size, modifiedAt: stats.mtime.toISOString() }];
  } catch {
    // A broken link, or something the user may not look at.
    return [];
  }
}

function listFolder(wanted: string, folders: Folders): Folder {
  if (!existsSync(wanted)) throw new InputError(t("app.folderMissing", { path: wanted }));
  const path = resolve(statSync(wanted).isDirectory() ? wanted : dirname(wanted));
  const { compare } = new Intl.Collator(currentLanguage(), { numeric: true });
  const entries = onFile(path, "read", () => readdirSync(path))
    .flatMap((name) => entryOf(path, name))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
  const parent = dirname(path) === path ? null : dirname(path);
  return { path, parent, separator: sep, entries, places: places(folders) };
}

export const filesHandlers: Handlers<FilesApi> = {
  "files.list": {
    input: z.object({ path: pathSchema.optional() }),
    run({ path }, { folders }) {
      if (!path) makeFolder(folders.documents);
      return listFolder(path ?? folders.documents, folders);
    },
  },
  "files.makeFolder": {
    input: z.object({ parent: pathSchema, name: z.string() }),
    run({ parent, name }, { folders }) {
      if (/^[.\s]*$|[/\\]/.test(name)) throw new InputError(t("app.badFolderName", { name }));
      const path = join(parent, name.trim());
      onFile(path, "write", () => mkdirSync(path));
      return listFolder(path, folders);
    },
  },
  "files.writeText": {
    input: z.object({ path: pathSchema, text: z.string() }),
    run: ({ path, text }) => writeWhole(path, text),
  },
};
