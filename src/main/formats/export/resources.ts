import { t } from "../../../core/i18n/index.ts";
import type { Project, ResourceTable } from "../../../core/model/project.ts";
import { type Column, columnName } from "../../../core/scene/columns.ts";
import { planTitle } from "../../../core/scene/sheet/captions.ts";
import { sheetOf } from "../../../core/scene/sheet/setup.ts";
import { uniqueFileNames } from "./file-names.ts";

export const RESOURCE_TABLES: readonly ResourceTable[] = ["groups", "rooms", "teachers"];

export interface Resource extends Column {
  name: string;
  /** Its files' name within the table's folder, without an extension. */
  stem: string;
}

/** Every group, room and teacher, each of which gets files of its own. */
export const resourcesOf = (project: Project): Resource[] =>
  RESOURCE_TABLES.flatMap((table) => {
    const names = project[table].map(({ id }) => columnName(project, { table, id }));
    const stems = uniqueFileNames(names);
    return project[table].map(({ id }, index) => ({ table, id, name: names[index], stem: stems[index] }));
  });

/** For a file that holds a whole series. */
export const sheetFileStem = (project: Project): string =>
  `${[...planTitle(project)].slice(0, 48).join("")} - ${t(`publish.${sheetOf(project).of}`)}`;
