import type { MeetingsDocument, Schedule } from "../model/documents/meetings.ts";
import type { ExportProgress, ExportResult } from "./publish.ts";

export interface MeetingsApi {
  /** Schedules the open project's meetings, and changes nothing. Progress runs from 0 to 1. Null if it was stopped. */
  "meetings.schedule"(input: Record<string, never>, progress: (share: number) => void): Schedule | null;
  "meetings.saveTemplate"(input: { path: string; language: MeetingsDocument["language"] }): void;
  /** The open project's tables, as an input workbook. */
  "meetings.saveTables"(input: { path: string }): void;
  "meetings.exportWorkbook"(input: { path: string }): void;
  /** An ICS file for each teacher: all of them, or none. */
  "meetings.exportCalendars"(
    input: { folder: string; overwrite: boolean },
    progress: (value: ExportProgress) => void,
  ): ExportResult;
}
