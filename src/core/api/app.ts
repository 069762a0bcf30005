import type { Language } from "../i18n/index.ts";

export const THEMES = ["system", "light", "dark"] as const;

export interface Preferences {
  /** The computer's language until the user chooses one. The backend's messages follow it. */
  language: Language;
  theme: (typeof THEMES)[number];
  /** Minutes between backups of a project that has changed. 0 means never. */
  backupMinutes: number;
  /** What the interface remembers between runs, such as panel sizes. Keys are merged, not replaced. */
  remembered: Record<string, string>;
}

export interface RecentProject {
  path: string;
  name: string;
  /** An ISO time. */
  openedAt: string;
  missing: boolean;
}

export interface Backup {
  id: string;
  /** The project's name, and where its file lay. */
  name: string;
  path: string;
  /** An ISO time. */
  savedAt: string;
  bytes: number;
}

export interface AppApi {
  "app.info"(): { version: string; documentsFolder: string; backupsFolder: string };
  "preferences.get"(): Preferences;
  "preferences.set"(input: Partial<Preferences>): Preferences;
  /** The newest first. */
  "recent.list"(): RecentProject[];
  "recent.forget"(input: { path: string }): RecentProject[];
  /** Of every project, the newest first. `project.restore` opens one. */
  "backups.list"(): Backup[];
}
