import { analyse } from "chardet";

const CODE_PAGES = [1252, 1250, 1251, 1253, 1254, 1257, 1256, 1255]
  .map((page) => `windows-${page}`)
  .concat("iso-8859-2", "macintosh", "gb18030", "shift_jis", "euc-kr", "big5");

/** These differ from their Windows kin in a few letters, and are much rarer. */
const WINDOWS_KIN: Record<string, number> = { "iso-8859-2": 1250, "iso-8859-7": 1253, "iso-8859-8": 1255 };

/** The accented letters that are found together in one school's names. */
const ALPHABETS = [
  "àáâãäçèéêëíîïñòóôõöùúûüßœºª",
  "àèéìòù",
  "äåæéöøü",
  "áæðéíóöúýþ",
  "ąćęłńóśźż",
  "áäčďéěíĺľňóôŕřšťúůýž",
  "áéíóöőúüű",
  "ăâîşţ",
  "čćđšž",
  "âçğıi̇öşü",
  "ąčęėįšųūž",
  "āčēģīķļņšūž",
];

/** What text read in the wrong code page is full of. */
const ODDITIES = new RegExp(
  [
    "[\\u0080-\\u009f\\ufffd\\p{Co}]",
    "[^\\P{S}\\p{ASCII}](?=[^\\p{ASCII}\\s])",
    "(?<=\\p{L})[^\\p{L}\\p{M}\\p{ASCII}\\s·’”»…–—°]|[^\\p{L}\\p{M}\\p{ASCII}\\s·’‘“„«¿¡–—](?=\\p{L})",
    "\\p{sc=Latin}(?=[^\\P{L}\\p{sc=Latin}])|[^\\P{L}\\p{sc=Latin}](?=\\p{sc=Latin})",
    "[^\\P{sc=Latin}\\p{ASCII}](?=[^\\P{sc=Latin}\\p{ASCII}]{3})",
    "\\p{Ll}(?=[^\\P{Lu}\\p{ASCII}])",
  ].join("|"),
  "gu",
);

/** How many accented letters lie outside the alphabet that suits the text best. */
function strangers(text: string): number {
  const letters = text.toLowerCase().match(/[^\P{sc=Latin}\p{ASCII}]/gu) ?? [];
  return Math.min(...ALPHABETS.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length));
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The lines that are not plain ASCII, which alone tell code pages apart. */
function tellingLines(bytes: Uint8Array): Buffer {
  const from = bytes.findIndex((byte) => byte > 127);
  const text = Buffer.from(bytes.subarray(Math.max(0, from - 100), from + 2 ** 20)).toString("latin1");
  const lines = text.split(/[\r\n]/).filter((line) => /[\x80-\xff]/.test(line));
  return Buffer.from(lines.join("\n").slice(0, 2 ** 15), "latin1");
}

/** Letter statistics alone fail on a table of a few names, so they only choose among readings that look like words. */
export function likelyEncoding(bytes: Uint8Array): string {
  const sample = tellingLines(bytes);
  const asUtf8 = sample.toString("utf8");
  if (count(asUtf8, /[^\p{ASCII}\ufffd]/gu) > 2 * count(asUtf8, /\ufffd/g)) return "utf-8";
  const likely = analyse(sample)
    .filter((match) => match.confidence >= 60 && !/^(utf|ascii|iso-2022)/i.test(match.name))
    .map((match) => match.name.toLowerCase())
    .flatMap((name) => (name in WINDOWS_KIN ? [`windows-${WINDOWS_KIN[name]}`, name] : name));
  let best = { encoding: CODE_PAGES[0], oddities: Number.POSITIVE_INFINITY };
  for (const label of new Set([...likely, ...CODE_PAGES])) {
    const decoder = new TextDecoder(label);
    const text = decoder.decode(sample);
    const oddities = 2 * count(text, ODDITIES) + strangers(text);
    if (oddities < best.oddities) best = { encoding: decoder.encoding, oddities };
  }
  return best.encoding;
}
