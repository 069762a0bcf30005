// A workbook with one coloured grid per group, room, teacher or task list.
import type { Border, Style, Worksheet } from "exceljs";
import { unitLabel } from "../../../core/calendar/clock.ts";
import { weeksOf } from "../../../core/calendar/weeks.ts";
import { entry, rowOf } from "../../../core/model/lookup.ts";
import type { Project } from "../../../core/model/project.ts";
import { cycleName } from "../../../core/model/timeline.ts";
import { appearanceOf } from "../../../core/scene/appearance.ts";
import { type Column, columnName } from "../../../core/scene/columns.ts";
import { inkOn } from "../../../core/scene/ink.ts";
import { PAPER } from "../../../core/scene/look.ts";
import { dateCaption, planTitle, weekCaption } from "../../../core/scene/sheet/captions.ts";
import { cellsOf, cellText, longestWord, weeksOfColumn } from "../../../core/scene/sheet/cells.ts";
import { paperSize, readsRightToLeft, sheetColumns, sheetOf } from "../../../core/scene/sheet/setup.ts";
import { argb, newWorkbook, PRINT_MARGINS, sheetNamer, solidFill, workbookBytes } from "../xlsx/writing.ts";
import { safeFileName } from "./file-names.ts";
import type { Output } from "./output.ts";
import { sheetFileStem } from "./resources.ts";

const CYCLE_WIDTH = 26;
const WIDEST_NARROW_LANE = 13;
const UNIT_WIDTH = 14;
const LINE_POINTS = 12.5;
const LETTER_POINTS = 5.5;
/** Rows grow to this many lines, so that a grid that is printed one page wide also fills the page's height. */
const ROOMIEST_ROW = 8;
/** The rest of the height is for margins, headings and the padding of the rows. */
const GRID_SHARE = 0.6;
const EXCEL_PAPERS = { A5: 11, A4: 9, A3: 8, A2: 66, Letter: 1, Legal: 5, Tabloid: 3 };

const styles = new Map<string, Partial<Style>>();

function styleOf(fill: string, bold = false): Partial<Style> {
  return entry(styles, `${fill}${bold}`, () => {
    const edge: Border = {
      style: "thin",
      color: { argb: argb(fill === PAPER.paper ? PAPER.minorLine : PAPER.majorLine) },
    };
    return {
      fill: solidFill(fill),
      font: { name: "Calibri", size: 10, bold, color: { argb: argb(inkOn(fill)) } },
      alignment: { horizontal: "center", vertical: "middle", wrapText: true },
      border: { top: edge, left: edge, bottom: edge, right: edge },
    } as const;
  });
}

function drawGrid(worksheet: Worksheet, project: Project, column: Column): void {
  const { settings } = project;
  const weeks = weeksOfColumn(project, column).map((week) =>
    week.map((cycle) => ({ cycle, cells: cellsOf(project, column, cycle) })),
  );
  // Each weekday gets as many spreadsheet columns as it ever has lanes.
  const lanes = Array.from({ length: Math.max(...weeks.map((week) => week.length)) }, (_, day) =>
    Math.max(1, ...weeks.flatMap((week) => week[day]?.cells.map(({ from, to }) => Math.round(1 / (to - from))) ?? [])),
  );
  const widths = lanes.map((count, day) => {
    const narrow = weeks.flatMap((week) => week[day]?.cells.filter(({ from, to }) => to - from < 1) ?? []);
    const word = longestWord(narrow.flatMap(({ block }) => cellText(project, block, column)));
    return Math.max(Math.min(WIDEST_NARROW_LANE, word + 1), CYCLE_WIDTH / count);
  });
  const columns = [UNIT_WIDTH, ...lanes.flatMap((count, day) => Array<number>(count).fill(widths[day]))];
  worksheet.columns = columns.map((width) => ({ width }));
  const paper = paperSize(sheetOf(project));
  const pagePoints = (columns.reduce((sum, width) => sum + width) * LETTER_POINTS * paper.height) / paper.width;
  const usualLines = Math.max(
    2,
    Math.min(ROOMIEST_ROW, (GRID_SHARE * pagePoints) / settings.unitsPerCycle / LINE_POINTS),
  );
  const put = (
    row: number,
    left: number,
    rows: number,
    columns: number,
    text: string | null,
    style: Partial<Style>,
  ) => {
    Object.assign(worksheet.getCell(row, left), { value: text, style });
    if (rows * columns > 1) worksheet.mergeCells(row, left, row + rows - 1, left + columns - 1);
  };
  const heading = styleOf(PAPER.panel, true);

  weeks.forEach((week, index) => {
    const top = 4 + index * (settings.unitsPerCycle + 2);
    const lines = Array<number>(settings.unitsPerCycle).fill(usualLines);
    put(top, 1, 1, 1, weekCaption(project, week[0].cycle), heading);
    let left = 2;
    week.forEach(({ cycle, cells }, day) => {
      const date = dateCaption(project, cycle);
      put(top, left, 1, lanes[day], cycleName(settings, cycle) + (date && `\n${date}`), heading);
      lines.forEach((_, unit) => {
        if (cells.some((cell) => cell.unit <= unit && unit < cell.unit + cell.units)) return;
        put(top + 1 + unit, left, 1, lanes[day], null, styleOf(PAPER.paper));
      });
      for (const { block, unit, units, from, to } of cells) {
        const [first, next] = [Math.round(from * lanes[day]), Math.round(to * lanes[day])];
        const texts = cellText(project, block, column);
        const style = styleOf(rowOf(project.tasks, block.task).colour);
        put(top + 1 + unit, left + first, units, next - first, texts.join("\n"), style);
        const needed = texts.reduce((sum, text) => sum + Math.ceil(text.length / ((next - first) * widths[day])), 0);
        for (let row = unit; row < unit + units; row++) lines[row] = Math.max(lines[row], needed / units);
      }
      left += lanes[day];
    });
    worksheet.getRow(top).height = 2 * LINE_POINTS + 5;
    lines.forEach((count, unit) => {
      put(top + 1 + unit, 1, 1, 1, unitLabel(settings, unit, appearanceOf(project).unitLabels), styleOf(PAPER.panel));
      worksheet.getRow(top + 1 + unit).height = Math.min(400, count * LINE_POINTS + 5);
    });
    if (index > 0) worksheet.getRow(top - 1).addPageBreak();
  });
}

export function workbookFile(project: Project): Output {
  const sheet = sheetOf(project);
  const ids = sheetColumns(project, sheet);
  const make = async (step: () => Promise<void>) => {
    const workbook = await newWorkbook();
    const nameSheet = sheetNamer();
    for (const id of ids) {
      const column = { table: sheet.of, id };
      const name = columnName(project, column);
      const rightToLeft = readsRightToLeft(project, sheet);
      const worksheet = workbook.addWorksheet(nameSheet(name), {
        views: [{ showGridLines: false, rightToLeft }],
        pageSetup: {
          paperSize: EXCEL_PAPERS[sheet.paper],
          orientation: sheet.orientation,
          fitToPage: true,
          fitToHeight: weeksOf(project).length > 1 ? 0 : 1,
          printTitlesRow: "1:3",
          margins: PRINT_MARGINS,
        },
      });
      drawGrid(worksheet, project, column);
      const alignment = { horizontal: rightToLeft ? "right" : "left" };
      const font = { name: "Calibri", size: 18, bold: true };
      Object.assign(worksheet.getCell("A1"), { value: name, font, alignment });
      Object.assign(worksheet.getCell("A2"), { value: planTitle(project), alignment });
      worksheet.getRow(1).height = 26;
      await step();
    }
    return workbookBytes(workbook);
  };
  return { files: [{ path: `${safeFileName(sheetFileStem(project))}.xlsx`, steps: ids.length, make }] };
}
