import { createHash } from "node:crypto";
import { newProject } from "../../../core/model/create.ts";
import type { ReadResult } from "../index.ts";
import { openWorkbook } from "../xlsx/index.ts";
import { isMeetingsWorkbook, readMeetings } from "./read.ts";

/** A meetings workbook as a project of its own, or null if the workbook is of another kind. */
export function readMeetingsProject(file: string, bytes: Uint8Array): ReadResult | null {
  const book = openWorkbook(file, bytes);
  if (!isMeetingsWorkbook(book)) return null;
  const { document, notes } = readMeetings(file, book);
  // Not left to chance, so that calendars exported from the same workbook twice update one another.
  const identity = JSON.stringify([document.course[0].dates[0], document.people.map(({ name }) => name)]);
  const uid = createHash("sha256").update(identity).digest("hex").slice(0, 32);
  return { project: newProject({ uid, vocabulary: "school", growCycles: false }, { meetings: document }), notes };
}
