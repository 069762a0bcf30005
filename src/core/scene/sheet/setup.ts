// A sheet's settings, its paper and its columns.
import type { Id, Project } from "../../model/project.ts";
import { cycleName } from "../../model/timeline.ts";
import { isRightToLeft } from "../fit-text.ts";
import { groupsAtLevel } from "../group-levels.ts";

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

/** Every column that the sheet could show, in table order. */
export function sheetColumns(project: Project, { of, level }: Pick<Sheet, "of" | "level">): Id[] {
  return (of === "groups" ? groupsAtLevel(project, level) : project[of]).map((row) => row.id);
}
