// Importing into the open project, and saving one table as CSV.
import { FileSpreadsheet, Import } from "lucide-react";
import type { FileSource } from "../../core/api/files.ts";
import { IMPORTED_FORMATS } from "../../core/api/importing.ts";
import type { TableKey } from "../../core/edits/merge/tables.ts";
import { t } from "../../core/i18n/index.ts";
import type { Action } from "../actions/index.ts";
import { call } from "../backend.ts";
import { chooseFile, chooseSavePath, notify, openDialog, projectName, showNotes } from "../state/index.ts";
import { TableDialog } from "./table-dialog.tsx";

const fileName = (path: string) => path.split(/[\\/]/).at(-1) ?? path;

/** Shows what the file would change, and merges it if the planner agrees. */
export async function importSource(source: FileSource): Promise<void> {
  const { ImportDialog } = await import("./import-dialog.tsx");
  const name = fileName("path" in source ? source.path : "name" in source ? source.name : source.example);
  await openDialog((close) => <ImportDialog name={name} source={source} onClose={close} />);
}

async function chooseAndImport(): Promise<void> {
  const filters = [{ name: t("importing.files"), extensions: [...IMPORTED_FORMATS] }];
  const path = await chooseFile({ title: t("importing.chooseTitle"), filters });
  if (path) await importSource({ path });
}

async function saveTable(): Promise<void> {
  const table = await openDialog<TableKey>((close) => <TableDialog onClose={close} />);
  if (!table) return;
  const path = await chooseSavePath({
    title: t("importing.saveTableTitle"),
    filters: [{ name: t("importing.csvFiles"), extensions: ["csv"] }],
    // The table's own name, untranslated, is what tells a later import which one it is.
    defaultPath: `${projectName()} - ${table.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)}.csv`,
  });
  if (!path) return;
  const { notes } = await call("importing.writeTable", { path, table });
  const saved = t("importing.saved", { name: fileName(path) });
  if (notes.length > 0) await showNotes(saved, notes);
  else notify(saved, "success");
}

export const importActions = (): Action[] => [
  {
    id: "data.import",
    section: "project",
    label: t("importing.action"),
    icon: Import,
    shortcut: "Mod+I",
    run: chooseAndImport,
  },
  {
    id: "data.saveTable",
    section: "project",
    label: t("importing.saveTable"),
    icon: FileSpreadsheet,
    run: saveTable,
  },
];
