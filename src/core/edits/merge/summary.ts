// What a merge changes, in the planner's words.
import { formatList, t } from "../../i18n/index.ts";
import { byId, findBlock, lessonKey, nameOf } from "../../model/lookup.ts";
import {
  type Block,
  type Id,
  type NamedTable,
  ORDERED_TABLES,
  type Project,
  type Settings,
} from "../../model/project.ts";
import { describeBlock, describeRule, shortList } from "../../rules/describe.ts";
import { groupBy } from "../../rules/plan-view.ts";
import { formatLengths } from "../../text/numbers.ts";
import { samePlace } from "../place-blocks.ts";

export const CHANGE_KINDS = ["added", "changed", "removed"] as const;

export interface Changes {
  count: number;
  /** The first few, described. */
  lines: string[];
}

export type Section = { of: NamedTable | "settings" | "lessons" | "rules" } & Record<
  (typeof CHANGE_KINDS)[number],
  Changes
>;

export interface Summary {
  /** Only those in which something changes. */
  sections: Section[];
  /** Counted in blocks. `waiting` are new and have no place yet. */
  placements: Record<"kept" | "moved" | "placed" | "lost" | "waiting", number>;
}

const MOST_DESCRIBED = 100;
const same = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

const changes = <Item>(items: readonly Item[], describe: (item: Item) => string): Changes => ({
  count: items.length,
  lines: items.slice(0, MOST_DESCRIBED).map(describe),
});

const SETTING_FIELDS = [
  "title",
  "note",
  "unitsPerCycle",
  "cycles",
  "growCycles",
  "breakBlocksRoom",
  "timeZone",
  "vocabulary",
  "unitNames",
  "cycleNames",
  "cycleDates",
  "palette",
  "sortWeights",
] as const satisfies (keyof Settings)[];

const ROW_FIELDS = [
  "duration",
  "roomsMin",
  "maxSimultaneous",
  "firstGroup",
  "lastGroup",
  "earliestStart",
  "breakAfter",
  "colour",
  "necessaryRooms",
  "possibleRooms",
  "parts",
  "size",
  "reserved",
  "capacity",
  "building",
  "sets",
  "kind",
  "tasks",
  "note",
] as const;
const LESSON_FIELDS = ["tags", "size", "enabled", "note", "lesson"] as const;

type Field = (typeof ROW_FIELDS | typeof LESSON_FIELDS)[number];
type Fields = Partial<Record<Field, unknown>>;

const changedFields = (fields: readonly Field[], before: Fields, after: Fields) =>
  fields.filter((field) => !same(before[field], after[field])).map((field) => t(`importing.field_${field}`));

function settingsSection(before: Project, after: Project): Section {
  const lines = SETTING_FIELDS.filter((field) => !same(before.settings[field], after.settings[field])).map((field) => {
    const [from, to] = [before.settings[field], after.settings[field]];
    const name = t(`importing.setting_${field}`);
    const isShown = typeof from === "number" || field === "title" || field === "timeZone";
    return isShown && from && to ? t("importing.fromTo", { name, from: String(from), to: String(to) }) : name;
  });
  if (!same(before.calendar, after.calendar)) lines.push(t("importing.setting_calendar"));
  const none = changes([], String);
  return { of: "settings", added: none, changed: changes(lines, String), removed: none };
}

function compare<R extends { id: Id }>(before: readonly R[], after: readonly R[]) {
  const [old, now] = [byId(before), byId(after)];
  return {
    added: after.filter((row) => !old.has(row.id)),
    removed: before.filter((row) => !now.has(row.id)),
    pairs: after.flatMap((row) => {
      const was = old.get(row.id);
      return was && !same(was, row) ? { was, row } : [];
    }),
  };
}

function rowSection(of: NamedTable, before: Project, after: Project): Section {
  const { added, removed, pairs } = compare<Fields & { id: Id; name: string }>(before[of], after[of]);
  const lines = pairs.map(({ was, row }) => () => {
    const what = formatList(changedFields(ROW_FIELDS, was, row));
    return t("importing.changedIn", { name: row.name, what });
  });
  const stayed = (rows: readonly { id: Id }[], others: readonly { id: Id }[]) =>
    rows.map(({ id }) => id).filter((id) => byId(others).has(id));
  if (!same(stayed(before[of], after[of]), stayed(after[of], before[of]))) lines.push(() => t("importing.newOrder"));
  return {
    of,
    added: changes(added, (row) => row.name),
    changed: changes(lines, (line) => line()),
    removed: changes(removed, (row) => row.name),
  };
}

function lessonSection(before: Project, after: Project): Section {
  const lessonsIn = (project: Project) => groupBy(project.blocks, lessonKey);
  const old = lessonsIn(before);
  const shape = (project: Project, blocks: readonly Block[]) => {
    const lengths = formatLengths(blocks.map((block) => block.duration).sort((a, b) => b - a));
    const teachers = shortList(blocks[0].teachers.map((id) => nameOf(project, "teachers", id)));
    return teachers && blocks[0].groups.length > 0 ? t("importing.taughtBy", { lengths, teachers }) : lengths;
  };
  const whole = (project: Project) => (blocks: readonly Block[]) =>
    t("importing.changedIn", { name: describeBlock(project, blocks[0]), what: shape(project, blocks) });
  const content = (blocks: readonly Block[]) =>
    blocks
      .map((block) => [lessonKey(block), block.duration, ...LESSON_FIELDS.map((field) => block[field])].join())
      .sort();
  const added: Block[][] = [];
  const changed: [Block[], Block[]][] = [];
  const gone = new Set(old.values());
  for (const [key, blocks] of lessonsIn(after)) {
    const ancestor = blocks.map((block) => findBlock(before, block.id)).find(Boolean);
    const was = old.get(key) ?? (ancestor && old.get(lessonKey(ancestor)));
    if (!was) added.push(blocks);
    else if (!same(content(was), content(blocks))) changed.push([was, blocks]);
    if (was) gone.delete(was);
  }
  return {
    of: "lessons",
    added: changes(added, whole(after)),
    changed: changes(changed, ([was, blocks]) => {
      const [name, from, to] = [describeBlock(after, blocks[0]), shape(before, was), shape(after, blocks)];
      const what = formatList(changedFields(LESSON_FIELDS, was[0], blocks[0]));
      if (from !== to) return t("importing.fromTo", { name, from, to });
      return what ? t("importing.changedIn", { name, what }) : name;
    }),
    removed: changes([...gone], whole(before)),
  };
}

function ruleSection(before: Project, after: Project): Section {
  const { added, removed, pairs } = compare(before.rules, after.rules);
  return {
    of: "rules",
    added: changes(added, (rule) => describeRule(after, rule)),
    changed: changes(pairs, ({ row }) => describeRule(after, row)),
    removed: changes(removed, (rule) => describeRule(before, rule)),
  };
}

/** `base` is `open` with the days and units of `merged`, so that a time which is only renumbered is no change. */
export function summarise(open: Project, base: Project, merged: Project): Summary {
  const placements = { kept: 0, moved: 0, placed: 0, lost: 0, waiting: 0 };
  for (const block of merged.blocks) {
    const old = findBlock(base, block.id);
    if (block.start === null) placements.waiting += Number(!old);
    else if (!old || old.start === null) placements.placed++;
    else placements[samePlace(old, block) ? "kept" : "moved"]++;
  }
  placements.lost = open.blocks.filter((block) => block.start !== null).length - placements.kept - placements.moved;
  // A rule that the new days and units leave no room for is lost too.
  const standing = byId(base.rules);
  const before = { ...base, rules: open.rules.map((rule) => standing.get(rule.id) ?? rule) };
  const sections = [
    settingsSection(open, merged),
    lessonSection(base, merged),
    ...ORDERED_TABLES.map((table) => rowSection(table, base, merged)),
    ruleSection(before, merged),
  ];
  return { sections: sections.filter((section) => CHANGE_KINDS.some((kind) => section[kind].count > 0)), placements };
}
