/** Reads `#F2C14E`, `f2c14e`, `#fc4` and `rgb(242, 193, 78)` as `#f2c14e`. */
export function parseColour(text: string): string | null {
  const typed = text.trim().toLowerCase();
  if (/^#?[0-9a-f]{6}$/.test(typed)) return `#${typed.slice(-6)}`;
  if (/^#[0-9a-f]{3}$/.test(typed)) return typed.replace(/\w/g, "$&$&");
  const channels = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/.exec(typed)?.slice(1).map(Number);
  return channels?.every((channel) => channel <= 255) ? colourOfChannels(channels) : null;
}

/** From red, green and blue, each from 0 to 255. */
export const colourOfChannels = (channels: readonly number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
