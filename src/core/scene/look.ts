// The appearance settings, resolved for one surface into fonts, strokes and fills.
import { derived } from "../model/lookup.ts";
import type { Task } from "../model/project.ts";
import type { Appearance, BackgroundPart, LineName, TextPart } from "./appearance.ts";
import { type FitOptions, fitText, type TextRun } from "./fit-text.ts";
import type { Measure } from "./fonts.ts";
import { inkOn } from "./ink.ts";
import type { Box, Font, Shape, Stroke } from "./shapes.ts";

/** The #rrggbb colours used wherever the planner has chosen none. */
export interface Surface {
  paper: string;
  panel: string;
  majorLine: string;
  minorLine: string;
}

export const PAPER: Surface = { paper: "#ffffff", panel: "#f1f3f6", majorLine: "#7b8494", minorLine: "#d9dde4" };

export interface Look {
  appearance: Appearance;
  surface: Surface;
  measure: Measure;
  /** A screen cannot show text as small as paper can. */
  smallestText?: number;
}

export const backgroundOf = ({ appearance, surface }: Look, part: BackgroundPart): string =>
  appearance.backgrounds[part] ?? (part === "units" || part === "cycles" ? surface.panel : surface.paper);

/** Null if the line is switched off. */
export function strokeOf({ appearance, surface }: Look, name: LineName): Stroke | null {
  const { style, width, colour } = appearance.lines[name];
  if (style === "none" || width === 0 || (name.endsWith("Vertical") && !appearance.verticalLines)) return null;
  const dash = { solid: undefined, dashed: [4 * width + 1, 3 * width], dotted: [width, 2 * width] }[style];
  return { colour: colour ?? (name.startsWith("major") ? surface.majorLine : surface.minorLine), width, dash };
}

/** The mosaic's colour behind a cell, or null if there is no mosaic. */
export function mosaicColour({ mosaic }: Appearance, column: number, row: number): string | null {
  if (!mosaic.shown) return null;
  return mosaic.colours[(Math.floor(column / mosaic.columns) + Math.floor(row / mosaic.rows)) % mosaic.colours.length];
}

const fontsOf = derived(({ typeface, text }: Appearance) => {
  const fonts = Object.entries(text).map(([part, { size, bold, italic }]) => [part, { typeface, size, bold, italic }]);
  return Object.fromEntries(fonts) as Record<TextPart, Font>;
});

export const fontOf = (look: Look, part: TextPart): Font => fontsOf(look.appearance)[part];

export interface Label {
  part: TextPart;
  text: string;
  picture?: Task["picture"];
  /** Overrides the part's font, for a second line under a heading. */
  font?: Font;
}

function besidePicture(box: Box, side: NonNullable<Task["picture"]>["side"]): { picture: Box; rest: Box } {
  if (side === "left" || side === "right") {
    const size = Math.min(box.height, box.width / 3);
    const rest = { ...box, x: side === "left" ? box.x + size + 2 : box.x, width: box.width - size - 2 };
    return { picture: { ...box, x: side === "left" ? box.x : box.x + box.width - size, width: size }, rest };
  }
  const size = Math.min(box.width, box.height * 0.45);
  const rest = { ...box, y: side === "above" ? box.y + size : box.y, height: box.height - size };
  return { picture: { ...box, y: side === "above" ? box.y : box.y + box.height - size, height: size }, rest };
}

/** Labels and their pictures, fitted into a box in their parts' styles, in an ink that reads on the background. */
export function labelShapes(
  look: Look,
  labels: readonly Label[],
  box: Box,
  background: string,
  options?: Partial<FitOptions>,
): Shape[] {
  const shapes: Shape[] = [];
  const runs: TextRun[] = [];
  let rest = box;
  for (const { part, text, picture, font } of labels) {
    const style = look.appearance.text[part];
    if (picture && style.pictures) {
      const boxes = besidePicture(rest, picture.side);
      shapes.push({ kind: "image", picture: picture.id, ...boxes.picture });
      rest = boxes.rest;
    }
    if (!style.shown || !text) continue;
    const colour = style.colour ?? inkOn(background);
    runs.push({ text, font: font ?? fontOf(look, part), colour, shrink: style.shrink });
  }
  const usual = { wrap: look.appearance.longNames === "wrap", smallest: look.smallestText };
  return shapes.concat(fitText(look.measure, runs, rest, { ...usual, ...options }));
}
