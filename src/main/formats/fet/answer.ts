// FET's `*_activities.xml`: where each activity is.
import type { Patch } from "../../../core/edits/patch.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { findBlock, rowOf } from "../../../core/model/lookup.ts";
import { type Block, type Id, isPlaced, type Placement, type Project } from "../../../core/model/project.ts";
import { mainRooms } from "../../../core/rules/block-rooms.ts";
import { NameIndex } from "../../../core/text/names.ts";
import { answerPatch } from "../answer-patch.ts";
import { slotLeaves } from "./codecs.ts";
import { type FetNames, fetNames } from "./names.ts";
import { Reading } from "./reading.ts";
import { inOrderOfSets } from "./real-rooms.ts";
import { branch, childrenOf, filledChild, leaf, quoted, type XmlElement, xmlDocument } from "./xml.ts";

const ROOT = "Activities_Timetable";

/** The names of a block's room and of the real rooms behind it. Empty if it has none. */
export function roomNames(project: Project, names: FetNames, block: Block): string[] {
  const own = block.rooms.map((id) => names.rooms.get(id) ?? "");
  const roomSet = names.roomSets.get(block.task);
  return roomSet && mainRooms(project, block.rooms).length > 1 ? [roomSet, ...own] : own;
}

export function writeFetAnswer(project: Project): string {
  const names = fetNames(project);
  const activities = project.blocks
    .filter((block) => block.enabled)
    .flatMap((block) => {
      const [room = "", ...real] = isPlaced(block) ? roomNames(project, names, block) : [];
      return branch("Activity", [
        leaf("Id", block.id),
        ...(isPlaced(block) ? slotLeaves({ project, names }, block.start) : [leaf("Day", ""), leaf("Hour", "")]),
        leaf("Room", room),
        ...real.map((name) => leaf("Real_Room", name)),
      ]);
    });
  return xmlDocument(branch(ROOT, activities));
}

function readRooms(file: Reading, project: Project, item: XmlElement, roomSet: string | undefined): Id[] {
  const field = filledChild(item, "Room");
  if (!field) return [];
  const real = childrenOf(item, "Real_Room").map((each) => file.find("rooms", each));
  if (field.text === roomSet) return real;
  const room = rowOf(project.rooms, file.find("rooms", field));
  const inOrder = room.sets.length > 0 ? inOrderOfSets(room, real) : real;
  return inOrder ? [room.id, ...inOrder] : file.fail(field.at, "fet.wrongRealRooms", { name: quoted(room.name) });
}

export async function readFetAnswer(project: Project, name: string, bytes: Uint8Array): Promise<Patch> {
  const file = await Reading.of(name, bytes);
  const root = file.root();
  if (root?.name !== ROOT) throw new InputError(t("fet.notAnswer", { file: name }));
  const names = fetNames(project);
  for (const table of ["days", "hours", "rooms"] as const) {
    file.names[table] = new NameIndex([...names[table]].map(([id, each]) => [each, id]));
  }
  const seen = new Set<Id>();
  const answer = new Map<Id, Placement>();
  file.each(root, (item) => {
    if (item.name !== "Activity") file.fail(item.at, "fet.stray", { found: quoted(item.name), name: "Activity" });
    const id = file.integer(file.required(item, "Id"));
    const block = findBlock(project, id) ?? file.fail(item.at, "fet.unknownActivity", { id });
    if (seen.has(id)) file.fail(item.at, "fet.activityTwice", { id });
    seen.add(id);
    if (!filledChild(item, "Day") && !filledChild(item, "Hour")) return;
    const start = file.slot(file.required(item, "Day"), file.required(item, "Hour"));
    answer.set(id, { id, start, rooms: readRooms(file, project, item, names.roomSets.get(block.task)) });
  });
  file.end();
  return answerPatch(project, answer);
}
