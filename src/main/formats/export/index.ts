import type { ExportOptions, ExportProgress, ExportResult } from "../../../core/api/publish.ts";
import { needsCalendar } from "../../../core/calendar/events.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { isPlaced, type Project } from "../../../core/model/project.ts";
import { sheetColumns, sheetOf } from "../../../core/scene/sheet/setup.ts";
import type { JobHooks } from "../../jobs/job.ts";
import { type Destination, type Output, writeOutput } from "./output.ts";

async function outputOf(project: Project, options: ExportOptions): Promise<Output> {
  const { format, separator } = options;
  if (format === "html") return (await import("./site.ts")).siteFiles(project);
  if (needsCalendar(format)) {
    if (!/^[^\p{L}\p{N}"\r\n\ufeff]$/u.test(separator)) throw new InputError(t("publish.badSeparator", { separator }));
    return (await import("./calendars.ts")).calendarFiles(project, options);
  }
  const sheet = sheetOf(project);
  if (sheetColumns(project, sheet).length === 0) throw new InputError(t(`publish.${sheet.of}None`));
  if (format === "xlsx") return (await import("./workbook.ts")).workbookFile(project);
  return (await import("./sheets.ts")).sheetFiles(project, options);
}

export interface ExportRequest extends Destination {
  project: Project;
  options: ExportOptions;
}

/** Publishes a plan into a folder: all of its files, or none. */
export async function exportPlan(request: ExportRequest, hooks: JobHooks<ExportProgress>): Promise<ExportResult> {
  const { project, options } = request;
  if (!project.blocks.some(isPlaced)) throw new InputError(t("publish.nothingPlaced"));
  const { files, notes = [] } = await outputOf(project, options);
  const unplaced = project.blocks.filter((block) => block.enabled && block.start === null).length;
  const leftOut = unplaced > 0 ? [t("publish.unplaced", { count: unplaced })] : [];
  return writeOutput({ files, notes: [...leftOut, ...notes] }, request, hooks);
}
