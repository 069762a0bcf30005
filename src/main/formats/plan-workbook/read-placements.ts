import { type KeyOf, pairUp, setKey } from "../../../core/edits/merge/pair-up.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Block, Id } from "../../../core/model/project.ts";
import { slotOf } from "../../../core/model/timeline.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";
import type { TableRow } from "../xlsx/table.ts";
import { type Draft, tableOf } from "./draft.ts";
import type { ColumnKey } from "./layout.ts";
import { MAX_BLOCK_NUMBER } from "./read-lessons.ts";
import { UNNUMBERED } from "./read-matrices.ts";
import { cycleIn, unitIn } from "./read-time.ts";
import type { Roster } from "./roster.ts";

/** What tells which block a row means. Null is what the row leaves unsaid. */
interface Likeness {
  id: Id;
  task: Id;
  groups: Id[];
  teachers: Id[] | null;
  duration: number | null;
}

export interface PlacementRow extends Likeness, Pick<Block, "start" | "rooms"> {
  locked: boolean | null;
  breakDropped: boolean | null;
  cell: CellReader;
}

const NOBODY = -1;

/** A name that is gone matches no block, which is reported for the row as a whole. */
const idsIn = (roster: Roster<"groups"> | Roster<"teachers">, cell: CellReader): Id[] => [
  ...new Set(roster.namesIn(cell).map((name) => roster.peek(name)?.id ?? NOBODY)),
];

function readRow(draft: Draft, row: TableRow<ColumnKey<"placements">>): PlacementRow {
  const { settings } = draft;
  const cell = row.cell("task").required();
  const cycle = cycleIn(row.cell("cycle"), settings);
  const unit = cycle === null ? null : unitIn(row.cell("unit").required(), settings);
  const flag = (key: "locked" | "breakDropped") => (row.cell(key).column < 0 ? null : (row.cell(key).yesNo() ?? false));
  const teachers = row.cell("teachers");
  return {
    cell,
    id: row.cell("number").whole(0, MAX_BLOCK_NUMBER) ?? UNNUMBERED,
    task: draft.tasks.peek(cell.text())?.id ?? NOBODY,
    groups: idsIn(draft.groups, row.cell("groups")),
    teachers: teachers.isEmpty ? null : idsIn(draft.teachers, teachers),
    duration: row.cell("duration").whole(),
    start: cycle === null || unit === null ? null : slotOf(settings, cycle, unit),
    rooms: draft.rooms.findAll(row.cell("rooms")),
    locked: flag("locked"),
    breakDropped: flag("breakDropped"),
  };
}

const audience = (item: Likeness) => `${item.task}|${setKey(item.groups)}`;
const staffed = (item: Likeness) => `${audience(item)}|${setKey(item.teachers ?? [])}`;

const ROUNDS: KeyOf<Likeness>[] = [
  (item) => (item.id === UNNUMBERED ? null : `${item.id}|${staffed(item)}|${item.duration}`),
  (item) => (item.duration === null ? null : `${staffed(item)}|${item.duration}`),
  (item) => (item.duration === null ? null : `${audience(item)}|${item.duration}`),
  staffed,
  audience,
];

/**
 * Finds the block that each row of Placements means. A lesson that has changed its length or teacher keeps its place.
 * `strays` are the rows that place a block which does not exist.
 */
export function readPlacements(draft: Draft, blocks: readonly Block[]) {
  const rows = (tableOf(draft, "placements")?.rows ?? []).map((row) => readRow(draft, row));
  const onFirst = blocks.toSorted((a, b) => Number(b.enabled) - Number(a.enabled));
  const { pairs, lefts } = pairUp<Likeness, PlacementRow, Block>(rows, onFirst, ROUNDS);
  return { pairs, strays: lefts.filter((row) => row.start !== null) };
}

export const strayMessage = (row: PlacementRow): string => t("workbook.strayPlacement", { name: row.cell.text() });

export const placedAs = (block: Block, row: PlacementRow): Block => ({
  ...block,
  start: row.start,
  rooms: row.rooms,
  locked: row.locked ?? (block.locked && row.start !== null),
  breakDropped: row.breakDropped ?? block.breakDropped,
});
