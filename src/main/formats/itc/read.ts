// An instance of ITC-2007's curriculum-based course timetabling.
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { newBlock, newGroup, newProject, newRoom, newTask, newTeacher } from "../../../core/model/create.ts";
import { entry } from "../../../core/model/lookup.ts";
import type { Block, Id, Rule } from "../../../core/model/project.ts";
import { type KindName, type KindParams, newRule } from "../../../core/rules/kinds.ts";
import { NameIndex } from "../../../core/text/names.ts";
import { quoted } from "../fet/xml.ts";
import type { ReadResult } from "../index.ts";
import { checkLimit } from "../limits.ts";
import { type Line, readLines } from "./lines.ts";

/** Each section, the header line that counts it, and the limit on that count. */
const SECTIONS = {
  COURSES: { count: "Courses", limit: "tasks" },
  ROOMS: { count: "Rooms", limit: "rooms" },
  CURRICULA: { count: "Curricula", limit: "groups" },
  UNAVAILABILITY_CONSTRAINTS: { count: "Constraints", limit: "rows" },
} as const;
type Section = keyof typeof SECTIONS;
const HEADER = new Set(["NAME", "DAYS", "PERIODS_PER_DAY", "COURSES", "ROOMS", "CURRICULA", "CONSTRAINTS"]);

interface Course {
  id: Id;
  name: string;
  teacher: Id;
  lectures: number;
  days: number;
  students: number;
  groups: Set<Id>;
  barred: Set<number>;
}

/** Splits the file into its header lines and its sections, and holds it to the counts that it declares. */
function readParts(file: string, lines: Iterable<Line>) {
  const header = new Map<string, Line>();
  const rows: Record<Section, Line[]> = { COURSES: [], ROOMS: [], CURRICULA: [], UNAVAILABILITY_CONSTRAINTS: [] };
  let section: Section | undefined;
  let last: Line | undefined;
  for (const line of lines) {
    const [first] = line.words;
    const label = first.endsWith(":") ? first.slice(0, -1).toUpperCase() : "";
    if (!last && !HEADER.has(label)) break;
    last = line;
    if (line.words.length === 1 && Object.hasOwn(SECTIONS, label)) section = label as Section;
    else if (line.words.length === 1 && first.toUpperCase() === "END.") section = undefined;
    else if (section) checkLimit(file, SECTIONS[section].limit, rows[section].push(line));
    else if (HEADER.has(label) && !header.has(label)) header.set(label, line);
    else line.fail("fet.strayLine", { found: quoted(first) });
  }
  if (!last) throw new InputError(t("fet.notCtt", { file }));
  const end = last;
  const declared = (name: string) => header.get(name.toUpperCase()) ?? end.fail("fet.noHeader", { name });
  for (const [name, { count, limit }] of Object.entries(SECTIONS)) {
    const expected = declared(count).integer(1);
    const found = rows[name as Section].length;
    checkLimit(file, limit, expected);
    if (found < expected && section) end.fail("fet.cutShort");
    if (found !== expected) declared(count).fail("fet.wrongCount", { name, expected, found });
  }
  if (section) end.fail("fet.cutShort");
  return { title: header.get("NAME")?.words.slice(1).join(" ") ?? "", declared, rows };
}

/** Gives the lines' first words the ids 1, 2, 3… */
function namesOf(lines: readonly Line[]): NameIndex {
  const names = new NameIndex();
  for (const line of lines) {
    if (names.exact.has(line.words[0])) line.fail("fet.twice", { name: quoted(line.words[0]) });
    names.exact.set(line.words[0], names.exact.size + 1);
  }
  return names;
}

function readCourses(file: string, lines: readonly Line[], teachers: Map<string, Id>): Course[] {
  let blocks = 0;
  return lines.map((line, index) => {
    line.expectWords(5);
    const [name, teacherName] = line.words;
    const [lectures, days, students] = [2, 3, 4].map((column) => line.integer(column));
    const teacher = entry(teachers, teacherName, () => teachers.size + 1);
    blocks += lectures;
    checkLimit(file, "blocks", blocks);
    checkLimit(file, "teachers", teacher);
    return { id: index + 1, name, teacher, lectures, days, students, groups: new Set(), barred: new Set() };
  });
}

/** The competition's four wishes at its weights, and the times barred to each course. */
function rulesOf(courses: readonly Course[]): Rule[] {
  const rules: Rule[] = [];
  const add = <Kind extends KindName>(kind: Kind, params: KindParams<Kind>, weight?: number) =>
    rules.push(newRule(rules.length + 1, kind, params, weight ? { must: false, weight } : {}));
  add("roomCapacity", {}, 1);
  add("noLoneBlocks", { who: { of: "groups", id: null } }, 2);
  for (const { id: task, days, barred } of courses) {
    if (barred.size > 0) add("forbiddenUnits", { blocks: { task }, slots: [...barred].sort((a, b) => a - b) });
    if (days > 1) add("minDaysUsed", { blocks: { task }, days }, 5);
    add("maxRooms", { blocks: { task }, most: 1 }, 1);
  }
  return rules;
}

export async function readCtt(name: string, bytes: Uint8Array): Promise<ReadResult> {
  const { lines, notes } = await readLines(name, bytes);
  const { title, declared, rows } = readParts(name, lines);
  const cycles = declared("Days").integer(1, 1);
  const unitsPerCycle = declared("Periods_per_day").integer(1, 1);
  checkLimit(name, "unitsPerCycle", unitsPerCycle);
  checkLimit(name, "units", cycles * unitsPerCycle);
  const [courseNames] = [rows.COURSES, rows.ROOMS, rows.CURRICULA].map(namesOf);
  const teachers = new Map<string, Id>();
  const courses = readCourses(name, rows.COURSES, teachers);
  const courseAt = (line: Line, column: number) => courses[line.find(column, courseNames, "courses") - 1];
  const rooms = rows.ROOMS.map((line, index) => {
    line.expectWords(2);
    return newRoom(index + 1, line.words[0], { capacity: line.integer(1) });
  });
  const groups = rows.CURRICULA.map((line, index) => {
    line.expectWords(2 + line.integer(1));
    for (let column = 2; column < line.words.length; column++) courseAt(line, column).groups.add(index + 1);
    return newGroup(index + 1, line.words[0]);
  });
  for (const line of rows.UNAVAILABILITY_CONSTRAINTS) {
    line.expectWords(3);
    courseAt(line, 0).barred.add(line.slot(1, cycles, unitsPerCycle));
  }
  const links = courses.reduce((sum, course) => sum + course.lectures * (course.groups.size + 1), 0);
  checkLimit(name, "attendances", links);
  const blocks: Block[] = [];
  for (const course of courses) {
    const fields = { groups: [...course.groups], teachers: [course.teacher], size: course.students };
    for (let nth = 0; nth < course.lectures; nth++) blocks.push(newBlock(blocks.length + 1, course.id, fields));
  }
  const possibleRooms = rooms.map(({ id }) => id);
  const content = {
    tasks: courses.map((course) => newTask(course.id, course.name, { roomsMin: 1, possibleRooms })),
    teachers: [...teachers].map(([teacher, id]) => newTeacher(id, teacher)),
    rooms,
    groups,
    blocks,
    rules: rulesOf(courses),
  };
  return { project: newProject({ title, cycles, unitsPerCycle, growCycles: false }, content), notes };
}
