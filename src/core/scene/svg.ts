// A sheet as SVG, with real text. Fill patterns belong to the editing canvas and are not written.
import { byId } from "../model/lookup.ts";
import type { Picture } from "../model/project.ts";
import { cssFamily, type Measure } from "./fonts.ts";
import { BASELINE_DROP } from "./paint.ts";
import type { Box, Scene, Shape, Stroke, TextShape } from "./shapes.ts";

export const pictureUrl = (picture: Omit<Picture, "id">): string => `data:${picture.mime};base64,${picture.base64}`;

/** Makes text safe inside an XML or HTML element or attribute. */
export const escapeMarkup = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (sign) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[sign] ?? "&quot;");

type Attributes = Record<string, string | number | undefined>;

const rounded = (value: number) => Math.round(value * 100) / 100;

function element(name: string, attributes: Attributes, content?: string): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`;
  }
  return content === undefined ? `${text}/>` : `${text}>${content}</${name}>`;
}

const paint = (fill?: string, stroke?: Stroke): Attributes => ({
  fill: fill ?? "none",
  stroke: stroke?.colour,
  "stroke-width": stroke?.width,
  "stroke-dasharray": stroke?.dash?.join(" "),
});

const area = ({ x, y, width, height, radius }: Box & { radius?: number }): Attributes => ({
  x,
  y,
  width,
  height,
  rx: radius ? Math.min(radius, width / 2, height / 2) : undefined,
});

function textElement(shape: TextShape, measure: Measure): string {
  const { x, y, text, font } = shape;
  const width = measure(text, font);
  const attributes = {
    x: x + width * { left: 0.5, center: 0, right: -0.5 }[shape.align],
    y: y + font.size * BASELINE_DROP,
    fill: shape.colour,
    "font-family": cssFamily(font.typeface).replaceAll('"', "'"),
    "font-size": font.size,
    "font-weight": font.bold ? "bold" : undefined,
    "font-style": font.italic ? "italic" : undefined,
    "text-anchor": "middle",
    direction: shape.rightToLeft ? "rtl" : undefined,
    // A viewer without the typeface still keeps the text inside its cell.
    textLength: width,
    lengthAdjust: "spacingAndGlyphs",
    transform: shape.turn ? `rotate(${shape.turn * 90} ${rounded(x)} ${rounded(y)})` : undefined,
  };
  return element("text", attributes, escapeMarkup(text));
}

// Several sheets may stand in one page, where ids must not repeat.
let clips = 0;

export function sceneSvg(scene: Scene, pictures: readonly Picture[], measure: Measure, scale = 1): string {
  const write = (shape: Shape): string => {
    switch (shape.kind) {
      case "rect":
        return element("rect", { ...area(shape), ...paint(shape.fill, shape.stroke) });
      case "line": {
        const { x1, y1, x2, y2 } = shape;
        return element("line", { x1, y1, x2, y2, ...paint(undefined, shape.stroke) });
      }
      case "polygon": {
        const points = shape.points.flat().map(rounded).join(" ");
        return element("polygon", { points, ...paint(shape.fill, shape.stroke) });
      }
      case "text":
        return textElement(shape, measure);
      case "image": {
        const picture = byId(pictures).get(shape.picture);
        return picture ? element("image", { ...area(shape), href: pictureUrl(picture) }) : "";
      }
      case "group": {
        const { place, clip, opacity } = shape;
        const id = clip && `clip${++clips}`;
        const transform = place && `translate(${rounded(place.x)} ${rounded(place.y)}) scale(${place.scale})`;
        const content = shape.shapes.map(write).join("\n");
        const group = element("g", { transform, opacity, "clip-path": id && `url(#${id})` }, content);
        return clip ? element("clipPath", { id }, element("rect", area(clip))) + group : group;
      }
    }
  };
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    width: scene.width * scale,
    height: scene.height * scale,
    viewBox: `0 0 ${rounded(scene.width)} ${rounded(scene.height)}`,
  };
  return element("svg", frame, scene.shapes.map(write).join("\n"));
}
