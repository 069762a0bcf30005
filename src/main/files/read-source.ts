import { readFileSync, statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { FileSource } from "../../core/api/files.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { packagePath } from "../paths.ts";
import { onFile } from "./file-fault.ts";

export const extensionOf = (name: string): string => extname(name).slice(1).toLowerCase();
export const stemOf = (name: string): string => basename(name, extname(name));

export const nameOfSource = (source: FileSource): string =>
  "path" in source ? basename(source.path) : basename("name" in source ? source.name : source.example);

export function checkSize(path: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(t("app.fileTooLarge", { path, limit: LIMITS.fileBytes / 2 ** 20 }));
  }
}

/** Refuses what is missing or is no regular file, and gives its size. */
export function sizeOfFile(path: string): number {
  const stats = onFile(path, "read", () => statSync(path));
  if (!stats.isFile()) throw new InputError(t(stats.isDirectory() ? "app.isFolder" : "app.notAFile", { path }));
  return stats.size;
}

/** The file's bytes. One past the size limit is refused before it is read. */
export function readSource(source: FileSource): { name: string; bytes: Buffer } {
  const name = nameOfSource(source);
  if ("base64" in source) {
    checkSize(name, Buffer.byteLength(source.base64, "base64"));
    return { name, bytes: Buffer.from(source.base64, "base64") };
  }
  const path = "path" in source ? source.path : packagePath("resources", "examples", name);
  checkSize(path, sizeOfFile(path));
  return { name, bytes: onFile(path, "read", () => readFileSync(path)) };
}
