// The whole plan, small.
import { rowOf } from "../../model/lookup.ts";
import { isPlaced, type Project } from "../../model/project.ts";
import { type Box, rect, type Shape } from "../shapes.ts";
import { printRange } from "../sheet/pages.ts";
import { contentsOf } from "./contents.ts";
import type { Area, Frame } from "./frame.ts";

type Size = Pick<Box, "width" | "height">;
type Grid = Pick<Frame, "resources" | "columns" | "rows" | "cellOf">;

/** Cells smaller than this many pixels share a dot. */
const DOT = 3;

export function overviewShapes(project: Project, grid: Grid, size: Size): Shape[] {
  const across = Math.max(1, Math.min(grid.columns, Math.floor(size.width / DOT)));
  const down = Math.max(1, Math.min(grid.rows, Math.floor(size.height / DOT)));
  const contents = contentsOf(project, grid.resources);
  const tasks = new Int32Array(across * down).fill(-1);
  for (const block of project.blocks) {
    if (!isPlaced(block)) continue;
    for (const resource of contents.resourcesOf(block)) {
      const { column, row } = grid.cellOf(resource, block.start);
      const first = Math.floor((column * across) / grid.columns) * down;
      for (let each = row; each < Math.min(grid.rows, row + block.duration); each++) {
        tasks[first + Math.floor((each * down) / grid.rows)] = block.task;
      }
    }
  }
  const [width, height] = [size.width / across, size.height / down];
  const gap = width > 8 ? 1 : 0;
  const shapes: Shape[] = [];
  for (const [at, task] of tasks.entries()) {
    if (task < 0) continue;
    const box = { x: Math.floor(at / down) * width, y: (at % down) * height, width: width - gap, height };
    shapes.push(rect(box, { fill: rowOf(project.tasks, task).colour }));
  }
  return shapes;
}

/** A frame round some cells. It stays large enough to see in the largest plan. */
export function overviewFrame(grid: Grid, size: Size, { from, to }: Area, colour: string, dash?: number[]): Shape {
  const [across, down] = [(size.width - 2) / grid.columns, (size.height - 2) / grid.rows];
  const width = Math.max(4, (to.column - from.column + 1) * across);
  const height = Math.max(4, (to.row - from.row + 1) * down);
  const x = 1 + Math.min(from.column * across, size.width - 2 - width);
  const y = 1 + Math.min(from.row * down, size.height - 2 - height);
  return rect({ x, y, width, height }, { stroke: { colour, width: 2, dash } });
}

/** The cells that are printed. Where a sheet has other columns than Arrangement, only its cycles can be shown. */
export function printArea(project: Project, grid: Grid): Area {
  const { of, columns, firstCycle, cycles } = printRange(project);
  const printed = grid.resources.flatMap(({ table, id }, index) => (table === of && columns.includes(id) ? index : []));
  const { unitsPerCycle } = project.settings;
  return {
    from: grid.cellOf(printed[0] ?? 0, firstCycle * unitsPerCycle),
    to: grid.cellOf(printed.at(-1) ?? grid.resources.length - 1, (firstCycle + cycles) * unitsPerCycle - 1),
  };
}
