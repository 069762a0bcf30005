import { derived, entry } from "../model/lookup.ts";
import type { Font } from "./shapes.ts";

/** Typefaces that come with the program, and their files: regular, bold, italic, bold italic. */
export const BUNDLED_TYPEFACES = {
  "DejaVu Sans Condensed": ["", "-Bold", "-Oblique", "-BoldOblique"].map((face) => `DejaVuSansCondensed${face}.ttf`),
  "DejaVu Sans": ["", "-Bold", "-Oblique", "-BoldOblique"].map((face) => `DejaVuSans${face}.ttf`),
  "DejaVu Serif Condensed": ["", "-Bold", "-Italic", "-BoldItalic"].map((face) => `DejaVuSerifCondensed${face}.ttf`),
};
export const DEFAULT_TYPEFACE: keyof typeof BUNDLED_TYPEFACES = "DejaVu Sans Condensed";

/** The default typeface's upright files under another name: its italics have no Arabic. */
export const FALLBACK_TYPEFACE = "Horarium Fallback";

/** Every face that a painter has to load before it can measure. */
export const BUNDLED_FACES = Object.entries({
  ...BUNDLED_TYPEFACES,
  [FALLBACK_TYPEFACE]: BUNDLED_TYPEFACES[DEFAULT_TYPEFACE].slice(0, 2),
}).flatMap(([typeface, files]) =>
  files.map((file, face) => ({ typeface, file, bold: face % 2 > 0, italic: face > 1 })),
);

export const cssFamily = (typeface: string): string =>
  `"${typeface.replace(/[^\p{L}\p{N} ._-]/gu, "")}", "${FALLBACK_TYPEFACE}", sans-serif`;

export const cssFont = derived(
  (font: Font) =>
    `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${font.size}px ${cssFamily(font.typeface)}`,
);

/** The width of a line of text. */
export type Measure = (text: string, font: Font) => number;

const MEASURED_SIZE = 100;
const MOST_REMEMBERED = 200_000;

/** Asks the canvas once per text and face, and scales the answer to any size. */
export function measureWith(context: { font: string; measureText(text: string): { width: number } }): Measure {
  const faces = new Map<string, Map<string, number>>();
  let current: unknown;
  return (text, font) => {
    const widths = entry(faces, `${+font.bold}${+font.italic}${font.typeface}`, () => new Map());
    let width = widths.get(text);
    if (width === undefined) {
      if (current !== widths) context.font = cssFont({ ...font, size: MEASURED_SIZE });
      current = widths;
      if (widths.size > MOST_REMEMBERED) widths.clear();
      width = context.measureText(text).width / MEASURED_SIZE;
      widths.set(text, width);
    }
    return width * font.size;
  };
}
