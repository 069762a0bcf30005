// A project's tables and documents as SQL rows.
import type { Database } from "better-sqlite3";
import { DOCUMENTS, type Id, isOrdered, type Project, TABLES, type TableName } from "../../core/model/project.ts";
import { COLUMNS, type Coding } from "./columns.ts";
import { readBlocks } from "./read-blocks.ts";
import { checkWhole, projectSchema } from "./validate.ts";

type AnyRow = { id: Id } & Record<string, unknown>;

const ENCODE: Record<Coding, (value: unknown) => unknown> = {
  plain: (value) => value,
  flag: Number,
  json: (value) => JSON.stringify(value),
};

const DECODE: Record<Coding, (value: unknown) => unknown> = {
  plain: (value) => value,
  flag: Boolean,
  json: (value) => JSON.parse(String(value)),
};

function readTable(db: Database, table: TableName): unknown[] {
  const columns = Object.entries<Coding>(COLUMNS[table]);
  const rows = db
    .prepare<[], AnyRow>(`SELECT * FROM "${table}" ORDER BY ${isOrdered(table) ? "position" : "id"}`)
    .all();
  return rows.map((row) => Object.fromEntries(columns.map(([name, coding]) => [name, DECODE[coding](row[name])])));
}

/** Throws if what the file holds is not a sound project. */
export function readRows(db: Database): Project {
  const documents = db.prepare<[], [string, string]>("SELECT name, value FROM documents").raw().all();
  const withoutBlocks = projectSchema.parse(
    Object.fromEntries([
      ...documents.map(([name, value]) => [name, JSON.parse(value)]),
      ...TABLES.map((table) => [table, table === "blocks" ? [] : readTable(db, table)]),
    ]),
  );
  const project = { ...withoutBlocks, blocks: readBlocks(db) };
  checkWhole(project);
  return project;
}

function writeTable(db: Database, table: TableName, before: readonly AnyRow[], after: readonly AnyRow[]): void {
  const ordered = isOrdered(table);
  const columns = Object.entries<Coding>(COLUMNS[table]);
  const names = [...columns.map(([name]) => `"${name}"`), ...(ordered ? ["position"] : [])];
  const replace = db.prepare(`REPLACE INTO "${table}" (${names.join()}) VALUES (${names.map(() => "?").join()})`);
  const remove = db.prepare(`DELETE FROM "${table}" WHERE id = ?`);
  const put = (row: AnyRow, position: number) => {
    const values = columns.map(([name, coding]) => ENCODE[coding](row[name]));
    replace.run(ordered ? [...values, position] : values);
  };

  if (ordered) {
    const kept = new Set(after.map((row) => row.id));
    for (const { id } of before) if (!kept.has(id)) remove.run(id);
    for (const [position, row] of after.entries()) if (row !== before[position]) put(row, position);
    return;
  }
  let old = 0;
  for (const row of after) {
    while (old < before.length && before[old].id < row.id) remove.run(before[old++].id);
    if (row !== before[old]) put(row, 0);
    if (row.id === before[old]?.id) old++;
  }
  for (const { id } of before.slice(old)) remove.run(id);
}

/** Writes what differs. Unchanged rows keep their identity, so that is cheap to find. Call it in a transaction. */
export function writeRows(db: Database, before: Project | null, after: Project): void {
  for (const table of TABLES) {
    if (before?.[table] !== after[table]) writeTable(db, table, before?.[table] ?? [], after[table]);
  }
  for (const name of DOCUMENTS) {
    if (before?.[name] === after[name]) continue;
    db.prepare("REPLACE INTO documents VALUES (?, ?)").run(name, JSON.stringify(after[name]));
  }
}
