// The plan as calendars: one file for all of it, and one for each group, room and teacher.
import Papa from "papaparse";
import type { ExportOptions } from "../../../core/api/publish.ts";
import { DAY_MINUTES, formatClock } from "../../../core/calendar/clock.ts";
import { repeatSpan, weekdaysOf } from "../../../core/calendar/dates.ts";
import { addDays } from "../../../core/calendar/days.ts";
import { type PlanEvent, planEvents } from "../../../core/calendar/events.ts";
import { instantOf, ownZone } from "../../../core/calendar/zone.ts";
import { t } from "../../../core/i18n/index.ts";
import { nameOf } from "../../../core/model/lookup.ts";
import type { Block, Id, Project, ResourceTable } from "../../../core/model/project.ts";
import { realRooms } from "../../../core/scene/block-shapes.ts";
import { blocksOfColumn, columnName } from "../../../core/scene/columns.ts";
import { taskLabel } from "../../../core/scene/marks.ts";
import { planTitle } from "../../../core/scene/sheet/captions.ts";
import { icsCalendar, icsEventWriter } from "./ics.ts";
import type { Output, OutputFile } from "./output.ts";
import { resourcesOf } from "./resources.ts";

function describe(project: Project, block: Block, separator: string) {
  const names = (table: ResourceTable, ids: readonly Id[]) =>
    ids.map((id) => columnName(project, { table, id })).join(", ");
  const listed = (table: "groups" | "teachers") =>
    block[table].length > 0
      ? t(`publish.${table}Line`, { count: block[table].length, names: names(table, block[table]) })
      : "";
  return {
    title: taskLabel(nameOf(project, "tasks", block.task)) || t("publish.unnamed"),
    description: [listed("groups"), listed("teachers")].filter(Boolean).join(separator),
    location: names("rooms", realRooms(project, block)),
  };
}

interface CalendarFormat {
  extension: string;
  /** Each event as text, which goes as it is into every file that has the event. */
  format(events: readonly PlanEvent[]): string[];
  wrap(name: string, events: readonly string[]): string;
}

function icsFormat(project: Project): CalendarFormat {
  const zone = project.settings.timeZone;
  const write = icsEventWriter();
  const timed = ({ block, uid, date, start, end }: PlanEvent) => ({
    uid,
    start: instantOf(zone, date, start),
    end: instantOf(zone, date, end),
    ...describe(project, block, "\n"),
  });
  return { extension: "ics", format: (events) => write(events.map(timed)), wrap: icsCalendar };
}

const CSV_COLUMNS = "Subject,Start Date,Start Time,End Date,End Time,All Day Event,Description,Location,Private";

function csvFormat(project: Project, { separator, csvFor }: ExportOptions): CalendarFormat {
  const moment = (day: string, minutes: number) => {
    const date = minutes < DAY_MINUTES ? day : addDays(day, 1);
    if (csvFor === "spreadsheet") return [date, formatClock(minutes)];
    const hour = Math.floor(minutes / 60) % 24;
    const time = `${hour % 12 || 12}${formatClock(minutes).slice(2)} ${hour < 12 ? "AM" : "PM"}`;
    return [`${date.slice(5, 7)}/${date.slice(8)}/${date.slice(0, 4)}`, time];
  };
  // A leading apostrophe keeps a spreadsheet from taking a name for a formula.
  const row = (fields: string[]) =>
    `${Papa.unparse([fields], { delimiter: separator, escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\r\n`;
  const head = (csvFor === "spreadsheet" ? "\ufeff" : "") + row(CSV_COLUMNS.split(","));
  return {
    extension: "csv",
    format: (events) =>
      events.map(({ block, date, start, end }) => {
        const { title, description, location } = describe(project, block, "; ");
        return row([title, ...moment(date, start), ...moment(date, end), "False", description, location, "False"]);
      }),
    wrap: (_, events) => head + events.join(""),
  };
}

const EVENTS_PER_STEP = 1000;

function filesOf(
  project: Project,
  events: readonly PlanEvent[],
  { extension, format, wrap }: CalendarFormat,
): OutputFile[] {
  const title = planTitle(project);
  const texts: string[] = [];
  const eventsOfBlock = Map.groupBy(events.keys(), (index) => events[index].block);
  const whole: OutputFile = {
    path: `all.${extension}`,
    steps: Math.ceil(events.length / EVENTS_PER_STEP),
    async make(step) {
      for (let first = 0; first < events.length; first += EVENTS_PER_STEP) {
        texts.push(...format(events.slice(first, first + EVENTS_PER_STEP)));
        await step();
      }
      return wrap(title, texts);
    },
  };
  // Files are made in order, so these find the texts that the first one wrote.
  const parts = resourcesOf(project).map((resource) => ({
    path: `${resource.table}/${resource.stem}.${extension}`,
    make() {
      const own = blocksOfColumn(project, resource).flatMap((block) => eventsOfBlock.get(block) ?? []);
      return wrap(
        `${resource.name} – ${title}`,
        own.sort((a, b) => a - b).map((index) => texts[index]),
      );
    },
  }));
  return [whole, ...parts];
}

export function calendarFiles(project: Project, options: ExportOptions): Output {
  const { settings } = project;
  const events = planEvents(project);
  const [ics, csv] = [options.format !== "csv", options.format === "csv" || options.format === "calendars"];
  const formats = [...(ics ? [icsFormat(project)] : []), ...(csv ? [csvFormat(project, options)] : [])];
  const notes: string[] = [];
  if (!settings.growCycles && !repeatSpan(project)) notes.push(t("publish.notRepeated"));
  const days = weekdaysOf(project).length;
  if (repeatSpan(project) && !settings.cycleDates.some(Boolean) && settings.cycles % days > 0) {
    notes.push(t("publish.rotates", { cycles: settings.cycles, days }));
  }
  if (ics && !settings.timeZone) {
    notes.push(t("publish.ownZoneUsed", { zone: ownZone() }));
  }
  return { files: formats.flatMap((format) => filesOf(project, events, format)), notes };
}
