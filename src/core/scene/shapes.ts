// A scene is plain data. paint.ts draws it on any canvas, on screen or in a file.
import type { Id } from "../model/project.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Stroke {
  colour: string;
  width: number;
  dash?: readonly number[];
}

export interface Font {
  typeface: string;
  size: number;
  bold: boolean;
  italic: boolean;
}

export interface RectShape extends Box {
  kind: "rect";
  fill?: string;
  /** Drawn over the fill. Give it a translucent colour to keep labels readable. */
  pattern?: { kind: "hatch" | "chequer"; colour: string };
  stroke?: Stroke;
  radius?: number;
}

export interface LineShape {
  kind: "line";
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  stroke: Stroke;
}

export interface PolygonShape {
  kind: "polygon";
  points: readonly (readonly [x: number, y: number])[];
  fill?: string;
  stroke?: Stroke;
}

export type Align = "left" | "center" | "right";

/** One line of text. `y` is the middle of the line, and `x` the edge or middle that `align` names. */
export interface TextShape {
  kind: "text";
  x: number;
  y: number;
  text: string;
  font: Font;
  colour: string;
  align: Align;
  rightToLeft?: boolean;
  /** Quarter turns clockwise about (x, y): at -1 it reads from bottom to top. */
  turn?: number;
}

/** One of the project's pictures, as large as fits in the box without distortion. */
export interface ImageShape extends Box {
  kind: "image";
  picture: Id;
}

export interface GroupShape {
  kind: "group";
  shapes: readonly Shape[];
  /** Moves the group's origin, and scales its shapes and its clip about it. */
  place?: { x: number; y: number; scale: number };
  clip?: Box & { radius?: number };
  opacity?: number;
}

export type Shape = RectShape | LineShape | PolygonShape | TextShape | ImageShape | GroupShape;

export interface Scene {
  width: number;
  height: number;
  shapes: readonly Shape[];
}

export const rect = ({ x, y, width, height }: Box, paint: Omit<RectShape, "kind" | keyof Box>): RectShape => ({
  kind: "rect",
  x,
  y,
  width,
  height,
  ...paint,
});

export const line = (x1: number, y1: number, x2: number, y2: number, stroke: Stroke): LineShape => ({
  kind: "line",
  x1,
  y1,
  x2,
  y2,
  stroke,
});

export const inset = (box: Box, across: number, down = across): Box => ({
  x: box.x + across,
  y: box.y + down,
  width: Math.max(0, box.width - 2 * across),
  height: Math.max(0, box.height - 2 * down),
});

/** The largest box with these proportions that fits in the middle of another. */
export function contain(box: Box, size: { width: number; height: number }): Box {
  const scale = Math.min(box.width / size.width, box.height / size.height);
  return inset(box, (box.width - size.width * scale) / 2, (box.height - size.height * scale) / 2);
}
