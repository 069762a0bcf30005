// The sizes of a sheet's parts before the grid is fitted to the page. Paging and drawing both go by them.
import type { Project } from "../../model/project.ts";
import { appearanceOf } from "../appearance.ts";
import { type Box, inset } from "../shapes.ts";
import { pageSize, type Sheet } from "./setup.ts";

export const MARGIN = 34;
export const GAP = 14;
/** Inside a title or legend that has a background of its own. */
export const PADDING = 6;

export interface Metrics {
  /** The page within its margins. */
  content: Box;
  /** These are 0 for a part that is switched off. */
  titleHeight: number;
  unitWidth: number;
  /** The height of a horizontal sheet's cycle panel, and the width of a vertical one's. */
  cyclePanel: number;
  headerHeight: number;
}

export function metricsOf(project: Project, sheet: Sheet): Metrics {
  const { text, timeWidth, backgrounds } = appearanceOf(project);
  const titled = sheet.title.shown && text.title.shown;
  // A single column is named in the title, if there is one.
  const needsHeaders = sheet.layout === "vertical" || (sheet.columns ?? 1) > 1 || !titled;
  return {
    content: inset({ x: 0, y: 0, ...pageSize(sheet) }, MARGIN),
    titleHeight: titled ? text.title.size * 1.9 + (backgrounds.title ? 2 * PADDING : 0) + GAP : 0,
    unitWidth: sheet.unitPanel && text.units.shown ? timeWidth : 0,
    cyclePanel: sheet.cyclePanel && text.cycles.shown ? text.cycles.size * 2.8 : 0,
    headerHeight: needsHeaders && text.groups.shown ? text.groups.size * 2.6 : 0,
  };
}
