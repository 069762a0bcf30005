// FET files: how soon a hostile one is refused, how faithfully real ones are carried, and whether FET judges as we do.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { LIMITS } from "../src/core/model/limits.ts";
import { readFet } from "../src/main/formats/fet/read.ts";
import { FET_MUSTS, FET_WISHES, planThat } from "../tests/fet/random-plans.ts";
import { roundTrip } from "../tests/fet/round-trip.ts";
import { EXAMPLES, HAS_FET, runFet, SCHOOL } from "../tests/fet/support.ts";
import { runCli, tempFolder } from "../tests/support/cli.ts";
import type { Benchmark, Measure } from "./measure.ts";

type Report = (measure: Measure) => void;

const endingWith = (list: string, content: string) => SCHOOL.replace(`</${list}_List>`, (end) => content + end);
const activity = (index: number) =>
  `<Activity><Teacher>Ray</Teacher><Subject>Français</Subject><Students>1A</Students><Duration>1</Duration><Total_Duration>1</Total_Duration><Id>${index + 10}</Id><Activity_Group_Id>0</Activity_Group_Id><Active>true</Active><Comments></Comments></Activity>\n`;

const HOSTILE: Record<string, () => string> = {
  "250,001 activities": () =>
    endingWith("Activities", Array.from({ length: LIMITS.blocks + 1 }, (_, index) => activity(index)).join("")),
  "90 MB of empty elements": () => endingWith("Activities", `<Activity>${"<a/>".repeat(22e6)}</Activity>`),
  "90 MB of nesting": () => `<fet>${"<a>".repeat(30e6)}`,
  "entity expansion": () => '<!DOCTYPE fet [<!ENTITY a "b"><!ENTITY c "&a;&a;">]><fet>&c;</fet>',
};

async function refusals(report: Report) {
  const folder = tempFolder();
  for (const [name, make] of Object.entries(HOSTILE)) {
    writeFileSync(join(folder, "a.fet"), make());
    const start = performance.now();
    const { status, stderr } = await runCli(["check", "a.fet"], {
      folder,
      env: { NODE_OPTIONS: "--max-old-space-size=512" },
    });
    if (status !== 2) throw new Error(`${name} was not refused: ${stderr}`);
    report({
      name: `refused under a 512 MB heap: ${name}`,
      result: performance.now() - start,
      unit: "ms",
      floor: 2000,
    });
  }
  rmSync(join(folder, "a.fet"));
}

async function examples(report: Report) {
  let slowest = 0;
  let changed = 0;
  for (const path of EXAMPLES) {
    const bytes = readFileSync(path);
    const start = performance.now();
    await readFet(path, bytes);
    slowest = Math.max(slowest, performance.now() - start);
    const { before, after, notes } = await roundTrip(path);
    if (before.notUnderstood + notes.length === 0 && isDeepStrictEqual(before, after)) continue;
    console.error(path);
    changed++;
  }
  report({ name: `slowest read of ${EXAMPLES.length} examples`, result: slowest, unit: "ms", target: 200 });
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

/** The argument is the number of plans to try for each rule kind and outcome. */
const benchmark: Benchmark = async (report, [seeds = "3"]) => {
  await refusals(report);
  if (EXAMPLES.length > 0) await examples(report);
  else console.log("Install fet-data to read FET's examples.");
  if (HAS_FET) await agreement(report, Number(seeds));
  else console.log("Install fet to compare verdicts with fet-cl.");
};

export default benchmark;
