import { t } from "../../../core/i18n/index.ts";
import type { NamedTable, Row } from "../../../core/model/project.ts";
import { useProject } from "../../state/index.ts";
import type { TableOf } from "../grid/table.ts";
import { useGrid } from "../grid/use-grid.ts";
import { useTarget, type ViewId, viewTitle } from "../navigation.ts";
import { namesMenu, pictureMenu } from "./row-actions.ts";

/** A grid whose rows are those of a named table, with the rows that are selected and the props that all such share. */
export function useNamed<T extends NamedTable>(view: Exclude<ViewId, "settings">, table: T, tableOf: TableOf) {
  const grid = useGrid(viewTitle(view), tableOf);
  const rows = useProject((project) => project[table]) as readonly Row<T>[];
  const chosen = grid.rows.map((row) => rows[row]);
  useTarget((id) => grid.land(rows.findIndex((row) => row.id === id)));
  const submenus = [namesMenu(grid, table), pictureMenu(table, chosen)];
  return { grid, chosen, shared: { id: view, grid, about: t(`data.about_${view}`), submenus } };
}
