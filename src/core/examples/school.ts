// A made-up secondary school: eight classes on a repeating week. Every name in it is invented.
import { newBlock, newGroup, newList, newProject, newRoom, newTask, newTeacher } from "../model/create.ts";
import type { Block, Id, Project, Rule } from "../model/project.ts";
import { type KindName, type KindParams, newRule } from "../rules/kinds.ts";

const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
const PERIODS = [
  "08:30 - 09:15",
  "09:20 - 10:05",
  "10:25 - 11:10",
  "11:15 - 12:00",
  "12:00 - 12:50",
  "12:50 - 13:35",
  "13:40 - 14:25",
  "14:30 - 15:15",
];
const LUNCH = 4;

const LOWER = ["7A", "7B", "8A", "8B"];
/** These split in halves for their second language. */
const UPPER = ["9A", "9B", "10A", "10B"];
const CLASSES = [...LOWER, ...UPPER];
const A_CLASSES = CLASSES.filter((name) => name.endsWith("A"));
const B_CLASSES = CLASSES.filter((name) => name.endsWith("B"));
const half = (language: "French" | "Spanish") => (name: string) => `${name} ${language}`;

const LABS = ["Lab 1", "Lab 2"];
const formRoom = (name: string) => `Room ${CLASSES.indexOf(name) + 1}`;

/** Each subject with the special rooms that it needs. */
const SUBJECTS: Record<string, string[]> = {
  Maths: [],
  English: [],
  Science: LABS,
  History: [],
  French: [],
  Geography: [],
  Art: ["Art studio"],
  Biology: LABS,
  Civics: [],
  PE: ["Gym", "Sports field"],
  Chemistry: LABS,
  Physics: LABS,
  Spanish: ["Language room"],
  Music: ["Music room"],
  Computing: ["Computer room"],
  "Form time": [],
};

const FORM_TUTORS = [
  "Ms Ashby",
  "Mr Brandt",
  "Mr Haddad",
  "Ms Lindqvist",
  "Ms Novak",
  "Mr Tanaka",
  "Ms Rossi",
  "Mr Quinn",
];

const TEACHING: [subject: string, teacher: string, groups: string[], lengths: number[]][] = [
  ["Maths", "Ms Okafor", A_CLASSES, [2, 1, 1, 1]],
  ["Maths", "Mr Haddad", B_CLASSES, [2, 1, 1, 1]],
  ["English", "Ms Ashby", A_CLASSES, [1, 1, 1, 1]],
  ["English", "Mr Quinn", B_CLASSES, [1, 1, 1, 1]],
  ["Science", "Ms Lindqvist", ["8A", "8B"], [2, 1, 1]],
  ["Science", "Ms Novak", ["7A"], [2, 1, 1]],
  ["Science", "Mr Tanaka", ["7B"], [2, 1, 1]],
  ["Biology", "Ms Lindqvist", UPPER, [2]],
  ["Chemistry", "Ms Novak", UPPER, [2]],
  ["Physics", "Mr Tanaka", UPPER, [1, 1]],
  ["History", "Mr Brandt", CLASSES, [1, 1]],
  ["Civics", "Mr Brandt", LOWER, [1]],
  ["Geography", "Ms Rossi", CLASSES, [1, 1]],
  ["French", "Ms Duval", LOWER, [1, 1, 1]],
  ["French", "Mr Moreau", UPPER.map(half("French")), [1, 1, 1]],
  ["Spanish", "Ms Vidal", UPPER.map(half("Spanish")), [1, 1, 1]],
  ["Art", "Ms Kowal", CLASSES, [2]],
  ["Music", "Mr Ferreira", LOWER, [1]],
  ["Computing", "Mr Singh", CLASSES, [2]],
  ["PE", "Ms Walsh", A_CLASSES, [2, 1]],
  ["PE", "Mr Adeyemi", B_CLASSES, [2, 1]],
  ...CLASSES.map((name, index): (typeof TEACHING)[number] => ["Form time", FORM_TUTORS[index], [name], [1]]),
];

/** The part-timers, and the days on which they are not in. */
const DAYS_AWAY: Record<string, string[]> = {
  "Ms Vidal": ["Monday"],
  "Mr Ferreira": ["Monday", "Wednesday", "Friday"],
  "Ms Kowal": ["Wednesday"],
  "Ms Duval": ["Friday"],
};

const slotsOn = (days: readonly string[], units: readonly number[] = [...PERIODS.keys()]) =>
  days.flatMap((day) => units.map((unit) => DAYS.indexOf(day) * PERIODS.length + unit));

/** Rows get their ids from their place in a list of names. */
const idsFrom = (names: readonly string[]) => (name: string) => names.indexOf(name) + 1;

const GROUPS = CLASSES.flatMap((name) =>
  UPPER.includes(name) ? [name, half("French")(name), half("Spanish")(name)] : name,
);
const ROOMS = [...CLASSES.map(formRoom), ...new Set(Object.values(SUBJECTS).flat())];
const surname = (name: string) => name.split(" ")[1];
const TEACHERS = [...new Set(TEACHING.map(([, teacher]) => teacher))].sort((a, b) =>
  surname(a).localeCompare(surname(b)),
);
const [task, group, room, teacher] = [Object.keys(SUBJECTS), GROUPS, ROOMS, TEACHERS].map(idsFrom);

function schoolRules(blocks: readonly Block[]): Rule[] {
  const rules: Rule[] = [];
  const add = <Kind extends KindName>(kind: Kind, params: KindParams<Kind>, fields?: Partial<Rule>) =>
    rules.push(newRule(rules.length + 1, kind, params, fields));
  const wish = (weight: number, note = "") => ({ must: false, weight, note });
  const [everyClass, everyTeacher] = (["groups", "teachers"] as const).map((of) => ({ of, id: null }));
  const blocksOf = (name: string): Id[] => blocks.filter(({ groups }) => groups[0] === group(name)).map(({ id }) => id);

  add("breaks", { slots: slotsOn(DAYS, [LUNCH]) }, { note: "Lunch" });
  add("maxGapsPerWeek", { who: everyClass, gaps: 0 });
  add("earlyStart", { who: everyClass, lateDays: 0 });
  add("minUnitsDaily", { who: everyClass, units: 5, tag: null, allowEmptyDays: false });
  add("maxUnitsDaily", { who: everyTeacher, units: 6, tag: null });
  add("minDaysBetween", { blocks: { perLesson: true }, days: 1, adjacent: false });
  add("maxGapsPerWeek", { who: everyTeacher, gaps: 3 }, wish(1));
  add("allowedUnits", { blocks: { task: task("Maths") }, slots: slotsOn(DAYS, [0, 1, 2, 3]) }, wish(0.5, "Mornings"));
  add("minDaysBetween", { blocks: { task: task("PE"), perLesson: true }, days: 2, adjacent: false }, wish(1));
  add(
    "maxDays",
    { who: { of: "teachers", id: teacher("Mr Moreau") }, days: 4 },
    wish(2, "Would like a day for his studies"),
  );
  add("unavailable", { who: everyClass, slots: slotsOn(["Friday"], [7]) }, wish(0.5, "An early finish on Friday"));
  for (const name of CLASSES) {
    for (const home of UPPER.includes(name) ? [name, half("French")(name)] : [name]) {
      add("homeRooms", { who: { of: "groups", id: group(home) }, rooms: [room(formRoom(name))] });
    }
  }
  for (const name of UPPER) {
    const spanish = blocksOf(half("Spanish")(name));
    for (const [nth, french] of blocksOf(half("French")(name)).entries()) {
      add("sameStart", { blocks: { blocks: [french, spanish[nth]] } });
    }
  }
  return rules;
}

/** Nothing in it is placed yet. */
export function exampleSchool(): Project {
  const blocks = TEACHING.flatMap(([subject, name, groups, lengths]) =>
    groups.flatMap((each) => lengths.map((duration) => ({ subject, name, each, duration }))),
  ).map(({ subject, name, each, duration }, index) =>
    newBlock(index + 1, task(subject), { groups: [group(each)], teachers: [teacher(name)], duration }),
  );
  const settings = {
    title: "Riverside School",
    unitsPerCycle: PERIODS.length,
    cycles: DAYS.length,
    growCycles: false,
    timeZone: "Europe/London",
    vocabulary: "school" as const,
    unitNames: PERIODS,
    cycleNames: DAYS,
    cycleDates: DAYS.map((_, day) => `2027-09-${String(6 + day).padStart(2, "0")}`),
  };
  return newProject(settings, {
    tasks: Object.entries(SUBJECTS).map(([name, rooms]) =>
      newTask(task(name), name, { possibleRooms: rooms.map(room), roomsMin: Math.min(1, rooms.length) }),
    ),
    groups: GROUPS.map((name, index) => {
      const parts = UPPER.includes(name) ? [index + 2, index + 3] : [];
      return newGroup(group(name), name, { parts, size: CLASSES.includes(name) ? 26 : 13 });
    }),
    rooms: ROOMS.map((name) => newRoom(room(name), name, { capacity: name === "Language room" ? 16 : 30 })),
    teachers: TEACHERS.map((name) => newTeacher(teacher(name), name, { reserved: slotsOn(DAYS_AWAY[name] ?? []) })),
    lists: [newList(1, "Sciences", { tasks: ["Science", "Biology", "Chemistry", "Physics"].map(task) })],
    blocks,
    rules: schoolRules(blocks),
    calendar: {
      weekdays: [1, 2, 3, 4, 5],
      holidays: [{ name: "Half term", first: "2027-10-25", last: "2027-10-29" }],
      repeatFrom: "2027-09-06",
      repeatUntil: "2027-12-17",
    },
  });
}
