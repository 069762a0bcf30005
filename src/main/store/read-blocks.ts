// Blocks are most of a large project, so they take a short cut: one flat JSON array, and no schema to pass.
// The table's own constraints vouch for the numbers, and `checkWhole` for the lists.
import type { Database } from "better-sqlite3";
import { checkLimit } from "../../core/edits/tables/check-limit.ts";
import { NO_IDS } from "../../core/model/create.ts";
import type { Block, Id } from "../../core/model/project.ts";

const list = (column: string) => `iif(${column} = '[]', 'null', ${column})`;
const orNull = (column: string) => `ifnull(${column}, 'null')`;

const VALUES = [
  "id",
  "task",
  list('"groups"'),
  list("teachers"),
  list("tags"),
  "duration",
  orNull("start"),
  list("rooms"),
  "locked",
  "enabled",
  "breakDropped",
  orNull("size"),
  orNull("lesson"),
  "json_quote(note)",
];

export function readBlocks(db: Database): Block[] {
  const count = Number(db.prepare("SELECT count(*) FROM blocks").pluck().get());
  checkLimit("blocks", count);
  const text = db.prepare(`SELECT group_concat(concat_ws(',', ${VALUES.join()})) FROM blocks`).pluck().get();
  const values: unknown[] = JSON.parse(`[${text ?? ""}]`);
  if (values.length !== count * VALUES.length) throw new Error("A block has too few or too many values");
  let at = 0;
  const next = <Value>() => values[at++] as Value;
  return Array.from({ length: count }, () => ({
    id: next(),
    task: next(),
    groups: next<Id[] | null>() ?? NO_IDS,
    teachers: next<Id[] | null>() ?? NO_IDS,
    tags: next<Id[] | null>() ?? NO_IDS,
    duration: next(),
    start: next(),
    rooms: next<Id[] | null>() ?? NO_IDS,
    locked: next() === 1,
    enabled: next() === 1,
    breakDropped: next() === 1,
    size: next(),
    lesson: next(),
    note: next(),
  }));
}
