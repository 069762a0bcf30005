import fc from "fast-check";
import { expect, test } from "vitest";
import { nameOf } from "../../src/core/model/lookup.ts";
import { parseColour } from "../../src/core/text/colours.ts";
import { parseDate } from "../../src/core/text/dates.ts";
import { joinList, splitList } from "../../src/core/text/lists.ts";
import { foldName, NameIndex, tidy } from "../../src/core/text/names.ts";
import { parseLengths, parseNumber } from "../../src/core/text/numbers.ts";
import { parseTime } from "../../src/core/text/times.ts";
import { parseYesNo } from "../../src/core/text/yes-no.ts";
import { readNames, writeNames } from "../../src/main/formats/csv/name-list.ts";
import { readProject } from "../../src/main/formats/index.ts";
import { decodeText } from "../../src/main/formats/text/decode.ts";

test.each([
  [
    parseNumber,
    {
      "1,5": 1.5,
      " 1 234 ": 1234,
      "1\u00a0234,5": 1234.5,
      "1.234,5": 1234.5,
      "1,234.5": 1234.5,
      "0,955": 0.955,
      "−2": -2,
    },
  ],
  [parseNumber, { "1,234": null, "1.234": null, "": null, "1 2": null, "2h": null, "0x10": null, "1e999": null }],
  [parseLengths, { "2+1+1": [2, 1, 1], " 2 + 1 ": [2, 1], "3": [3], "2+": null, "2,5": null, "2-1": null }],
  [parseYesNo, { Sí: true, " YES ": true, Tak: true, x: true, No: false, FAŁSZ: false, "0": false, maybe: null }],
  [
    parseTime,
    { "8:00": 480, "8.00": 480, "8h": 480, "8h30": 510, "08:15:00": 495, "2:30 PM": 870, "12 a.m.": 0, "0830": 510 },
  ],
  [parseTime, { "8:60": null, "25:00": null, "8.5": null, noon: null }],
  [
    parseDate,
    { "14/9/2027": "2027-09-14", "9/14/2027": "2027-09-14", "14.09.27": "2027-09-14", "1/2/2027": "2027-02-01" },
  ],
  [parseDate, { "2027-09-14T00:00:00": "2027-09-14", "Sep 14, 2027": "2027-09-14", "14 września 2027": "2027-09-14" }],
  [parseDate, { "14 d’octubre de 2027": "2027-10-14", "30/2/2027": null, "14/9": null, "13/13/2027": null }],
  [parseColour, { "#F2C14E": "#f2c14e", f2c14e: "#f2c14e", "#fc4": "#ffcc44", "rgb(1, 2, 255)": "#0102ff", red: null }],
  [foldName, { " Mínim  de participants ": "minimdeparticipants", "Nº reunions": "noreunions" }],
])("%o reads what people type, and nothing else (%#)", (parse, cases) => {
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, parse(text)]))).toEqual(cases);
});

test("a name is found in any case, unless two differ only in that", () => {
  const index = new NameIndex([
    ["1a", 1],
    ["1A", 2],
    ["Lab  3", 3],
  ]);
  expect(["1a", "1A", "1A ", " lab 3"].map((name) => index.find(name))).toEqual([1, 2, undefined, 3]);
});

test("any names survive a list in a cell, and a file of names", async () => {
  const name = fc
    .string({ unit: fc.constantFrom("a", "ż", " ", ";", ",", '"', "Name"), maxLength: 6 })
    .map(tidy)
    .filter(Boolean);
  await fc.assert(
    fc.asyncProperty(fc.array(name), async (names) => {
      expect(splitList(joinList(names))).toEqual(names);
      expect((await readNames("names.txt", writeNames(names))).names).toEqual(names);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a column saved from a spreadsheet is a list of names", async () => {
  const { names } = await readNames("a.csv", Buffer.from('Name;;\r\n"Vidal, Anna";;\r\n;;\r\n  Ray  Li ;;\r\n'));
  expect(names).toEqual(["Vidal, Anna", "Ray Li"]);
});

function encode(text, encoding) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

test.each([
  ["windows-1252", "Name;Note\nMatemàtiques;Sra. Muñoz\nFrancès;l’aula 3 – nova\nCol·legi;Müller"],
  ["windows-1252", "Name\nJosé"],
  ["windows-1250", "Name\nJęzyk polski\nMichał Wąsik\nĆwiczenia"],
  ["windows-1250", "Name\nPaweł"],
  ["windows-1252", "Name\nMuñoz, Anna\nFrancès"],
  ["windows-1250", "Český jazyk\nDvořák\nTělesná výchova"],
  ["windows-1254", "Türkçe\nCoğrafya\nYılmaz Şahin"],
  ["windows-1256", "اللغة العربية\nالرياضيات"],
  ["iso-8859-2", "Name\nWychowanie\nŚwiętosław Wąsik\nKsiążka"],
  ["windows-1251", "Name\nМатематика\nИванова"],
  ["windows-1253", "Name\nΜαθηματικά\nΦυσική αγωγή και ιστορία της τέχνης"],
  ["macintosh", "Name\nMatemàtiques\nFrancès\nEducació física"],
])("%s is recognised in a few names, and the guess is told (%#)", async (encoding, text) => {
  expect(await decodeText(encode(text, encoding))).toEqual({ text, notes: [expect.stringContaining(encoding)] });
});

test("marked and declared encodings need no guess", async () => {
  const text = "Name\r\nŁąka 教室";
  const little = (source) => Buffer.from(source, "utf16le");
  const marked = `\ufeff${text}`;
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(marked),
    little(marked),
    little(marked).swap16(),
    little(text),
    little(text).swap16(),
  ]) {
    expect(await decodeText(bytes)).toEqual({ text, notes: [] });
  }
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><a>ř</a>';
  expect(await decodeText(encode(xml, "iso-8859-2"))).toEqual({ text: xml, notes: [] });
});

const readTable = (name, text) => readProject(name, Buffer.from(text));

test.each(["1B,1A,Task\n1,2,Art", "Task,1A,1B\nArt,2E+00,1.0"])("%j is read as counts of blocks", async (text) => {
  const { project, notes } = await readTable("groups.csv", text);
  const attending = project.blocks.map(({ groups }) => nameOf(project, "groups", groups[0]));
  expect([attending.sort(), notes]).toEqual([["1A", "1A", "1B"], []]);
});

test("a table is not taken for another when it lacks its names, nor for UTF-16 when it holds one zero byte", async () => {
  await expect(readTable("tasks.csv", "Duration,Break\n2,1\n1,0")).rejects.toThrow("The column “Name” is missing");
  await expect(readTable("groups.csv", "Task,1A\nArt\0,2")).rejects.toThrow("is not a text file");
});
