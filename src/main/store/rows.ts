// A project's tables and documents as SQL rows.
import type { Database } from "better-sqlite3";
import { DOCUMENTS, type Id, isOrdered, type Project, TABLES, type TableName } from "../../core/model/project.ts";
import { COLUMNS, type Coding } from "./columns.ts";

type AnyRow = { id: Id } & Record<string, unknown>;

const ENCODE: Record<Coding, (value: unknown) => unknown> = {
  plain: (value) => value,
  flag: Number,
  json: (value) => JSON.stringify(value),
};

const AS_JSON: Record<Coding, (column: string) => string> = {
  plain: (column) => `json_quote(${column})`,
  flag: (column) => `iif(${column}, 'true', 'false')`,
  json: (column) => column,
};

/** SQLite spells the table out as JSON and V8 parses it in one go, which beats building the rows one by one. */
function readTable(db: Database, table: TableName): unknown {
  const fields = Object.entries<Coding>(COLUMNS[table]).map(
    ([name, coding], index) => `'${index ? "," : "{"}"${name}":', ${AS_JSON[coding](`"${name}"`)}`,
  );
  const order = isOrdered(table) ? "position" : "id";
  const rows = db.prepare(`SELECT concat(${fields.join()}, '}') FROM "${table}" ORDER BY ${order}`).pluck().all();
  return JSON.parse(`[${rows.join()}]`);
}

/** What the file holds, not yet validated. */
export function readRows(db: Database): unknown {
  const documents = db.prepare<[], [string, string]>("SELECT name, value FROM documents").raw().all();
  return Object.fromEntries([
    ...documents.map(([name, value]) => [name, JSON.parse(value)]),
    ...TABLES.map((table) => [table, readTable(db, table)]),
  ]);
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
