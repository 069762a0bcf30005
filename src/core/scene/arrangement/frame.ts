// Arrangement's geometry: which resource and slot each cell stands for, and where it lies in the window.
import { unitLabel } from "../../calendar/clock.ts";
import { derived, entry } from "../../model/lookup.ts";
import type { Project, Task } from "../../model/project.ts";
import { reachableCycles } from "../../moves/live-board.ts";
import { appearanceOf, DEFAULT_APPEARANCE } from "../appearance.ts";
import type { Column } from "../columns.ts";
import type { Box } from "../shapes.ts";

export type Resource = Column & Pick<Task, "name" | "picture">;

export interface Cell {
  column: number;
  row: number;
}

/** Both corners are included. */
export interface Area {
  from: Cell;
  to: Cell;
}

export interface Point {
  x: number;
  y: number;
}

export interface FrameOptions {
  resources: readonly Resource[];
  /** Shows the one resource with its cycles side by side. */
  week: boolean;
  width: number;
  height: number;
  scroll: Point;
  zoom: number;
  timeSide: "left" | "right" | null;
  /** Leaves height for the title and the upright names of Vacancies. */
  tallHeader: boolean;
}

const MOST_STRETCH = 2.2;
const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

/** A cell whose size the planner has not set grows to use the window. */
const stretched = (size: number, standard: number, room: number) =>
  size === standard ? clamp(Math.floor(room), size, size * MOST_STRETCH) : size;

const labelLengths = derived((_: Project["settings"]) => new Map<string, number>());

/** Unless the planner has set it, the time column is no wider than the units' labels need. */
function timeWidthOf(project: Project): number {
  const { timeWidth, unitLabels, text } = appearanceOf(project);
  if (timeWidth !== DEFAULT_APPEARANCE.timeWidth) return timeWidth;
  const { settings } = project;
  const longest = entry(labelLengths(settings), unitLabels, () =>
    Math.max(...range(0, settings.unitsPerCycle - 1).map((unit) => unitLabel(settings, unit, unitLabels).length)),
  );
  return Math.min(timeWidth, 28 + Math.ceil(0.6 * text.units.size * longest));
}

export class Frame {
  readonly resources: readonly Resource[];
  readonly week: boolean;
  readonly units: number;
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The parts of the stage. */
  readonly plan: Box;
  readonly header: Box;
  readonly time: Box;
  readonly scroll: Point;
  /** The cells of which any part shows. */
  readonly visible: Area;

  constructor(project: Project, { resources, week, width, height, scroll, zoom, timeSide, tallHeader }: FrameOptions) {
    const appearance = appearanceOf(project);
    const cycles = reachableCycles(project);
    this.resources = resources;
    this.week = week;
    this.units = project.settings.unitsPerCycle;
    this.columns = week ? cycles : resources.length;
    this.rows = week ? this.units : cycles * this.units;
    const timeWidth = timeSide ? timeWidthOf(project) + (week ? 0 : 16) : 0;
    const top = Math.max(tallHeader ? 68 : 40, Math.round(appearance.text.groups.size * 2));
    this.plan = { x: timeSide === "left" ? timeWidth : 0, y: top, width: width - timeWidth, height: height - top };
    this.header = { ...this.plan, y: 0, height: top };
    this.time = { ...this.plan, x: timeSide === "left" ? 0 : this.plan.width, width: timeWidth };
    const across = stretched(appearance.cellWidth, DEFAULT_APPEARANCE.cellWidth, this.plan.width / this.columns);
    const down = stretched(appearance.cellHeight, DEFAULT_APPEARANCE.cellHeight, this.plan.height / this.rows);
    this.cellWidth = Math.max(4, Math.round(across * zoom));
    this.cellHeight = Math.max(4, Math.round(down * zoom));
    // Rounding up lets the last cell come wholly into view.
    const settle = (offset: number, cell: number) =>
      appearance.scrolling === "cells" ? Math.ceil(offset / cell - 0.02) * cell : Math.round(offset);
    this.scroll = { x: settle(scroll.x, this.cellWidth), y: settle(scroll.y, this.cellHeight) };
    const corner = { x: this.plan.x + this.plan.width - 1, y: height - 1 };
    this.visible = { from: this.nearestCell(this.plan), to: this.nearestCell(corner) };
  }

  slotAt({ column, row }: Cell): number {
    return this.week ? column * this.units + row : row;
  }

  /** The cell's place in `resources`. */
  resourceAt({ column }: Cell): number {
    return this.week ? 0 : column;
  }

  cellOf(resource: number, slot: number): Cell {
    if (!this.week) return { column: resource, row: slot };
    const column = Math.floor(slot / this.units);
    return { column, row: slot - column * this.units };
  }

  left(column: number): number {
    return this.plan.x + column * this.cellWidth - this.scroll.x;
  }

  top(row: number): number {
    return this.plan.y + row * this.cellHeight - this.scroll.y;
  }

  boxOf({ column, row }: Cell, rows = 1, columns = 1): Box {
    return { x: this.left(column), y: this.top(row), width: columns * this.cellWidth, height: rows * this.cellHeight };
  }

  boxOfArea({ from, to }: Area): Box {
    return this.boxOf(from, to.row - from.row + 1, to.column - from.column + 1);
  }

  /** The cell under a point, as if the grid went on for ever. */
  cellUnder({ x, y }: Point): Cell {
    return {
      column: Math.floor((x - this.plan.x + this.scroll.x) / this.cellWidth),
      row: Math.floor((y - this.plan.y + this.scroll.y) / this.cellHeight),
    };
  }

  within({ column, row }: Cell): Cell {
    return { column: clamp(column, 0, this.columns - 1), row: clamp(row, 0, this.rows - 1) };
  }

  nearestCell(point: Point): Cell {
    return this.within(this.cellUnder(point));
  }

  /** The cycles of which any part shows. */
  visibleCycles(): number[] {
    const { from, to } = this.visible;
    return range(Math.floor(this.slotAt(from) / this.units), Math.floor(this.slotAt(to) / this.units));
  }

  visibleResources(): number[] {
    return range(this.resourceAt(this.visible.from), this.resourceAt(this.visible.to));
  }
}

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

export const areaBetween = (a: Cell, b: Cell): Area => ({
  from: { column: Math.min(a.column, b.column), row: Math.min(a.row, b.row) },
  to: { column: Math.max(a.column, b.column), row: Math.max(a.row, b.row) },
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
