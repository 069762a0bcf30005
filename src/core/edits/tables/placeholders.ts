// A new project starts with numbered rows, such as "Teacher 3", that wait for their names.
import { t } from "../../i18n/index.ts";
import type { Id, NamedTable, Project, Tag } from "../../model/project.ts";
import { removeRows } from "./remove.ts";
import { makeRow } from "./rows.ts";

export function isNumbered(table: NamedTable, name: string): boolean {
  const number = /\d+/.exec(name)?.[0];
  return number !== undefined && name === t(`data.numbered_${table}`, { number });
}

/** The first numbered row that is as it was made, and that nothing refers to. */
export function sparePlaceholder(project: Project, table: NamedTable, claimed?: ReadonlySet<Id>): Tag | undefined {
  const used = new Set(claimed);
  for (const block of project.blocks) {
    if (table === "tasks") used.add(block.task);
    else if (table !== "conditions" && table !== "lists") for (const id of block[table]) used.add(id);
  }
  const isAsMade = (row: Tag) =>
    Object.entries(makeRow(project, table, row.id, row.name)).every(
      ([key, value]) => JSON.stringify(value) === JSON.stringify(row[key as keyof Tag]),
    );
  const isLoose = ({ id }: Tag) => {
    const { [table]: own, ...others } = removeRows(project, table, [id]);
    return !own?.put?.length && Object.keys(others).length === 0;
  };
  const rows: readonly Tag[] = project[table];
  return rows.find((row) => !used.has(row.id) && isNumbered(table, row.name) && isAsMade(row) && isLoose(row));
}
