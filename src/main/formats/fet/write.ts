import { formatList, t } from "../../../core/i18n/index.ts";
import { lessonKey } from "../../../core/model/lookup.ts";
import type { Block, Project, Room } from "../../../core/model/project.ts";
import { shortList } from "../../../core/rules/describe.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { nameLeaf, realRoomLeaves, type Writing } from "./codecs.ts";
import { fetNames } from "./names.ts";
import { NO_CAPACITY } from "./read-tables.ts";
import { withTableRules } from "./table-rules.ts";
import { ConstraintWriter } from "./write-rules.ts";
import { studentsLines } from "./write-students.ts";
import { branch, leaf, xmlDocument } from "./xml.ts";

const VERSION = "6.8.5";
const FET_MOST_DAYS = 1000;
const ANY_HALF_DAY = leaf("Mornings_Afternoons_Behavior", "Unrestricted");

/** FET's split activities: the blocks of one lesson, as far as their ids run on without a gap. */
function splitActivities(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const [index, block] of blocks.entries()) {
    const before = blocks[index - 1];
    const continues =
      before?.id === block.id - 1 &&
      (block.lesson === null ? lessonKey(before) === lessonKey(block) : before.lesson === block.lesson);
    if (continues) runs[runs.length - 1].push(block);
    else runs.push([block]);
  }
  return runs;
}

function activityLines(out: Writing, run: readonly Block[]): string[] {
  const lengthOf = (block: Block) => Math.max(1, block.duration);
  const total = run.reduce((sum, block) => sum + lengthOf(block), 0);
  return run.flatMap((block) =>
    branch("Activity", [
      ...block.teachers.map((id) => nameLeaf(out, "Teacher", "teachers", id)),
      nameLeaf(out, "Subject", "tasks", block.task),
      ...block.tags.map((id) => nameLeaf(out, "Activity_Tag", "tags", id)),
      ...block.groups.map((id) => nameLeaf(out, "Students", "groups", id)),
      leaf("Duration", lengthOf(block)),
      leaf("Total_Duration", total),
      leaf("Id", block.id),
      leaf("Activity_Group_Id", run.length > 1 ? run[0].id : 0),
      ...(block.size === null ? [] : [leaf("Number_Of_Students", block.size)]),
      leaf("Active", block.enabled),
      leaf("Comments", block.note),
    ]).join("\n"),
  );
}

const roomFields = (out: Writing, { building, capacity, sets }: Room, withCapacity: boolean): string[] => [
  leaf("Building", building),
  leaf("Capacity", withCapacity ? Math.min(capacity ?? NO_CAPACITY, NO_CAPACITY) : NO_CAPACITY),
  leaf("Virtual", sets.length > 0),
  ...(sets.length > 0 ? [leaf("Number_of_Sets_of_Real_Rooms", sets.length)] : []),
  ...sets.flatMap((set) => branch("Set_of_Real_Rooms", realRoomLeaves(out, set))),
];

function notesOn(project: Project, withCapacity: boolean): string[] {
  const { settings, tasks, blocks, rooms } = project;
  const withBreak = tasks.filter((task) => task.breakAfter > 0).map((task) => task.name);
  const extras = [
    project.lists.length > 0 && t("fet.extra_lists"),
    project.conditions.some((condition) => condition.kind === "none") && t("fet.extra_conditions"),
    project.pictures.length > 0 && t("fet.extra_pictures"),
    (project.calendar !== null || settings.cycleDates.some(Boolean)) && t("fet.extra_calendar"),
    (project.appearance !== null || project.sheet !== null) && t("fet.extra_appearance"),
    project.meetings !== null && t("fet.extra_meetings"),
    project.link !== null && t("fet.extra_link"),
  ].filter((extra) => extra !== false);
  return [
    settings.growCycles && t("fet.termPlan", { count: settings.cycles }),
    settings.cycles > FET_MOST_DAYS && t("fet.tooManyDays", { limit: FET_MOST_DAYS }),
    withBreak.length > 0 && t("fet.lostBreaks", { names: shortList(withBreak) }),
    !withCapacity && rooms.some((room) => room.capacity !== null) && t("fet.lostCapacities"),
    blocks.some((block) => block.enabled && block.duration === 0) && t("fet.emptyBlocks"),
    extras.length > 0 && t("fet.lostExtras", { extras: formatList(extras) }),
  ].filter((note) => note !== false);
}

/** A FET data file, with the placements as locks. The notes list what it could not carry. */
export function writeFet(original: Project): { text: string; notes: string[] } {
  const project = withTableRules(original);
  const { settings, rules } = project;
  const runs = splitActivities(project.blocks);
  const lessons = groupBy(project.blocks, lessonKey);
  const componentsMatch =
    runs.every((run) => lessons.get(lessonKey(run[0]))?.every((b, i) => b === run[i])) && runs.length === lessons.size;
  const out: Writing = { project, names: fetNames(project), componentsMatch };
  const constraints = new ConstraintWriter(out);
  for (const rule of rules) constraints.rule(rule);
  for (const block of project.blocks) constraints.placement(block);

  const withCapacity = rules.some((rule) => rule.kind === "roomCapacity" && rule.enabled && rule.must);
  const mode = rules.find((rule) => rule.kind === "foreign" && rule.enabled && /^<Mode>/.test(String(rule.params.xml)));
  const modeXml = mode ? String(mode.params.xml) : leaf("Mode", "Official");
  const list = (name: string, lines: string[]) => [`<${name}_List>`, ...lines, `</${name}_List>`];
  const times = (tag: string, table: "days" | "hours", length: number) =>
    list(`${tag}s`, [
      leaf(`Number_of_${tag}s`, length),
      ...Array.from({ length }, (_, index) => branch(tag, [nameLeaf(out, "Name", table, index)])).flat(),
    ]);
  const rows = <Table extends "tasks" | "tags" | "teachers" | "rooms">(
    tag: string,
    table: Table,
    fields?: (row: Project[Table][number]) => string[],
  ) =>
    list(
      `${tag}s`,
      project[table].flatMap((row) =>
        branch(tag, [nameLeaf(out, "Name", table, row.id), ...(fields?.(row) ?? []), leaf("Comments", row.note)]),
      ),
    );
  const buildings = [...new Set(project.rooms.map((room) => room.building))].filter(Boolean);
  const text = xmlDocument([
    `<fet version="${VERSION}">`,
    modeXml,
    leaf("Institution_Name", settings.title),
    leaf("Comments", settings.note),
    ...times("Day", "days", settings.cycles),
    ...times("Hour", "hours", settings.unitsPerCycle),
    ...rows("Subject", "tasks"),
    ...rows("Activity_Tag", "tags"),
    ...rows("Teacher", "teachers", () => (modeXml.includes("Mornings_Afternoons") ? [ANY_HALF_DAY] : [])),
    ...list("Students", studentsLines(out, constraints.notes)),
    ...list(
      "Activities",
      runs.flatMap((run) => activityLines(out, run)),
    ),
    ...list(
      "Buildings",
      buildings.flatMap((name) => branch("Building", [leaf("Name", name)])),
    ),
    ...rows("Room", "rooms", (room) => roomFields(out, room, withCapacity)),
    ...list("Time_Constraints", constraints.time),
    ...list("Space_Constraints", constraints.space),
    "</fet>",
  ]);
  return { text, notes: [...notesOn(original, withCapacity), ...constraints.notes] };
}
