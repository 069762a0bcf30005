// Random projects that use every table, every rule kind and awkward names.
import fc from "fast-check";
import {
  newBlock,
  newCondition,
  newGroup,
  newList,
  newProject,
  newRoom,
  newTag,
  newTask,
  newTeacher,
} from "../../src/core/model/create.ts";
import { audiencesOf } from "../../src/core/model/matrix.ts";
import { KIND_NAMES, kindOf } from "../../src/core/rules/kinds.ts";

const NAMES = [
  "1A",
  "1a",
  "A;B",
  "A",
  "B",
  "A, B",
  '"q"',
  'a"; b',
  "=SUM(A1)",
  "'=x",
  "-",
  "<b>&",
  "Task",
  "Name",
  "Total",
  "Note",
  "007",
  "1,5",
  "8:00",
  "صف",
  "_x000D_",
  "😀",
  "Parts",
  "none",
];
const NOTES = ["", "", "", " two\nlines ", "=1+1"];
const DATES = ["2027-03-01", "2027-12-11"];

export const anyProject = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((stream) => {
  const below = (count) => stream.next().value % count;
  const pick = (items) => items[below(items.length)];
  const flag = () => below(2) === 0;
  const maybe = (value) => (flag() ? value : null);
  const some = (items, oneIn = 3) => items.filter(() => below(oneIn) === 0);
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const ids = (rows) => rows.map((row) => row.id);
  const [units, cycles] = [2 + below(5), 1 + below(4)];
  const slots = () => some(times(units * cycles, Number));
  const table = (make) =>
    [...new Set(times(1 + below(5), () => pick(NAMES)))].map((name, index) => ({
      ...make(20 - 2 * index, name),
      note: pick(NOTES),
    }));

  const groups = table(newGroup).map((row, index, all) => ({
    ...row,
    parts: some(ids(all.slice(index + 1))),
    size: maybe(below(30)),
    reserved: slots(),
  }));
  const rooms = table(newRoom).map((row, index, all) => {
    const sets = index === 0 ? times(below(3), () => some(ids(all.slice(1)), 2)).filter((set) => set.length > 0) : [];
    return { ...row, sets, capacity: maybe(below(40)), building: pick(["", "East"]), reserved: slots() };
  });
  const teachers = table(newTeacher).map((row) => ({ ...row, reserved: slots() }));
  const tags = table(newTag);
  const tasks = table(newTask).map((row) => {
    const necessaryRooms = some(ids(rooms));
    return {
      ...row,
      ...(flag() && { firstGroup: pick(groups).id, lastGroup: pick(groups).id }),
      duration: below(3),
      roomsMin: below(2),
      maxSimultaneous: maybe(below(3)),
      earliestStart: maybe(1 + below(4)),
      breakAfter: below(2),
      necessaryRooms,
      possibleRooms: some(ids(rooms)).filter((id) => !necessaryRooms.includes(id)),
    };
  });
  const lesson = () => ({
    groups: some(ids(groups), 2),
    teachers: some(ids(teachers)),
    lesson: maybe(below(3)),
  });
  const blocks = tasks
    .flatMap((task) =>
      flag()
        ? audiencesOf(task, groups, new Map(groups.map(({ id }) => [id, below(3)]))).map((audience) =>
            newBlock(0, task.id, { groups: audience, duration: task.duration }),
          )
        : times(below(3), lesson).flatMap((shared) =>
            times(1 + below(3), () =>
              newBlock(0, task.id, {
                ...shared,
                duration: 1 + below(2),
                tags: some(ids(tags), 6),
                enabled: below(5) > 0,
                size: below(6) ? null : 9,
                note: pick(NOTES),
              }),
            ),
          ),
    )
    .map((block, index) => {
      const place = flag() && { start: below(units * cycles), rooms: some(ids(rooms.slice(1))), locked: flag() };
      return { ...block, ...place, id: 3 * index + below(3), breakDropped: below(5) === 0 };
    });
  const selector = () => {
    const parts = {
      blocks: some(ids(blocks), 8),
      task: pick(tasks).id,
      group: pick(groups).id,
      teacher: pick(teachers).id,
      tag: pick(tags).id,
      duration: 2,
      nth: 1,
      perLesson: true,
    };
    return Object.fromEntries(some(Object.entries(parts)));
  };
  const value = (spec) =>
    ({
      blocks: selector,
      who: () =>
        pick([
          { of: "groups", id: maybe(pick(groups).id) },
          { of: "teachers", id: maybe(pick(teachers).id) },
        ]),
      slots,
      count: () => spec.min + below(4),
      unit: () => below(units),
      flag,
      tag: () => maybe(pick(tags).id),
      tags: () => some(ids(tags), 2),
      rooms: () => some(ids(rooms), 2),
      choice: () => pick(spec.options),
      text: () => pick(["", "<A>\n\t<B>x</B>\n</A>"]),
    })[spec.type]();
  const rules = some(KIND_NAMES, 8).map((kind, id) => {
    const { fields, mustOnly } = kindOf({ kind });
    const params = Object.fromEntries(Object.entries(fields).map(([name, spec]) => [name, value(spec)]));
    return {
      id,
      kind,
      params,
      enabled: flag(),
      must: mustOnly || flag(),
      weight: pick([0, 0.95, 1.125, 5]),
      note: pick(NOTES),
    };
  });
  const settings = {
    title: pick(["", ...NAMES]),
    note: pick(NOTES),
    unitsPerCycle: units,
    cycles,
    growCycles: flag(),
    breakBlocksRoom: flag(),
    timeZone: pick(["", "Asia/Kolkata"]),
    vocabulary: pick(["university", "school", "workplace"]),
    unitNames: pick([[], ["2", "1"], ["", "08.15 - 09.00"], ["Name"]]),
    cycleNames: pick([[], ["Mon", "", "Wed"]]),
    cycleDates: pick([[], DATES, [null, DATES[0]]]),
    sortWeights: { groups: below(20), duration: 0.5 },
    ...(flag() && { palette: ["#010203", "#aabbcc"] }),
  };
  return newProject(settings, {
    ...{ tasks, groups, rooms, teachers, tags, blocks, rules },
    conditions: table(newCondition).map((row) => ({
      ...row,
      kind: pick(["separately", "inOrder", "none"]),
      tasks: some(ids(tasks), 2),
    })),
    lists: table(newList).map((row) => ({ ...row, tasks: some(ids(tasks), 2).reverse() })),
    calendar: maybe({
      weekdays: maybe([0, 1, 4]),
      holidays: some([{ name: "", first: DATES[0], last: DATES[1] }], 2),
      repeatFrom: maybe(DATES[0]),
      repeatUntil: maybe(DATES[1]),
    }),
  });
});
