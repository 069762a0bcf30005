import { chain } from "../../../core/edits/patch.ts";
import { checkRoomsAllowed, lessonRooms, setLessonRooms } from "../../../core/edits/tables/lesson-rooms.ts";
import {
  addLessons,
  changeLessons,
  copyOfLesson,
  type Lesson,
  type LessonChange,
  lessonsOf,
  type NewLesson,
  orderLessons,
} from "../../../core/edits/tables/lessons.ts";
import { removeBlocks } from "../../../core/edits/tables/remove.ts";
import { moved } from "../../../core/edits/tables/rows.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { attendance, entry, rowOf } from "../../../core/model/lookup.ts";
import { type Id, isPlaced, type Project } from "../../../core/model/project.ts";
import { describeBlock } from "../../../core/rules/describe.ts";
import { formatLengths, parseLengths } from "../../../core/text/numbers.ts";
import { type Entry, readEach, type Table, withoutBlankRows } from "../grid/table.ts";
import { Draft } from "./draft.ts";
import { cellOf, markComputed, noteColumn, type RowColumn } from "./named.ts";
import { namesIn, namesText, numberText, readOptionalWhole, readSwitch, switchCell, switchColumn } from "./values.ts";

type Change = LessonChange & { rooms?: Id[] };
type LessonColumn = RowColumn<Lesson, Change>;

function readLengths(text: string, most: number): number[] {
  const lengths = parseLengths(text);
  if (!lengths || lengths.includes(0)) throw new InputError(t("data.notLengths"));
  const tooLong = lengths.find((length) => length > most);
  if (tooLong) throw new InputError(t("data.blockTooLong", { length: tooLong, most }));
  return lengths;
}

function columnsOf(project: Project): LessonColumn[] {
  const taskOf = (lesson: Lesson) => rowOf(project.tasks, lesson.blocks[0].task);
  const named = (key: "groups" | "teachers" | "tags" | "rooms", width: number) => ({
    key,
    title: t(`data.column_${key}`),
    hint: t(`data.hint_lesson_${key}`),
    width,
    choices: namesIn(project, key),
    isList: true,
    creates: true,
    read: (text: string, draft: Draft) => ({ [key]: draft.idsOf(key, text, true) }),
  });
  const listed = (key: "groups" | "teachers" | "tags", width: number): LessonColumn => ({
    ...named(key, width),
    cell: ({ blocks }) => namesText(project, key, [...new Set(blocks.flatMap((block) => block[key]))]),
  });
  return markComputed<LessonColumn>([
    {
      key: "task",
      title: t("data.column_task"),
      hint: t("data.hint_lesson_task"),
      width: 190,
      choices: namesIn(project, "tasks"),
      creates: true,
      cell: (lesson) => ({ text: taskOf(lesson).name, swatch: taskOf(lesson).colour, picture: taskOf(lesson).picture }),
      read: (text, draft) => ({ task: draft.idOf("tasks", text, true) }),
    },
    listed("groups", 130),
    listed("teachers", 150),
    {
      key: "lengths",
      title: t("data.column_lengths"),
      hint: t("data.hint_lengths"),
      width: 100,
      cell: ({ blocks }) => formatLengths(blocks.map((block) => block.duration)),
      read: (text) => ({ lengths: readLengths(text, project.settings.unitsPerCycle) }),
    },
    {
      ...named("rooms", 120),
      cell(lesson) {
        const text = namesText(project, "rooms", lessonRooms(project, lesson));
        if (text) return text;
        const { necessaryRooms, possibleRooms } = taskOf(lesson);
        return { text, shown: namesText(project, "rooms", [...necessaryRooms, ...possibleRooms]), tone: "muted" };
      },
    },
    listed("tags", 80),
    {
      key: "size",
      title: t("data.column_size"),
      hint: t("data.hint_lesson_size"),
      width: 56,
      align: "right",
      cell: ({ blocks: [first] }) =>
        first.size === null
          ? { text: "", shown: numberText(attendance(project, first) || null), tone: "muted" }
          : numberText(first.size),
      read: (text) => ({ size: readOptionalWhole(text) }),
    },
    {
      ...switchColumn(),
      key: "enabled",
      title: t("data.column_enabled"),
      hint: t("data.hint_lesson_enabled"),
      width: 48,
      cell: ({ blocks }) => switchCell(blocks.some((block) => block.enabled)),
      read: (text) => ({ enabled: readSwitch(text) }),
    },
    {
      key: "placed",
      title: t("data.column_placed"),
      width: 72,
      align: "right",
      cell({ blocks }) {
        const part = blocks.filter(isPlaced).length;
        const isShort = part > 0 && blocks.some((block) => block.enabled && block.start === null);
        return { text: t("data.partOf", { part, whole: blocks.length }), tone: isShort ? "fault" : undefined };
      },
    },
    noteColumn((lesson: Lesson) => lesson.blocks[0].note),
  ]);
}

function writeLessons(project: Project, columns: LessonColumn[], typed: readonly Entry[]) {
  const lessons = lessonsOf(project);
  const { entries } = withoutBlankRows(typed, lessons.length);
  const draft = new Draft(project);
  const changes = new Map<number, Change>();
  const changeOf = (row: number) => entry(changes, row, () => ({}));
  readEach(entries, ({ col, row, text }) => Object.assign(changeOf(row), columns[col].read?.(text, draft)));
  readEach(entries, ({ col, row }) => {
    const { task = lessons[row]?.blocks[0].task, rooms } = changeOf(row);
    if (task === undefined) throw new InputError(t("data.needsTask"));
    if (rooms && columns[col].key === "rooms") checkRoomsAllowed(draft.project, task, rooms);
  });

  const changed: [Lesson, LessonChange][] = [];
  const added: NewLesson[] = [];
  const inOrder = [...changes].sort(([a], [b]) => a - b);
  for (const [row, { rooms: _, ...change }] of inOrder) {
    const { task } = change;
    if (row < lessons.length) {
      if (Object.keys(change).length > 0) changed.push([lessons[row], change]);
    } else if (task !== undefined) {
      added.push({ lengths: [rowOf(draft.project.tasks, task).duration || 1], ...change, task });
    }
  }
  draft.apply(changeLessons(draft.project, changed));
  if (added.length > 0) draft.apply(addLessons(draft.project, added));
  const rooms = inOrder.flatMap(([row, { rooms: ids }]): [Lesson, Id[]][] =>
    ids ? [[lessonsOf(draft.project)[row], ids]] : [],
  );
  if (rooms.length > 0) draft.apply(setLessonRooms(draft.project, rooms));
  return draft.patch();
}

export function lessonsTable(project: Project): Table {
  const lessons = lessonsOf(project);
  const columns = columnsOf(project);
  const addAt = (at: number, added: NewLesson[], rooms: Id[][] = []) =>
    chain(
      project,
      (current) => addLessons(current, added),
      (current) => {
        const fresh = lessonsOf(current).slice(lessons.length);
        return setLessonRooms(
          current,
          rooms.map((ids, index) => [fresh[index], ids]),
        );
      },
      (current) => {
        const fresh = added.map((_, index) => lessons.length + index);
        return orderLessons(current, moved(lessonsOf(current), fresh, at));
      },
    );
  return {
    columns,
    rowCount: lessons.length,
    prompt: t("data.prompt_lessons"),
    frozen: 1,
    rowName: (row) => describeBlock(project, lessons[row].blocks[0]),
    cell: (col, row) => cellOf(columns[col], lessons[row]),
    write: (entries) => writeLessons(project, columns, entries),
    rows: {
      insert(at, count) {
        const task = (lessons[at] ?? lessons.at(-1))?.blocks[0].task ?? project.tasks[0]?.id;
        if (task === undefined) throw new InputError(t("data.needsTask"));
        return addAt(at, Array(count).fill({ task, lengths: [rowOf(project.tasks, task).duration || 1] }));
      },
      duplicate(rows) {
        const originals = rows.map((row) => lessons[row]);
        const rooms = originals.map((lesson) => lessonRooms(project, lesson));
        return addAt(rows[rows.length - 1] + 1, originals.map(copyOfLesson), rooms);
      },
      remove: (rows) =>
        removeBlocks(
          project,
          rows.flatMap((row) => lessons[row].blocks.map((block) => block.id)),
        ),
      move: (rows, to) => orderLessons(project, moved(lessons, rows, to)),
    },
  };
}
