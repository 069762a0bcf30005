import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_EXPORT, EXPORT_FORMATS, type ExportOptions, SCALES } from "../../../../core/api/publish.ts";
import type { ClockTimes } from "../../../../core/calendar/clock.ts";
import { changeCalendar, fillDates, setClockTimes } from "../../../../core/calendar/edits.ts";
import { calendarFaults, needsCalendar } from "../../../../core/calendar/events.ts";
import { applyPatch } from "../../../../core/edits/patch.ts";
import { t } from "../../../../core/i18n/index.ts";
import { InputError } from "../../../../core/input-error.ts";
import { isPlaced, type Project } from "../../../../core/model/project.ts";
import { PAPERS, type Sheet, sheetOf } from "../../../../core/scene/sheet/setup.ts";
import { exportPlan } from "../../../formats/export/index.ts";
import { interruption } from "../../interrupt.ts";
import { wholeNumber } from "../options.ts";
import { progressLine } from "../progress.ts";
import { loadProject } from "../project-io.ts";

interface Flags
  extends ExportOptions,
    Pick<Sheet, "of">,
    Partial<Pick<Sheet, "layout" | "paper" | "orientation" | "level">> {
  output: string;
  from?: string;
  dates?: string[];
  clock?: ClockTimes;
  timeZone?: string;
}

const INTERRUPTED = 130;

function dates(text: string): string[] {
  const ends = text.split("..");
  const isDate = (date: string) => new Date(date).toJSON()?.slice(0, 10) === date;
  if (ends.length <= 2 && ends.every(isDate)) return ends;
  throw new InvalidArgumentError(t("publish.cliNotDates"));
}

function clock(text: string): ClockTimes {
  const match = /^([01]?\d|2[0-3])[:.]([0-5]\d),([1-9]\d*)((?:,\d+)*)$/.exec(text);
  if (!match) throw new InvalidArgumentError(t("publish.cliNotClock"));
  const breaks = match[4].split(",").slice(1).map(Number);
  return { start: Number(match[1]) * 60 + Number(match[2]), length: Number(match[3]), breaks };
}

function scale(text: string): number {
  if (Number(text) >= SCALES.least && Number(text) <= SCALES.most) return Number(text);
  throw new InvalidArgumentError(t("publish.cliNotScale", SCALES));
}

/** The project as the options would have it. The file itself is not changed. */
function withFlags(loaded: Project, flags: Flags): Project {
  const saved = sheetOf(loaded);
  const {
    of,
    layout = saved.layout,
    paper = saved.paper,
    orientation = saved.orientation,
    level = saved.level,
  } = flags;
  // A range that was picked for another kind of sheet means nothing for this one.
  const range = of === saved.of && layout === saved.layout ? {} : { series: true, columns: null, cycles: null };
  let project = applyPatch(loaded, {
    sheet: { ...saved, of, layout, paper, orientation, level, ...range },
    settings: { ...loaded.settings, timeZone: flags.timeZone ?? loaded.settings.timeZone },
  });
  if (flags.clock) project = applyPatch(project, setClockTimes(project, flags.clock));
  if (!flags.dates) return project;
  const [repeatFrom, repeatUntil] = flags.dates;
  if (repeatUntil && project.settings.growCycles) throw new InputError(t("publish.cliTermDates"));
  return applyPatch(
    project,
    repeatUntil ? changeCalendar(project, { repeatFrom, repeatUntil }) : fillDates(project, 0, repeatFrom),
  );
}

/** The same faults as the export's own, each with the way to mend it from here. */
function refuseUnready(file: string, project: Project, { format }: Flags): void {
  if (!project.blocks.some(isPlaced)) {
    throw new InputError(`${file}: ${t("publish.nothingPlaced")} ${t("publish.cliPlaceFirst")}`);
  }
  const lines = (needsCalendar(format) ? calendarFaults(project) : []).map(({ needs, text }) => {
    const fix = needs === "dates" && project.settings.growCycles ? "termDates" : needs;
    return `${file}: ${text} ${t(`publish.cliFix_${fix}`)}`;
  });
  if (lines.length > 0) throw new InputError(lines);
}

async function exportFile(file: string, flags: Flags): Promise<void> {
  const project = withFlags(await loadProject(file, flags.from), flags);
  refuseUnready(file, project, flags);
  const stop = interruption();
  const line = progressLine();
  const result = await exportPlan(
    { project, folder: flags.output, options: flags, overwrite: true },
    {
      shouldStop: () => stop.aborted,
      onProgress: ({ done, total }) => line.show(done / total, t("publish.exporting")),
    },
  ).finally(line.clear);
  if (result.outcome !== "written") {
    console.error(t("publish.cancelled"));
    process.exitCode = INTERRUPTED;
    return;
  }
  for (const note of result.notes) console.error(note);
  console.log(t("publish.written", { count: result.files.length, name: result.files[0], folder: flags.output }));
}

export function define(command: Command): void {
  const choice = (flag: string, help: string, choices: readonly string[]) => new Option(flag, help).choices(choices);
  const separator = (text: string) => (text === "tab" || text === "\\t" ? "\t" : text);
  command
    .description(t("publish.cli"))
    .argument("<FILE>", t("cli.file"))
    .requiredOption("-o, --output <FOLDER>", t("publish.cliFolder"))
    .addOption(choice("--format <FORMAT>", t("publish.cliFormat"), EXPORT_FORMATS).makeOptionMandatory())
    .addOption(choice("--of <TABLE>", t("publish.cliOf"), ["groups", "rooms", "teachers", "lists"]).default("groups"))
    .option("--from <ANSWER>", t("cli.from"))
    .addOption(choice("--layout <LAYOUT>", t("publish.cliLayout"), ["horizontal", "vertical"]))
    .addOption(choice("--level <LEVEL>", t("publish.cliLevel"), ["main", "all", "smallest"]))
    .addOption(choice("--paper <SIZE>", t("publish.cliPaper"), Object.keys(PAPERS)))
    .addOption(choice("--orientation <WAY>", t("publish.cliOrientation"), ["landscape", "portrait"]))
    .option("--scale <N>", t("publish.cliScale"), scale, DEFAULT_EXPORT.scale)
    .option("--quality <N>", t("publish.cliQuality"), wholeNumber(1, 100), DEFAULT_EXPORT.quality)
    .option("--separator <C>", t("publish.cliSeparator"), separator, DEFAULT_EXPORT.separator)
    .addOption(choice("--csv-for <READER>", t("publish.cliCsvFor"), ["google", "spreadsheet"]).default("google"))
    .option("--dates <FIRST[..LAST]>", t("publish.cliDates"), dates)
    .option("--clock <START,LENGTH,BREAKS>", t("publish.cliClock"), clock)
    .option("--time-zone <ZONE>", t("publish.cliZone"))
    .action(exportFile);
}
