import type { Incoming } from "../../../core/edits/merge/incoming.ts";
import { TABLE_KEYS } from "../../../core/edits/merge/tables.ts";
import type { Patch } from "../../../core/edits/patch.ts";
import { t } from "../../../core/i18n/index.ts";
import { newProject } from "../../../core/model/create.ts";
import type { Project } from "../../../core/model/project.ts";
import { withOwnUid } from "../identity.ts";
import { Faults } from "../xlsx/faults.ts";
import { findSheetName, openWorkbook } from "../xlsx/workbook.ts";
import type { Source } from "./draft.ts";
import { LAYOUT } from "./layout.ts";
import { readPlacementsAnswer, readTables } from "./read-tables.ts";

function workbookSource(file: string, bytes: Uint8Array): Source {
  const workbook = openWorkbook(file, bytes);
  const faults = new Faults(file);
  const found = new Map(TABLE_KEYS.map((key) => [key, findSheetName(workbook.sheetNames, LAYOUT[key].names)]));
  for (const sheet of workbook.sheetNames) {
    if (![...found.values()].includes(sheet)) faults.note({ sheet }, t("workbook.unreadSheet"));
  }
  return {
    faults,
    has: (key) => found.get(key) !== undefined,
    sheet: (key) => workbook.sheet(LAYOUT[key].names, LAYOUT[key].limit),
  };
}

/** A project of its own from the source's tables. */
export function projectOf(source: Source): { project: Project; notes: string[] } {
  const { project } = readTables(source, newProject());
  return withOwnUid({ project, notes: source.faults.notes });
}

export function readPlanWorkbook(file: string, bytes: Uint8Array): { project: Project; notes: string[] } {
  const source = workbookSource(file, bytes);
  if (!source.has("tasks")) source.faults.add({}, t("workbook.noSheet", { name: "Tasks" }));
  else if (!source.has("groups") && !source.has("lessons")) source.faults.add({}, t("workbook.noLessons"));
  source.faults.throwIfAny();
  return projectOf(source);
}

/** For a merge, any of the sheets will do. */
export function importPlanWorkbook(
  open: Project,
  file: string,
  bytes: Uint8Array,
): { incoming: Incoming; notes: string[] } {
  const source = workbookSource(file, bytes);
  if (!TABLE_KEYS.some(source.has)) source.faults.add({}, t("workbook.noSheets"));
  return { incoming: readTables(source, open), notes: source.faults.notes };
}

export const readWorkbookAnswer = (project: Project, file: string, bytes: Uint8Array): Patch =>
  readPlacementsAnswer(workbookSource(file, bytes), project);
