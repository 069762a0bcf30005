import type { Theme } from "@glideapps/glide-data-grid";
import { useMemo, useSyncExternalStore } from "react";
import { entry } from "../../../core/model/lookup.ts";
import type { Picture } from "../../../core/model/project.ts";
import { appearanceOf, DEFAULT_APPEARANCE } from "../../../core/scene/appearance.ts";
import { LINE_HEIGHT } from "../../../core/scene/fit-text.ts";
import type { Measure } from "../../../core/scene/fonts.ts";
import type { Font } from "../../../core/scene/shapes.ts";
import { type ThemeColours, useProject, useThemeColours } from "../../state/index.ts";

export interface Look {
  colours: ThemeColours;
  theme: Partial<Theme>;
  font: Font;
  headerFont: Font;
  measure: Measure;
  /** The font size over the usual one. */
  scale: number;
  wraps: boolean;
  twoLines: number;
  oneLine: number;
  pictures: readonly Picture[];
}

export const cssFont = ({ bold, size, typeface }: Font): string => `${bold ? 500 : 400} ${size}px ${typeface}`;

const MOST_REMEMBERED = 50_000;

function newMeasure(): Measure {
  const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  const widths = new Map<string, number>();
  return (text, font) => {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    return entry(widths, `${font.size}${font.bold}${text}`, () => {
      context.font = cssFont(font);
      return context.measureText(text).width;
    });
  };
}

// Widths taken before a font has loaded are those of its stand-in.
let currentMeasure = newMeasure();
document.fonts.addEventListener("loadingdone", () => {
  currentMeasure = newMeasure();
});

function onFontsLoaded(listener: () => void): () => void {
  document.fonts.addEventListener("loadingdone", listener);
  return () => document.fonts.removeEventListener("loadingdone", listener);
}

const themeOf = (colours: ThemeColours, size: number): Partial<Theme> => ({
  accentColor: colours.accent,
  accentFg: colours.onAccent,
  accentLight: `${colours.accent}24`,
  textDark: colours.text,
  textMedium: colours.textMuted,
  textLight: colours.textMuted,
  textHeader: colours.text,
  textHeaderSelected: colours.onAccent,
  bgCell: colours.surface,
  bgCellMedium: colours.surfaceSunken,
  bgHeader: colours.surfaceSunken,
  bgHeaderHasFocus: colours.pressed,
  bgHeaderHovered: colours.hover,
  borderColor: colours.border,
  headerBottomBorderColor: colours.borderStrong,
  fontFamily: colours.font,
  baseFontStyle: `400 ${size}px`,
  headerFontStyle: `500 ${size}px`,
  markerFontStyle: `${size - 2}px`,
});

export function useLook(): Look {
  const colours = useThemeColours();
  const { interfaceSize: size, longNames } = useProject(appearanceOf);
  const pictures = useProject((project) => project.pictures);
  const measure = useSyncExternalStore(onFontsLoaded, () => currentMeasure);
  return useMemo(() => {
    const font = { typeface: colours.font, size, bold: false, italic: false };
    return {
      colours,
      theme: themeOf(colours, size),
      font,
      headerFont: { ...font, bold: true, size: size - 1 },
      measure,
      scale: size / DEFAULT_APPEARANCE.interfaceSize,
      wraps: longNames === "wrap",
      twoLines: Math.ceil(2 * size * LINE_HEIGHT) + 2,
      oneLine: size + 15,
      pictures,
    };
  }, [colours, size, longNames, pictures, measure]);
}
