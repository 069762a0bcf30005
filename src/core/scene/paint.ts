import type { Id } from "../model/project.ts";
import { cssFont } from "./fonts.ts";
import { type Box, contain, type RectShape, type Shape, type Stroke, type TextShape } from "./shapes.ts";

/** The part of a 2D canvas context that scenes need. The browser's and @napi-rs/canvas's both have it. */
export interface Context2D<Image> {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  globalAlpha: number;
  font: string;
  textAlign: string;
  textBaseline: string;
  direction: string;
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  scale(x: number, y: number): void;
  rotate(angle: number): void;
  beginPath(): void;
  closePath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
  fill(): void;
  stroke(): void;
  clip(): void;
  setLineDash(dash: number[]): void;
  fillText(text: string, x: number, y: number): void;
  drawImage(image: Image, x: number, y: number, width: number, height: number): void;
}

const PATTERN_STEP = 7;
/** From the middle of a line down to its baseline, in font sizes. Canvases disagree on their own "middle". */
export const BASELINE_DROP = 0.35;

function trace<Image>(context: Context2D<Image>, { x, y, width, height, radius }: Box & { radius?: number }): void {
  context.beginPath();
  if (radius) context.roundRect(x, y, width, height, Math.max(0, Math.min(radius, width / 2, height / 2)));
  else context.rect(x, y, width, height);
}

function finish<Image>(context: Context2D<Image>, fill?: string, stroke?: Stroke): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (!stroke) return;
  context.strokeStyle = stroke.colour;
  context.lineWidth = stroke.width;
  if (stroke.dash) context.setLineDash([...stroke.dash]);
  context.stroke();
  if (stroke.dash) context.setLineDash([]);
}

function paintRect<Image>(context: Context2D<Image>, shape: RectShape): void {
  const { x, y, width, height, pattern } = shape;
  trace(context, shape);
  finish(context, shape.fill, pattern ? undefined : shape.stroke);
  if (!pattern) return;
  context.save();
  context.clip();
  context.beginPath();
  if (pattern.kind === "hatch") {
    for (let along = PATTERN_STEP; along < width + height; along += PATTERN_STEP) {
      context.moveTo(x + along, y);
      context.lineTo(x + along - height, y + height);
    }
    finish(context, undefined, { colour: pattern.colour, width: 1.5 });
  } else {
    for (let row = 0; row * PATTERN_STEP < height; row++) {
      for (let left = (row % 2) * PATTERN_STEP; left < width; left += 2 * PATTERN_STEP) {
        context.rect(x + left, y + row * PATTERN_STEP, PATTERN_STEP, PATTERN_STEP);
      }
    }
    finish(context, pattern.colour);
  }
  context.restore();
  if (!shape.stroke) return;
  trace(context, shape);
  finish(context, undefined, shape.stroke);
}

/** Pictures that `imageOf` does not have are left out. */
export function paintShapes<Image extends { width: number; height: number }>(
  context: Context2D<Image>,
  shapes: readonly Shape[],
  imageOf: (picture: Id) => Image | undefined,
): void {
  // Setting a canvas's font parses it, so it is set only when it changes.
  let css = "";
  const paintText = (shape: TextShape) => {
    const { font } = shape;
    if (cssFont(font) !== css) {
      css = cssFont(font);
      context.font = css;
    }
    context.fillStyle = shape.colour;
    context.textAlign = shape.align;
    if (shape.rightToLeft) context.direction = "rtl";
    if (shape.turn) {
      context.save();
      context.translate(shape.x, shape.y);
      context.rotate((shape.turn * Math.PI) / 2);
      context.fillText(shape.text, 0, font.size * BASELINE_DROP);
      context.restore();
    } else context.fillText(shape.text, shape.x, shape.y + font.size * BASELINE_DROP);
    if (shape.rightToLeft) context.direction = "ltr";
  };

  context.textBaseline = "alphabetic";
  for (const shape of shapes) {
    switch (shape.kind) {
      case "rect":
        paintRect(context, shape);
        break;
      case "text":
        paintText(shape);
        break;
      case "line":
        context.beginPath();
        context.moveTo(shape.x1, shape.y1);
        context.lineTo(shape.x2, shape.y2);
        finish(context, undefined, shape.stroke);
        break;
      case "polygon":
        context.beginPath();
        for (const [x, y] of shape.points) context.lineTo(x, y);
        context.closePath();
        finish(context, shape.fill, shape.stroke);
        break;
      case "image": {
        const image = imageOf(shape.picture);
        if (!image) break;
        const { x, y, width, height } = contain(shape, image);
        context.drawImage(image, x, y, width, height);
        break;
      }
      case "group":
        context.save();
        context.globalAlpha *= shape.opacity ?? 1;
        if (shape.place) {
          context.translate(shape.place.x, shape.place.y);
          context.scale(shape.place.scale, shape.place.scale);
        }
        if (shape.clip) {
          trace(context, shape.clip);
          context.clip();
        }
        paintShapes(context, shape.shapes, imageOf);
        context.restore();
        break;
    }
  }
}
