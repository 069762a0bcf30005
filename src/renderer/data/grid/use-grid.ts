// The state of one grid, and the one way by which its cells are written.
import type { DataEditorRef } from "@glideapps/glide-data-grid";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Named } from "../../../core/edits/tables/names.ts";
import { isNumbered } from "../../../core/edits/tables/placeholders.ts";
import { formatList, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { byId } from "../../../core/model/lookup.ts";
import type { Project } from "../../../core/model/project.ts";
import { shortList } from "../../../core/rules/describe.ts";
import { editOrThrow, getProject, useProject } from "../../state/index.ts";
import { colsIn, placesIn, rangesOf, rowsIn, selectionAt, shownRowCount, textAt } from "./selection.ts";
import { CellsRefused, type Entry, type Place, type Refusal, type Table, type TableOf } from "./table.ts";

/** What the line under the grid says of the last write. */
export interface Outcome {
  refused: boolean;
  lines: readonly string[];
  cells: readonly Place[];
}

const MOST_TOLD = 3;

function refusedOutcome(table: Table, refusals: readonly Refusal[]): Outcome {
  const lines = refusals.slice(0, MOST_TOLD).map(({ col, row, reason }) => {
    const rowName = row < table.rowCount ? table.rowName(row) : t("data.rowNumber", { number: row + 1 });
    return t("data.refusedCell", { row: rowName, column: table.columns[col].title, reason });
  });
  if (refusals.length > MOST_TOLD) lines.push(t("data.moreRefused", { count: refusals.length - MOST_TOLD }));
  return { refused: true, lines, cells: refusals };
}

/** Naming what was created makes a slip of the finger plain to see. */
function createdOutcome(before: Project, after: Project): Outcome | null {
  const created = (["tasks", "groups", "teachers", "rooms", "tags"] as const).flatMap((table) => {
    if (after[table] === before[table]) return [];
    const known = byId<Named>(before[table]);
    const isNew = (row: Named, old?: Named) => !old || (old.name !== row.name && isNumbered(table, old.name));
    const names = after[table].flatMap((row) => (isNew(row, known.get(row.id)) ? row.name : []));
    if (names.length === 0) return [];
    return t(`data.created_${table}`, { count: names.length, names: shortList(names) });
  });
  if (created.length === 0) return null;
  return { refused: false, lines: [t("data.created", { what: formatList(created) })], cells: [] };
}

/** `tableOf` must keep its identity from one render to the next. */
export function useGrid(title: string, tableOf: TableOf) {
  const project = useProject();
  const table = useMemo(() => tableOf(project), [tableOf, project]);
  const canvas = useRef<DataEditorRef>(null);
  const [selection, setSelection] = useState(() => selectionAt({ col: 0, row: 0 }));
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const [wanted, setWanted] = useState<Place | null>(null);
  const ranges = rangesOf(selection, table);
  const [col = 0, row = 0] = selection.current?.cell ?? [ranges[0]?.x, ranges[0]?.y];

  /** Returns the reason if it was refused, in which case nothing has changed. */
  function write(typed: readonly Entry[]): string | null {
    const entries = typed.filter((cell) => !table.columns[cell.col].readOnly && cell.text !== textAt(table, cell));
    const before = getProject();
    try {
      if (entries.length > 0) {
        editOrThrow(t("data.editTable", { table: title }), (current) => tableOf(current).write(entries));
      }
      setOutcome(createdOutcome(before, getProject()));
      return null;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof CellsRefused) setOutcome(refusedOutcome(table, error.refusals));
      else setOutcome({ refused: true, lines: error.faults, cells: [] });
      return error.faults[0];
    }
  }

  const reveal = (place: Place) =>
    canvas.current?.scrollTo(place.col, place.row, place.col < table.frozen ? "vertical" : "both");
  // Glide scrolls by the distance from where it last drew, so asking twice would go twice as far.
  useLayoutEffect(() => {
    if (wanted) reveal(wanted);
  }, [wanted]);

  /** Selects cells, and scrolls to them once the table has been drawn with them. */
  function select(place: Place, width = 1, height = 1): void {
    setSelection(selectionAt(place, width, height));
    setWanted({ ...place });
  }

  /** Brings the planner to a row, unless it is -1. A grid that has only just appeared has yet to be measured. */
  function land(row: number, col = 0): void {
    const glide = canvas.current;
    if (row < 0 || !glide) return;
    const isMeasured = glide.getBounds(0, -1) !== undefined;
    requestAnimationFrame(() => {
      if (!isMeasured) return land(row, col);
      select({ col, row });
      canvas.current?.focus();
    });
  }

  return {
    title,
    table,
    tableOf,
    canvas,
    selection,
    ranges,
    /** The cell that typing goes into. */
    active: ranges.length > 0 && col < table.columns.length && row < shownRowCount(table) ? { col, row } : null,
    rows: rowsIn(ranges, table),
    cols: colsIn(ranges),
    outcome,
    setOutcome,
    setSelection,
    select,
    reveal,
    land,
    write,
    fill: (text: string) =>
      write(ranges.flatMap(placesIn).flatMap((place) => (place.row < table.rowCount ? { ...place, text } : []))),
    focus: () => canvas.current?.focus(),
  };
}

export type Grid = ReturnType<typeof useGrid>;
