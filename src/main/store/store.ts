import type { Database } from "better-sqlite3";
import type { Change, History } from "../../core/api/project.ts";
import type { Version } from "../../core/api/versions.ts";
import { applyPatch, invertPatch, isEmptyPatch, type Patch } from "../../core/edits/patch.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { withUid } from "../../core/model/create.ts";
import { LIMITS } from "../../core/model/limits.ts";
import { isPlaced, type Project } from "../../core/model/project.ts";
import { onFile } from "../files/file-fault.ts";
import { connect, reading, readProjectFile } from "./database.ts";
import { addStep, type Direction, nextStep, readHistory, turnStep } from "./history.ts";
import { lockProject } from "./lock.ts";
import { migrate } from "./migrations.ts";
import { pack, unpack } from "./packed.ts";
import { writeRows } from "./rows.ts";
import { checkWhole, patchSchema, validProject } from "./validate.ts";

/** An open project file. Each change is one transaction, on disk before its method returns. */
export class Store {
  readonly path: string;
  readonly #db: Database;
  readonly #unlock: () => void;
  readonly #dataVersion: unknown;
  #project: Project;
  /** Counts the changes since the file was opened. */
  revision = 0;

  constructor(path: string) {
    this.path = path;
    this.#unlock = lockProject(path);
    let db: Database | undefined;
    try {
      this.#project = readProjectFile({ path });
      db = onFile(path, "write", () => connect(path));
      this.#db = db;
      onFile(path, "write", () => {
        // A rollback journal leaves one whole file at rest. EXTRA also makes the journal's removal durable.
        this.#db.exec("PRAGMA trusted_schema = OFF; PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA");
        migrate(this.#db);
      });
      this.#dataVersion = db.pragma("data_version", { simple: true });
    } catch (error) {
      db?.close();
      this.#unlock();
      throw error;
    }
  }

  get project(): Project {
    return this.#project;
  }

  history(): History {
    return reading(this.path, () => readHistory(this.#db));
  }

  /** Whether something that does not honour the lock has written to the file. */
  changedOutside(): boolean {
    return this.#db.pragma("data_version", { simple: true }) !== this.#dataVersion;
  }

  #write(work: (db: Database) => void): void {
    const transaction = this.#db.transaction(() => {
      if (this.changedOutside()) throw new InputError(t("app.projectChangedOutside", { path: this.path }));
      work(this.#db);
      // A file past the limit would not open again.
      const bytes = this.#db
        .prepare("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")
        .pluck()
        .get();
      if (Number(bytes) > LIMITS.fileBytes)
        throw new InputError(t("app.projectFull", { limit: LIMITS.fileBytes / 2 ** 20 }));
    });
    onFile(this.path, "write", () => transaction.immediate());
    this.revision++;
  }

  #apply(patch: Patch, label: string, record: (db: Database, inverse: Patch) => void): Change {
    const before = this.#project;
    const after = applyPatch(before, patch);
    checkWhole(after, patch);
    this.#write((db) => {
      writeRows(db, before, after);
      record(db, invertPatch(before, patch));
    });
    this.#project = after;
    return { patch, label, history: this.history() };
  }

  /** The patch must fit `patchSchema`. */
  commit(patch: Patch, label: string): Change {
    if (isEmptyPatch(patch)) return { patch, label, history: this.history() };
    return this.#apply(patch, label, (db, inverse) => addStep(db, label, inverse));
  }

  step(direction: Direction): Change | null {
    const step = reading(this.path, () => nextStep(this.#db, direction));
    if (!step) return null;
    const patch = reading(this.path, () => patchSchema.parse(unpack(step.patch)));
    return this.#apply(patch, step.label, (db, inverse) => turnStep(db, step.id, inverse));
  }

  versions(): Version[] {
    const query = "SELECT id, name, savedAt, blocks, placed FROM versions ORDER BY id DESC";
    return reading(this.path, () => this.#db.prepare<[], Version>(query).all());
  }

  saveVersion(name: string): void {
    const blocks = this.#project.blocks.filter((block) => block.enabled);
    const values = [name, new Date().toISOString(), blocks.length, blocks.filter(isPlaced).length, pack(this.#project)];
    this.#write((db) =>
      db.prepare("INSERT INTO versions (name, savedAt, blocks, placed, project) VALUES (?, ?, ?, ?, ?)").run(values),
    );
  }

  loadVersion(id: number): Project {
    const version = reading(this.path, () => {
      const packed = this.#db.prepare<[number], Buffer>("SELECT project FROM versions WHERE id = ?").pluck().get(id);
      return packed && validProject(unpack(packed));
    });
    if (!version) throw new InputError(t("app.versionMissing"));
    // A copy inherits the versions of its original, but not its identity.
    return withUid(version, this.#project.settings.uid);
  }

  deleteVersion(id: number): void {
    this.#write((db) => db.prepare("DELETE FROM versions WHERE id = ?").run(id));
  }

  /** The whole file, even if it has been moved or deleted since it was opened. */
  bytes(): Buffer {
    return reading(this.path, () => this.#db.serialize());
  }

  close(): void {
    this.#db.close();
    this.#unlock();
  }
}
