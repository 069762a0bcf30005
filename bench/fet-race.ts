// Best against fet-cl on FET's own examples: one thread each, whole commands, and FET as the judge of every plan.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compile } from "../src/core/solver/board/compile.ts";
import { COST_SCALE } from "../src/core/solver/board/piece.ts";
import { leastCost } from "../src/core/solver/least-cost.ts";
import { Layout } from "../src/core/solver/search/layout.ts";
import { solve } from "../src/core/solver/solve.ts";
import { readFet } from "../src/main/formats/fet/read.ts";
import { EXAMPLES, HAS_FET, runFet } from "../tests/fet/support.ts";
import { runCli, tempFolder } from "../tests/support/cli.ts";
import type { Benchmark } from "./measure.ts";

/** `soft` is null where there is no timetable. */
interface Outcome {
  seconds: number;
  soft: number | null;
  faulty?: boolean;
}

const secondsSince = (began: number) => (performance.now() - began) / 1000;
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const shown = ({ seconds, soft, faulty }: Outcome) =>
  (soft === null ? "none" : `${seconds.toFixed(1)} s, cost ${soft}`) + (faulty ? " (faulty)" : "");

/** FET prints its total to three decimals. */
const PRINTED_TO = 0.001;

/** FET's timetable is faulty if `check --from` finds a broken must in it, or another cost. */
async function peer(path: string, limit: number): Promise<Outcome> {
  const began = performance.now();
  const { soft, answer } = await runFet(readFileSync(path), limit * 1000);
  const seconds = secondsSince(began);
  if (answer === null) return { seconds, soft };
  const timetable = join(tempFolder(), "activities.xml");
  writeFileSync(timetable, answer);
  const { status, stdout, stderr } = await runCli(["check", path, "--from", timetable, "--json"]);
  const faulty = status !== 0 || Math.abs(JSON.parse(stdout).soft - soft) > PRINTED_TO;
  if (faulty) console.log(`  ${basename(path)}: FET gives ${soft}, and check says ${stdout}${stderr}`);
  return { seconds, soft, faulty };
}

/** What no timetable of the example can cost less than. */
async function leastCostOf(path: string, limit: number): Promise<number> {
  const { project } = await readFet(path, readFileSync(path));
  const first = solve(project, { method: "best", seed: 1, first: true, deadline: Date.now() + limit * 1000 });
  const layout = new Layout(compile(project));
  layout.load(first.placements);
  return leastCost(layout, () => true) / COST_SCALE;
}

/** The plan is written as locks in a FET file, which FET can only finish if they break no must. */
async function ours(path: string, limit: number, ...flags: string[]): Promise<Outcome> {
  const answer = join(tempFolder(), "answer.fet");
  const began = performance.now();
  const { status } = await runCli(["solve", path, "-o", answer, "--time", `${limit}`, "--threads", "1", ...flags]);
  const seconds = secondsSince(began);
  if (status !== 0) return { seconds, soft: null, faulty: status !== 1 };
  const { soft } = await runFet(readFileSync(answer));
  return { seconds, soft, faulty: soft === null };
}

async function heat(path: string, limit: number) {
  const fet = await peer(path, limit);
  const first = await ours(path, limit, "--first");
  const best = fet.soft !== null && first.soft ? await ours(path, limit) : first;
  console.log(`  ${basename(path)}: FET ${shown(fet)} | first ${shown(first)} | best ${shown(best)}`);
  return { path, fet, first, best };
}

/** The arguments: take every n-th example, and the seconds for each. */
const benchmark: Benchmark = async (report, [every = "1", seconds = "20"]) => {
  const waiting = EXAMPLES.filter((_, index) => index % Number(every) === 0);
  if (!HAS_FET || waiting.length === 0) return console.log("Install fet and fet-data to race FET.");
  const limit = Number(seconds);
  const heats: Awaited<ReturnType<typeof heat>>[] = [];
  const lane = async () => {
    for (let path = waiting.shift(); path; path = waiting.shift()) heats.push(await heat(path, limit));
  };
  await Promise.all([lane(), lane()]);

  const byFet = heats.filter(({ fet }) => fet.soft !== null);
  const byBoth = byFet.filter(({ first }) => first.soft !== null);
  const logRatios = byFet
    .filter(({ fet }) => fet.seconds >= 1)
    .map(({ fet, first }) => Math.log((first.soft === null ? 2 * limit : first.seconds) / fet.seconds));
  const ourCost = sum(byBoth.map(({ first, best }) => best.soft ?? first.soft ?? 0));
  const fetCost = sum(byBoth.map(({ fet }) => fet.soft ?? 0));
  const faulty = heats.filter(({ first, best }) => first.faulty || best.faulty);
  let unavoidable = 0;
  for (const { path, best } of byBoth) if (best.soft) unavoidable += await leastCostOf(path, limit);
  report({ name: "timetables that FET finds", result: byFet.length, floor: 1, moreIsBetter: true });
  report({
    name: "  of which check faults, or prices otherwise",
    result: byFet.filter(({ fet }) => fet.faulty).length,
    floor: 0,
  });
  report({ name: "files refused or crashed on, or plans that FET rejects", result: faulty.length, floor: 0 });
  report({
    name: `solved of ${heats.length} in ${limit} s (the floor is FET's count)`,
    result: heats.filter(({ first }) => first.soft !== null).length,
    floor: byFet.length,
    target: Math.round((115 / 139) * heats.length),
    moreIsBetter: true,
  });
  report({ name: "solved only by FET", result: byFet.length - byBoth.length, target: 0 });
  const timeRatio = Math.exp(sum(logRatios) / Math.max(1, logRatios.length));
  report({ name: "time to a first timetable, over FET's", result: timeRatio, floor: 1, target: 0.25 });
  report({ name: "cost of broken wishes: FET's", result: fetCost });
  report({ name: "cost of broken wishes: ours", result: ourCost });
  report({ name: "  of which counting shows that no plan avoids", result: unavoidable });
  report({
    name: "cost of broken wishes, over FET's",
    result: ourCost / Math.max(1, fetCost),
    floor: 0.6,
    target: 0.3,
  });
};

export default benchmark;
