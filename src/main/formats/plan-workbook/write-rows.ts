// Each table of the plan workbook as rows of cells, header first.
import type { TableKey } from "../../../core/edits/merge/tables.ts";
import { DEFAULT_PALETTE } from "../../../core/model/create.ts";
import { lessonKey } from "../../../core/model/lookup.ts";
import { countsOf } from "../../../core/model/matrix.ts";
import type { Block, Id, NamedTable, Project, Rule, TaskList } from "../../../core/model/project.ts";
import { cycleOf, unitOf } from "../../../core/model/timeline.ts";
import { describeRule } from "../../../core/rules/describe.ts";
import { kindOf } from "../../../core/rules/kinds.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { joinList } from "../../../core/text/lists.ts";
import { formatLengths } from "../../../core/text/numbers.ts";
import type { CellValue } from "../xlsx/write-tables.ts";
import { CONDITION_KINDS, type ColumnKey, LAYOUT, RESOURCE_KINDS, SETTING_NAMES, WEEKDAYS } from "./layout.ts";
import { codecOf, headersOf, inWords, runsOf, type Writing } from "./rule-cells.ts";

export interface Contents extends Writing {
  project: Project;
  /** The tasks that go into Groups, with their blocks. */
  matrix: ReadonlyMap<Id, readonly Block[]>;
  /** The blocks that go into Lessons. */
  lessons: readonly Block[];
}

type Rows = CellValue[][];

/** Keeps a lesson's list of block numbers well within what a cell holds. */
const BLOCKS_PER_ROW = 1000;

const yesNo = (flag: boolean) => (flag ? "yes" : "no");
const dateCell = (date: string | null | undefined) => (date ? { date } : null);
const isFilled = (cell: CellValue | undefined) => cell != null && cell !== "";
const namesOf = ({ nameOf }: Writing, table: NamedTable, ids: readonly Id[]) =>
  joinList(ids.map((id) => nameOf(table, id)));

/** Every column is written, since a missing one would tell a later merge to leave that field as it is. */
function table<Key extends TableKey, Item>(
  key: Key,
  items: readonly Item[],
  cells: (item: Item) => Record<ColumnKey<Key>, CellValue>,
): Rows {
  const columns = Object.entries(LAYOUT[key].columns) as [ColumnKey<Key>, readonly string[]][];
  const rows = items.map((item) => {
    const filled = cells(item);
    return columns.map(([column]) => filled[column]);
  });
  return [columns.map(([, names]): CellValue => names[0])].concat(rows);
}

/** Empty rows are not read, so names with gaps between them need their numbers. */
function numbered(header: string[], lines: Rows): Rows {
  const rows = lines.slice(0, lines.findLastIndex((line) => line.some(isFilled)) + 1);
  if (rows.every((row) => row.some(isFilled))) return [header, ...rows];
  return [[...header, "Number"], ...rows.map((row, index) => [...row, index + 1])];
}

function taskLists<List extends TaskList>(
  { nameOf }: Writing,
  name: "conditions" | "lists",
  lists: readonly List[],
  [headers, cells]: [string[], (list: List) => CellValue[]],
): Rows {
  const width = lists.reduce((most, list) => Math.max(most, list.tasks.length), 1);
  const hasNotes = lists.some((list) => list.note);
  const withNote = (tasks: CellValue[], note: string) =>
    hasNotes ? [...tasks, ...Array(width - tasks.length).fill(null), note] : tasks;
  const rows = lists.map((list) => {
    const tasks = list.tasks.map((id) => nameOf("tasks", id));
    return [nameOf(name, list.id), ...cells(list), ...withNote(tasks, list.note)];
  });
  return [["Name", ...headers, ...withNote(["Tasks"], "Note")], ...rows];
}

function settingRows({ settings, project: { calendar } }: Contents): Rows {
  const values: Record<keyof typeof SETTING_NAMES, CellValue> = {
    ...settings,
    growCycles: yesNo(settings.growCycles),
    breakBlocksRoom: yesNo(settings.breakBlocksRoom),
    weekdays: joinList(calendar?.weekdays?.map((day) => WEEKDAYS[day]) ?? []),
    repeatFrom: dateCell(calendar?.repeatFrom),
    repeatUntil: dateCell(calendar?.repeatUntil),
    groupsWeight: settings.sortWeights.groups,
    durationWeight: settings.sortWeights.duration,
    palette: settings.palette.join() === DEFAULT_PALETTE.join() ? null : joinList(settings.palette),
  };
  const keys = Object.keys(SETTING_NAMES) as (keyof typeof SETTING_NAMES)[];
  const isAskedFor = (key: string) =>
    key === "title" || key === "timeZone" || (calendar && /^(weekdays|repeat)/.test(key));
  const shown = keys.filter((key) => isFilled(values[key]) || isAskedFor(key));
  return table("settings", shown, (key) => ({ setting: SETTING_NAMES[key][0], value: values[key] }));
}

function lessonRows(contents: Contents): Rows {
  const alike = (block: Block) => `${lessonKey(block)}|${block.tags}|${block.size}|${block.enabled}|${block.note}`;
  const lines = [...groupBy(contents.lessons, alike).values()].flatMap((blocks) =>
    Array.from({ length: Math.ceil(blocks.length / BLOCKS_PER_ROW) }, (_, nth) =>
      blocks.slice(nth * BLOCKS_PER_ROW, (nth + 1) * BLOCKS_PER_ROW),
    ),
  );
  return table("lessons", lines, (blocks) => ({
    ...blocks[0],
    task: contents.nameOf("tasks", blocks[0].task),
    groups: namesOf(contents, "groups", blocks[0].groups),
    teachers: namesOf(contents, "teachers", blocks[0].teachers),
    tags: namesOf(contents, "tags", blocks[0].tags),
    blocks: formatLengths(blocks.map((block) => block.duration)),
    enabled: yesNo(blocks[0].enabled),
    numbers: blocks.map((block) => block.id).join("; "),
  }));
}

function reservationRows({ project, settings, nameOf }: Contents): Rows {
  const lines = (["groups", "rooms", "teachers"] as const).flatMap((of) =>
    project[of].flatMap(({ id, reserved }) =>
      [...groupBy(reserved, (slot) => cycleOf(settings, slot))].flatMap(([cycle, slots]) =>
        runsOf(slots.map((slot) => unitOf(settings, slot) + 1)).map(([first, last]) => ({
          kind: RESOURCE_KINDS[of][0],
          name: nameOf(of, id),
          cycle: cycle + 1,
          first,
          last,
        })),
      ),
    ),
  );
  return table("reservations", lines, (line) => line);
}

function ruleRows(contents: Contents): Rows {
  const { project } = contents;
  const cellsOf = (rule: Rule) =>
    new Map(
      Object.entries(kindOf(rule).fields).flatMap(([name, spec]) => {
        const cells = codecOf(spec).write(rule.params[name], contents);
        return headersOf(name, spec).flatMap((header, part) =>
          isFilled(cells[part]) ? [[header, cells[part]] as const] : [],
        );
      }),
    );
  const params = project.rules.map(cellsOf);
  const headers = [...new Set(params.flatMap((cells) => [...cells.keys()]))].sort();
  return table("rules", project.rules, (rule) => ({
    sentence: describeRule(project, rule),
    kind: inWords(rule.kind),
    must: yesNo(rule.must),
    weight: rule.weight,
    enabled: yesNo(rule.enabled),
    note: rule.note,
  })).map((row, index) =>
    row.concat(headers.map((header) => (index ? (params[index - 1].get(header) ?? null) : header))),
  );
}

function matrix(contents: Contents, across: "groups" | "rooms", rows: [task: Id, ReadonlyMap<Id, CellValue>][]): Rows {
  const { project, nameOf } = contents;
  const columns = new Map(project[across].map(({ id }, index) => [id, index + 1]));
  const lines = rows.map(([task, cells]) => {
    // Left sparse: the largest matrices are nearly empty.
    const line: CellValue[] = [nameOf("tasks", task)];
    for (const [id, cell] of cells) line[columns.get(id) ?? 0] = cell;
    return line;
  });
  return [["Task", ...project[across].map(({ id }) => nameOf(across, id))], ...lines];
}

export const ROWS: Record<TableKey, (contents: Contents) => Rows> = {
  settings: settingRows,
  tasks: ({ project, nameOf }) =>
    table("tasks", project.tasks, (task) => {
      const isLecture = task.firstGroup !== null && task.lastGroup !== null;
      const group = (id: Id | null) => (isLecture && id !== null ? nameOf("groups", id) : null);
      return {
        ...task,
        name: nameOf("tasks", task.id),
        firstGroup: group(task.firstGroup),
        lastGroup: group(task.lastGroup),
        colour: { text: task.colour.toUpperCase(), fill: task.colour },
      };
    }),
  groups: (contents) =>
    matrix(
      contents,
      "groups",
      Array.from(contents.matrix, ([task, blocks]) => [task, countsOf(blocks)]),
    ),
  rooms: (contents) =>
    matrix(
      contents,
      "rooms",
      contents.project.tasks.map((task) => {
        const marked = (ids: Id[], use: string) => ids.map((id) => [id, use] as const);
        return [
          task.id,
          new Map([...marked(task.possibleRooms, "possible"), ...marked(task.necessaryRooms, "necessary")]),
        ];
      }),
    ),
  lessons: lessonRows,
  conditions: (contents) =>
    taskLists(contents, "conditions", contents.project.conditions, [
      ["Kind"],
      ({ kind }) => [CONDITION_KINDS[kind][0]],
    ]),
  reservations: reservationRows,
  units: ({ settings }) =>
    numbered(
      ["Name"],
      settings.unitNames.map((name) => [name.trim()]),
    ),
  cycles: ({ settings: { cycleNames, cycleDates } }) =>
    numbered(
      ["Name", "Date"],
      Array.from({ length: Math.max(cycleNames.length, cycleDates.length) }, (_, cycle) => [
        cycleNames[cycle]?.trim() ?? null,
        dateCell(cycleDates[cycle]),
      ]),
    ),
  placements: (contents) =>
    table("placements", contents.project.blocks, (block) => ({
      task: contents.nameOf("tasks", block.task),
      groups: namesOf(contents, "groups", block.groups),
      cycle: block.start === null ? null : cycleOf(contents.settings, block.start) + 1,
      unit: block.start === null ? null : unitOf(contents.settings, block.start) + 1,
      rooms: namesOf(contents, "rooms", block.rooms),
      duration: block.duration,
      teachers: namesOf(contents, "teachers", block.teachers),
      locked: block.locked ? "yes" : null,
      number: block.id,
      breakDropped: block.breakDropped ? "yes" : null,
    })),
  groupDetails: (contents) =>
    table("groupDetails", contents.project.groups, (group) => ({
      ...group,
      name: contents.nameOf("groups", group.id),
      parts: namesOf(contents, "groups", group.parts),
    })),
  roomDetails: (contents) =>
    table("roomDetails", contents.project.rooms, (room) => ({
      ...room,
      name: contents.nameOf("rooms", room.id),
      sets: joinList(room.sets.map((set) => namesOf(contents, "rooms", set))),
    })),
  teachers: ({ project, nameOf }) =>
    table("teachers", project.teachers, ({ id, note }) => ({ name: nameOf("teachers", id), note })),
  tags: ({ project, nameOf }) => table("tags", project.tags, ({ id, note }) => ({ name: nameOf("tags", id), note })),
  lists: (contents) => taskLists(contents, "lists", contents.project.lists, [[], () => []]),
  holidays: ({ project }) =>
    table("holidays", project.calendar?.holidays ?? [], ({ name, first, last }) => ({
      name,
      first: dateCell(first),
      last: dateCell(last),
    })),
  rules: ruleRows,
};
