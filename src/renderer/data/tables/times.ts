// The names of the units, and the names and dates of the cycles.
import { chain } from "../../../core/edits/patch.ts";
import {
  deleteCycle,
  insertReservedCycle,
  setCycleCount,
  setUnitsPerCycle,
} from "../../../core/edits/tables/cycles.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Project } from "../../../core/model/project.ts";
import { cycleDate, cycleName, distinctCycleName, unitName } from "../../../core/model/timeline.ts";
import { dateOrderOf, parseDate } from "../../../core/text/dates.ts";
import { tidy } from "../../../core/text/names.ts";
import { type Cell, type Entry, readEach, type Table, withoutBlankRows } from "../grid/table.ts";
import { Draft } from "./draft.ts";

/** What is not listed is shown faintly, as the plan would fill it in. */
const listedOr = (listed: string | null | undefined, implied: string | null): Cell =>
  listed ? { text: listed } : { text: "", shown: implied ?? "", tone: "muted" };

/** Entries past the list's end leave those before them as they were implied. Blanks at the end are dropped. */
function withValues<Value>(listed: readonly Value[], values: [row: number, Value][], implied: (row: number) => Value) {
  const list = [...listed];
  for (const [row, value] of values) {
    if (value) while (list.length <= row) list.push(implied(list.length));
    if (row < list.length) list[row] = value;
  }
  return list.slice(0, list.findLastIndex(Boolean) + 1);
}

const namesOf = (entries: readonly Entry[]) =>
  entries.filter(({ col }) => col === 0).map(({ row, text }): [number, string] => [row, tidy(text)]);

export function unitsTable(project: Project): Table {
  const { settings } = project;
  return {
    columns: [{ key: "name", title: t("data.column_name"), hint: t("data.hint_unitName"), width: 260 }],
    rowCount: settings.unitsPerCycle,
    prompt: t("data.prompt_units"),
    frozen: 0,
    rowName: (row) => unitName(settings, row),
    cell: (_, row) => listedOr(settings.unitNames[row], unitName(settings, row)),
    write(typed) {
      const { entries, added } = withoutBlankRows(typed, settings.unitsPerCycle);
      const draft = new Draft(project);
      if (added > 0) draft.apply(setUnitsPerCycle(project, settings.unitsPerCycle + added));
      const unitNames = withValues(settings.unitNames, namesOf(entries), () => "");
      draft.apply({ settings: { ...draft.project.settings, unitNames } });
      return draft.patch();
    },
    rows: {},
  };
}

function readDates(entries: readonly Entry[]): [number, string | null][] {
  // One date that gives its order away settles it for a whole pasted column.
  const order = entries.map(({ text }) => dateOrderOf(text)).find(Boolean) ?? undefined;
  return readEach(entries, ({ row, text }) => {
    const date = parseDate(text, order);
    if (!date && text.trim()) throw new InputError(t("data.notDate", { text: text.trim() }));
    return [row, date];
  });
}

export function cyclesTable(project: Project): Table {
  const { settings } = project;
  const impliedName = (row: number) => {
    const name = cycleName(settings, row);
    return settings.cycleNames.includes(name) ? name : "";
  };
  return {
    columns: [
      { key: "name", title: t("data.column_name"), hint: t("data.hint_cycleName"), width: 260 },
      { key: "date", title: t("data.column_date"), hint: t("data.hint_date"), width: 140 },
    ],
    rowCount: settings.cycles,
    prompt: t("data.prompt_cycles"),
    frozen: 0,
    rowName: (row) => distinctCycleName(settings, row),
    cell: (col, row) =>
      col === 0
        ? listedOr(settings.cycleNames[row], cycleName(settings, row))
        : listedOr(settings.cycleDates[row], cycleDate(settings, row)),
    write(typed) {
      const { entries, added } = withoutBlankRows(typed, settings.cycles);
      const dates = readDates(entries.filter(({ col }) => col === 1));
      const cycleDates = withValues(settings.cycleDates, dates, (row) => cycleDate(settings, row));
      const cycleNames = withValues(settings.cycleNames, namesOf(entries), impliedName);
      const draft = new Draft(project);
      if (added > 0) draft.apply(setCycleCount(project, settings.cycles + added));
      draft.apply({ settings: { ...draft.project.settings, cycleNames, cycleDates } });
      return draft.patch();
    },
    rows: {
      insert: (at, count) =>
        chain(project, ...Array.from({ length: count }, () => (current: Project) => insertReservedCycle(current, at))),
      remove: (rows) =>
        chain(project, ...rows.toReversed().map((row) => (current: Project) => deleteCycle(current, row))),
    },
  };
}
