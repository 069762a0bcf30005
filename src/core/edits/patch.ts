import { positionOf } from "../model/lookup.ts";
import {
  DOCUMENTS,
  type Documents,
  type Id,
  isOrdered,
  type Project,
  type Row,
  TABLES,
  type TableName,
} from "../model/project.ts";

export interface TablePatch<R> {
  /** Whole rows, new or changed. In an ordered table new rows go last unless `order` says otherwise. */
  put?: readonly R[];
  remove?: readonly Id[];
  /** Every id of an ordered table, as it stands after the patch. */
  order?: readonly Id[];
}

/** A change to a project, as plain data. Every edit is a function from a project to one of these. */
export type Patch = { [T in TableName]?: TablePatch<Row<T>> } & { -readonly [D in keyof Documents]?: Documents[D] };

type AnyRow = { id: Id };

function applyToTable(rows: readonly AnyRow[], patch: TablePatch<AnyRow>, ordered: boolean): AnyRow[] {
  const removed = new Set(patch.remove);
  const result = removed.size > 0 ? rows.filter((row) => !removed.has(row.id)) : rows.slice();
  const positions = ordered ? new Map(result.map((row, index) => [row.id, index])) : null;
  const added = new Map<Id, AnyRow>();
  for (const row of patch.put ?? []) {
    const position = positions ? (positions.get(row.id) ?? -1) : positionOf(result, row.id);
    if (position < 0) added.set(row.id, row);
    else result[position] = row;
  }
  let isRising = true;
  for (const row of added.values()) {
    isRising &&= row.id > (result.at(-1)?.id ?? -1);
    result.push(row);
  }
  if (!ordered) return isRising ? result : result.sort((a, b) => a.id - b.id);
  if (!patch.order) return result;
  const rank = new Map(patch.order.map((id, index) => [id, index]));
  return result.sort((a, b) => (rank.get(a.id) ?? rank.size) - (rank.get(b.id) ?? rank.size));
}

export function applyPatch(project: Project, patch: Patch): Project {
  const next: Record<string, unknown> = { ...project };
  for (const table of TABLES) {
    const change = patch[table];
    if (change) next[table] = applyToTable(project[table], change, isOrdered(table));
  }
  for (const name of DOCUMENTS) if (patch[name] !== undefined) next[name] = patch[name];
  return next as Project;
}

function invertTable(rows: readonly AnyRow[], patch: TablePatch<AnyRow>, ordered: boolean): TablePatch<AnyRow> {
  const put: AnyRow[] = [];
  const remove: Id[] = [];
  const index = ordered ? new Map(rows.map((row) => [row.id, row])) : null;
  for (const id of new Set([...(patch.put ?? []).map((row) => row.id), ...(patch.remove ?? [])])) {
    const old = index ? index.get(id) : rows[positionOf(rows, id)];
    if (old) put.push(old);
    else remove.push(id);
  }
  const reorders = ordered && (patch.order || patch.remove?.length);
  return reorders ? { put, remove, order: rows.map((row) => row.id) } : { put, remove };
}

/** The patch that takes `applyPatch(project, patch)` back to `project`. */
export function invertPatch(project: Project, patch: Patch): Patch {
  const inverse: Record<string, unknown> = {};
  for (const table of TABLES) {
    const change = patch[table];
    if (change) inverse[table] = invertTable(project[table], change, isOrdered(table));
  }
  for (const name of DOCUMENTS) if (patch[name] !== undefined) inverse[name] = project[name];
  return inverse as Patch;
}

function diffTable(before: readonly AnyRow[], after: readonly AnyRow[], ordered: boolean): TablePatch<AnyRow> | null {
  const left = new Map(before.map((row) => [row.id, row]));
  const put: AnyRow[] = [];
  for (const row of after) {
    const old = left.get(row.id);
    if (old !== row && JSON.stringify(old) !== JSON.stringify(row)) put.push(row);
    left.delete(row.id);
  }
  const remove = [...left.keys()];
  if (ordered && after.some((row, index) => row.id !== before[index]?.id)) {
    return { put, remove, order: after.map((row) => row.id) };
  }
  return put.length + remove.length > 0 ? { put, remove } : null;
}

/** The smallest patch that turns one project into another. */
export function diffProjects(before: Project, after: Project): Patch {
  const patch: Record<string, unknown> = {};
  for (const table of TABLES) {
    const change = before[table] === after[table] ? null : diffTable(before[table], after[table], isOrdered(table));
    if (change) patch[table] = change;
  }
  for (const name of DOCUMENTS) {
    if (before[name] !== after[name] && JSON.stringify(before[name]) !== JSON.stringify(after[name])) {
      patch[name] = after[name];
    }
  }
  return patch as Patch;
}

export type Edit = (project: Project) => Patch;

/** Runs edits one after another, each seeing the result of the last, as one patch. */
export function chain(project: Project, ...edits: Edit[]): Patch {
  return diffProjects(
    project,
    edits.reduce((current, edit) => applyPatch(current, edit(current)), project),
  );
}

export const isEmptyPatch = (patch: Patch): boolean =>
  DOCUMENTS.every((name) => patch[name] === undefined) &&
  TABLES.every((table) => !(patch[table]?.put?.length || patch[table]?.remove?.length || patch[table]?.order));
