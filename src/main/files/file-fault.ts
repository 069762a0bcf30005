import { type MessageKey, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";

export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : "";

type Doing = "read" | "write";

function causeOf(code: string, doing: Doing): MessageKey | null {
  if (/^(ENOENT|ENOTDIR)$/.test(code)) return doing === "read" ? "app.fileMissing" : "app.folderMissing";
  if (code === "EISDIR") return "app.isFolder";
  if (code === "EEXIST") return "app.nameTaken";
  if (code === "ENAMETOOLONG") return "app.nameTooLong";
  if (/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)$/.test(code)) return "app.diskFull";
  if (/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/.test(code)) return "app.fileBusy";
  if (code === "SQLITE_READONLY_DBMOVED") return "app.projectMoved";
  if (/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM)/.test(code)) {
    return doing === "read" ? "app.cannotRead" : "app.cannotWrite";
  }
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return "app.projectDamaged";
  if (/^(E[A-Z]+$|SQLITE_IOERR|ERR_INVALID_ARG_VALUE)/.test(code)) {
    return doing === "read" ? "app.readFailed" : "app.writeFailed";
  }
  return null;
}

/** A refusal by the system or by SQLite, as a sentence about the file. Any other error comes back as it is. */
export function fileFault(error: unknown, path: string, doing: Doing): unknown {
  const cause = causeOf(codeOf(error), doing);
  return cause ? new InputError(t(cause, { path })) : error;
}

/** Runs file work, and turns a refusal into a sentence about the file. */
export function onFile<Result>(path: string, doing: Doing, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileFault(error, path, doing);
  }
}
