import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path inside the installed package. This module lies two folders deep both in src/main and in out/main. */
export const packagePath = (...parts: string[]): string =>
  join(fileURLToPath(import.meta.url), "..", "..", "..", ...parts);

export const packageVersion = (): string => JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version;

/** Tests and benchmarks may run the sources as they are. */
export const workerPath = (): string =>
  import.meta.url.endsWith(".ts") ? packagePath("src/main/jobs/worker.ts") : packagePath("out/main/worker.cjs");

function systemConfigFolder(): string {
  if (process.platform === "win32") return process.env.APPDATA || join(homedir(), "AppData", "Roaming");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
}

export interface Folders {
  /** Holds the preferences, the list of recent projects and the backups. */
  config: string;
  /** Holds new and imported projects. */
  documents: string;
}

export const userFolders = (systemDocuments = join(homedir(), "Documents")): Folders => ({
  config: process.env.HORARIUM_CONFIG || join(systemConfigFolder(), "Horarium"),
  documents: process.env.HORARIUM_DOCUMENTS || join(systemDocuments, "Horarium"),
});
