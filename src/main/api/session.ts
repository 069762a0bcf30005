import { accessSync, constants, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileSource } from "../../core/api/files.ts";
import { type OpenProject, PROJECT_EXTENSION } from "../../core/api/project.ts";
import { setVocabulary, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { withUid } from "../../core/model/create.ts";
import type { Project } from "../../core/model/project.ts";
import { isProjectFile } from "../files/project-files.ts";
import { nameOfSource, readSource, sizeOfFile, stemOf } from "../files/read-source.ts";
import { makeFolder } from "../files/write-whole.ts";
import { safeFileName } from "../formats/export/file-names.ts";
import { runJob } from "../jobs/run-job.ts";
import type { Folders } from "../paths.ts";
import { listBackups, saveBackup } from "../store/backups.ts";
import { checkedBytes, projectBytes } from "../store/database.ts";
import { realPath } from "../store/lock.ts";
import { saveProjectFile } from "../store/save-file.ts";
import { Store } from "../store/store.ts";
import type { UserConfig } from "../store/user-config.ts";

function isWritable(path: string): boolean {
  try {
    for (const each of [path, dirname(path)]) accessSync(each, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Which project is open, how others come to be opened, and the open one's backups. */
export class Session {
  readonly backupsFolder: string;
  readonly #documents: string;
  readonly #config: UserConfig;
  readonly #warn: (message: string) => void;
  #store: Store | null = null;
  #notes: string[] = [];
  #backedUp = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(folders: Folders, config: UserConfig, warn: (message: string) => void) {
    this.backupsFolder = join(folders.config, "backups");
    this.#documents = folders.documents;
    this.#config = config;
    this.#warn = warn;
  }

  get store(): Store {
    if (!this.#store) throw new InputError(t("app.noProject"));
    return this.#store;
  }

  get project(): Project {
    return this.store.project;
  }

  get isOpen(): boolean {
    return this.#store !== null;
  }

  /** The open project as a page needs it. The notes are handed over once. */
  describe(): OpenProject {
    const { path, project } = this.store;
    return { path, name: stemOf(path), project, history: this.store.history(), notes: this.#notes.splice(0) };
  }

  /** The project that was open stays open unless the new one opens. */
  async #switchTo(path: string, notes: string[] = []): Promise<void> {
    if (this.#store?.path === path) {
      if (!this.#store.changedOutside()) return;
      await this.close();
    }
    const store = new Store(path);
    const closing = this.close();
    this.#store = store;
    this.#notes = notes;
    setVocabulary(store.project.settings.vocabulary);
    this.scheduleBackups();
    // A list of recent projects that cannot be saved is no reason to refuse the project.
    await Promise.all([closing, this.#config.addRecent(path).catch(() => undefined)]);
  }

  async #saveNew(name: string, bytes: Uint8Array): Promise<string> {
    makeFolder(this.#documents);
    const stem = safeFileName(name.trim() || t("app.untitled"));
    const numbered = (n: number) => join(this.#documents, `${stem}${n > 1 ? ` ${n}` : ""}.${PROJECT_EXTENSION}`);
    let number = 1;
    while (existsSync(numbered(number))) number++;
    await saveProjectFile(numbered(number), bytes);
    return realPath(numbered(number));
  }

  async create(project: Project, name = project.settings.title, notes: string[] = []): Promise<void> {
    await this.#switchTo(await this.#saveNew(name, projectBytes(project)), notes);
  }

  async open(source: FileSource): Promise<void> {
    const name = nameOfSource(source);
    if (!isProjectFile(name)) {
      const { project, notes } = await runJob("read", source);
      return this.create(withUid(project), stemOf(name), notes);
    }
    if (!("path" in source)) return this.#switchTo(await this.#saveNew(stemOf(name), checkedBytes(readSource(source))));
    sizeOfFile(source.path);
    const path = realPath(source.path);
    if (isWritable(path)) return this.#switchTo(path);
    const copy = await this.#saveNew(stemOf(name), checkedBytes({ path }));
    return this.#switchTo(copy, [t("app.openedAsCopy", { path, copy })]);
  }

  async restore(id: string): Promise<void> {
    const backup = listBackups(this.backupsFolder).find((each) => each.id === id);
    if (!backup) throw new InputError(t("app.backupMissing"));
    const bytes = checkedBytes({ path: join(this.backupsFolder, backup.id) });
    await this.#switchTo(await this.#saveNew(t("app.restoredName", { name: backup.name }), bytes));
  }

  /** Call it again when the interval changes. */
  scheduleBackups(): void {
    clearInterval(this.#timer);
    const minutes = this.#config.preferences().backupMinutes;
    const runs = minutes > 0 && this.#store !== null;
    this.#timer = runs ? setInterval(() => this.#backUp(), minutes * 60_000).unref() : undefined;
  }

  async #backUp(): Promise<void> {
    const store = this.#store;
    if (!store || !this.#timer || store.revision === this.#backedUp) return;
    this.#backedUp = store.revision;
    try {
      await saveBackup(this.backupsFolder, store.path, store.bytes());
    } catch (error) {
      if (store === this.#store) this.#backedUp = -1;
      this.#warn(t("app.backupFailed", { cause: error instanceof InputError ? error.message : "" }));
    }
  }

  /** The file is let go at once. The promise waits for its last backup. */
  close(): Promise<void> {
    const backup = this.#backUp();
    this.#store?.close();
    this.#store = null;
    this.#backedUp = 0;
    this.scheduleBackups();
    return backup;
  }
}
