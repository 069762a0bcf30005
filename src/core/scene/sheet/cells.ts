// What stands in a column during one cycle. Sheets, workbooks and web pages all lay out the same cells.
import { weeksOf } from "../../calendar/weeks.ts";
import { derived, entry, leavesOf, rowOf } from "../../model/lookup.ts";
import type { Id, PlacedBlock, Project } from "../../model/project.ts";
import { cycleOf, unitOf } from "../../model/timeline.ts";
import { appearanceOf } from "../appearance.ts";
import { blockDetails } from "../block-shapes.ts";
import { blocksOfColumn, type Column } from "../columns.ts";
import { lanesOf } from "../lanes.ts";
import { splitOf, taskLabel } from "../marks.ts";

export interface Cell {
  block: PlacedBlock;
  unit: number;
  units: number;
  /** Its lane, in fractions of the column's width. */
  from: number;
  to: number;
}

const byCycle = derived((_: readonly PlacedBlock[]) => new Map<number, PlacedBlock[]>());

function blocksIn(project: Project, column: Column, cycle: number): readonly PlacedBlock[] {
  const blocks = blocksOfColumn(project, column);
  const cycles = byCycle(blocks);
  if (cycles.size === 0) {
    for (const block of blocks) entry(cycles, cycleOf(project.settings, block.start), () => []).push(block);
  }
  return cycles.get(cycle) ?? [];
}

/** In order of time, and from the first lane to the last. */
export function cellsOf(project: Project, column: Column, cycle: number): Cell[] {
  const members: readonly Id[] = column.table === "groups" ? leavesOf(project, [column.id]) : [];
  const firstMember = (block: PlacedBlock) => {
    const attending = leavesOf(project, block.groups);
    return members.findIndex((member) => attending.includes(member));
  };
  return lanesOf(blocksIn(project, column, cycle), firstMember)
    .map(({ item: block, from, to }) => {
      const unit = unitOf(project.settings, block.start);
      const units = Math.max(1, Math.min(block.duration, project.settings.unitsPerCycle - unit));
      return { block, unit, units, from, to };
    })
    .sort((a, b) => a.unit - b.unit || a.from - b.from);
}

/** Two blocks side by side that each fill one half of a cell split by the same mark become one cell. */
export function joinHalves(project: Project, cells: readonly Cell[]): (Cell & { partner?: PlacedBlock })[] {
  const markOf = ({ block }: Cell) => {
    const split = splitOf(rowOf(project.tasks, block.task).name);
    return split?.labels.includes("") ? split.mark : null;
  };
  const joined: (Cell & { partner?: PlacedBlock })[] = [];
  for (const cell of cells) {
    const last = joined.at(-1);
    const adjoins =
      last && !last.partner && last.unit === cell.unit && last.units === cell.units && last.to === cell.from;
    if (adjoins && markOf(cell) && markOf(cell) === markOf(last)) {
      joined[joined.length - 1] = { ...last, to: cell.to, partner: cell.block };
    } else joined.push(cell);
  }
  return joined;
}

/** A cell in words: its task, then the details that the appearance shows. */
export function cellText(project: Project, block: PlacedBlock, column: Column): string[] {
  const { text } = appearanceOf(project);
  const details = blockDetails(project, block, column).filter(({ part }) => text[part].shown);
  return [taskLabel(rowOf(project.tasks, block.task).name), ...details.map((label) => label.text)];
}

/** The weeks in which the column has a block, or the first one if it has none. */
export function weeksOfColumn(project: Project, column: Column): readonly (readonly number[])[] {
  const weeks = weeksOf(project);
  const used = weeks.filter((week) => week.some((cycle) => blocksIn(project, column, cycle).length > 0));
  return used.length > 0 ? used : weeks.slice(0, 1);
}

/** In letters: how narrow a lane can be, where the text cannot be measured, before a word breaks. */
export const longestWord = (texts: readonly string[]): number =>
  Math.max(0, ...texts.flatMap((text) => text.split(/[\s-]/).map((word) => word.length)));
