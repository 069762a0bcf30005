// The project's own timetable, as times at which teachers cannot meet.
import { unitClocks } from "../calendar/clock.ts";
import { calendarOf, datesOfCycles, repeatSpan } from "../calendar/dates.ts";
import { t } from "../i18n/index.ts";
import { InputError } from "../input-error.ts";
import type { MeetingsDocument } from "../model/documents/meetings.ts";
import { entry } from "../model/lookup.ts";
import { type Id, isPlaced, type Project } from "../model/project.ts";
import { cycleOf, distinctCycleName, unitName, unitOf } from "../model/timeline.ts";
import { foldName } from "../text/names.ts";
import { findFaults, placeOf } from "./faults.ts";
import { type Lessons, School, type Span } from "./school.ts";

/** For each teacher of the timetable, the IDs of the people who have that name or ID. Case and accents do not count. */
export function matchTeachers(project: Project, { people }: MeetingsDocument): Map<Id, string[]> {
  const byName = Map.groupBy(people, (person) => foldName(person.name));
  const byId = Map.groupBy(people, (person) => foldName(person.id));
  return new Map(
    project.teachers.flatMap(({ id, name }) => {
      const key = foldName(name);
      const matches = key === "" ? undefined : (byName.get(key) ?? byId.get(key));
      return matches ? [[id, matches.map((person) => person.id)]] : [];
    }),
  );
}

/** A repeating week that has no dates of its own repeats over the meetings' course. */
function cycleDates(project: Project, { course: [{ dates }] }: MeetingsDocument) {
  if (project.settings.growCycles || repeatSpan(project)) return datesOfCycles(project);
  return datesOfCycles({
    ...project,
    calendar: { ...calendarOf(project), repeatFrom: dates[0], repeatUntil: dates[1] },
  });
}

function lessonsOf(project: Project, document: MeetingsDocument): Lessons {
  const { settings } = project;
  const matches = matchTeachers(project, document);
  const clocks = unitClocks(settings);
  const dates = cycleDates(project, document);
  const lessons = new Map<string, Map<string, Span[]>>();
  for (const block of project.blocks.filter(isPlaced)) {
    const ids = block.teachers.flatMap((teacher) => matches.get(teacher) ?? []);
    if (ids.length === 0) continue;
    const slots = Array.from({ length: block.duration }, (_, nth) => block.start + nth);
    for (const [cycle, own] of Map.groupBy(slots, (slot) => cycleOf(settings, slot))) {
      const [first, last] = [own[0], own[own.length - 1]].map((slot) => {
        const unit = unitOf(settings, slot);
        const clock = clocks[unit];
        if (!clock) throw new InputError(t("meetings.lessonsNeedClock", { unit: unitName(settings, unit) }));
        return clock;
      });
      if (settings.growCycles && !dates[cycle]?.length) {
        throw new InputError(t("meetings.lessonsNeedDate", { cycle: distinctCycleName(settings, cycle) }));
      }
      const span = { start: first.start, end: last.end };
      for (const date of dates[cycle] ?? []) {
        const people = entry(lessons, date, () => new Map());
        for (const id of ids) entry(people, id, () => []).push(span);
      }
    }
  }
  return lessons;
}

/** The project's meetings, with its lessons if they count. Throws whatever keeps them from being scheduled. */
export function schoolOf(project: Project): School {
  const document = project.meetings;
  if (!document) throw new InputError(t("meetings.noTables"));
  const faults = findFaults(document);
  if (faults.length > 0)
    throw new InputError(faults.map((fault) => t("meetings.faultAt", { place: placeOf(fault), text: fault.text })));
  return new School(document, document.settings.avoidLessons ? lessonsOf(project, document) : undefined);
}
