// The files that the meetings write. Each is a job for a worker thread.
import { existsSync } from "node:fs";
import type { ExportProgress, ExportResult } from "../../../core/api/publish.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { schoolOf } from "../../../core/meetings/lessons.ts";
import type { MeetingsDocument } from "../../../core/model/documents/meetings.ts";
import type { Project } from "../../../core/model/project.ts";
import { extensionOf, readSource } from "../../files/read-source.ts";
import { checkWritable, writeWhole } from "../../files/write-whole.ts";
import type { JobHooks } from "../../jobs/job.ts";
import { type Destination, writeOutput } from "../export/output.ts";
import { openWorkbook } from "../xlsx/index.ts";
import { isMeetingsWorkbook } from "./read.ts";
import { writeResult } from "./write-result.ts";
import { writeMeetingTables } from "./write-tables.ts";

function holdsTables(path: string): boolean {
  try {
    const { name, bytes } = readSource({ path });
    return isMeetingsWorkbook(openWorkbook(name, bytes));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Goes by what the file holds, so no link or other spelling of its path gets an input workbook overwritten. */
export function checkResultPath(path: string): void {
  if (extensionOf(path) !== "xlsx") throw new InputError(t("meetings.outputNotXlsx", { path }));
  checkWritable(path);
  if (existsSync(path) && holdsTables(path)) throw new InputError(t("meetings.wouldReplaceInput", { path }));
}

function scheduled(project: Project) {
  const school = schoolOf(project);
  const schedule = school.currentSchedule;
  if (!schedule) throw new InputError(t("meetings.notScheduled"));
  return { school, meetings: schedule.meetings };
}

export async function exportResult({ project, path }: { project: Project; path: string }): Promise<void> {
  checkResultPath(path);
  const { school, meetings } = scheduled(project);
  await writeWhole(path, (await writeResult(school, meetings)).bytes);
}

export async function exportTables({ document, path }: { document: MeetingsDocument; path: string }): Promise<void> {
  await writeWhole(path, await writeMeetingTables(document));
}

export async function exportCalendars(
  { project, ...destination }: Destination & { project: Project },
  hooks: JobHooks<ExportProgress>,
): Promise<ExportResult> {
  const { school, meetings } = scheduled(project);
  const { teacherCalendars } = await import("./calendars.ts");
  const calendars = teacherCalendars(school, meetings, project.settings);
  const files = calendars.map(({ name, text }) => ({ path: name, make: () => text }));
  return writeOutput({ files }, destination, hooks);
}
