// What every part of Arrangement is drawn from, and the small pieces that they share.
import type { Project } from "../../model/project.ts";
import type { RefusalColour } from "../../moves/refusal.ts";
import { type Label, type Look, labelShapes } from "../look.ts";
import type { Align, Box, Shape } from "../shapes.ts";
import type { Frame } from "./frame.ts";

/** The theme's colours, as #rrggbb. */
export type Inks = Record<"text" | "textMuted" | "accent" | "danger" | "warning" | "warningSoft" | "success", string>;

export interface Stage {
  project: Project;
  frame: Frame;
  look: Look;
  inks: Inks;
}

export const REFUSAL_FILLS: Record<RefusalColour, string> = {
  red: "#d92d2d",
  yellow: "#ffd91a",
  white: "#ffffff",
  grey: "#8d939e",
};

export const OVERLAY_COLOUR = "#a855f7";

export const translucent = (colour: string, opacity: number): string =>
  `${colour}${Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0")}`;

export const clipped = (clip: Box, shapes: readonly Shape[]): Shape => ({ kind: "group", clip, shapes });

/** A label that reads from bottom to top. */
export function uprightLabel(look: Look, label: Label, box: Box, background: string, align?: Align): Shape[] {
  const level = { x: 0, y: 0, width: box.height, height: box.width };
  return labelShapes(look, [{ ...label, picture: null }], level, background, { wrap: false, align }).flatMap((shape) =>
    shape.kind === "text" ? { ...shape, x: box.x + shape.y, y: box.y + box.height - shape.x, turn: -1 } : [],
  );
}

/** The unbroken runs, as first and count, among the numbers from `first` to `last` that pass the test. */
export function runsOf(first: number, last: number, test: (at: number) => boolean): [first: number, count: number][] {
  const runs: [number, number][] = [];
  for (let at = first; at <= last; at++) {
    if (!test(at)) continue;
    const run = runs.at(-1);
    if (run && run[0] + run[1] === at) run[1]++;
    else runs.push([at, 1]);
  }
  return runs;
}
