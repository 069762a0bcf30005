import { t } from "../../../core/i18n/index.ts";
import type { Id, Project } from "../../../core/model/project.ts";
import type { Table } from "../grid/table.ts";
import { namedTable, type RowColumn } from "./named.ts";
import { namesIn, namesText, readChoice } from "./values.ts";

const tasksColumn = (project: Project): RowColumn<{ tasks: Id[] }> => ({
  key: "tasks",
  title: t("data.column_tasks"),
  hint: t("data.hint_tasks"),
  width: 420,
  grows: true,
  choices: namesIn(project, "tasks"),
  isList: true,
  cell: ({ tasks }) => namesText(project, "tasks", tasks),
  read: (text, draft) => ({ tasks: draft.idsOf("tasks", text) }),
});

export function conditionsTable(project: Project): Table {
  const kinds = { separately: t("data.kind_separately"), inOrder: t("data.kind_inOrder"), none: t("data.kind_none") };
  return namedTable(project, "conditions", [
    {
      key: "kind",
      title: t("data.column_kind"),
      hint: t("data.hint_kind"),
      width: 120,
      choices: () => Object.values(kinds),
      cell: ({ kind }) => kinds[kind],
      read: (text) => ({ kind: text.trim() ? readChoice(text, kinds) : "none" }),
    },
    tasksColumn(project),
  ]);
}

export const listsTable = (project: Project): Table => namedTable(project, "lists", [tasksColumn(project)]);
