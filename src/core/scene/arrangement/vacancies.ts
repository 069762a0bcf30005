// Vacancies: a narrow column for each room (or group), row for row with Arrangement.
import { t } from "../../i18n/index.ts";
import { findBlock } from "../../model/lookup.ts";
import type { Placement } from "../../model/project.ts";
import { distinctCycleName } from "../../model/timeline.ts";
import { fitText } from "../fit-text.ts";
import { backgroundOf, fontOf } from "../look.ts";
import { columnLabel } from "../marks.ts";
import { type Box, inset, line, rect, type Shape } from "../shapes.ts";
import { closedIn, contentsOf, reservedIn } from "./contents.ts";
import { type Resource, range } from "./frame.ts";
import { clipped, REFUSAL_FILLS, runsOf, type Stage, translucent, uprightLabel } from "./stage.ts";

export const VACANCY_WIDTH = 14;
const TITLE_HEIGHT = 16;

export interface Vacancies {
  resources: readonly Resource[];
  width: number;
  scrollX: number;
  /** The slot of Arrangement's first row. The week view has one cycle's worth of rows. */
  firstSlot: number;
}

const shownOf = ({ resources, width, scrollX }: Vacancies) =>
  range(
    Math.floor(scrollX / VACANCY_WIDTH),
    Math.min(resources.length - 1, Math.floor((scrollX + width) / VACANCY_WIDTH)),
  );

const boxOf = ({ frame }: Stage, { scrollX }: Vacancies, resource: number, row: number, rows: number): Box => ({
  x: resource * VACANCY_WIDTH - scrollX,
  y: frame.top(row),
  width: VACANCY_WIDTH - 1,
  height: rows * frame.cellHeight - 1,
});

export function vacancyShapes(stage: Stage, vacancies: Vacancies): Shape[] {
  const { project, frame, look, inks } = stage;
  const { resources, width, firstSlot } = vacancies;
  const { from, to } = frame.visible;
  const contents = contentsOf(project, resources);
  const cycles = range(
    Math.floor((firstSlot + from.row) / frame.units),
    Math.floor((firstSlot + to.row) / frame.units),
  );
  const body = { ...frame.plan, x: 0, width };
  const header = { ...frame.header, x: 0, width };
  const minor = { colour: look.surface.minorLine, width: 1 };
  const major = { colour: look.surface.majorLine, width: 1 };
  const font = { ...fontOf(look, "rooms"), size: 10 };
  const cells: Shape[] = [];
  const names: Shape[] = [];
  for (const row of range(from.row, to.row)) {
    const y = frame.top(row + 1) - 0.5;
    cells.push(line(0, y, width, y, (row + 1) % frame.units === 0 ? major : minor));
  }
  for (const index of shownOf(vacancies)) {
    const resource = resources[index];
    const users = new Uint16Array(to.row - from.row + 1);
    for (const block of cycles.flatMap((cycle) => contents.blocks(index, cycle))) {
      for (let unit = 0; unit < block.duration; unit++) users[block.start + unit - firstSlot - from.row]++;
    }
    const paint = (test: (row: number) => boolean, margin: number, style: Parameters<typeof rect>[1]) => {
      for (const [row, rows] of runsOf(from.row, to.row, test)) {
        cells.push(rect(inset(boxOf(stage, vacancies, index, row, rows), margin), style));
      }
    };
    const [reserved, closed] = [reservedIn(project, resource), closedIn(project, resource)];
    const pattern = { kind: "hatch", colour: translucent(inks.textMuted, 0.5) } as const;
    paint((row) => reserved.has(firstSlot + row) || closed.has(firstSlot + row), 0, { pattern });
    paint((row) => users[row - from.row] > 0, 2, { fill: translucent(inks.textMuted, 0.55), radius: 2 });
    if (resource.table === "rooms") paint((row) => users[row - from.row] > 1, 0, { fill: REFUSAL_FILLS.red });
    const column = boxOf(stage, vacancies, index, from.row, users.length);
    cells.push(
      line(column.x + column.width + 0.5, column.y, column.x + column.width + 0.5, column.y + column.height, minor),
    );
    const label = { part: "rooms", text: columnLabel(resource.name), font } as const;
    const within = { x: column.x, y: TITLE_HEIGHT, width: column.width, height: header.height - TITLE_HEIGHT - 3 };
    names.push(...uprightLabel(look, label, within, backgroundOf(look, "cycles"), "left"));
  }
  const title = frame.week
    ? t("plan.vacanciesOn", { cycle: distinctCycleName(project.settings, cycles[0]) })
    : t("plan.vacancies");
  const titleRun = { text: title, font: { ...font, bold: true }, colour: inks.textMuted, shrink: true };
  return [
    rect(body, { fill: backgroundOf(look, "plan") }),
    clipped(body, cells),
    rect(header, { fill: backgroundOf(look, "cycles") }),
    ...names,
    ...fitText(look.measure, [titleRun], inset({ ...header, height: TITLE_HEIGHT }, 2, 0), { wrap: false }),
    line(0, header.height - 0.5, width, header.height - 0.5, major),
  ];
}

/** The cells that a move in progress wants. */
export function wantedShapes(stage: Stage, vacancies: Vacancies, landing: readonly Placement[]): Shape[] {
  const { project, frame, inks } = stage;
  const contents = contentsOf(project, vacancies.resources);
  const style = { fill: translucent(inks.accent, 0.55), stroke: { colour: inks.accent, width: 2 }, radius: 2 };
  const shapes = landing.flatMap(({ id, start, rooms }) => {
    const block = findBlock(project, id);
    if (!block || start === null) return [];
    return contents
      .resourcesOf({ ...block, rooms })
      .map((index) => rect(boxOf(stage, vacancies, index, start - vacancies.firstSlot, block.duration), style));
  });
  return [clipped({ ...frame.plan, x: 0, width: vacancies.width }, shapes)];
}
