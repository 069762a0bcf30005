// Paints scenes in the window, with the fonts and pictures that exported files use.
import type Konva from "konva";
import { useSyncExternalStore } from "react";
import { byId } from "../../core/model/lookup.ts";
import type { Picture } from "../../core/model/project.ts";
import { BUNDLED_FACES, cssFont, type Measure, measureWith } from "../../core/scene/fonts.ts";
import { paintShapes } from "../../core/scene/paint.ts";
import type { Shape } from "../../core/scene/shapes.ts";
import { pictureUrl } from "../../core/scene/svg.ts";
import { FONT_URLS } from "./font-urls.ts";

function newMeasure(): Measure {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) throw new Error("This browser has no 2D canvas");
  context.textRendering = "geometricPrecision";
  return measureWith(context);
}

let measure = newMeasure();
const listeners = new Set<() => void>();

function refresh(): void {
  measure = newMeasure();
  for (const listener of listeners) listener();
}

// The browser fetches a face when a canvas first asks for it.
for (const { typeface, file, bold, italic } of BUNDLED_FACES) {
  const style = { weight: bold ? "bold" : "normal", style: italic ? "italic" : "normal" };
  const face = new FontFace(typeface, `url("${FONT_URLS[file]}")`, style);
  document.fonts.add(face);
  face.loaded.then(refresh, refresh);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Measures text for a scene. It is a new function whenever a font or picture has arrived, so draw again then. */
export const useMeasure = (): Measure => useSyncExternalStore(subscribe, () => measure);

/** For drawing that happens once, and cannot wait for a second try. */
export async function loadedMeasure(typeface: string): Promise<Measure> {
  const fonts = [false, true].flatMap((bold) => [false, true].map((italic) => ({ typeface, size: 12, bold, italic })));
  await Promise.allSettled(fonts.map((font) => document.fonts.load(cssFont(font))));
  return newMeasure();
}

const images = new WeakMap<Picture, HTMLImageElement>();

function imageOf(picture: Picture | undefined): HTMLImageElement | undefined {
  if (!picture) return undefined;
  let image = images.get(picture);
  if (!image) {
    image = new Image();
    image.onload = refresh;
    image.src = pictureUrl(picture);
    images.set(picture, image);
  }
  return image.naturalWidth > 0 ? image : undefined;
}

/** Takes a canvas's own context, or the one that Konva gives to a shape's `sceneFunc`. */
export function paintScene(
  target: CanvasRenderingContext2D | Konva.Context,
  shapes: readonly Shape[],
  pictures: readonly Picture[],
): void {
  const context = "_context" in target ? target._context : target;
  context.save();
  context.textRendering = "geometricPrecision";
  paintShapes<HTMLImageElement>(context, shapes, (id) => imageOf(byId(pictures).get(id)));
  context.restore();
}
