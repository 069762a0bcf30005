import { newProject } from "../../../core/model/create.ts";
import { uidFrom } from "../identity.ts";
import type { ReadResult } from "../index.ts";
import { openWorkbook } from "../xlsx/index.ts";
import { isMeetingsWorkbook, readMeetings } from "./read.ts";

/** A meetings workbook as a project of its own, or null if the workbook is of another kind. */
export function readMeetingsProject(file: string, bytes: Uint8Array): ReadResult | null {
  const book = openWorkbook(file, bytes);
  if (!isMeetingsWorkbook(book)) return null;
  const { document, notes } = readMeetings(file, book);
  const uid = uidFrom([document.course[0].dates[0], document.people.map(({ name }) => name)]);
  return { project: newProject({ uid, vocabulary: "school", growCycles: false }, { meetings: document }), notes };
}
