// Each step holds the one patch that turns it over: back while it is done, and forward again once it is undone.
import type { Database } from "better-sqlite3";
import type { History } from "../../core/api/project.ts";
import type { Patch } from "../../core/edits/patch.ts";
import { pack } from "./packed.ts";

export const HISTORY_STEPS = 500;
const HISTORY_BYTES = 16 * 2 ** 20;

export type Direction = keyof History;

const NEXT: Record<Direction, string> = {
  undo: "FROM history WHERE NOT undone ORDER BY id DESC LIMIT 1",
  redo: "FROM history WHERE undone ORDER BY id LIMIT 1",
};

export function readHistory(db: Database): History {
  const label = (direction: Direction) => db.prepare<[], string>(`SELECT label ${NEXT[direction]}`).pluck().get();
  return { undo: label("undo") ?? null, redo: label("redo") ?? null };
}

export const nextStep = (db: Database, direction: Direction) =>
  db.prepare<[], { id: number; label: string; patch: Buffer }>(`SELECT id, label, patch ${NEXT[direction]}`).get();

export function turnStep(db: Database, id: number, inverse: Patch): void {
  db.prepare("UPDATE history SET undone = NOT undone, patch = ? WHERE id = ?").run(pack(inverse), id);
}

/** Drops what was undone, and the oldest steps once there are too many. The newest stays, whatever its size. */
export function addStep(db: Database, label: string, inverse: Patch): void {
  db.exec("DELETE FROM history WHERE undone");
  db.prepare("INSERT INTO history (undone, label, patch) VALUES (0, ?, ?)").run(label, pack(inverse));
  db.exec(`DELETE FROM history WHERE id IN (
    SELECT id FROM (
      SELECT id, row_number() OVER newer AS steps, sum(size) OVER newer AS bytes
      FROM (SELECT id, length(patch) AS size FROM history) WINDOW newer AS (ORDER BY id DESC))
    WHERE steps > ${HISTORY_STEPS} OR (steps > 1 AND bytes > ${HISTORY_BYTES}))`);
}
