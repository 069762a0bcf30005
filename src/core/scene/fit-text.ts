import { derived } from "../model/lookup.ts";
import { cssFont, type Measure } from "./fonts.ts";
import type { Align, Box, Font, TextShape } from "./shapes.ts";

/** One label. The labels of a box are stacked, and the later ones are the first to give way. */
export interface TextRun {
  text: string;
  font: Font;
  colour: string;
  shrink: boolean;
}

export interface FitOptions {
  wrap: boolean;
  align?: Align;
  /** In a tall, narrow box the text may be turned on its side, if more of it fits that way. */
  mayTurn?: boolean | "always";
  /** Text is not shrunk below this size. */
  smallest?: number;
}

interface Line {
  run: number;
  text: string;
  font: Font;
}

interface Fit {
  lines: Line[];
  /** The scale at which everything fits, or below zero by the share of the letters lost, and 1 more if the first label lost any. */
  quality: number;
}

export const LINE_HEIGHT = 1.18;
const SMALLEST_SIZE = 7;
const SCALES = [1, 0.93, 0.86, 0.79, 0.72, 0.65, 0.58];
const MOST_REMEMBERED = 50_000;

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;
/** Whether the first letter belongs to a script that is read from the right. */
export const isRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

// A line may end after a space, after a joining sign between words, or after an ideograph.
const BREAKS = /(?<= |\p{L}{2}[-/_+,](?=\p{L}{2})|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u;
let segmenter: Intl.Segmenter | undefined;

function shorten(measure: Measure, text: string, font: Font, width: number): string {
  if (measure(text, font) <= width) return text;
  segmenter ??= new Intl.Segmenter();
  const letters = /^[ -\u02ff]*$/.test(text) ? [...text] : Array.from(segmenter.segment(text), (part) => part.segment);
  const cut = (count: number) => `${letters.slice(0, count).join("").trimEnd()}…`;
  // The letters' own widths give a close guess without asking the canvas about every prefix.
  let count = 0;
  for (let used = measure("…", font); count < letters.length; count++) {
    used += measure(letters[count], font);
    if (used > width) break;
  }
  while (count > 0 && measure(cut(count), font) > width) count--;
  return count > 0 ? cut(count) : "";
}

function wrapLines(measure: Measure, text: string, font: Font, width: number): string[] {
  if (measure(text, font) <= width) return [text];
  const lines = [""];
  let used = 0;
  for (const piece of text.split(BREAKS)) {
    if (used > 0 && used + measure(piece.trimEnd(), font) > width) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += piece;
    used += measure(piece, font);
  }
  return lines;
}

const heightOf = (lines: readonly Line[]) => lines.reduce((sum, { font }) => sum + font.size * LINE_HEIGHT, 0);

function fitLines(measure: Measure, runs: readonly TextRun[], width: number, height: number, options: FitOptions): Fit {
  const { wrap, smallest = SMALLEST_SIZE } = options;
  const texts = runs.map((run) => run.text.replace(/[\s\p{Cc}]+/gu, " ").trim());
  const scaled = (run: number, scale: number): Font => {
    const { font, shrink } = runs[run];
    const size = Math.max(Math.min(font.size, smallest), Math.round(font.size * scale * 4) / 4);
    return shrink && size !== font.size ? { ...font, size } : font;
  };
  const linesOf = (run: number, font: Font): Line[] => {
    if (!texts[run]) return [];
    return (wrap ? wrapLines(measure, texts[run], font, width) : [texts[run]]).map((text) => ({ run, text, font }));
  };
  const isNarrow = (lines: Line[]) => lines.every(({ text, font }) => measure(text.trimEnd(), font) <= width);

  // One long word shrinks its own label only; lack of height shrinks them all.
  const widest = runs.map((_, run) => SCALES.find((scale) => isNarrow(linesOf(run, scaled(run, scale)))) ?? 0);
  let wrapped: Line[][] = [];
  for (const scale of SCALES) {
    wrapped = runs.map((_, run) => linesOf(run, scaled(run, Math.min(scale, widest[run] || (SCALES.at(-1) ?? 1)))));
    const lines = wrapped.flat();
    if (heightOf(lines) > height) continue;
    if (!widest.includes(0)) return { lines, quality: Math.min(scale, ...widest) };
    break;
  }

  // Not all of it fits. The first label takes up to two lines, the others one each, and then they share what is left.
  const counts = wrapped.map(() => 0);
  let left = height;
  const grant = (run: number, upTo: number) => {
    for (; counts[run] < Math.min(upTo, wrapped[run].length); counts[run]++) {
      const needed = wrapped[run][0].font.size * LINE_HEIGHT;
      if (needed > left) return;
      left -= needed;
    }
  };
  for (const run of runs.keys()) grant(run, run === 0 ? 2 : 1);
  for (const run of runs.keys()) grant(run, Number.POSITIVE_INFINITY);
  const lines = wrapped.flatMap((own, run) =>
    own.slice(0, counts[run]).map((line, index) => {
      const rest = own.slice(index, index === counts[run] - 1 ? undefined : index + 1).map(({ text }) => text);
      return { ...line, text: shorten(measure, rest.join("").trimEnd(), line.font, width) };
    }),
  );
  if (counts[0] === 1 && lines[0].text === texts[0]) {
    // The height that is too little for another line goes back to the first label.
    const most = lines[0].font.size + left / LINE_HEIGHT;
    const fits = (font: Font) => font.size <= most && measure(texts[0], font) <= width;
    lines[0].font = SCALES.map((scale) => scaled(0, scale)).find(fits) ?? lines[0].font;
  }
  const lost = (run: number) => {
    const kept = lines.reduce((sum, line) => sum + (line.run === run ? line.text.replace(/…$/, "").length + 1 : 0), 0);
    return Math.max(0, texts[run].length - kept);
  };
  const lostInAll = runs.reduce((sum, _, run) => sum + lost(run), 0);
  const quality = -lostInAll / (texts.join("").length + 1) - (lost(0) > 0 ? 1 : 0);
  return { lines: lines.filter((line) => line.text), quality };
}

/** For a wide, low box: neighbouring labels of one style share a line. Each label keeps its place in the list. */
function joinAlike(runs: readonly TextRun[]): TextRun[] {
  const joined = runs.map((run) => ({ ...run }));
  for (let index = joined.length - 1; index > 1; index--) {
    const [before, run] = [joined[index - 1], joined[index]];
    if (before.colour !== run.colour || cssFont(before.font) !== cssFont(run.font)) continue;
    before.text += ` · ${run.text}`;
    run.text = "";
  }
  return joined;
}

type Layout = { turned: boolean; lines: (Line & { offset: number; rightToLeft: boolean })[] };
const layoutsOf = derived((_: Measure) => new Map<string, Layout>());

function layOut(
  measure: Measure,
  runs: readonly TextRun[],
  width: number,
  height: number,
  options: FitOptions,
): Layout {
  const fitBest = (across: number, down: number): Fit => {
    const stacked = fitLines(measure, runs, across, down, options);
    if (stacked.quality === 1 || runs.length < 3) return stacked;
    const joined = fitLines(measure, joinAlike(runs), across, down, options);
    // A joined label that wraps again has gained nothing but a stray dot.
    const gains = joined.quality > stacked.quality && !joined.lines.some(({ text }) => /^·|· ?$/.test(text));
    return gains ? joined : stacked;
  };
  const level = fitBest(width, height);
  const tryTurning = options.mayTurn === "always" || (options.mayTurn && height > width && level.quality < 0.7);
  const upright = tryTurning ? fitBest(height, width) : level;
  const turned = options.mayTurn === "always" || upright.quality > level.quality + 0.1;
  const { lines } = turned ? upright : level;
  let top = -heightOf(lines) / 2;
  return {
    turned,
    lines: lines.map((line) => {
      const step = line.font.size * LINE_HEIGHT;
      top += step;
      const rightToLeft = isRightToLeft(runs[line.run].text);
      return { ...line, text: line.text.trimEnd(), offset: top - step / 2, rightToLeft };
    }),
  };
}

/** Stacks labels in the middle of a box: wrapped, then shrunk, then shortened, so that nothing sticks out of it. */
export function fitText(measure: Measure, runs: readonly TextRun[], box: Box, options: FitOptions): TextShape[] {
  const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
  if (width < 4 || height < 4) return [];
  let key = `${width}|${height}|${options.wrap}|${options.mayTurn}|${options.smallest}`;
  for (const { text, font, shrink, colour } of runs) {
    key += `\n${font.typeface}|${font.size}|${+font.bold}${+font.italic}${+shrink}${colour}${text}`;
  }
  const layouts = layoutsOf(measure);
  let layout = layouts.get(key);
  if (!layout) {
    if (layouts.size > MOST_REMEMBERED) layouts.clear();
    layout = layOut(measure, runs, width, height, options);
    layouts.set(key, layout);
  }
  const { turned } = layout;
  const align = turned ? "center" : (options.align ?? "center");
  const x = box.x + box.width * { left: 0, center: 0.5, right: 1 }[align];
  const y = box.y + box.height / 2;
  return layout.lines.map(({ run, text, font, offset, rightToLeft }) => ({
    kind: "text",
    x: turned ? x + offset : x,
    y: turned ? y : y + offset,
    text,
    font,
    colour: runs[run].colour,
    align,
    rightToLeft,
    turn: turned ? -1 : 0,
  }));
}
