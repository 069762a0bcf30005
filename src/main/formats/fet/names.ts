// FET refers to everything by name, so the data file and the answer have to agree on unique ones.
import { t } from "../../../core/i18n/index.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import type { Id, Project } from "../../../core/model/project.ts";
import { cycleName, unitName } from "../../../core/model/timeline.ts";
import { roomsNeeded } from "../../../core/rules/block-rooms.ts";
import { uniqueNames } from "../name-index.ts";
import { xmlSafe } from "./xml.ts";

export type NameTable = "days" | "hours" | "tasks" | "groups" | "teachers" | "tags" | "rooms";

/** Days and hours by their number from 0, rows by id. */
export type FetNames = Record<NameTable, ReadonlyMap<number, string>> & {
  /** By task: the virtual room that stands for its rooms, where it needs several at once. */
  roomSets: ReadonlyMap<Id, string>;
};

type Named = { id: number; name: string };

export const fetUnique = (names: readonly string[]): string[] =>
  uniqueNames(names.map(xmlSafe), (name, nth) => `${name} (${nth})`.trimStart());

function named(rows: readonly Named[], before: readonly Named[] = []): Map<number, string> {
  const names = fetUnique([...before, ...rows].map(({ name }) => name));
  return new Map(rows.map(({ id }, index) => [id, names[before.length + index]]));
}

const numbered = (length: number, nameOf: (index: number) => string) =>
  named(Array.from({ length }, (_, id) => ({ id, name: nameOf(id) })));

export function fetNames(project: Project): FetNames {
  const { settings } = project;
  // An answer may reach past the cycles that a term plan has so far.
  const days = Math.max(settings.cycles, settings.growCycles ? Math.floor(LIMITS.units / settings.unitsPerCycle) : 0);
  const roomSets = project.tasks
    .filter((task) => roomsNeeded(task) > 1)
    .map(({ id, name }) => ({ id, name: t("fet.roomSet", { name }) }));
  return {
    days: numbered(days, (cycle) => cycleName(settings, cycle)),
    hours: numbered(settings.unitsPerCycle, (unit) => unitName(settings, unit)),
    tasks: named(project.tasks),
    groups: named(project.groups),
    teachers: named(project.teachers),
    tags: named(project.tags),
    rooms: named(project.rooms),
    roomSets: named(roomSets, project.rooms),
  };
}
