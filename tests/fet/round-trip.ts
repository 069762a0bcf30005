import { readFileSync } from "node:fs";
import { slotCount } from "../../src/core/model/timeline.ts";
import { readFet } from "../../src/main/formats/fet/read.ts";
import { writeFet } from "../../src/main/formats/fet/write.ts";
import { dice } from "./random-plans.ts";
import { readText, standing } from "./support.ts";

/** The tables, and the verdict with every free block somewhere at random, which breaks each rule by its own amount. */
function meaningOf(project) {
  const { below } = dice(1);
  const { settings, tasks, groups, teachers, tags, rooms, blocks, rules } = project;
  const real = rooms.filter((room) => room.sets.length === 0);
  const place = () => ({ start: below(slotCount(settings)), rooms: real.length ? [real[below(real.length)].id] : [] });
  const scattered = blocks.map((block) => (block.locked ? block : { ...block, ...place() }));
  return {
    tables: JSON.stringify([tasks, groups, teachers, tags, rooms, blocks]),
    ...standing({ ...project, blocks: scattered }),
    notUnderstood: rules.filter((rule) => rule.kind === "foreign").length,
  };
}

/** What a FET file means as it is read, and once it has been written and read again. */
export async function roundTrip(path: string) {
  const { project } = await readFet(path, readFileSync(path));
  const { text, notes } = writeFet(project);
  return { before: meaningOf(project), after: meaningOf((await readText(text)).project), notes };
}
