// Settings, Units, Cycles, Holidays and Reservations.
import { calendarOf } from "../../../core/calendar/dates.ts";
import { t } from "../../../core/i18n/index.ts";
import { DEFAULT_PALETTE } from "../../../core/model/create.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { derived, entry } from "../../../core/model/lookup.ts";
import type { Block, Project, Settings } from "../../../core/model/project.ts";
import { cycleOf, slotOf } from "../../../core/model/timeline.ts";
import { groupBy } from "../../../core/rules/plan-view.ts";
import { parseColour } from "../../../core/text/colours.ts";
import { foldName, nameKey } from "../../../core/text/names.ts";
import { checkLimit } from "../limits.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";
import type { TableRow } from "../xlsx/table.ts";
import { type Draft, type Source, tableOf } from "./draft.ts";
import { RESOURCE_KINDS, SETTING_NAMES, VOCABULARIES, WEEKDAYS } from "./layout.ts";

type SettingCells = Partial<Record<keyof typeof SETTING_NAMES, CellReader>>;

function settingCells(source: Source): SettingCells {
  const cells: SettingCells = {};
  const keys = Object.keys(SETTING_NAMES) as (keyof SettingCells)[];
  for (const row of tableOf(source, "settings")?.rows ?? []) {
    const label = row.cell("setting");
    const name = label.required().text();
    const key = keys.find((each) => SETTING_NAMES[each].some((known) => foldName(known) === foldName(name)));
    if (!key) label.note(t("workbook.unknownSetting", { name }));
    else if (cells[key]) label.fault(t("workbook.nameTwice", { name }));
    else cells[key] = row.cell("value");
  }
  return cells;
}

function timeZoneIn(cell: CellReader): string | null {
  const value = cell.text();
  try {
    const known = value && new Intl.DateTimeFormat("en", { timeZone: value }).resolvedOptions().timeZone;
    return nameKey(known) === nameKey(value) ? known : value;
  } catch {
    return cell.fault(t("workbook.notTimeZone", { value }));
  }
}

function paletteIn(cell: CellReader): string[] {
  const colours = cell
    .list()
    .flatMap((value) => parseColour(value) ?? cell.fault(t("workbook.notColour", { value })) ?? []);
  return colours.length > 0 ? colours : DEFAULT_PALETTE;
}

/** Rows follow one another, unless a Number column says where they belong. */
function numbered<Key extends string, Value>(
  rows: readonly TableRow<Key | "number">[],
  blank: Value,
  read: (row: TableRow<Key | "number">) => Value,
): Value[] {
  const values: Value[] = [];
  let position = 0;
  for (const row of rows) {
    position = row.cell("number").whole(1, LIMITS.units) ?? position + 1;
    values[position - 1] = read(row);
  }
  return Array.from(values, (value) => value ?? blank);
}

function weekdaysIn(cell: CellReader): number[] | null {
  const days = cell
    .list()
    .flatMap((names) => names.split(","))
    .flatMap((value) => {
      const typed = foldName(value);
      const day = typed.length < 2 ? -1 : WEEKDAYS.findIndex((name) => foldName(name).startsWith(typed));
      return day >= 0 ? day : (cell.fault(t("workbook.notWeekday", { value })) ?? []);
    });
  return days.length > 0 ? [...new Set(days)] : null;
}

function readCalendar(source: Source, cells: SettingCells, base: Project): Project["calendar"] {
  const holidays = tableOf(source, "holidays")?.rows.flatMap((row) => {
    const first = row.cell("first").required().date();
    const last = row.cell("last").date() ?? first;
    if (first && last && last < first) row.cell("last").fault(t("workbook.endBeforeStart"));
    return first && last ? { name: row.cell("name").text(), first, last } : [];
  });
  if (!holidays && !cells.weekdays && !cells.repeatFrom && !cells.repeatUntil) return base.calendar;
  const old = calendarOf(base);
  return {
    weekdays: cells.weekdays ? weekdaysIn(cells.weekdays) : old.weekdays,
    holidays: holidays ?? old.holidays,
    repeatFrom: cells.repeatFrom ? cells.repeatFrom.date() : old.repeatFrom,
    repeatUntil: cells.repeatUntil ? cells.repeatUntil.date() : old.repeatUntil,
  };
}

export const cyclesUsed = (settings: Settings, blocks: readonly Block[]): number =>
  1 +
  cycleOf(
    settings,
    blocks.reduce((latest, block) => Math.max(latest, block.start ?? 0), 0),
  );

/** What the file does not say stays as it is in `base`. */
export function readSettings(source: Source, base: Project): Pick<Project, "settings" | "calendar"> {
  const old = base.settings;
  const cells = settingCells(source);
  const units = tableOf(source, "units");
  const cycles = tableOf(source, "cycles");
  if (cycles && cycles.header.others().length > 0 && !cycles.has("name") && !cycles.has("date")) {
    source.faults.add({ sheet: cycles.header.cell("name").place.sheet }, t("workbook.noColumn", { name: "Name" }));
  }
  const unitNames = units && numbered(units.rows, "", (row) => row.cell("name").text());
  const cycleNames = cycles?.has("name") ? numbered(cycles.rows, "", (row) => row.cell("name").text()) : undefined;
  const cycleDates = cycles?.has("date") ? numbered(cycles.rows, null, (row) => row.cell("date").date()) : undefined;
  // A list of names gives the size of a new plan, and leaves that of an existing one alone.
  const sizeFrom = (listed: number | undefined, size: number) =>
    (base.tasks.length + base.groups.length === 0 && listed) || size;
  const growCycles = cells.growCycles?.yesNo() ?? old.growCycles;
  const listedCycles = cells.cycles?.whole(1) ?? sizeFrom((cycleNames ?? cycleDates)?.length, old.cycles);
  const settings: Settings = {
    ...old,
    title: cells.title?.text() ?? old.title,
    note: cells.note?.verbatim() ?? old.note,
    unitsPerCycle: cells.unitsPerCycle?.whole(1) ?? sizeFrom(unitNames?.length, old.unitsPerCycle),
    cycles: Math.max(listedCycles, growCycles ? cyclesUsed(old, base.blocks) : 0),
    growCycles,
    breakBlocksRoom: cells.breakBlocksRoom?.yesNo() ?? old.breakBlocksRoom,
    timeZone: (cells.timeZone && timeZoneIn(cells.timeZone)) ?? old.timeZone,
    vocabulary: cells.vocabulary?.choice(VOCABULARIES) ?? old.vocabulary,
    unitNames: withoutBlankEnd(unitNames) ?? old.unitNames,
    cycleNames: withoutBlankEnd(cycleNames) ?? old.cycleNames,
    cycleDates: withoutBlankEnd(cycleDates) ?? old.cycleDates,
    palette: cells.palette ? paletteIn(cells.palette) : old.palette,
    sortWeights: {
      groups: cells.groupsWeight?.number() ?? old.sortWeights.groups,
      duration: cells.durationWeight?.number() ?? old.sortWeights.duration,
    },
  };
  checkLimit(source.faults.file, "unitsPerCycle", settings.unitsPerCycle);
  checkLimit(source.faults.file, "units", settings.unitsPerCycle * settings.cycles);
  return { settings, calendar: readCalendar(source, cells, base) };
}

const withoutBlankEnd = <Value>(values: Value[] | undefined) => values?.slice(0, values.findLastIndex(Boolean) + 1);

const positionsByName = derived((names: readonly string[]) =>
  groupBy([...names.keys()], (position) => nameKey(names[position])),
);

/** A number counted from 1, or else a name that only one has. The answer counts from 0. */
function positionIn(cell: CellReader, names: readonly string[], most: number): number | null {
  const text = cell.text();
  const named = /^\d*([.,]0+)?$/.test(text) ? undefined : positionsByName(names).get(nameKey(text));
  if (named?.length === 1 && named[0] < most) return named[0];
  const number = cell.whole(1, most);
  return number === null ? null : number - 1;
}

export const unitIn = (cell: CellReader, settings: Settings): number | null =>
  positionIn(cell, settings.unitNames, settings.unitsPerCycle);

export const cycleIn = (cell: CellReader, settings: Settings): number | null =>
  positionIn(cell, settings.cycleNames, Math.ceil(LIMITS.units / settings.unitsPerCycle));

/** Read it last: it replaces the reservations of everyone and everything that the file mentions. */
export function readReservations(draft: Draft): void {
  const { settings, faults } = draft;
  const table = tableOf(draft, "reservations");
  if (!table) return;
  const slots = new Map<{ reserved: number[] }, number[]>();
  let total = 0;
  for (const row of table.rows) {
    const kind = row.cell("kind").required().choice(RESOURCE_KINDS);
    const named = row.cell("name").required();
    const resource = kind && draft[kind].find(named);
    const cycle = cycleIn(row.cell("cycle").required(), settings);
    const first = unitIn(row.cell("first"), settings);
    const last = unitIn(row.cell("last"), settings) ?? first ?? settings.unitsPerCycle - 1;
    if (last < (first ?? 0)) row.cell("last").fault(t("workbook.lastBeforeFirst"));
    if (!resource || cycle === null) continue;
    const reserved = entry(slots, resource, () => []);
    for (let unit = first ?? 0; unit <= last; unit++, total++) reserved.push(slotOf(settings, cycle, unit));
    checkLimit(faults.file, "reserved", total);
  }
  for (const resource of [...draft.groups.mentioned, ...draft.rooms.mentioned, ...draft.teachers.mentioned]) {
    resource.reserved = [...new Set(slots.get(resource))].sort((a, b) => a - b);
  }
}
