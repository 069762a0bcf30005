// The headers and the time column, which stay in view.
import { unitLabel } from "../../calendar/clock.ts";
import { printedDate } from "../../calendar/dates.ts";
import { formatDate } from "../../calendar/days.ts";
import { formatNumber, t } from "../../i18n/index.ts";
import type { Project } from "../../model/project.ts";
import { cycleName, distinctCycleName } from "../../model/timeline.ts";
import { backgroundOf, fontOf, type Label, labelShapes } from "../look.ts";
import { columnLabel } from "../marks.ts";
import { type Box, inset, line, rect, type Shape } from "../shapes.ts";
import { contentsOf, unplacedBlocks } from "./contents.ts";
import { type Frame, range } from "./frame.ts";
import { clipped, type Stage, uprightLabel } from "./stage.ts";

const CYCLE_BAND = 24;

function cycleWords(project: Project, cycle: number): { cycle: string; date?: string } {
  const date = printedDate(project, cycle);
  if (!date) return { cycle: distinctCycleName(project.settings, cycle) };
  return { cycle: cycleName(project.settings, cycle), date: formatDate(date, { day: "numeric", month: "short" }) };
}

export function cycleLabel(project: Project, cycle: number): string {
  const words = cycleWords(project, cycle);
  return words.date ? t("plan.cycleAndDate", words) : words.cycle;
}

/** In a week's header the date has a line of its own. */
function dayLabels({ project, look }: Stage, column: number): Label[] {
  const { cycle, date = "" } = cycleWords(project, column);
  return [
    { part: "cycles", text: cycle },
    { part: "cycles", text: date, font: fontOf(look, "units") },
  ];
}

/** The strip of the time column that names the cycles. It is on the outer edge. */
export function cycleBand({ time, plan, week }: Frame): Box {
  const width = week ? 0 : Math.min(CYCLE_BAND, time.width);
  return { ...time, x: time.x < plan.x ? time.x : time.x + time.width - width, width };
}

function flagShapes({ look, inks }: Stage, missing: number, header: Box): Shape[] {
  const font = { ...fontOf(look, "rooms"), size: 10, bold: true };
  const text = `! ${formatNumber(missing)}`;
  const width = look.measure(text, font) + 8;
  const box = { x: header.x + header.width - width - 2, y: header.y + 2, width, height: 13 };
  return [
    rect(box, { fill: inks.warningSoft, radius: 6, stroke: { colour: inks.warning, width: 0.75 } }),
    { kind: "text", x: box.x + width / 2, y: box.y + 6.5, text, font, colour: inks.warning, align: "center" },
  ];
}

function headerShapes(stage: Stage): Shape[] {
  const { project, frame, look } = stage;
  const contents = contentsOf(project, frame.resources);
  const stroke = { colour: look.surface.minorLine, width: 1 };
  // Names stay level with one another, flagged or not.
  const top = !frame.week && unplacedBlocks(project).length > 0 ? 12 : 0;
  return range(frame.visible.from.column, frame.visible.to.column).flatMap((column) => {
    const box = { ...frame.header, x: frame.left(column), width: frame.cellWidth };
    const { name, picture } = frame.resources[frame.week ? 0 : column];
    const labels: Label[] = frame.week
      ? dayLabels(stage, column)
      : [{ part: "groups", text: columnLabel(name), picture }];
    const missing = frame.week ? 0 : contents.missing(column);
    const within = inset({ ...box, y: top, height: box.height - top }, 3);
    return [
      line(box.x + box.width - 0.5, 0, box.x + box.width - 0.5, box.height, stroke),
      ...labelShapes(look, labels, within, backgroundOf(look, "cycles"), { mayTurn: true }),
      ...(missing > 0 ? flagShapes(stage, missing, box) : []),
    ];
  });
}

function timeShapes({ project, frame, look }: Stage): Shape[] {
  const { time, units, visible } = frame;
  const band = cycleBand(frame);
  const unitsX = band.x === time.x ? time.x + band.width : time.x;
  const shapes: Shape[] = [rect(band, { fill: backgroundOf(look, "cycles") })];
  for (let row = visible.from.row; row <= visible.to.row; row++) {
    const box = { x: unitsX, y: frame.top(row), width: time.width - band.width, height: frame.cellHeight };
    const text = unitLabel(project.settings, row % units, look.appearance.unitLabels);
    shapes.push(...labelShapes(look, [{ part: "units", text }], inset(box, 2, 0), backgroundOf(look, "units")));
    const y = box.y + box.height - 0.5;
    if ((row + 1) % units > 0)
      shapes.push(line(box.x, y, box.x + box.width, y, { colour: look.surface.minorLine, width: 1 }));
    else shapes.push(line(time.x, y, time.x + time.width, y, { colour: look.surface.majorLine, width: 1 }));
  }
  for (const cycle of frame.week ? [] : frame.visibleCycles()) {
    // The name keeps to the part of its cycle that shows.
    const top = Math.max(time.y, frame.top(cycle * units));
    const height = Math.min(time.y + time.height, frame.top((cycle + 1) * units)) - top;
    const label: Label = { part: "cycles", text: cycleLabel(project, cycle) };
    shapes.push(...uprightLabel(look, label, inset({ ...band, y: top, height }, 1, 4), backgroundOf(look, "cycles")));
  }
  return shapes;
}

export function panelShapes(stage: Stage): Shape[] {
  const { frame, look } = stage;
  const { header, time, plan } = frame;
  const width = plan.width + time.width;
  const edge = { colour: look.surface.majorLine, width: 1 };
  const edgeX = time.x < plan.x ? plan.x - 0.5 : time.x + 0.5;
  const shapes: Shape[] = [
    rect({ ...header, x: 0, width }, { fill: backgroundOf(look, "cycles") }),
    clipped(header, headerShapes(stage)),
  ];
  if (time.width > 0) {
    shapes.push(
      rect(time, { fill: backgroundOf(look, "units") }),
      clipped(time, timeShapes(stage)),
      line(edgeX, 0, edgeX, plan.y + plan.height, edge),
    );
  }
  return [...shapes, line(0, header.height - 0.5, width, header.height - 0.5, edge)];
}
