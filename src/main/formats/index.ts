// Chooses a format by the file's extension. Each is loaded only when it is needed. Project files are the store's.
import { basename } from "node:path";
import { PROJECT_EXTENSION } from "../../core/api/project.ts";
import type { Patch } from "../../core/edits/patch.ts";
import { formatList, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Project } from "../../core/model/project.ts";
import { extensionOf } from "../files/read-source.ts";
import { withOwnUid } from "./identity.ts";

/** `notes` list what the format could not carry, ready to show. */
export interface ReadResult {
  project: Project;
  notes: string[];
}

export interface WriteResult {
  bytes: Uint8Array;
  notes: string[];
}

const workbook = () => import("./plan-workbook/read.ts");
const csv = () => import("./plan-workbook/csv-table.ts");
const fetAnswer = () => import("./fet/answer.ts");
const itcAnswer = () => import("./itc/answer.ts");

const encoded = (text: string, notes: string[] = []): WriteResult => ({ bytes: new TextEncoder().encode(text), notes });

const READERS: Record<string, (file: string, bytes: Uint8Array) => Promise<ReadResult>> = {
  xlsx: async (file, bytes) =>
    (await import("./meetings/project.ts")).readMeetingsProject(file, bytes) ??
    (await workbook()).readPlanWorkbook(file, bytes),
  fet: async (file, bytes) => withOwnUid(await (await import("./fet/read.ts")).readFet(file, bytes)),
  ctt: async (file, bytes) => withOwnUid(await (await import("./itc/read.ts")).readCtt(file, bytes)),
  csv: async (file, bytes) => (await csv()).readCsvProject(file, bytes),
  txt: async (file, bytes) => (await csv()).readCsvProject(file, bytes),
};

const WRITERS: Record<string, (project: Project, file: string) => Promise<WriteResult>> = {
  xlsx: async (project, file) => (await import("./plan-workbook/write.ts")).writePlanWorkbook(project, file),
  fet: async (project) => {
    const { text, notes } = (await import("./fet/write.ts")).writeFet(project);
    return encoded(text, notes);
  },
  xml: async (project) => encoded((await fetAnswer()).writeFetAnswer(project)),
  sol: async (project) => encoded((await itcAnswer()).writeSol(project)),
  csv: async (project, file) => (await csv()).writeCsvProject(project, file),
  txt: async (project, file) => (await csv()).writeCsvProject(project, file),
};

const ANSWER_READERS: Record<string, (project: Project, file: string, bytes: Uint8Array) => Promise<Patch>> = {
  xlsx: async (project, file, bytes) => (await workbook()).readWorkbookAnswer(project, file, bytes),
  xml: async (project, file, bytes) => (await fetAnswer()).readFetAnswer(project, file, bytes),
  sol: async (project, file, bytes) => (await itcAnswer()).readSol(project, file, bytes),
  csv: async (project, file, bytes) => (await csv()).readCsvAnswer(project, file, bytes),
  txt: async (project, file, bytes) => (await csv()).readCsvAnswer(project, file, bytes),
};

function formatFor<Format>(
  formats: Record<string, Format>,
  name: string,
  refusal: "Open" | "Write" | "Answer",
): Format {
  const extension = extensionOf(name);
  if (Object.hasOwn(formats, extension)) return formats[extension];
  const known = [...(refusal === "Answer" ? [] : [PROJECT_EXTENSION]), ...Object.keys(formats)];
  const kinds = formatList(known.map((each) => `.${each}`));
  throw new InputError(t(`workbook.cannot${refusal}`, { file: basename(name), kinds }));
}

export const readProject = async (name: string, bytes: Uint8Array): Promise<ReadResult> =>
  formatFor(READERS, name, "Open")(basename(name), bytes);

/** Refuses a file that cannot be written, before any work is spent on its contents. */
export function checkWritable(name: string): void {
  formatFor(WRITERS, name, "Write");
}

export const writeProject = async (project: Project, name: string): Promise<WriteResult> =>
  formatFor(WRITERS, name, "Write")(project, basename(name));

/** The placements in an answer file, as a patch for the project. */
export const readAnswer = async (project: Project, name: string, bytes: Uint8Array): Promise<Patch> =>
  formatFor(ANSWER_READERS, name, "Answer")(project, basename(name), bytes);
