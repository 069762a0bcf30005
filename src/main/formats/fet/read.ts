import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { newProject } from "../../../core/model/create.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { rowOf } from "../../../core/model/lookup.ts";
import type { Id, Project, Rule } from "../../../core/model/project.ts";
import { type KindParams, kindOf, newRule } from "../../../core/rules/kinds.ts";
import { groupBy, viewOf } from "../../../core/rules/plan-view.ts";
import type { ReadResult } from "../index.ts";
import { checkLimit, limitError, occursMoreThan } from "../limits.ts";
import { readRules } from "./read-rules.ts";
import { readTables, readTimes, type Sections } from "./read-tables.ts";
import { Reading } from "./reading.ts";
import { inOrderOfSets } from "./real-rooms.ts";
import { leaf, quoted, type XmlElement } from "./xml.ts";

const MODE_FIELDS = ["Mode", "Number_of_Terms", "Number_of_Days_Per_Term"];
const LISTS = "Days Hours Subjects Activity_Tags Teachers Students Activities Buildings Rooms".split(" ");
const OPTIONS = "Timetable_Generation_Options_List";
const CONSTRAINTS = ["Time_Constraints_List", "Space_Constraints_List"];
const READ_LATER = new Set([...LISTS.map((name) => `${name}_List`), ...CONSTRAINTS]);
const KNOWN = new Set([...READ_LATER, ...MODE_FIELDS, OPTIONS, "Institution_Name", "Comments"]);
const MAX_SECTIONS = 100;

/** Finds the file's parts, which may come in any order, and reads the small ones. */
function readSections(file: Reading, root: XmlElement): Sections {
  const sections = new Map<string, XmlElement>();
  for (let section = file.open(root); section; section = file.open(root)) {
    if (sections.has(section.name)) file.fail(section.at, "fet.twice", { name: quoted(section.name) });
    if (sections.size >= MAX_SECTIONS) file.fail(section.at, "fet.tooWide", { limit: MAX_SECTIONS });
    sections.set(section.name, section);
    if (READ_LATER.has(section.name)) file.skip(section);
    else if (file.fill(section).children.length > 0 && section.name === OPTIONS) file.omitted.add("options");
  }
  file.end();
  return sections;
}

/** Before FET 6, each mode other than Official was a program of its own, told by its version. */
function foreignMode(file: Reading, root: XmlElement, sections: Sections): KindParams<"foreign"> | null {
  const variant = /version\s*=\s*["']5[\d.]*-(?!snapshot)([^"']+)/i.exec(file.source.slice(root.at, root.contentAt));
  const mode = sections.get("Mode")?.text.trim() || variant?.[1] || "Official";
  if (mode.toLowerCase() === "official") return null;
  const xml = MODE_FIELDS.flatMap((name) => sections.get(name) ?? []).map(({ name, text }) => leaf(name, text));
  return { name: t("fet.mode", { mode: quoted(mode).replaceAll("_", " ") }), xml: xml.join("\n") };
}

/** Gives each locked block the rooms that a must leaves no choice about. The solver finds the others. */
function houseLockedBlocks(project: Project): Project {
  if (!project.blocks.some((block) => block.locked)) return project;
  const rooms = new Map<Id, Id[]>();
  for (const rule of project.rules) {
    if (!rule.enabled || !rule.must || (rule.kind !== "preferredRooms" && rule.kind !== "homeRooms")) continue;
    const { rooms: wanted, realRooms = [] } = rule.params as { rooms: Id[]; realRooms?: Id[] };
    const real = wanted.length === 1 ? inOrderOfSets(rowOf(project.rooms, wanted[0]), realRooms) : null;
    if (!real) continue;
    // No block has rooms yet, so the rule is broken by just those placed ones that it concerns.
    for (const { blocks } of kindOf(rule).check(rule.params as never, viewOf(project))) {
      rooms.set(blocks[0], [...wanted, ...real]);
    }
  }
  if (rooms.size === 0) return project;
  const blocks = project.blocks.map((b) => (rooms.has(b.id) ? { ...b, rooms: rooms.get(b.id) ?? [] } : b));
  return { ...project, blocks };
}

function notesOn(file: Reading, sections: Sections, rules: readonly Rule[]): string[] {
  const foreign = rules.filter((rule) => rule.kind === "foreign");
  return [
    ...file.notes,
    ...[...groupBy(foreign, (rule) => String(rule.params.name))].map(([name, alike]) =>
      t(alike.some((rule) => rule.must && rule.enabled) ? "fet.foreignMust" : "fet.foreignWish", {
        name,
        count: alike.length,
      }),
    ),
    ...[...sections.keys()].filter((name) => !KNOWN.has(name)).map((name) => t("fet.unknownPart", { name })),
    ...[...file.omitted].map((omission) => t(`fet.omitted_${omission}`)),
  ];
}

/** Reads a FET data file. The notes list what the project cannot honour or does not keep. */
export async function readFet(name: string, bytes: Uint8Array): Promise<ReadResult> {
  const file = await Reading.of(name, bytes);
  const root = file.root();
  if (root?.name.toLowerCase() !== "fet") {
    throw new InputError(t(root?.name === "Activities_Timetable" ? "fet.isAnswer" : "fet.notFet", { file: name }));
  }
  if (occursMoreThan(file.source, "</Activity>", LIMITS.blocks)) throw limitError(name, "blocks");
  const sections = readSections(file, root);
  const section = (part: string) =>
    sections.get(part) ?? file.fail(root.at, "fet.missing", { name: part, parent: root.name });
  const cycleNames = readTimes(file, section("Days_List"), "days");
  const unitNames = readTimes(file, section("Hours_List"), "hours");
  checkLimit(name, "units", cycleNames.length * unitNames.length);
  section("Activities_List");
  const tables = readTables(file, sections);
  const lists = CONSTRAINTS.map((list) => sections.get(list));
  const rules = readRules(file, lists, tables);
  const mode = foreignMode(file, root, sections);
  if (mode) rules.push(newRule(rules.length + 1, "foreign", mode));
  const project = newProject(
    {
      title: sections.get("Institution_Name")?.text ?? "",
      note: sections.get("Comments")?.text ?? "",
      cycles: cycleNames.length,
      unitsPerCycle: unitNames.length,
      cycleNames,
      unitNames,
      growCycles: false,
      vocabulary: "school",
    },
    { ...tables, rules },
  );
  return { project: houseLockedBlocks(project), notes: notesOn(file, sections, rules) };
}
