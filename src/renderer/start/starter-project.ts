import { formatDate, sampleDate } from "../../core/calendar/days.ts";
import { guessWeekdays } from "../../core/calendar/weekdays.ts";
import { applyPatch } from "../../core/edits/patch.ts";
import { addRows } from "../../core/edits/tables/rows.ts";
import { currentLanguage, withVocabulary } from "../../core/i18n/index.ts";
import { newProject } from "../../core/model/create.ts";
import type { Project, Settings } from "../../core/model/project.ts";

export const COUNTED_TABLES = ["tasks", "groups", "rooms", "teachers"] as const;

export type Starter = Pick<Settings, "title" | "vocabulary" | "growCycles" | "cycles" | "unitsPerCycle"> &
  Record<(typeof COUNTED_TABLES)[number], number>;

function weekdayName(weekday: number): string {
  const name = formatDate(sampleDate(weekday), { weekday: "long" });
  return name[0].toLocaleUpperCase(currentLanguage()) + name.slice(1);
}

/** A project with numbered rows waiting for their names, and days named after the week that they fill. */
export function starterProject(starter: Starter): Project {
  const { title, vocabulary, growCycles, cycles, unitsPerCycle } = starter;
  const blank = newProject({ title, vocabulary, growCycles, cycles, unitsPerCycle });
  const week = guessWeekdays(blank.settings);
  const named = growCycles || cycles % week.length === 0;
  const cycleNames = named ? week.map(weekdayName) : [];
  return withVocabulary(vocabulary, () =>
    COUNTED_TABLES.reduce(
      (project, table) => applyPatch(project, addRows(project, table, new Array(starter[table]).fill(""))),
      { ...blank, settings: { ...blank.settings, cycleNames } } as Project,
    ),
  );
}
