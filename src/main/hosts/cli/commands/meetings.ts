import type { Command } from "commander";
import { t } from "../../../../core/i18n/index.ts";
import { scheduleMeetings } from "../../../../core/meetings/schedule.ts";
import { School } from "../../../../core/meetings/school.ts";
import { summarise, verdictOf } from "../../../../core/meetings/summary.ts";
import type { MeetingSettings } from "../../../../core/model/documents/meetings.ts";
import { readSource } from "../../../files/read-source.ts";
import { writeWhole } from "../../../files/write-whole.ts";
import { checkResultPath } from "../../../formats/meetings/export.ts";
import { readMeetings } from "../../../formats/meetings/read.ts";
import { writeResult } from "../../../formats/meetings/write-result.ts";
import { openWorkbook } from "../../../formats/xlsx/index.ts";
import { wholeNumber } from "../options.ts";
import { progressLine } from "../progress.ts";

type Options = Partial<MeetingSettings> & { output: string; json?: boolean };

async function scheduleFile(path: string, { output, json, ...settings }: Options): Promise<void> {
  const { name, bytes } = readSource({ path });
  const { document, notes } = readMeetings(name, openWorkbook(name, bytes));
  checkResultPath(output);
  for (const note of notes) console.error(note);
  const school = new School({ ...document, settings: { ...document.settings, ...settings } });
  const progress = progressLine();
  const schedule = scheduleMeetings(school, (share) => progress.show(share, t("meetings.scheduling")));
  progress.clear();
  const result = await writeResult(school, schedule.meetings);
  await writeWhole(output, result.bytes);
  const summary = summarise(school, schedule);
  const warnings = result.warnings.map(({ series, period, reason }) => ({ name: series.name, period, reason }));
  const remark =
    warnings.length > 0 ? ` ${t("meetings.warningsWritten", { count: warnings.length, path: output })}` : "";
  console.log(json ? JSON.stringify({ ...summary, warnings }) : verdictOf(summary) + remark);
}

export function define(command: Command): void {
  command
    .description(t("meetings.command"))
    .argument("<IN.xlsx>", t("meetings.commandInput"))
    .requiredOption("-o, --output <OUT.xlsx>", t("meetings.commandOutput"))
    .option("--step <MINUTES>", t("meetings.commandStep"), wholeNumber(1, 120))
    .option("--default-minutes <MINUTES>", t("meetings.commandDuration"), wholeNumber(1, 1440))
    .option("--no-holidays-between-terms", t("meetings.commandBetweenTerms"))
    .option("--fixed-with-half", t("meetings.commandFixedHalf"))
    .option("--fixed-first", t("meetings.commandFixedFirst"))
    .option("--json", t("meetings.commandJson"))
    .action(scheduleFile);
}
