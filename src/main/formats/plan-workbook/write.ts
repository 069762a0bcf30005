import { matrixTasks } from "../../../core/edits/merge/matrix-tasks.ts";
import { TABLE_KEYS, type TableKey } from "../../../core/edits/merge/tables.ts";
import { t } from "../../../core/i18n/index.ts";

import { ORDERED_TABLES, type Project } from "../../../core/model/project.ts";

import { tidy } from "../../../core/text/names.ts";
import { Faults } from "../xlsx/faults.ts";
import { columnLetters } from "../xlsx/sheet.ts";
import { MAX_CELL_TEXT, type PlainTable, writeTables } from "../xlsx/write-tables.ts";
import { LAYOUT } from "./layout.ts";
import { distinctNames } from "./roster.ts";
import { type Contents, ROWS } from "./write-rows.ts";

/** Written even when they are empty, so that there is a place to type. */
const ALWAYS: readonly TableKey[] = [
  "tasks",
  "groups",
  "rooms",
  "conditions",
  "reservations",
  "units",
  "cycles",
  "placements",
];

/** Settles the names, and which tasks go into Groups and which into Lessons. */
export function contentsOf(project: Project, notes: string[]): Contents {
  const names = new Map(ORDERED_TABLES.map((table) => [table, distinctNames(project[table])]));
  for (const table of ORDERED_TABLES) {
    for (const { id, name } of project[table]) {
      const written = names.get(table)?.get(id) ?? "";
      if (written !== tidy(name)) notes.push(t("workbook.renamed", { name, written }));
    }
  }
  const matrix = matrixTasks(project);
  return {
    project,
    settings: project.settings,
    nameOf: (table, id) => names.get(table)?.get(id) ?? "",
    matrix,
    lessons: project.blocks.filter((block) => !matrix.has(block.task)),
  };
}

function noteLongCells(faults: Faults, { name, rows }: PlainTable): void {
  for (const [index, row] of rows.entries()) {
    const column = row.findIndex((cell) => typeof cell === "string" && cell.length > MAX_CELL_TEXT);
    if (column >= 0) faults.note({ sheet: name, cell: columnLetters(column) + (index + 1) }, t("workbook.longCell"));
  }
}

export function writePlanWorkbook(project: Project, file: string): { bytes: Uint8Array; notes: string[] } {
  const faults = new Faults(file);
  const contents = contentsOf(project, faults.notes);
  const tables = TABLE_KEYS.flatMap((key) => {
    const rows = ROWS[key](contents);
    const isWanted = rows.length > 1 || ALWAYS.includes(key);
    return isWanted ? { name: LAYOUT[key].names[0], rows } : [];
  });
  for (const table of tables) noteLongCells(faults, table);
  if (project.pictures.length > 0) faults.notes.push(t("workbook.notCarried_pictures"));
  for (const part of ["appearance", "sheet", "meetings", "link"] as const) {
    if (project[part]) faults.notes.push(t(`workbook.notCarried_${part}`));
  }
  return { bytes: writeTables(tables), notes: faults.notes };
}
