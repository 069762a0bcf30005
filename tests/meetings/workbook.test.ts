import ExcelJS from "exceljs";
import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import { blankDocument, TABLE_KEYS, TABLES } from "../../src/core/meetings/tables.ts";
import { newProject } from "../../src/core/model/create.ts";
import { meetingsSchema } from "../../src/core/model/documents/meetings.ts";
import { formatTime } from "../../src/core/text/times.ts";
import { teacherCalendars } from "../../src/main/formats/meetings/calendars.ts";
import { writeResult } from "../../src/main/formats/meetings/write-result.ts";
import { writeMeetingTables } from "../../src/main/formats/meetings/write-tables.ts";
import { dateOfSerial } from "../../src/main/formats/xlsx/sheet.ts";
import { book, faultsOf, rewrite, sheetsOf } from "../workbook/support.ts";
import { exampleBytes, MON, plan, read } from "./support.ts";

const TEACHERS = "Llista de Docents";
const TEAMS = "Equips, Integrants i Freqüència";
const bytes = exampleBytes("school");
const { document: school } = read(bytes);
const withoutColours = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (key === "colour" ? null : value)));

const load = (data) => new ExcelJS.Workbook().xlsx.load(data);

/** The example, changed with another library than the one that reads it. */
async function edited(change) {
  const workbook = await load(bytes);
  change(workbook);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

const everySheet = (change) =>
  book(Object.fromEntries(Object.entries(sheetsOf(bytes)).map(([name, rows]) => change(name, rows))));
const everyCell = (change) =>
  everySheet((name, rows) => [
    name,
    rows.map((row, index) => Array.from(row, (value) => (value === undefined ? null : change(value, index)))),
  ]);
const isTime = (value) => typeof value === "number" && value < 1;
const isDate = (value) => typeof value === "number" && value > 40_000;
const clock = (value) => formatTime(Math.round(value * 1440));

describe("reading", () => {
  test("the example has its values and colours", () => {
    expect(meetingsSchema.parse(school)).toEqual(school);
    expect(school.people[0]).toEqual({
      id: "1",
      name: "Docent 01",
      hours: [480, 900, 540, 870, 540, 1020, 480, 900, null, null],
    });
    expect(school.teams[16]).toMatchObject({
      name: "Biblioteca",
      every: "week",
      firstChoice: 2,
      secondChoice: 1,
      priority: 2,
      everyone: false,
      least: 6,
      most: 6,
      minutes: 60,
    });
    expect(school.teams[0].colour).toMatch(/^#[0-9a-f]{6}$/);
    expect(school.fixed[0]).toMatchObject({ name: "Claustre", count: 6, every: "month", weekday: 2, start: 780 });
    expect([school.language, school.course[0].dates[0], school.holidays.length]).toEqual(["ca", "2027-09-06", 27]);
  });

  test.each([
    [
      "columns in another order",
      () =>
        everySheet((name, rows) => [
          name,
          rows.map((row) => Array.from(rows[0], (_, at) => row[at] ?? null).reverse()),
        ]),
    ],
    [
      "a title and empty rows",
      () => everySheet((name, rows) => [name, [["Curs 2027-28"], [], ...rows.flatMap((row) => [row, []])]]),
    ],
    ["sheet names in capitals", () => everySheet((name, rows) => [name.toUpperCase(), rows])],
    [
      "headers in capitals, without accents or spaces",
      () =>
        everyCell((value, row) =>
          row > 0
            ? value
            : value
                .normalize("NFD")
                .replace(/[\p{M} ]/gu, "")
                .toUpperCase(),
        ),
    ],
    [
      "the short headers",
      () =>
        everyCell((value) =>
          /^Obligar/.test(value) ? "TotsParticipants" : /^Durada/.test(value) ? "DuradaReunio" : value,
        ),
    ],
    [
      "stray spaces and other cases",
      () =>
        everyCell((value) =>
          /^(Si|No|Di[lmjv]\w+|setmanal|mensual)$/.test(value) ? ` ${value.toUpperCase()}\u00a0` : value,
        ),
    ],
    [
      "semicolons between IDs",
      () => everyCell((value) => (/^\d+, /.test(value) ? value.replaceAll(", ", ";") : value)),
    ],
    [
      "numbers as text with decimal commas",
      () =>
        everyCell((value) =>
          value === 90 ? `${value},0` : Number.isInteger(value) && value < 100 ? String(value) : value,
        ),
    ],
    ["times as 8:00", () => everyCell((value) => (isTime(value) ? clock(value).replace(/^0/, "") : value))],
    ["times as 8.00", () => everyCell((value) => (isTime(value) ? clock(value).replace(":", ".") : value))],
    [
      "times as 8h",
      () => everyCell((value) => (isTime(value) ? clock(value).replace(":", "h").replace(/00$/, "") : value)),
    ],
    [
      "dates as 14/9/2027",
      () =>
        everyCell((value) => (isDate(value) ? dateOfSerial(value).split("-").map(Number).reverse().join("/") : value)),
    ],
    ["English names", () => writeMeetingTables({ ...school, language: "en" })],
  ])("the example with %s is the same", async (_, write) => {
    expect({ ...withoutColours(read(await write()).document), language: "ca" }).toEqual(withoutColours(school));
  });

  test("times are the same in Warsaw", () => {
    const zone = process.env.TZ;
    process.env.TZ = "Europe/Warsaw";
    try {
      expect(read(bytes).document).toEqual(school);
    } finally {
      if (zone === undefined) delete process.env.TZ;
      else process.env.TZ = zone;
    }
  });

  test("dates are the same in a workbook that counts from 1904", () => {
    const from1904 = rewrite(bytes, (xml) =>
      xml
        .replace(/<workbookPr[^>]*\/>/, "")
        .replace("<sheets>", '<workbookPr date1904="true"/><sheets>')
        .replace(/<v>(4\d{4})</g, (_, serial) => `<v>${serial - 1462}<`),
    );
    expect(read(from1904).document).toEqual(school);
  });

  test("a long sheet name and prefixed XML open", () => {
    const changed = rewrite(bytes, (xml, path) =>
      /^xl\/.*\.xml$/.test(path)
        ? xml
            .replace(TEAMS, `${TEAMS} de les reunions`)
            .replace(/<(\/?)(?=\w+[ />])/g, "<$1x:")
            .replace("xmlns=", "xmlns:x=")
        : xml,
    );
    expect(read(changed).document).toEqual(school);
  });

  test("theme and palette fills, rich text, formulas and merged cells give their values", async () => {
    const { teams } = read(
      await edited((workbook) => {
        const sheet = workbook.getWorksheet(TEAMS);
        sheet.getCell("A2").value = { richText: [{ text: "Direc" }, { text: "ció", font: { bold: true } }] };
        sheet.getCell("A2").style = { fill: { type: "pattern", pattern: "solid", fgColor: { theme: 1, tint: 0.5 } } };
        sheet.getCell("A3").style = { fill: { type: "pattern", pattern: "solid", fgColor: { indexed: 13 } } };
        sheet.getCell("F2").value = { formula: "1-1", result: 0 };
        sheet.mergeCells("I2:J2");
        sheet.mergeCells("C7:C8");
      }),
    ).document;
    expect(teams[0]).toMatchObject({ name: "Direcció", colour: "#808080", priority: 0, most: null, weekday: null });
    expect(teams[1].colour).toBe("#ffff00");
    expect(teams[6].every).toBe("week");
  });

  test("participants that became a number are two IDs, or a fault that names the cell", async () => {
    const withNumber = (value) =>
      edited((workbook) => Object.assign(workbook.getWorksheet("Especials").getCell("B2"), { value }));
    expect(read(await withNumber(3.12)).document.oneOffs[0].members).toEqual(["3", "12"]);
    expect(await faultsOf(async () => read(await withNumber(3.1)))).toEqual([
      expect.stringMatching(/Especials, cell B2: .*3 and 1, or 3 and 10/),
    ]);
  });

  test("all faults are reported together, by sheet and cell", async () => {
    const faulty = await edited((workbook) => {
      const set = (sheet, cells) =>
        Object.entries(cells).map(([cell, value]) =>
          Object.assign(workbook.getWorksheet(sheet).getCell(cell), { value }),
        );
      set(TEACHERS, { A39: 1, D2: "7:00", C3: "soon", D4: null });
      set(TEAMS, { B3: "5, 99, 5, 9, 21, 32, 33, 47", H7: 9, I2: 4, C4: "diari", C5: null });
      set("Calendari Escolar", { E2: "1/12/2027" });
    });
    const faults = await faultsOf(() => read(faulty));
    const expected = [
      `${TEACHERS}, cell A39: .*already has the ID 1`,
      `${TEACHERS}, cell D2: .*07:00.* before the arrival`,
      `${TEACHERS}, cell C3: “soon”`,
      `${TEACHERS}, cell D4: .*no departure`,
      `${TEAMS}, cell B3: No teacher has the ID 99`,
      `${TEAMS}, cell B3: The ID 5 is listed more`,
      `${TEAMS}, cell H7: The minimum of 9`,
      `${TEAMS}, cell I2: All 5 .* maximum is 4`,
      `${TEAMS}, cell C4: “diari” .*setmanal`,
      `${TEAMS}, cell C5: .*must not be empty`,
      "Especials, cell B2: No teacher has the ID 38",
      "Calendari Escolar, cell E2: This term starts before",
    ];
    expect(faults).toEqual(
      expect.arrayContaining(expected.map((pattern) => expect.stringMatching(new RegExp(pattern)))),
    );
    expect(faults).toHaveLength(expected.length);
  });

  test("a missing sheet or column is a fault, and a strange one a note", async () => {
    const { "Calendari Escolar": _, ...rest } = sheetsOf(bytes);
    expect(await faultsOf(() => read(book(rest)))).toEqual(["in.xlsx: The sheet “Calendari Escolar” is missing."]);
    expect(await faultsOf(() => read(everyCell((value) => (value === "Hora" ? "Quan" : value))))).toEqual([
      expect.stringMatching(/Obligades: The column “Hora” is missing/),
    ]);
    expect(read(everyCell((value) => (value === "Prioritat" ? "Ordre" : value))).notes).toEqual([
      expect.stringMatching(/cell F1: The column “Ordre”/),
    ]);
  });
});

describe("writing", () => {
  test("the tables survive being saved, colours included", async () => {
    expect(read(await writeMeetingTables(school)).document).toEqual(school);
  });

  test("the template has every column, with participants as text and weekdays as a list", async () => {
    const template = await load(await writeMeetingTables(blankDocument("ca")));
    expect(template.worksheets.map((sheet) => sheet.getRow(1).values.slice(1))).toEqual(
      TABLE_KEYS.map((table) => TABLES[table].columns.map(({ names }) => names.ca)),
    );
    const teams = template.getWorksheet(TEAMS);
    expect(teams.getColumn("B").numFmt).toBe("@");
    expect(teams.getCell("D2").dataValidation.formulae[0]).toContain("Dilluns,Dimarts");
  });

  const small = () =>
    plan({
      people: { Ada: "8:15-17", "B/en": "8-17", Cai: "-" },
      teams: [{ name: "=SUM(A1)", members: "ABC", everyone: false, colour: "#102040", firstChoice: MON, minutes: 90 }],
      oneOffs: [{ name: "Fair", members: "AB", date: "2028-03-25" }],
      course: ["2028-03-20", "2028-03-31"],
    });

  test("the output has real dates and times, colours, text that stays text, and the same bytes each time", async () => {
    const { school, meetings } = small();
    const { bytes: written } = await writeResult(school, meetings);
    const output = await load(written);
    const rows = (name) =>
      output
        .getWorksheet(name)
        .getSheetValues()
        .flatMap((row) => [
          Array.from(row.slice(1), (value) => value?.toISOString?.().slice(0, 16) ?? value ?? "").join("|"),
        ]);
    expect(output.worksheets.map(({ name }) => name)).toEqual(["Meetings", "Warnings", "Calendar", "Per teacher"]);
    expect(rows("Meetings").slice(0, 3)).toEqual([
      "Name|Type|Date|Day|Start|End|IDs|Participants|Absent",
      "=SUM(A1)|Team|2028-03-20T00:00|Monday|1899-12-30T08:15|1899-12-30T09:45|A, B|Ada, B/en|Cai",
      "Fair|One-off|2028-03-25T00:00|Saturday|||A, B|Ada, B/en",
    ]);
    const sheet = output.getWorksheet("Meetings");
    expect(sheet.getCell("A2")).toMatchObject({
      fill: { fgColor: { argb: "FF102040" } },
      font: { color: { argb: "FFFFFFFF" } },
    });
    expect([sheet.autoFilter, sheet.views[0].ySplit]).toEqual(["A1:I4", 1]);
    expect(rows("Warnings")[1]).toMatch(/^Fair\|25 Mar 2028\|.*weekend/);
    expect(rows("Calendar")).toContain("08:15–09:45 =SUM(A1)|||||Fair");
    expect(rows("Per teacher").filter((row) => row.includes("Total"))).toEqual([
      "A|Ada|Total|||||3",
      "B|B/en|Total|||||3",
      "C|Cai|Total|||||0",
    ]);
    expect((await writeResult(school, meetings)).bytes).toEqual(written);
  });

  test("each teacher's calendar is right across a clock change, and a moved meeting keeps its UID", () => {
    const { school, meetings } = small();
    const { settings } = newProject({ timeZone: "Europe/Madrid" });
    const events = ({ text }) =>
      new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
    const uids = (...args) => events(teacherCalendars(school, ...args)[0]).map(({ uid }) => uid);
    const files = teacherCalendars(school, meetings, settings);
    expect(files.map((file) => [file.name, events(file).length])).toEqual([
      ["Ada.ics", 2],
      ["B_en.ics", 2],
      ["Cai.ics", 0],
    ]);
    expect(events(files[0]).map(({ startDate }) => startDate.toString())).toEqual([
      "2028-03-20T07:15:00Z",
      "2028-03-27T06:15:00Z",
    ]);
    expect(new Set(uids(meetings, settings)).size).toBe(2);
    expect(uids(meetings.with(0, { ...meetings[0], date: "2028-03-22" }), settings)).toEqual(uids(meetings, settings));
    expect(uids(meetings, newProject().settings)).not.toContain(uids(meetings, settings)[0]);
  });
});
