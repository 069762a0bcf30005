import { describe, expect, it } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { addRows } from "../../src/core/edits/tables/rows.ts";
import { newProject } from "../../src/core/model/create.ts";
import { readClipboard, toClipboard } from "../../src/renderer/data/grid/clipboard-text.ts";
import { lessonsTable } from "../../src/renderer/data/tables/lessons.ts";
import { groupsMatrix, roomsMatrix } from "../../src/renderer/data/tables/matrices.ts";
import { groupsTable, roomsTable, teachersTable } from "../../src/renderer/data/tables/resources.ts";
import { rulesTable } from "../../src/renderer/data/tables/rules.ts";
import { conditionsTable } from "../../src/renderer/data/tables/task-lists.ts";
import { tasksTable } from "../../src/renderer/data/tables/tasks.ts";
import { cyclesTable } from "../../src/renderer/data/tables/times.ts";
import { school, shownRows, typed } from "./school.ts";

const names = (rows) => rows.map((row) => row.name);

describe("reading cells", () => {
  it("reads grouped digits, decimal commas and blanks on purpose", () => {
    const project = typed(school(), groupsTable, "size", 0, [[""], ["1 234"], [" 12,0 "]]);
    expect(project.groups.map((group) => group.size)).toEqual([null, 1234, 12, null]);
    expect(typed(school(), rulesTable, "weight", 0, [["1,5"]]).rules[0]).toMatchObject({ must: false, weight: 1.5 });
    expect(typed(school(), groupsMatrix, "1", 0, [[""]]).blocks).toHaveLength(3);
  });

  it.each([
    [groupsMatrix, "1", "1,5", "not a whole number"],
    [groupsTable, "size", "1,234", "two ways"],
    [groupsTable, "parts", "1A", "part of itself"],
    [tasksTable, "duration", "-1", "between 0 and 96"],
    [tasksTable, "duration", "", "A number is needed"],
    [tasksTable, "name", " music ", "is taken"],
    [tasksTable, "name", "", "A name is needed"],
    [tasksTable, "firstGroup", "9Z", "No group is called “9Z”"],
    [tasksTable, "colour", "reddish", "not a colour"],
    [roomsMatrix, "1", "maybe", "none of these"],
    [roomsTable, "sets", "Lab", "cannot be virtual"],
    [conditionsTable, "tasks", "Maths; Latin", "No subject is called “Latin”"],
    [lessonsTable, "lengths", "2+", "2+1+1"],
    [lessonsTable, "lengths", "5", "does not fit in a day of 4"],
    [cyclesTable, "date", "31/2/2027", "not a date"],
  ])("refuses %$: %2$s", (tableOf, key, text, reason) => {
    expect(() => typed(school(), tableOf, key, 0, [[text]])).toThrow(reason);
  });

  it("tells every bad cell of a paste", () => {
    const paste = () => typed(school(), groupsMatrix, "1", 0, [["1", "x"], ["2,5"]]);
    const refusals = [expect.objectContaining({ col: 2, row: 0 }), expect.objectContaining({ col: 1, row: 1 })];
    expect(paste).toThrow(expect.objectContaining({ refusals }));
  });

  it("adds rows past the end, skips empty ones and lets names trade places", () => {
    const project = typed(school(), teachersTable, "name", 0, [["Nowak"], ["Vidal"], [""], ["  Ana  Puig "]]);
    expect(names(project.teachers)).toEqual(["Nowak", "Vidal", "Ana Puig"]);
  });

  it("reads a pasted column of dates in the order that one of them gives away", () => {
    const project = typed(school(), cyclesTable, "date", 0, [["9/10/2027"], ["9/13/2027"]]);
    expect(project.settings.cycleDates).toEqual(["2027-09-10", "2027-09-13"]);
  });

  it("makes a task need a room when it gets its first", () => {
    const { tasks } = typed(school(), roomsMatrix, "1", 0, [["p", "Possible"], ["N"]]);
    expect(tasks[0]).toMatchObject({ roomsMin: 1, possibleRooms: [1, 2] });
    expect(tasks[1]).toMatchObject({ necessaryRooms: [1], possibleRooms: [3] });
  });
});

describe("Lessons", () => {
  const lines = [
    ["Maths", "1A", "Vidal, Ana", "2+1+1", ""],
    ["Science", "1a, 1B", "Nowak; Vidal, Ana", "2", "Lab"],
    ["Maths", "1A", "Vidal, Ana", "1", ""],
  ];
  const entered = () => typed(newProject(), lessonsTable, "task", 0, lines);
  const edited = (project, edit) => applyPatch(project, edit(lessonsTable(project).rows));

  it("creates every name that is typed", () => {
    const project = entered();
    expect([project.tasks, project.groups, project.teachers, project.rooms].map(names)).toEqual([
      ["Maths", "Science"],
      ["1A", "1B"],
      ["Vidal, Ana", "Nowak"],
      ["Lab"],
    ]);
    expect(shownRows(lessonsTable(project), 5)).toEqual(lines.with(1, lines[1].with(1, "1A; 1B")));
    expect(shownRows(groupsMatrix(project))).toEqual([
      ["Maths", "4", ""],
      ["Science", "1", "1"],
    ]);
  });

  it("gives new names to numbered rows that nothing uses yet", () => {
    const numbered = applyPatch(newProject(), addRows(newProject(), "groups", ["", "", "", ""]));
    const sized = typed(numbered, groupsTable, "size", 1, [["20"]]);
    const project = typed(sized, lessonsTable, "task", 0, [["Art", "Group 1; 1A"]]);
    expect(names(typed(project, lessonsTable, "groups", 0, [["1B; 1C"]]).groups)).toEqual([
      "Group 1",
      "Group 2",
      "1A",
      "1B",
      "1C",
    ]);
  });

  it("gives a lesson's room to the blocks it gains", () => {
    const project = typed(entered(), lessonsTable, "lengths", 1, [["2+1"]]);
    expect(project.rules).toMatchObject([{ kind: "preferredRooms", params: { blocks: { blocks: [4, 6] } } }]);
    expect(typed(project, lessonsTable, "rooms", 1, [[""]]).rules).toEqual([]);
  });

  it("refuses a room that the matrix excludes, and a row without a task", () => {
    expect(() => typed(school(), lessonsTable, "rooms", 1, [["Lab"]])).toThrow("excludes Lab for Music");
    expect(() => typed(newProject(), lessonsTable, "groups", 0, [["1A"]])).toThrow("Start with the subject");
  });

  it("keeps the placed block and the row's place when lengths change", () => {
    const project = typed(school(), lessonsTable, "lengths", 0, [["1+1+2"]]);
    expect(project.blocks[0]).toMatchObject({ duration: 2, start: 5, locked: true });
    const shortened = typed(project, lessonsTable, "lengths", 0, [["1"]]);
    expect(shownRows(lessonsTable(shortened), 4)[0]).toEqual(["Maths", "1A", "Vidal", "1"]);
  });

  it("duplicates, inserts and reorders rows without renumbering blocks", () => {
    const lengths = (project) => shownRows(lessonsTable(project), 5).map((row) => row[3] + row[4]);
    expect(lengths(edited(entered(), (rows) => rows.duplicate([1])))).toEqual(["2+1+1", "2Lab", "2Lab", "1"]);
    expect(lengths(edited(entered(), (rows) => rows.insert(0, 1)))).toEqual(["1", "2+1+1", "2Lab", "1"]);
    const reordered = edited(entered(), (rows) => rows.move([0], 2));
    expect(lengths(reordered)).toEqual(["2Lab", "1", "2+1+1"]);
    expect(reordered.blocks.map((block) => block.duration)).toEqual([2, 1, 1, 2, 1]);
  });
});

describe("the clipboard", () => {
  it("reads what spreadsheets write", () => {
    expect(readClipboard('🎨 Art\t\t"two\nlines"\r\n\t5" disk\t\r\n')).toEqual([
      ["🎨 Art", "", "two\nlines"],
      ["", '5" disk', ""],
    ]);
    expect(readClipboard('"Big" hall\nLab')).toEqual([['"Big" hall'], ["Lab"]]);
    expect(readClipboard("\n")).toEqual([[""]]);
  });

  it("hands names over as text", () => {
    const rows = [["=SUM(A1)", "<b>x", '"a"\tb', "12"]];
    const { text, html } = toClipboard(rows);
    expect(readClipboard(text)).toEqual(rows);
    expect(html).toMatch(/<td [^>]*@[^>]*>=SUM\(A1\)<\/td><td [^>]*>&#60;b&#62;x<.*<td>12<\/td>/s);
  });
});
