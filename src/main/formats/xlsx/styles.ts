import { colourOfChannels, parseColour } from "../../../core/text/colours.ts";
import type { CellStyle } from "./sheet.ts";
import { type Attributes, walkXml } from "./xml.ts";

const BASIC = "000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff ";
const INDEXED = (
  `${BASIC}${BASIC}800000 008000 000080 808000 800080 008080 c0c0c0 808080 ` +
  "9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff 000080 ff00ff ffff00 00ffff 800080 800000 008080 0000ff " +
  "00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99 3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600 666699 969696 " +
  "003366 339966 003300 333300 993300 993366 333399 333333"
).split(" ");

/** In the order that styles number them, with Office's colours for a workbook that has no theme. */
const THEME = {
  lt1: "ffffff",
  dk1: "000000",
  lt2: "e7e6e6",
  dk2: "44546a",
  accent1: "4472c4",
  accent2: "ed7d31",
  accent3: "a5a5a5",
  accent4: "ffc000",
  accent5: "5b9bd5",
  accent6: "70ad47",
  hlink: "0563c1",
  folHlink: "954f72",
};

function readTheme(file: string, part: Uint8Array | undefined): string[] {
  const colours = new Map<string, string>();
  walkXml(file, part, {
    open(name, attributes, parent = "") {
      const colour = name === "srgbClr" ? attributes.val : attributes.lastClr;
      if (colour && !colours.has(parent)) colours.set(parent, colour);
    },
  });
  return Object.entries(THEME).map(([name, usual]) => colours.get(name) ?? usual);
}

/** A tint moves the lightness toward white or black, and keeps hue and saturation. */
function tinted(colour: string, tint: number): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = tint < 0 ? lightness * (1 + tint) : lightness + (1 - lightness) * tint;
  const reach = (level: number) => 1 - Math.abs(2 * level - 1);
  const scale = reach(lightness) > 0 ? reach(wanted) / reach(lightness) : 0;
  return colourOfChannels(channels.map((channel) => 255 * Math.max(0, wanted + (channel - lightness) * scale)));
}

function shows(id: number, code: string | undefined): CellStyle["shows"] {
  const within = (...ranges: [number, number][]) => ranges.some(([from, to]) => id >= from && id <= to);
  if (code === undefined) {
    if (within([18, 21], [32, 33], [45, 47])) return "time";
    return within([14, 22], [27, 36], [50, 58]) ? "date" : "number";
  }
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  return /[hs]/i.test(letters) ? "time" : /m/i.test(letters) ? "date" : "number";
}

/** The workbook's cell styles, in the order that cells number them. */
export function readStyles(file: string, part: Uint8Array | undefined, themePart: Uint8Array | undefined): CellStyle[] {
  const codes = new Map<number, string | undefined>();
  const fills: (Attributes | null)[] = [];
  const formats: Attributes[] = [];
  const palette: string[] = [];
  let filling = false;
  walkXml(file, part, {
    open(name, attributes, parent) {
      if (parent === "numFmts") codes.set(Number(attributes.numFmtId), attributes.formatCode);
      else if (parent === "cellXfs") formats.push(attributes);
      else if (parent === "indexedColors") palette.push(attributes.rgb ?? "");
      else if (parent === "fills") filling = fills.push(null) > 0;
      else if (name === "patternFill") filling &&= (attributes.patternType ?? "none") !== "none";
      else if (filling && (name === "fgColor" || parent === "stop")) fills[fills.length - 1] ??= attributes;
    },
    close(name) {
      if (name === "fill") filling = false;
    },
  });
  const theme = fills.some((fill) => fill?.theme) ? readTheme(file, themePart) : [];
  const colours = fills.map((fill) => {
    const index = Number(fill?.indexed);
    const hex = fill?.rgb ?? theme[Number(fill?.theme)] ?? palette[index] ?? INDEXED[index];
    const colour = parseColour(hex?.slice(-6) ?? "");
    const tint = Number(fill?.tint);
    return colour && Math.abs(tint) <= 1 ? tinted(colour, tint) : colour;
  });
  return formats.map(({ fillId, numFmtId }) => ({
    fill: colours[Number(fillId)] ?? null,
    shows: shows(Number(numFmtId), codes.get(Number(numFmtId))),
  }));
}
