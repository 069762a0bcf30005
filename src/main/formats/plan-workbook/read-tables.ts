import { type Incoming, withTimeOf } from "../../../core/edits/merge/incoming.ts";
import { applyPatch, diffProjects, type Patch } from "../../../core/edits/patch.ts";
import { t } from "../../../core/i18n/index.ts";
import { nextId } from "../../../core/model/lookup.ts";
import { type Block, ORDERED_TABLES, type Project, type Settings } from "../../../core/model/project.ts";

import { answerPatch } from "../answer-patch.ts";
import { checkLimit } from "../limits.ts";
import { type Draft, newDraft, type Source } from "./draft.ts";
import { readLessons } from "./read-lessons.ts";
import { matrixBlocks, readMatrix, readRoomUses, UNNUMBERED } from "./read-matrices.ts";
import { placedAs, readPlacements, strayMessage } from "./read-placements.ts";
import { readDetails, readTaskLists, readTasks } from "./read-rows.ts";
import { readRules } from "./read-rules.ts";
import { cyclesUsed, readReservations, readSettings } from "./read-time.ts";

/** Places the blocks, and numbers each as its row of Placements does, or else after all the others. */
function placeAndNumber(draft: Draft, blocks: readonly Block[]): Block[] {
  const { pairs, strays } = readPlacements(draft, blocks);
  for (const row of strays) row.cell.note(`${strayMessage(row)} ${t("workbook.rowLeftOut")}`);
  const used = new Set(blocks.map((block) => block.id));
  const placed = new Map<Block, Block>();
  for (const [row, block] of pairs) {
    const id = block.id === UNNUMBERED && !used.has(row.id) ? row.id : block.id;
    used.add(id);
    placed.set(block, { ...placedAs(block, row), id });
  }
  const all = blocks.map((block) => placed.get(block) ?? block);
  let next = nextId(all);
  return all.map((block) => (block.id === UNNUMBERED ? { ...block, id: next++ } : block)).sort((a, b) => a.id - b.id);
}

/** A term plan has as many cycles as its blocks need. */
function grownFor(source: Source, settings: Settings, blocks: readonly Block[]): Settings {
  const cycles = settings.growCycles ? Math.max(settings.cycles, cyclesUsed(settings, blocks)) : settings.cycles;
  checkLimit(source.faults.file, "units", cycles * settings.unitsPerCycle);
  return cycles === settings.cycles ? settings : { ...settings, cycles };
}

/** Reads whichever tables the source has on top of a project, which is an empty one when a file is opened. */
export function readTables(source: Source, open: Project): Incoming {
  const { settings, calendar } = readSettings(source, open);
  const base = { ...withTimeOf(open, settings), settings, calendar };
  const draft = newDraft(source, base);
  const readLectureRanges = readTasks(draft);
  const readParts = readDetails(draft);
  const counts = readMatrix(draft, "groups");
  readRoomUses(readMatrix(draft, "rooms"));
  readParts();
  const lessons = readLessons(draft);
  readLectureRanges();
  readTaskLists(draft);
  const scope = source.has("lessons") ? "all" : counts ? "matrix" : "none";
  const asked =
    scope === "none" ? base.blocks : matrixBlocks(draft, counts, lessons.blocks.length).concat(lessons.blocks);
  const blocks = placeAndNumber(draft, asked);
  // Only the numbers that the file gives can be what a rule means.
  const rules = readRules(draft, scope === "none" ? blocks : lessons.blocks);
  readReservations(draft);
  source.faults.throwIfAny();
  const tables = Object.fromEntries(ORDERED_TABLES.map((table) => [table, draft[table].rows]));
  const listed = ORDERED_TABLES.filter((table) => draft[table].isListed);
  return {
    project: { ...base, ...tables, settings: grownFor(source, settings, blocks), blocks, rules },
    unlisted: Object.fromEntries(listed.map((table) => [table, draft[table].unmentioned])),
    lessons: scope,
    details: lessons.details,
    hasPlacements: source.has("placements"),
    isNumbered: source.has("placements") || asked.some((block) => block.id !== UNNUMBERED),
  };
}

/** Takes only the Placements. Blocks that it leaves out become unplaced, unless they are locked. */
export function readPlacementsAnswer(source: Source, project: Project): Patch {
  const { faults } = source;
  if (!source.has("placements")) faults.add({}, t("workbook.noSheet", { name: "Placements" }));
  const { pairs, strays } = readPlacements(newDraft(source, project), project.blocks);
  for (const row of strays) row.cell.fault(strayMessage(row));
  for (const [row, block] of pairs) {
    if ((row.duration ?? block.duration) !== block.duration) row.cell.fault(strayMessage(row));
  }
  faults.throwIfAny();
  const answer = new Map(Array.from(pairs, ([{ start, rooms }, { id }]) => [id, { id, start, rooms }]));
  const moved = applyPatch(project, answerPatch(project, answer));
  const rows = new Map(Array.from(pairs, ([row, { id }]) => [id, row]));
  // An answer can add locks, but the project's own outlast it.
  const blocks = moved.blocks.map((block) => {
    const row = rows.get(block.id);
    return row ? placedAs(block, { ...row, locked: block.locked || row.locked }) : block;
  });
  return diffProjects(project, { ...moved, blocks, settings: grownFor(source, project.settings, blocks) });
}
