import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { rowSchemas } from "../../src/core/model/schema.ts";
import { slotCount } from "../../src/core/model/timeline.ts";
import { readFet } from "../../src/main/formats/fet/read.ts";
import { writeFet } from "../../src/main/formats/fet/write.ts";
import { dice } from "./random-plans.ts";
import { EXAMPLES, readText, standing } from "./support.ts";

/** Every free block somewhere at random, which breaks most rules, each by its own amount. */
function scattered(project) {
  const { below } = dice(1);
  const { rooms, settings } = project;
  const real = rooms.filter((room) => room.sets.length === 0);
  const place = () => ({ start: below(slotCount(settings)), rooms: real.length ? [real[below(real.length)].id] : [] });
  return { ...project, blocks: project.blocks.map((block) => (block.locked ? block : { ...block, ...place() })) };
}

describe.skipIf(EXAMPLES.length === 0)("FET's examples", () => {
  test.each(EXAMPLES.map((path) => [basename(path), path]))("%s means the same once written", async (name, path) => {
    const { project } = await readFet(name, readFileSync(path));
    expect(project.rules.filter((rule) => rule.kind === "foreign")).toEqual([]);
    for (const rule of project.rules) rowSchemas.rules.parse(rule);
    const { text, notes } = writeFet(project);
    expect(notes).toEqual([]);
    const again = (await readText(text)).project;
    const tables = ({ tasks, groups, teachers, tags, rooms, blocks }) =>
      JSON.stringify([tasks, groups, teachers, tags, rooms, blocks]);
    expect(tables(again) === tables(project)).toBe(true);
    expect(standing(scattered(again))).toEqual(standing(scattered(project)));
  });
});
