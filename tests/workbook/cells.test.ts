import { describe, expect, test, vi } from "vitest";
import { Faults, openWorkbook, readTable } from "../../src/main/formats/xlsx/index.ts";
import { newWorkbook, sheetNamer, workbookBytes } from "../../src/main/formats/xlsx/writing.ts";
import { book, faultsOf, rewrite } from "./support.ts";

vi.stubEnv("TZ", "Europe/Warsaw");

/** A sheet with the column "Value", written by exceljs. Each entry gives a cell's properties. */
async function written(cells, prepare = (_) => {}) {
  const workbook = await newWorkbook();
  const sheet = workbook.addWorksheet("Sheet");
  sheet.addRow(["Value", "Other"]);
  for (const cell of cells) Object.assign(sheet.addRow([null, "x"]).getCell(1), cell);
  prepare(sheet);
  return workbookBytes(workbook);
}

function column(bytes, sheetName = "Sheet") {
  const faults = new Faults("in.xlsx");
  const { rows } = readTable(faults, openWorkbook("in.xlsx", bytes).sheet([sheetName]), { value: ["Value"] }, [
    "value",
  ]);
  return { cells: rows.map((row) => row.cell("value")), faults };
}

const values = (...list) => list.map((value) => ({ value }));

describe("a cell", () => {
  test("holds 8:00 in any time zone and any form", async () => {
    const timeCells = [
      { value: 1 / 3, numFmt: "h:mm" },
      { value: 0.333333, numFmt: "[h]:mm:ss" },
    ];
    const { cells } = column(await written([...timeCells, ...values("8:00", "8.00", "8h", 8, 8.3)]));
    expect(cells.map((cell) => cell.time())).toEqual([480, 480, 480, 480, 480, 480, 510]);
  });

  test.each(["1", "true"])("holds the right date with date1904=%s", async (flag) => {
    const bytes = await written([
      { value: 46644 - 1462, numFmt: "dd/mm/yyyy" },
      { value: 1 / 3, numFmt: "h:mm" },
    ]);
    const { cells } = column(rewrite(bytes, (xml) => xml.replace("<workbookPr", `<workbookPr date1904="${flag}"`)));
    expect([cells[0].date(), cells[1].time()]).toEqual(["2027-09-14", 480]);
  });

  test("takes the order of day and month from the sheet, and says so when it cannot", async () => {
    expect(column(await written(values("3/1/2027", "3/15/2027"))).cells[0].date()).toBe("2027-03-01");
    const { cells, faults } = column(await written(values("3/1/2027")));
    expect(cells[0].date()).toBe("2027-01-03");
    expect(faults.notes).toEqual([expect.stringContaining("cell A2: “3/1/2027” was read with the day first")]);
  });

  test("has its real fill, from the theme or the palette", async () => {
    const colours = [
      { argb: "FF123456" },
      { theme: 4 },
      { theme: 4, tint: 0.7999816888943144 },
      { theme: 0, tint: -0.249977111117893 },
      { indexed: 44 },
    ];
    const filled = colours.map((fgColor) => ({ value: "a", fill: { type: "pattern", pattern: "solid", fgColor } }));
    const { cells } = column(await written([...filled, { value: "a" }]));
    expect(cells.map((cell) => cell.fill)).toEqual(["#123456", "#4f81bd", "#dce6f2", "#bfbfbf", "#99ccff", null]);
  });

  test("may be merged, rich text or a formula", async () => {
    const rich = { richText: [{ text: "Lab " }, { text: "3", font: { bold: true } }] };
    const cells = values(
      null,
      null,
      "Maths",
      null,
      rich,
      { formula: "1-1", result: 0 },
      { formula: "2+1+1", result: 4 },
    );
    const read = column(
      await written(cells, (sheet) => ["A2:A3", "A4:A5"].map((range) => sheet.mergeCells(range))),
    ).cells;
    expect(read.map((cell) => cell.text())).toEqual(["", "", "Maths", "Maths", "Lab 3", "0", "4"]);
    expect([read[5].number(), read[6].lengths()]).toEqual([0, [2, 1, 1]]);
  });

  test("gives back the IDs that a spreadsheet turned into a number, or names the doubt", async () => {
    const { cells, faults } = column(await written(values(3.12, 3.2, "3, 12;1", 3.1)));
    const isKnown = (id) => ["1", "3", "10", "12", "20"].includes(id);
    expect(cells.map((cell) => cell.ids(isKnown))).toEqual([["3", "12"], ["3", "20"], ["3", "12", "1"], []]);
    expect(await faultsOf(() => faults.throwIfAny())).toEqual([expect.stringMatching(/cell A5.*3 and 1, or 3 and 10/)]);
  });

  test("that is wrong is reported with all the others", async () => {
    const wrong = values("two", 1.5, "1,234", { error: "#REF!" }, { formula: "B1" });
    const { cells, faults } = column(await written([...wrong, { value: 46644, numFmt: "d-mmm" }]));
    expect(cells.map((cell) => cell.whole())).toEqual(Array(6).fill(null));
    expect(await faultsOf(() => faults.throwIfAny())).toEqual(
      [
        /A2: “two” is not a number/,
        /A3: “1.5” is not a whole/,
        /A4: .*thousands/,
        /A5: .*#REF!/,
        /A6: .*without its result/,
        /A7: “2027-09-14”/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

test("a long sheet name and prefixed XML both open", () => {
  const name = "Equips, Integrants i Freqüència de les reunions";
  const prefixed = rewrite(book({ [name]: [["Value"], [7]] }), (xml, path) =>
    /^xl\/.*\.xml$/.test(path) ? xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=") : xml,
  );
  expect(column(prefixed, name).cells[0].number()).toBe(7);
  expect(column(book({ [name.slice(0, 31)]: [["Value"], [8]] }), name).cells[0].number()).toBe(8);
});

test("sheet names are cleaned and unique", () => {
  const long = "x".repeat(40);
  expect(["2026/27", "2026:27", "'a'", "A", "History", "", long, long].map(sheetNamer())).toEqual([
    "2026-27",
    "2026-27 (2)",
    "a",
    "A (2)",
    "History (2)",
    "-",
    "x".repeat(31),
    `${"x".repeat(27)} (2)`,
  ]);
});

test("another library reads our text as text", async () => {
  const texts = ["=SUM(A1)", "<b>x & y", " _x000D_ ", "007"];
  const workbook = await newWorkbook();
  await workbook.xlsx.load(book({ Sheet: [texts, [{ date: "2027-09-14" }, 1.5]] }));
  expect(
    workbook.worksheets[0]
      .getSheetValues()
      .slice(1)
      .map((row) => row.slice(1)),
  ).toEqual([texts, [new Date("2027-09-14"), 1.5]]);
});
