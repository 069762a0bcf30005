// The files behind the import dialog, and single tables as CSV.
import type { FileSource } from "../../core/api/files.ts";
import { NAME_LISTS, type Reading, TEXT_FORMATS, type TextContent } from "../../core/api/importing.ts";
import { incomingProject } from "../../core/edits/merge/by-name.ts";
import { incomingNames } from "../../core/edits/merge/names.ts";
import type { TableKey } from "../../core/edits/merge/tables.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Project } from "../../core/model/project.ts";
import { readNames } from "../formats/csv/name-list.ts";
import { openCsvTable, writeCsvTable } from "../formats/plan-workbook/csv-table.ts";
import { importPlanWorkbook } from "../formats/plan-workbook/read.ts";
import { readProjectSource } from "./project-files.ts";
import { extensionOf, nameOfSource, readSource } from "./read-source.ts";
import { writeWhole } from "./write-whole.ts";

type NameList = keyof typeof NAME_LISTS;
type Read = Pick<Reading, "incoming" | "notes">;

const isNameList = (content: string): content is NameList => Object.hasOwn(NAME_LISTS, content);

/** Faults are part of the answer, since the planner may mend them by saying what the file holds. */
async function withFaults(read: () => Read | Promise<Read>): Promise<Reading> {
  try {
    return { faults: [], ...(await read()) };
  } catch (error) {
    if (error instanceof InputError) return { incoming: null, notes: [], faults: error.faults };
    throw error;
  }
}

async function readTextFile(project: Project, source: FileSource, chosen?: TextContent): Promise<Reading> {
  const { name, bytes } = readSource(source);
  const asNames = async (content: NameList) => {
    const { names, notes } = await readNames(name, bytes);
    return {
      content,
      ...(await withFaults(() => ({ incoming: incomingNames(project, NAME_LISTS[content], names), notes }))),
    };
  };
  if (chosen && isNameList(chosen)) return asNames(chosen);
  const { table, isBareList, read } = await openCsvTable(name, bytes, chosen);
  const lists = Object.keys(NAME_LISTS).filter(isNameList);
  const list = !chosen && isBareList && lists.find((key) => NAME_LISTS[key] === table);
  if (list) return asNames(list);
  return {
    content: table ?? null,
    ...(await withFaults(() => (table ? read(project) : { incoming: null, notes: [] }))),
  };
}

export function readImport(input: { project: Project; source: FileSource; content?: TextContent }): Promise<Reading> {
  const { project, source, content } = input;
  const extension = extensionOf(nameOfSource(source));
  return withFaults(async () => {
    if (TEXT_FORMATS.some((format) => format === extension)) return readTextFile(project, source, content);
    if (extension === "xlsx") {
      const { name, bytes } = readSource(source);
      return importPlanWorkbook(project, name, bytes);
    }
    const { project: other, notes } = await readProjectSource(source);
    const pictures = other.pictures.length > 0 ? [t("importing.noPictures")] : [];
    return { incoming: incomingProject(project, other), notes: [...notes, ...pictures] };
  }).then((reading) => (content ? { content, ...reading } : reading));
}

export async function exportTable(input: { project: Project; path: string; table: TableKey }): Promise<string[]> {
  const { bytes, notes } = writeCsvTable(input.project, input.table);
  await writeWhole(input.path, bytes);
  return notes;
}
