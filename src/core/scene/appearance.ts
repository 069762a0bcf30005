import type { Project } from "../model/project.ts";
import { DEFAULT_TYPEFACE } from "./fonts.ts";

export type Appearance = NonNullable<Project["appearance"]>;
export type TextPart = keyof Appearance["text"];
export type TextStyle = Appearance["text"][TextPart];
export type LineName = keyof Appearance["lines"];
export type BackgroundPart = keyof Appearance["backgrounds"];
export type Logo = Appearance["logos"][number];

const text = (size: number, style?: Partial<TextStyle>): TextStyle => ({
  shown: true,
  size,
  bold: false,
  italic: false,
  colour: null,
  shrink: true,
  pictures: true,
  ...style,
});

export const DEFAULT_APPEARANCE: Appearance = {
  typeface: DEFAULT_TYPEFACE,
  text: {
    groups: text(13, { bold: true }),
    tasks: text(13, { bold: true }),
    rooms: text(11),
    teachers: text(11),
    conditions: text(11, { shown: false, italic: true }),
    cycles: text(13, { bold: true }),
    units: text(11),
    title: text(26, { bold: true }),
    legend: text(11),
  },
  longNames: "wrap",
  unitLabels: "name",
  cellWidth: 104,
  cellHeight: 36,
  timeWidth: 84,
  radius: 4,
  verticalLines: true,
  pointer: true,
  scrolling: "smooth",
  nowLine: true,
  lines: {
    majorHorizontal: { style: "solid", width: 1, colour: null },
    minorHorizontal: { style: "solid", width: 1, colour: null },
    majorVertical: { style: "solid", width: 1, colour: null },
    minorVertical: { style: "solid", width: 1, colour: null },
  },
  dividerColour: "#c2410c",
  backgrounds: { plan: null, units: null, cycles: null, title: null, legend: null },
  mosaic: { shown: false, colours: ["#ffffff", "#eef2f7"], columns: 1, rows: 1 },
  logos: [],
  interfaceSize: 13,
};

export const appearanceOf = (project: Project): Appearance => project.appearance ?? DEFAULT_APPEARANCE;
