import { BLOCK_DETAILS, type BlockDetail } from "../../../core/edits/merge/incoming.ts";
import { t } from "../../../core/i18n/index.ts";
import { newBlock } from "../../../core/model/create.ts";
import type { Block, Id } from "../../../core/model/project.ts";
import { parseWhole } from "../../../core/text/numbers.ts";
import { checkLimit } from "../limits.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";
import { type Draft, tableOf } from "./draft.ts";
import { UNNUMBERED } from "./read-matrices.ts";

export const MAX_BLOCK_NUMBER = 2 ** 31;

export const blockNumbersIn = (cell: CellReader): Id[] =>
  cell.list().flatMap((value) => {
    const number = parseWhole(value);
    if (number !== null && number >= 0 && number <= MAX_BLOCK_NUMBER) return number;
    return cell.fault(t("workbook.notWholeWithin", { value, least: 0, most: MAX_BLOCK_NUMBER })) ?? [];
  });

/** A block has the number that the sheet gives it, unless an earlier block took that. */
export function readLessons(draft: Draft): { blocks: Block[]; details: BlockDetail[] } {
  const table = tableOf(draft, "lessons");
  if (!table) return { blocks: [], details: [] };
  const { file } = draft.faults;
  let [total, attendances] = [0, 0];
  const lengths = table.rows.map((row) => {
    const cell = row.cell("blocks").required();
    const typed = cell.text();
    for (let at = typed.indexOf("+"); at >= 0; at = typed.indexOf("+", at + 1)) checkLimit(file, "blocks", ++total);
    checkLimit(file, "blocks", ++total);
    return cell;
  });
  if (table.rows.length > 0 && !table.has("groups") && !table.has("teachers")) {
    draft.faults.add({ sheet: lengths[0].place.sheet }, t("workbook.noColumn", { name: "Groups" }));
  }
  // Plain names come first, so that "1A, 1B" is known for a list wherever it stands.
  for (const key of ["groups", "teachers"] as const) {
    for (const row of draft[key].isListed ? [] : table.rows) {
      const cell = row.cell(key);
      for (const name of cell.list()) if (!name.includes(",")) draft[key].obtain(cell, name);
    }
  }
  const used = new Set<Id>();
  const blocks = table.rows.flatMap((row, index) => {
    const named = row.cell("task").required();
    const name = named.text();
    const task = name && (draft.has("tasks") ? draft.tasks.find(named) : draft.tasks.obtain(named, name));
    const shared = {
      groups: draft.groups.obtainAll(row.cell("groups")),
      teachers: draft.teachers.obtainAll(row.cell("teachers")),
      tags: draft.tags.obtainAll(row.cell("tags")),
      size: row.cell("size").whole(),
      enabled: row.cell("enabled").yesNo() ?? true,
      note: row.cell("note").verbatim(),
      lesson: row.cell("lesson").whole(0, MAX_BLOCK_NUMBER),
    };
    const numbers = blockNumbersIn(row.cell("numbers"));
    const durations = lengths[index].lengths() ?? [];
    attendances += durations.length * (shared.groups.length + shared.teachers.length + shared.tags.length);
    checkLimit(file, "attendances", attendances);
    if (!task) return [];
    return durations.map((duration, nth) => {
      const id = nth < numbers.length && !used.has(numbers[nth]) ? numbers[nth] : UNNUMBERED;
      used.add(id);
      return newBlock(id, task.id, { ...shared, duration });
    });
  });
  return { blocks, details: BLOCK_DETAILS.filter((detail) => table.has(detail)) };
}
