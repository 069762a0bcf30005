// Which groups, rooms, teachers or lists get a column.
import { byId, derived, entry } from "../../model/lookup.ts";
import type { Id, Project } from "../../model/project.ts";
import type { ColumnTable } from "../columns.ts";
import { type GroupLevel, groupsAtLevel } from "../group-levels.ts";
import type { Resource } from "./frame.ts";

type Row = Omit<Resource, "table">;

// The lists keep their identity while their table does, which lets Arrangement keep what it has laid out.
const listsOf = derived((_: object) => new Map<string, readonly Resource[]>());

const asResources = (table: ColumnTable, rows: readonly Row[]): Resource[] =>
  rows.map(({ id, name, picture }) => ({ table, id, name, picture }));

function rowsOf(project: Project, table: ColumnTable, level: GroupLevel): readonly Row[] {
  // A virtual room's blocks show in the real rooms that it takes.
  if (table === "rooms") return project.rooms.filter(({ sets }) => sets.length === 0);
  return table === "groups" ? groupsAtLevel(project, level) : project[table];
}

export const resourcesOf = (project: Project, table: ColumnTable, level: GroupLevel): readonly Resource[] =>
  entry(listsOf(project[table]), `${level} ${project.blocks.length}`, () =>
    asResources(table, rowsOf(project, table, level)),
  );

/** The one resource of a week view. Null if it is not in the table. */
export function weekResources(project: Project, table: ColumnTable, id: Id): readonly Resource[] | null {
  const row = byId<Row>(project[table]).get(id);
  return row ? entry(listsOf(project[table]), `week ${id}`, () => asResources(table, [row])) : null;
}
