import { checkParts } from "../../../core/edits/tables/groups.ts";
import { reservedSlots } from "../../../core/edits/tables/reservations.ts";
import { checkSets } from "../../../core/edits/tables/rooms.ts";
import { t } from "../../../core/i18n/index.ts";
import { derived, entry, leavesOf, nameOf } from "../../../core/model/lookup.ts";
import type { Block, Group, Id, Project, ResourceTable } from "../../../core/model/project.ts";
import { slotCount } from "../../../core/model/timeline.ts";
import { closedIn } from "../../../core/scene/arrangement/contents.ts";
import { joinList, splitList } from "../../../core/text/lists.ts";
import { tidy } from "../../../core/text/names.ts";
import type { Cell, Table } from "../grid/table.ts";
import { namedTable, type RowColumn } from "./named.ts";
import { namesIn, namesText, numberText, readOptionalWhole } from "./values.ts";

function unitsBy(project: Project, usersOf: (block: Block) => readonly Id[]): Map<Id, number> {
  const units = new Map<Id, number>();
  for (const block of project.blocks) {
    if (block.enabled) for (const id of usersOf(block)) units.set(id, (units.get(id) ?? 0) + block.duration);
  }
  return units;
}

const UNITS_TAKEN = {
  groups: derived((project: Project) => unitsBy(project, (block) => leavesOf(project, block.groups))),
  teachers: derived((project: Project) => unitsBy(project, (block) => block.teachers)),
  rooms: derived((project: Project) => unitsBy(project, (block) => block.rooms)),
  tags: derived((project: Project) => unitsBy(project, (block) => block.tags)),
};

/** "18 of 25": the units that blocks take, out of those that are neither reserved nor kept free. A group counts its busiest part. */
function loadColumn(project: Project, table: ResourceTable): RowColumn<{ id: Id }, never> {
  const slots = slotCount(project.settings);
  const cells = new Map<Id, Cell>();
  const cellOf = (id: Id): Cell => {
    const users = table === "groups" ? leavesOf(project, [id]) : [id];
    const taken = Math.max(...users.map((each) => UNITS_TAKEN[table](project).get(each) ?? 0));
    const closed = new Set([...reservedSlots(project, table, id), ...closedIn(project, { table, id })]);
    const available = slots - [...closed].filter((slot) => slot < slots).length;
    const isOver = taken > available && !project.settings.growCycles;
    return { text: t("data.partOf", { part: taken, whole: available }), tone: isOver ? "fault" : undefined };
  };
  return {
    key: "load",
    title: t("data.column_load"),
    hint: t(`data.hint_load_${table}`),
    width: 104,
    align: "right",
    cell: ({ id }) => entry(cells, id, () => cellOf(id)),
  };
}

const MOST_INDENTS = 3;

/** A part is set in under the nearest whole above it. */
const indentsOf = derived((groups: readonly Group[]) => {
  const indents = new Map<Id, number>();
  return groups.map(({ id, parts }) => {
    const own = indents.get(id) ?? 0;
    for (const part of parts) indents.set(part, Math.min(MOST_INDENTS, own + 1));
    return own;
  });
});

export function groupsTable(project: Project): Table {
  const table = namedTable(project, "groups", [
    {
      key: "size",
      title: t("data.column_size"),
      hint: t("data.hint_size"),
      width: 60,
      align: "right",
      cell: ({ size }) => numberText(size),
      read: (text) => ({ size: readOptionalWhole(text) }),
    },
    {
      key: "parts",
      title: t("data.column_parts"),
      hint: t("data.hint_parts"),
      width: 170,
      choices: namesIn(project, "groups"),
      isList: true,
      creates: true,
      cell: ({ parts }) => namesText(project, "groups", parts),
      read: (text, draft) => ({ parts: draft.idsOf("groups", text, true) }),
      check: (group, groups) => checkParts(groups, group.id, group.parts),
    },
    loadColumn(project, "groups"),
  ]);
  const indents = indentsOf(project.groups);
  return { ...table, cell: (col, row) => ({ ...table.cell(col, row), indent: col === 0 ? indents[row] : 0 }) };
}

export const teachersTable = (project: Project): Table =>
  namedTable(project, "teachers", [loadColumn(project, "teachers")]);

const EITHER = " | ";

export const roomsTable = (project: Project): Table =>
  namedTable(project, "rooms", [
    {
      key: "capacity",
      title: t("data.column_capacity"),
      hint: t("data.hint_capacity"),
      width: 76,
      align: "right",
      cell: ({ capacity }) => numberText(capacity),
      read: (text) => ({ capacity: readOptionalWhole(text) }),
    },
    {
      key: "building",
      title: t("data.column_building"),
      width: 100,
      choices: () => [...new Set(project.rooms.map((room) => room.building))].filter(Boolean),
      cell: (room) => room.building,
      read: (text) => ({ building: tidy(text) }),
    },
    {
      key: "sets",
      title: t("data.column_sets"),
      hint: t("data.hint_sets"),
      width: 110,
      cell: ({ sets }) => joinList(sets.map((set) => set.map((id) => nameOf(project, "rooms", id)).join(EITHER))),
      read: (text, draft) => ({
        sets: splitList(text).map((set) => [...new Set(set.split("|").map((name) => draft.idOf("rooms", name)))]),
      }),
      check: (room, rooms) => checkSets(rooms, room.id, room.sets),
    },
    loadColumn(project, "rooms"),
  ]);

export const tagsTable = (project: Project): Table =>
  namedTable(project, "tags", [
    {
      key: "load",
      title: t("data.column_load"),
      hint: t("data.hint_load_tags"),
      width: 104,
      align: "right",
      cell: ({ id }) => numberText(UNITS_TAKEN.tags(project).get(id) ?? 0),
    },
  ]);
