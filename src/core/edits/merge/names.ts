import type { NamedTable, Project } from "../../model/project.ts";
import { NameIndex } from "../../text/names.ts";
import { applyPatch } from "../patch.ts";
import { addRows } from "../tables/rows.ts";
import type { Incoming } from "./incoming.ts";

/** A list of names for one table. Those that the project lacks go last. */
export function incomingNames(open: Project, table: NamedTable, names: readonly string[]): Incoming {
  const index = new NameIndex<number | null>(open[table].map((row) => [row.name, row.id]));
  const unlisted = new Set<number>(open[table].map((row) => row.id));
  const added: string[] = [];
  for (const name of names) {
    const id = index.find(name);
    if (id === undefined) {
      index.exact.set(name, null);
      added.push(name);
    } else if (id !== null) unlisted.delete(id);
  }
  const project = { ...applyPatch(open, addRows(open, table, added)), rules: [] };
  return {
    project,
    unlisted: { [table]: [...unlisted] },
    lessons: "none",
    details: [],
    hasPlacements: false,
    isNumbered: true,
  };
}
