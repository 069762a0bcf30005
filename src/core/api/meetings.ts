import type { MeetingsDocument, Schedule } from "../model/documents/meetings.ts";

export interface MeetingsApi {
  /** Schedules the open project's meetings, and changes nothing. Progress runs from 0 to 1. Null if it was stopped. */
  "meetings.schedule"(input: Record<string, never>, progress: (share: number) => void): Schedule | null;
  "meetings.saveTemplate"(input: { path: string; language: MeetingsDocument["language"] }): void;
  /** The open project's tables, as an input workbook. */
  "meetings.saveTables"(input: { path: string }): void;
  "meetings.exportWorkbook"(input: { path: string }): void;
  /** Unless it may overwrite, it writes nothing where some of the files are `existing` already. */
  "meetings.exportCalendars"(input: { folder: string; overwrite: boolean }): { written: number; existing: number };
}
