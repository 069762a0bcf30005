import type { Incoming } from "../edits/merge/incoming.ts";
import { TABLE_KEYS, type TableKey } from "../edits/merge/tables.ts";
import type { FileSource } from "./files.ts";
import { OPENED_FORMATS } from "./project.ts";

export const TEXT_FORMATS = ["csv", "txt"] as const;
export const IMPORTED_FORMATS = [...OPENED_FORMATS, ...TEXT_FORMATS] as const;

export const NAME_LISTS = {
  taskNames: "tasks",
  groupNames: "groups",
  roomNames: "rooms",
  teacherNames: "teachers",
} as const;

/** What a text file may hold: a table of the plan workbook, or a list of names. */
export type TextContent = TableKey | keyof typeof NAME_LISTS;
export const TEXT_CONTENTS = [...TABLE_KEYS, ...Object.keys(NAME_LISTS)] as TextContent[];

export interface Reading {
  /** Given for a text file: what it was read as, or null if it does not show. */
  content?: TextContent | null;
  /** Null if there are faults, or if the content must be chosen first. */
  incoming: Incoming | null;
  notes: string[];
  faults: readonly string[];
}

export interface ImportingApi {
  /** Reads a file on top of the open project, and changes nothing. See edits/merge/merge.ts. */
  "importing.read"(input: { source: FileSource; content?: TextContent }): Reading;
  /** A text file with one name to a line, in any encoding. */
  "importing.readNames"(input: FileSource): { names: string[]; notes: string[] };
  "importing.writeNames"(input: { path: string; names: string[] }): void;
  /** One table of the open project as CSV. */
  "importing.writeTable"(input: { path: string; table: TableKey }): { notes: string[] };
}
