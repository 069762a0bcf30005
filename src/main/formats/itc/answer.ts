// An ITC-2007 solution: `course room day period` for each lecture, counted from 0.
import type { Patch } from "../../../core/edits/patch.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { entry } from "../../../core/model/lookup.ts";
import { type Id, isPlaced, type Placement, type Project } from "../../../core/model/project.ts";
import { cycleOf, unitOf } from "../../../core/model/timeline.ts";
import { viewOf } from "../../../core/rules/plan-view.ts";
import { NameIndex } from "../../../core/text/names.ts";
import { answerPatch } from "../answer-patch.ts";
import { quoted } from "../fet/xml.ts";
import { uniqueNames } from "../name-index.ts";
import { readLines } from "./lines.ts";

const NO_ROOM = { id: -1, name: "-" };

/** Each row's name as one word that no other row has. */
function wordsFor(rows: readonly { id: Id; name: string }[]): Map<Id, string> {
  const words = uniqueNames(
    rows.map(({ name }) => name.replace(/\s+/g, "_")),
    (word, nth) => `${word}_${nth}`,
  );
  return new Map(rows.map(({ id }, index) => [id, words[index]]));
}

const indexOf = (words: Map<Id, string>) => new NameIndex([...words].map(([id, word]) => [word, id]));

export function writeSol({ settings, tasks, rooms, blocks }: Project): string {
  const taskWords = wordsFor(tasks);
  const roomWords = wordsFor([...rooms, NO_ROOM]);
  return blocks
    .filter(isPlaced)
    .map(({ task, start, rooms: [room = NO_ROOM.id] }) => {
      return `${taskWords.get(task)} ${roomWords.get(room)} ${cycleOf(settings, start)} ${unitOf(settings, start)}\n`;
    })
    .join("");
}

export async function readSol(project: Project, name: string, bytes: Uint8Array): Promise<Patch> {
  const { cycles, unitsPerCycle, growCycles } = project.settings;
  const days = growCycles ? Math.floor(LIMITS.units / unitsPerCycle) : cycles;
  const tasks = indexOf(wordsFor(project.tasks));
  const rooms = indexOf(wordsFor([...project.rooms, NO_ROOM]));
  const blocksOf = (task: Id) => viewOf(project).blocksByTask().get(task) ?? [];
  const lectures = new Map<Id, Omit<Placement, "id">[]>();
  for (const line of (await readLines(name, bytes)).lines) {
    line.expectWords(4);
    const task = line.find(0, tasks, "courses");
    const room = line.find(1, rooms, "rooms");
    const place = { start: line.slot(2, days, unitsPerCycle), rooms: room === NO_ROOM.id ? [] : [room] };
    const count = blocksOf(task).length;
    if (entry(lectures, task, () => []).push(place) > count) {
      line.fail("fet.tooManyLectures", { name: quoted(line.words[0]), count });
    }
  }
  const answer = new Map<Id, Placement>();
  for (const [task, places] of lectures) {
    // Lines name no block, so a locked one takes the line that leaves it where it is.
    for (const { id, start } of blocksOf(task).filter((block) => block.locked)) {
      const index = places.findIndex((place) => place.start === start);
      if (index >= 0) answer.set(id, { id, ...places.splice(index, 1)[0] });
    }
    const others = blocksOf(task).filter(({ id }) => !answer.has(id));
    others.sort((a, b) => Number(a.locked) - Number(b.locked));
    for (const [index, place] of places.entries()) answer.set(others[index].id, { id: others[index].id, ...place });
  }
  return answerPatch(project, answer);
}
