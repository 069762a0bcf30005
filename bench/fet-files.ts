// FET files: how soon a hostile one is refused, how faithfully real ones are carried, and whether FET judges as we do.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { LIMITS } from "../src/core/model/limits.ts";
import { readFet } from "../src/main/formats/fet/read.ts";
import { FET_MUSTS, FET_WISHES, planThat } from "../tests/fet/random-plans.ts";
import { roundTrip } from "../tests/fet/round-trip.ts";
import { EXAMPLES, HAS_FET, runFet, SCHOOL } from "../tests/fet/support.ts";
import { reportRefusals } from "./command.ts";
import type { Benchmark, Report } from "./measure.ts";

const endingWith = (list: string, content: string) => SCHOOL.replace(`</${list}_List>`, (end) => content + end);
const activity = (index: number) =>
  `<Activity><Teacher>Ray</Teacher><Subject>Français</Subject><Students>1A</Students><Duration>1</Duration><Total_Duration>1</Total_Duration><Id>${index + 10}</Id><Activity_Group_Id>0</Activity_Group_Id><Active>true</Active><Comments></Comments></Activity>\n`;

const HOSTILE: Record<string, () => string> = {
  "250,001 activities.fet": () =>
    endingWith("Activities", Array.from({ length: LIMITS.blocks + 1 }, (_, index) => activity(index)).join("")),
  "90 MB of empty elements.fet": () => endingWith("Activities", `<Activity>${"<a/>".repeat(22e6)}</Activity>`),
  "90 MB of nesting.fet": () => `<fet>${"<a>".repeat(30e6)}`,
  "entity expansion.fet": () => '<!DOCTYPE fet [<!ENTITY a "b"><!ENTITY c "&a;&a;">]><fet>&c;</fet>',
};

async function roundTrips(report: Report, examples: string[]) {
  let slowest = 0;
  let changed = 0;
  for (const path of examples) {
    const bytes = readFileSync(path);
    const start = performance.now();
    await readFet(path, bytes);
    slowest = Math.max(slowest, performance.now() - start);
    const { before, after, notes } = await roundTrip(path);
    if (before.notUnderstood + notes.length === 0 && isDeepStrictEqual(before, after)) continue;
    console.error(path);
    changed++;
  }
  report({ name: `slowest read of ${examples.length} examples`, result: slowest, unit: "ms", target: 200 });
  report({ name: "examples not understood, or changed by writing and reading", result: changed, floor: 0 });
}

/** FET cannot say that a lock breaks a must. It only fails to finish, which takes it far less than this if it can. */
const STUCK_AFTER_MS = 500;

async function agreement(report: Report, seeds: number) {
  const cases = [
    ...FET_MUSTS.flatMap((kind) => [["keeps", kind] as const, ["breaks", kind] as const]),
    ...FET_WISHES.map((kind) => ["pays", kind] as const),
  ];
  let differing = 0;
  for (const [outcome, kind] of cases) {
    for (let seed = 1; seed <= seeds; seed++) {
      const { text, soft, params } = planThat(outcome, kind, seed);
      const fet = await runFet(text, outcome === "breaks" ? STUCK_AFTER_MS : undefined);
      if (fet.soft === (outcome === "breaks" ? null : soft)) continue;
      console.error(`FET differs on a plan that ${outcome} ${kind}, seed ${seed}: ${JSON.stringify(params)}`);
      differing++;
    }
  }
  report({ name: `tiny plans of ${cases.length * seeds} that FET judges otherwise`, result: differing, floor: 0 });
}

/** The arguments: take every n-th example, and the tiny plans for each rule kind and outcome. */
const benchmark: Benchmark = async (report, [every = "1", seeds = "3"]) => {
  await reportRefusals(report, HOSTILE);
  const examples = EXAMPLES.filter((_, index) => index % Number(every) === 0);
  if (!HAS_FET || examples.length === 0) return console.log("Install fet and fet-data to compare with FET.");
  await roundTrips(report, examples);
  await agreement(report, Number(seeds));
};

export default benchmark;
