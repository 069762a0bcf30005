import { byId } from "../../../core/model/lookup.ts";
import type { Picture } from "../../../core/model/project.ts";
import { fitText, isRightToLeft } from "../../../core/scene/fit-text.ts";
import type { Box, Font } from "../../../core/scene/shapes.ts";
import { pictureUrl } from "../../../core/scene/svg.ts";
import { cssFont, type Look } from "./look.ts";
import type { Cell, Column } from "./table.ts";

type Context = CanvasRenderingContext2D;

const PADDING = 8;
const GAP = 6;
const INDENT = 14;

const images = new WeakMap<Picture, HTMLImageElement>();

export async function loadPictures(pictures: readonly Picture[]): Promise<void> {
  const loading = pictures.map((picture) => {
    const image = images.get(picture) ?? Object.assign(new Image(), { src: pictureUrl(picture) });
    images.set(picture, image);
    return image.decode();
  });
  await Promise.allSettled(loading);
}

const padded = (box: Box): Box => ({ ...box, x: box.x + PADDING, width: box.width - 2 * PADDING });
const after = (box: Box, taken: number): Box => ({ ...box, x: box.x + taken, width: box.width - taken });

/** Returns the room that is left for the name. */
function drawPicture(context: Context, box: Box, placed: Cell["picture"], look: Look): Box {
  const picture = placed && byId(look.pictures).get(placed.id);
  const image = picture && images.get(picture);
  if (!placed || !image?.naturalWidth) return box;
  const isBeside = placed.side === "left" || placed.side === "right";
  const room = isBeside ? Math.min(box.height - 8, box.width / 3) : box.height / 2 - 2;
  const scale = room / Math.max(image.naturalWidth, image.naturalHeight);
  const [width, height] = [image.naturalWidth * scale, image.naturalHeight * scale];
  const x = placed.side === "right" ? box.x + box.width - width : box.x;
  const middle = box.y + box.height * { left: 0.5, right: 0.5, above: 0.27, below: 0.73 }[placed.side];
  context.drawImage(image, x, middle - height / 2, width, height);
  if (placed.side === "left") return after(box, width + GAP);
  if (placed.side === "right") return { ...box, width: box.width - width - GAP };
  return { ...box, y: placed.side === "above" ? box.y + box.height / 2 : box.y, height: box.height / 2 };
}

interface Label {
  text: string;
  font: Font;
  colour: string;
  align: "left" | "center" | "right";
  wrap: boolean;
}

function drawLabel(context: Context, box: Box, { text, font, colour, align, wrap }: Label, look: Look): void {
  const x = box.x + box.width * { left: 0, center: 0.5, right: 1 }[align];
  const fits = text.length < 200 && look.measure(text, font) <= box.width;
  const lines = fits
    ? [{ text, x, y: box.y + box.height / 2 }]
    : fitText(look.measure, [{ text, font, colour, shrink: false }], box, { wrap, align });
  const isTurned = isRightToLeft(text);
  context.fillStyle = colour;
  context.textAlign = align;
  if (isTurned) context.direction = "rtl";
  for (const line of lines) context.fillText(line.text, line.x, line.y + 1);
  // The grid draws its own parts with the same context.
  if (isTurned) context.direction = "ltr";
  context.textAlign = "start";
}

function drawCheck(context: Context, box: Box, checked: boolean, { colours, font }: Look): void {
  const size = font.size + 2;
  const [x, y] = [Math.round(box.x + (box.width - size) / 2), Math.round(box.y + (box.height - size) / 2)];
  context.save();
  context.beginPath();
  context.roundRect(x + 0.5, y + 0.5, size - 1, size - 1, 3);
  context.fillStyle = checked ? colours.accent : colours.surface;
  context.strokeStyle = checked ? colours.accent : colours.textMuted;
  context.fill();
  context.stroke();
  if (checked) {
    context.beginPath();
    context.moveTo(x + size * 0.25, y + size * 0.52);
    context.lineTo(x + size * 0.43, y + size * 0.7);
    context.lineTo(x + size * 0.76, y + size * 0.32);
    context.lineWidth = 1.8;
    context.strokeStyle = colours.onAccent;
    context.stroke();
  }
  context.restore();
}

export function drawCell(context: Context, rect: Box, cell: Cell, column: Column, look: Look): void {
  const { colours, font } = look;
  const text = cell.shown ?? cell.text;
  if (cell.tint) {
    context.fillStyle = cell.tint === "strong" ? colours.successSoft : colours.accentSoft;
    context.globalAlpha = 0.75;
    context.fillRect(rect.x + 1, rect.y + 1, rect.width - 1, rect.height - 1);
    context.globalAlpha = 1;
  }
  if (cell.checked !== undefined) {
    drawCheck(context, rect, cell.checked, look);
    return;
  }
  let box = after(padded(rect), (cell.indent ?? 0) * INDENT);
  if (cell.swatch) {
    const width = text ? 5 : box.width;
    context.beginPath();
    context.roundRect(box.x, box.y + (box.height - font.size - 4) / 2, width, font.size + 4, 3);
    context.fillStyle = cell.swatch;
    context.fill();
    box = after(box, width + GAP);
  }
  if (!text) return;
  const plain = column.readOnly && !column.wraps ? colours.textMuted : colours.text;
  const colour = cell.tone ? { muted: colours.textMuted, fault: colours.danger }[cell.tone] : plain;
  const label = { text, font, colour, align: column.align ?? "left", wrap: column.wraps || look.wraps } as const;
  drawLabel(context, drawPicture(context, box, cell.picture, look), label, look);
}

/** The least width at which no word of a heading is cut. Its length depends on the language. */
export const headerWidth = (title: string, look: Look): number =>
  Math.ceil(Math.max(...title.split(" ").map((word) => look.measure(word, look.headerFont)))) + 2 * PADDING + 1;

export function drawHeader(context: Context, rect: Box, column: Column, isSelected: boolean, look: Look): void {
  const colour = isSelected ? look.colours.onAccent : look.colours.text;
  const box = drawPicture(context, padded(rect), column.picture, look);
  context.save();
  context.font = cssFont(look.headerFont);
  const align = column.align ?? "left";
  drawLabel(context, box, { text: column.title, font: look.headerFont, colour, align, wrap: true }, look);
  context.restore();
}
