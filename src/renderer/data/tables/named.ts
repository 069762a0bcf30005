// The frame that every table of named rows shares: a name first, a note last, and the table's own columns between.
import { removeRows } from "../../../core/edits/tables/remove.ts";
import { addRows, duplicateRows, moveRows, updateRows } from "../../../core/edits/tables/rows.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { NamedTable, Project, Row } from "../../../core/model/project.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { nameKey, tidy } from "../../../core/text/names.ts";
import {
  type Cell,
  type Column,
  type Entry,
  type LineEdits,
  readEach,
  type Table,
  withoutBlankRows,
} from "../grid/table.ts";
import { Draft } from "./draft.ts";

export interface RowColumn<R, Change = Partial<R>> extends Column {
  cell(row: R): Cell | string;
  /** Without it the column is computed. */
  read?(text: string, draft: Draft): Change;
  /** Judges a changed row among all the rows as they would then be. */
  check?(row: R, rows: readonly R[]): void;
}

export function cellOf<R>(column: Pick<RowColumn<R>, "cell">, row: R): Cell {
  const cell = column.cell(row);
  return typeof cell === "string" ? { text: cell } : cell;
}

export const markComputed = <C extends Column & { read?: unknown }>(columns: readonly C[]): C[] =>
  columns.map((column) => ({ ...column, readOnly: !column.read }));

export const noteColumn = <R>(noteOf: (row: R) => string): RowColumn<R, { note: string }> => ({
  key: "note",
  title: t("data.column_note"),
  width: 120,
  grows: true,
  cell: noteOf,
  read: (text) => ({ note: text.trim() }),
});

export function lineEditsOf(project: Project, table: NamedTable): Required<LineEdits> {
  const idsAt = (positions: readonly number[]) => positions.map((position) => project[table][position].id);
  return {
    insert: (at, count) => addRows(project, table, Array(count).fill(""), at),
    duplicate: (positions) => duplicateRows(project, table, idsAt(positions)),
    remove: (positions) => removeRows(project, table, idsAt(positions)),
    move: (positions, to) => moveRows(project, table, positions, to),
  };
}

/** Adds the rows that the entries reach into and writes the names, which are in column 0. Returns the other entries. */
export function writeNames(draft: Draft, table: NamedTable, typed: readonly Entry[]): Entry[] {
  const { entries, added } = withoutBlankRows(typed, draft.project[table].length);
  if (added > 0) draft.apply(addRows(draft.project, table, Array(added).fill("")));
  const rows = draft.project[table];
  const renamed = entries.filter(({ col, row, text }) => col === 0 && text !== rows[row].name);
  if (renamed.length > 0) {
    const names = rows.map((row) => row.name);
    for (const { row, text } of renamed) names[row] = tidy(text);
    const alike = groupBy(names, nameKey);
    const put = readEach(renamed, ({ row }) => {
      const name = names[row];
      if (!name) throw new InputError(t("data.needsName"));
      if (alike.get(nameKey(name))?.length !== 1) throw new InputError(t("data.nameTaken", { name }));
      return { ...rows[row], name };
    });
    draft.apply({ [table]: { put } });
  }
  return entries.filter(({ col }) => col > 0);
}

export function namedTable<T extends NamedTable>(project: Project, table: T, own: RowColumn<Row<T>>[]): Table {
  const rowsOf = (source: Project) => source[table] as readonly Row<T>[];
  const name: RowColumn<Row<T>> = {
    key: "name",
    title: t("data.column_name"),
    width: 190,
    cell: (row) => ({ text: row.name, picture: row.picture }),
  };
  const note = noteColumn<Row<T>>((row) => row.note) as RowColumn<Row<T>>;
  const columns = [name, ...markComputed([...own, note])];
  return {
    columns,
    rowCount: project[table].length,
    prompt: t(`data.prompt_${table as NamedTable}`),
    frozen: 1,
    rowName: (row) => project[table][row].name,
    cell: (col, row) => cellOf(columns[col], rowsOf(project)[row]),
    write(typed) {
      const draft = new Draft(project);
      const entries = writeNames(draft, table, typed);
      for (const { row } of entries) draft.claim(table, draft.project[table][row].id);
      const changes = readEach(entries, ({ col, text }) => columns[col].read?.(text, draft));
      const rows = [...rowsOf(draft.project)];
      for (const [index, { row }] of entries.entries()) rows[row] = { ...rows[row], ...changes[index] };
      readEach(entries, ({ col, row }) => columns[col].check?.(rows[row], rows));
      const changed = [...new Set(entries.map(({ row }) => rows[row]))];
      draft.apply(updateRows(draft.project, table, changed));
      return draft.patch();
    },
    rows: lineEditsOf(project, table),
  };
}
