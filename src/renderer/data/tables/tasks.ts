import { taskFaults } from "../../../core/edits/tables/tasks.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { nameOf } from "../../../core/model/lookup.ts";
import type { Project, Task } from "../../../core/model/project.ts";
import { parseColour } from "../../../core/text/colours.ts";
import type { Table } from "../grid/table.ts";
import { namedTable, type RowColumn } from "./named.ts";
import { namesIn, numberText, readOptionalWhole, readWhole } from "./values.ts";

type NumberField = "duration" | "roomsMin" | "maxSimultaneous" | "earliestStart" | "breakAfter";

const numberColumn = (key: NumberField, width: number, read: (text: string) => number | null): RowColumn<Task> => ({
  key,
  title: t(`data.column_${key}`),
  hint: t(`data.hint_${key}`),
  width,
  align: "right",
  cell: (task) => numberText(task[key]),
  read: (text) => ({ [key]: read(text) }),
});

const rangeColumn = (project: Project, key: "firstGroup" | "lastGroup"): RowColumn<Task> => ({
  key,
  title: t(`data.column_${key}`),
  hint: t("data.hint_lecture"),
  width: 92,
  choices: namesIn(project, "groups"),
  cell: ({ [key]: id }) => (id === null ? "" : nameOf(project, "groups", id)),
  read: (text, draft) => ({ [key]: text.trim() ? draft.idOf("groups", text) : null }),
});

export const tasksTable = (project: Project): Table =>
  namedTable(project, "tasks", [
    {
      key: "colour",
      title: t("data.column_colour"),
      hint: t("data.hint_colour"),
      width: 64,
      cell: ({ colour }) => ({ text: colour, shown: "", swatch: colour }),
      read(text) {
        const colour = parseColour(text);
        if (!colour) throw new InputError(t("data.notColour", { text: text.trim() }));
        return { colour };
      },
    },
    {
      key: "state",
      title: t("data.column_state"),
      hint: t("data.hint_state"),
      width: 160,
      cell(task) {
        const faults = taskFaults(project, task).map((fault) => t(`data.fault_${fault}`));
        return faults.length > 0 ? { text: faults.join("; "), tone: "fault" } : t("data.ready");
      },
    },
    numberColumn("duration", 78, (text) => readWhole(text, 0, LIMITS.unitsPerCycle)),
    numberColumn("roomsMin", 72, (text) => readOptionalWhole(text, 0, LIMITS.rooms) ?? 0),
    numberColumn("maxSimultaneous", 108, (text) => readOptionalWhole(text, 0, LIMITS.blocks)),
    rangeColumn(project, "firstGroup"),
    rangeColumn(project, "lastGroup"),
    numberColumn("earliestStart", 72, (text) => readOptionalWhole(text, 1, LIMITS.units)),
    numberColumn("breakAfter", 60, (text) => readOptionalWhole(text, 0, LIMITS.unitsPerCycle) ?? 0),
  ]);
