// A rule's parameters as cells. The columns follow from the fields of the rule kinds, so a new kind needs nothing here.
import { t } from "../../../core/i18n/index.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import type { Id, NamedTable, Settings } from "../../../core/model/project.ts";
import { cycleOf, slotOf, unitOf } from "../../../core/model/timeline.ts";
import type { Field, FieldValues, Selector } from "../../../core/rules/fields.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { joinList } from "../../../core/text/lists.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";
import type { CellValue } from "../xlsx/write-tables.ts";
import type { Draft } from "./draft.ts";
import { PEOPLE_KINDS } from "./layout.ts";
import { blockNumbersIn } from "./read-lessons.ts";
import { unitIn } from "./read-time.ts";

export interface Writing {
  settings: Settings;
  nameOf(table: NamedTable, id: Id): string;
}

/** A field takes one column for each of its parts, headed by the field's name and the part's. */
interface Codec<Value> {
  parts: readonly string[];
  write(value: Value, writing: Writing): CellValue[];
  read(cells: CellReader[], draft: Draft, spec: Field): Value;
}

const NO_BLOCKS = "none";

/** `minDaysBetween` as "Min days between". */
export const inWords = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** Each run of neighbours as its first and last. */
export function runsOf(rising: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const number of rising) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

function writeSlots(slots: readonly number[], settings: Settings): string {
  const days = [...groupBy(slots, (slot) => cycleOf(settings, slot))].map(([cycle, inCycle]) => {
    const runs = runsOf(inCycle.map((slot) => unitOf(settings, slot) + 1));
    return `cycle ${cycle + 1}: ${runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(", ")}`;
  });
  return days.join("; ");
}

function readSlots(cell: CellReader, settings: Settings): number[] {
  const slots = new Set<number>();
  for (const value of cell.list()) {
    const [, cycle, units = ""] = /^\p{L}* ?([1-9]\d*) ?:(.*)$/u.exec(value) ?? [];
    for (const run of units.split(",")) {
      const [, from, to = from] = /^ ?([1-9]\d*)(?: ?[-–] ?(\d+))? ?$/.exec(run) ?? [];
      const [first, last] = [from, to].map((unit) => slotOf(settings, Number(cycle) - 1, Number(unit) - 1));
      if (first <= last && Number(to) <= settings.unitsPerCycle && last < LIMITS.units + settings.unitsPerCycle) {
        for (let slot = first; slot <= last; slot++) slots.add(slot);
      } else cell.fault(t("workbook.notSlots", { value }));
    }
  }
  return [...slots].sort((a, b) => a - b);
}

const selector: Codec<Selector> = {
  parts: ["task", "group", "teacher", "tag", "duration", "nth", "per lesson", "numbers"],
  write({ task, group, teacher, tag, duration, nth, perLesson, blocks }, { nameOf }) {
    const name = (table: NamedTable, id: Id | undefined) => (id === undefined ? null : nameOf(table, id));
    const names = [name("tasks", task), name("groups", group), name("teachers", teacher), name("tags", tag)];
    return [
      ...names,
      duration ?? null,
      nth ?? null,
      perLesson ? "yes" : null,
      blocks ? blocks.join("; ") || NO_BLOCKS : null,
    ];
  },
  read([task, group, teacher, tag, duration, nth, perLesson, numbers], draft) {
    const parts = {
      blocks: numbers.isEmpty ? null : numbers.text() === NO_BLOCKS ? [] : blockNumbersIn(numbers),
      task: draft.tasks.find(task)?.id,
      group: draft.groups.find(group)?.id,
      teacher: draft.teachers.find(teacher)?.id,
      tag: draft.tags.find(tag)?.id,
      duration: duration.whole(),
      nth: nth.whole(1),
      perLesson: perLesson.yesNo() || null,
    };
    return Object.fromEntries(Object.entries(parts).filter(([, part]) => part != null));
  },
};

const oneCell = <Value>(
  write: (value: Value, writing: Writing) => CellValue,
  read: (cell: CellReader, draft: Draft, spec: Field) => Value,
): Codec<Value> => ({
  parts: [""],
  write: (value, writing) => [write(value, writing)],
  read: ([cell], draft, spec) => read(cell, draft, spec),
});

const names = (table: "tags" | "rooms") =>
  oneCell<Id[]>(
    (ids, { nameOf }) => joinList(ids.map((id) => nameOf(table, id))),
    (cell, draft) => draft[table].findAll(cell),
  );

const CODECS: { [Type in keyof FieldValues]: Codec<FieldValues[Type]> } = {
  blocks: selector,
  who: {
    parts: ["kind", ""],
    write: ({ of, id }, { nameOf }) => [PEOPLE_KINDS[of][0], id === null ? null : nameOf(of, id)],
    read([kind, name], draft) {
      const of = kind.required().choice(PEOPLE_KINDS);
      return { of: of ?? "teachers", id: (of && draft[of].find(name)?.id) ?? null };
    },
  },
  slots: oneCell(
    (slots, { settings }) => writeSlots(slots, settings),
    (cell, { settings }) => readSlots(cell, settings),
  ),
  count: oneCell(
    (count) => count,
    (cell, _, spec) => cell.required().whole("min" in spec ? spec.min : 0) ?? 0,
  ),
  unit: oneCell(
    (unit) => unit + 1,
    (cell, { settings }) => unitIn(cell.required(), settings) ?? 0,
  ),
  flag: oneCell<boolean>(
    (flag) => (flag ? "yes" : "no"),
    (cell) => cell.yesNo() ?? false,
  ),
  tag: oneCell<Id | null>(
    (id, { nameOf }) => (id === null ? null : nameOf("tags", id)),
    (cell, draft) => draft.tags.find(cell)?.id ?? null,
  ),
  tags: names("tags"),
  rooms: names("rooms"),
  choice: oneCell(
    (option) => option,
    (cell, _, spec) => {
      const options = "options" in spec ? spec.options : [];
      return cell.required().choice(Object.fromEntries(options.map((option) => [option, [option]]))) ?? "";
    },
  ),
  text: oneCell(
    (text) => text,
    (cell) => cell.verbatim(),
  ),
};

export const codecOf = (spec: Field): Codec<unknown> => CODECS[spec.type];

export const headersOf = (name: string, spec: Field): string[] =>
  codecOf(spec).parts.map((part) => `${inWords(name)} ${part}`.trim());
