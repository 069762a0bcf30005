const channels = (colour: string): number[] => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

function luminance(colour: string): number {
  const [red, green, blue] = channels(colour).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio of two #rrggbb colours, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

const SOFT_BLACK = "#16181d";
const inks = new Map<string, string>();

/** Black or white, whichever reads on a #rrggbb background. The contrast is never below 4.5. */
export function inkOn(background: string): string {
  let ink = inks.get(background);
  if (!ink) {
    ink = [SOFT_BLACK, "#ffffff"].find((candidate) => contrast(candidate, background) >= 4.5) ?? "#000000";
    inks.set(background, ink);
  }
  return ink;
}

/** The colour that lies this share of the way from one #rrggbb colour to another. */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + (target[index] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
