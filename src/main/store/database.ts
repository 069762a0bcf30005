// Reading and making project files. A file that is not a sound project of ours is never written to.
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Project } from "../../core/model/project.ts";
import { codeOf, fileFault, onFile } from "../files/file-fault.ts";
import { checkSize, sizeOfFile } from "../files/read-source.ts";
import { APPLICATION_ID, FORMAT_VERSION, migrate } from "./migrations.ts";
import { readRows, writeRows } from "./rows.ts";
import { validProject } from "./validate.ts";

const HEADER_BYTES = 100;

/** Judged without SQLite, which would recover and so change a foreign file merely by opening it. */
function checkHeader(path: string, header: Buffer): void {
  const isSqlite = header.length >= HEADER_BYTES && header.toString("latin1", 0, 16) === "SQLite format 3\0";
  if (!isSqlite || header.readUInt32BE(68) !== APPLICATION_ID) throw new InputError(t("app.notAProject", { path }));
  if (header.readUInt32BE(60) > FORMAT_VERSION) throw new InputError(t("app.projectNewer", { path }));
}

function readHeader(path: string): Buffer {
  checkSize(path, sizeOfFile(path));
  return onFile(path, "read", () => {
    const header = Buffer.alloc(HEADER_BYTES);
    const file = openSync(path, "r");
    try {
      return header.subarray(0, readSync(file, header));
    } finally {
      closeSync(file);
    }
  });
}

/** Runs a read of the file's content. Unless the system refused it, a failure means damage. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (/^SQLITE_(BUSY|IOERR|CANTOPEN|READONLY)/.test(codeOf(error))) throw fileFault(error, path, "read");
    throw new InputError(t("app.projectDamaged", { path }));
  }
}

function using<Result>(db: Database, use: (db: Database) => Result): Result {
  try {
    return use(db);
  } finally {
    db.close();
  }
}

export const connect = (path: string, readonly = false): Database =>
  new Sqlite(resolve(path), { readonly, fileMustExist: true, timeout: 2000 });

function bytesOnDisk(path: string): Buffer {
  checkHeader(path, readHeader(path));
  // A journal left by a crash can be played back only with the right to write.
  const readonly = !existsSync(`${path}-journal`);
  return reading(path, () =>
    using(connect(path, readonly), (db) => {
      // The read holds off writers until the copy is whole.
      db.exec("BEGIN; SELECT count(*) FROM sqlite_schema");
      return db.serialize();
    }),
  );
}

export type ProjectFile = { path: string } | { name: string; bytes: Buffer };

function soundProject(db: Database): Project {
  db.pragma("trusted_schema = OFF");
  if (db.pragma("quick_check(1)", { simple: true }) !== "ok") throw new Error("The file's pages do not add up");
  migrate(db);
  return readRows(db);
}

/** Works on a checked copy in memory, so the file stays as it is and may be open in another process. */
function withCopy<Result>(file: ProjectFile, use: (db: Database, project: Project) => Result): Result {
  const { name, bytes } = "path" in file ? { name: file.path, bytes: bytesOnDisk(file.path) } : file;
  checkHeader(name, bytes);
  return using(
    reading(name, () => new Sqlite(bytes)),
    (db) =>
      use(
        db,
        reading(name, () => soundProject(db)),
      ),
  );
}

export const readProjectFile = (file: ProjectFile): Project => withCopy(file, (_, project) => project);

export const checkedBytes = (file: ProjectFile): Buffer => withCopy(file, (db) => db.serialize());

/** The bytes of a new project file. */
export const projectBytes = (project: Project): Buffer =>
  using(new Sqlite(":memory:"), (db) => {
    migrate(db);
    db.transaction(() => writeRows(db, null, validProject(project)))();
    return db.serialize();
  });

/** A file's bytes with the project put in place of its own. Its versions are kept, and its undo history is not. */
export const copyBytes = (file: ProjectFile, project: Project): Buffer =>
  withCopy(file, (db, old) => {
    db.transaction(() => writeRows(db, old, validProject(project)))();
    db.exec("DELETE FROM history; VACUUM");
    return db.serialize();
  });
