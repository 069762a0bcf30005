// A sheet's settings, its paper and its columns.
import { derived, leavesOf, rowOf } from "../../model/lookup.ts";
import type { Id, Project } from "../../model/project.ts";
import { cycleName } from "../../model/timeline.ts";
import { blocksOfColumn } from "../columns.ts";
import { isRightToLeft } from "../fit-text.ts";

export type Sheet = NonNullable<Project["sheet"]>;

export const DEFAULT_SHEET: Sheet = {
  layout: "horizontal",
  of: "groups",
  level: "main",
  firstColumn: 0,
  columns: null,
  firstCycle: 0,
  cycles: null,
  series: true,
  title: { shown: true, text: "" },
  legend: { shown: false, heading: "", labels: {} },
  cyclePanel: true,
  unitPanel: true,
  paper: "A4",
  orientation: "landscape",
  stretch: true,
  direction: "auto",
};

export const sheetOf = (project: Project): Sheet => project.sheet ?? DEFAULT_SHEET;

/** Upright, in millimetres. */
export const PAPERS: Record<Sheet["paper"], readonly [width: number, height: number]> = {
  A5: [148, 210],
  A4: [210, 297],
  A3: [297, 420],
  A2: [420, 594],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
  Tabloid: [279.4, 431.8],
};

const PIXELS_PER_MILLIMETRE = 96 / 25.4;

/** In CSS pixels, 96 to the inch. */
export function paperSize(sheet: Sheet): { width: number; height: number } {
  const [short, long] = PAPERS[sheet.paper].map((side) => side * PIXELS_PER_MILLIMETRE);
  return sheet.orientation === "landscape" ? { width: long, height: short } : { width: short, height: long };
}

/** The size of a page's scene. On larger paper a vertical sheet holds more, and a horizontal one is enlarged. */
export function pageSize(sheet: Sheet): { width: number; height: number } {
  const { width, height } = paperSize(sheet);
  const enlargement = PAPERS[sheet.paper][0] / PAPERS.A4[0];
  const scale = sheet.layout === "horizontal" ? enlargement : Math.min(1, enlargement);
  return { width: width / scale, height: height / scale };
}

export function readsRightToLeft(project: Project, sheet: Sheet): boolean {
  return sheet.direction === "auto" ? isRightToLeft(cycleName(project.settings, 0)) : sheet.direction === "rtl";
}

/** A group whose parts' blocks take this many times the units of its busiest member is shown part by part. */
const MOST_CROWDING = 1.6;

/** The largest groups that mostly learn together: classes, rather than years or half-classes. */
const mainGroups = derived((project: Project): ReadonlySet<Id> => {
  const load = (id: Id) =>
    blocksOfColumn(project, { table: "groups", id }).reduce((sum, block) => sum + block.duration, 0);
  const main = new Set<Id>();
  const seen = new Set<Id>();
  const visit = (id: Id) => {
    if (seen.has(id)) return;
    seen.add(id);
    const { parts } = rowOf(project.groups, id);
    const isCrowded = parts.length > 0 && load(id) > MOST_CROWDING * Math.max(...leavesOf(project, [id]).map(load));
    if (isCrowded) parts.forEach(visit);
    else main.add(id);
  };
  const parts = new Set(project.groups.flatMap((group) => group.parts));
  for (const { id } of project.groups) if (!parts.has(id)) visit(id);
  return main;
});

/** Every column that the sheet could show, in table order. */
export function sheetColumns(project: Project, { of, level }: Pick<Sheet, "of" | "level">): Id[] {
  if (of !== "groups" || level === "all") return project[of].map((row) => row.id);
  const shown = project.groups.filter((group) =>
    level === "main" ? mainGroups(project).has(group.id) : group.parts.length === 0,
  );
  return shown.map((group) => group.id);
}
