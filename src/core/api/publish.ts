export const SHEET_FORMATS = ["pdf", "png", "jpg", "bmp", "svg"] as const;
/** "calendars" is ICS and CSV together. */
export const EXPORT_FORMATS = [...SHEET_FORMATS, "xlsx", "html", "calendars", "ics", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions {
  format: ExportFormat;
  /** Of pictures: 1 is 96 dots to the inch. */
  scale: number;
  /** Of JPG, from 1 to 100. */
  quality: number;
  separator: string;
  /** Google Calendar wants 05/30/2027 and 10:00 AM. Spreadsheets get 2027-05-30, 10:00 and a byte order mark. */
  csvFor: "google" | "spreadsheet";
}

export const DEFAULT_EXPORT: ExportOptions = { format: "pdf", scale: 2, quality: 90, separator: ",", csvFor: "google" };
export const SCALES = { least: 0.25, most: 8 };

export interface ExportProgress {
  done: number;
  total: number;
}

export type ExportResult =
  | { outcome: "written"; files: string[]; notes: string[] }
  /** Nothing was written, because these files exist and `overwrite` was off. */
  | { outcome: "wouldOverwrite"; files: string[] }
  | { outcome: "cancelled" };

export interface PublishApi {
  /** Writes the open project into a folder, as its sheet settings say: all of the files, or none. */
  "publish.export"(
    input: { folder: string; options: ExportOptions; overwrite: boolean },
    progress: (value: ExportProgress) => void,
  ): ExportResult;
  /** The typefaces installed on this computer. */
  "publish.typefaces"(): string[];
}
