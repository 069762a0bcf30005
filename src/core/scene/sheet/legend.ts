import { entry, rowOf } from "../../model/lookup.ts";
import type { Project } from "../../model/project.ts";
import { backgroundOf, fontOf, labelShapes } from "../look.ts";
import { taskLabel } from "../marks.ts";
import { rect, type Shape } from "../shapes.ts";
import { cellsOf } from "./cells.ts";
import type { Drawing } from "./grid.ts";
import { PADDING } from "./metrics.ts";
import type { Page } from "./pages.ts";
import type { Sheet } from "./setup.ts";

/** The colours on a page, each with the names of its tasks. */
export function legendEntries(project: Project, sheet: Sheet, page: Page): { colour: string; tasks: string }[] {
  const names = new Map<string, Set<string>>();
  for (const id of page.columns) {
    for (const cycle of page.bands.flat()) {
      for (const { block } of cellsOf(project, { table: sheet.of, id }, cycle)) {
        const task = rowOf(project.tasks, block.task);
        entry(names, task.colour.toLowerCase(), () => new Set()).add(taskLabel(task.name));
      }
    }
  }
  const entries = Array.from(names, ([colour, tasks]) => ({ colour, tasks: [...tasks].join(", ") }));
  return entries.sort((a, b) => a.tasks.localeCompare(b.tasks));
}

/** The share of the page's height that a legend may take before it is scaled down. */
const TALLEST = 0.25;

/** The legend at the foot of the page, and the height it takes. */
export function legendOf({ look, project, sheet, page, metrics }: Drawing): { height: number; shapes: Shape[] } {
  const { legend } = sheet;
  if (!legend.shown || !look.appearance.text.legend.shown) return { height: 0, shapes: [] };
  const { content } = metrics;
  const font = fontOf(look, "legend");
  const fill = backgroundOf(look, "legend");
  const [step, swatch] = [font.size * 1.7, font.size * 1.1];
  const entries = legendEntries(project, sheet, page);
  const items = [
    ...(legend.heading ? [{ colour: null, text: legend.heading, font: { ...font, bold: true } }] : []),
    ...entries.map(({ colour, tasks }) => ({ colour, text: legend.labels[colour] || tasks, font })),
  ];

  const flow = (width: number) => {
    const shapes: Shape[] = [];
    let [x, y] = [0, 0];
    for (const { colour, text, font } of items) {
      const indent = colour ? swatch * 1.4 : 0;
      const length = Math.min(look.measure(text, font) + 2, width - indent);
      if (x > 0 && x + indent + length > width) [x, y] = [0, y + step];
      const chip = { x, y: y + (step - swatch) / 2, width: swatch, height: swatch };
      if (colour) shapes.push(rect(chip, { fill: colour, radius: Math.min(look.appearance.radius, 2) }));
      const box = { x: x + indent, y, width: length, height: step };
      shapes.push(...labelShapes(look, [{ part: "legend", text, font }], box, fill, { align: "left" }));
      x += indent + length + swatch * 1.3;
    }
    return { shapes, height: items.length > 0 ? y + step : 0 };
  };

  const padding = look.appearance.backgrounds.legend ? PADDING : 0;
  let scale = 1;
  let flowed = flow(content.width - 2 * padding);
  while (flowed.height * scale > content.height * TALLEST) {
    scale *= 0.85;
    flowed = flow((content.width - 2 * padding) / scale);
  }
  const height = flowed.height * scale + 2 * padding;
  const box = { ...content, y: content.y + content.height - height, height };
  const place = { x: box.x + padding, y: box.y + padding, scale };
  return {
    height,
    shapes: [...(padding ? [rect(box, { fill })] : []), { kind: "group", place, shapes: flowed.shapes }],
  };
}
