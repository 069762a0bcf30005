// Defaults are in scene/appearance.ts, so that reading them does not load zod.
import { z } from "zod";

const colour = z.string().regex(/^#[0-9a-f]{6}$/i);
/** Null follows the surface: the window's theme, or white paper. */
const ownColour = colour.nullable();
const length = z.number().nonnegative().max(2000);

const textStyle = z.object({
  shown: z.boolean(),
  size: z.number().min(4).max(200),
  bold: z.boolean(),
  italic: z.boolean(),
  colour: ownColour,
  shrink: z.boolean(),
  pictures: z.boolean(),
});

const lineStyle = z.object({ style: z.enum(["solid", "dashed", "dotted", "none"]), width: length, colour: ownColour });

export const appearanceSchema = z.object({
  typeface: z.string(),
  text: z.object({
    /** Column headers, and the groups named in a block. */
    groups: textStyle,
    tasks: textStyle,
    rooms: textStyle,
    teachers: textStyle,
    conditions: textStyle,
    cycles: textStyle,
    units: textStyle,
    title: textStyle,
    legend: textStyle,
  }),
  longNames: z.enum(["wrap", "shorten"]),
  unitLabels: z.enum(["name", "number", "start", "range"]),
  cellWidth: length.min(8),
  cellHeight: length.min(8),
  timeWidth: length,
  radius: length,
  verticalLines: z.boolean(),
  /** Highlights the row and column under the mouse. */
  pointer: z.boolean(),
  scrolling: z.enum(["smooth", "cells"]),
  /** Draws a line at the present moment when today lies in the plan. */
  nowLine: z.boolean(),
  lines: z.object({
    majorHorizontal: lineStyle,
    minorHorizontal: lineStyle,
    majorVertical: lineStyle,
    minorVertical: lineStyle,
  }),
  /** The line before a group or room whose name begins with "/". */
  dividerColour: colour,
  backgrounds: z.object({ plan: ownColour, units: ownColour, cycles: ownColour, title: ownColour, legend: ownColour }),
  mosaic: z.object({
    shown: z.boolean(),
    colours: z.array(colour).min(1),
    /** The size of a tile, in cells. */
    columns: z.int().min(1),
    rows: z.int().min(1),
  }),
  /** Back to front. The box is in fractions of the page. */
  logos: z.array(
    z.object({
      picture: z.int().nonnegative(),
      x: z.number(),
      y: z.number(),
      width: z.number().positive(),
      height: z.number().positive(),
      inFront: z.boolean(),
    }),
  ),
  /** The font size of tables and controls, in pixels. */
  interfaceSize: z.number().min(10).max(24),
});
