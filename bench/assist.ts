// Help when it does not fit, on FET's examples: planted contradictions, repairs that FET judges, and making room.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { countingProofs } from "../src/core/assist/counting/proofs.ts";
import { type Item, keyOf } from "../src/core/assist/items.ts";
import { explain } from "../src/core/assist/why/explain.ts";
import { applyPatch } from "../src/core/edits/patch.ts";
import { withPlacements } from "../src/core/edits/place-blocks.ts";
import { setReserved } from "../src/core/edits/tables/reservations.ts";
import { isPlaced, type Project } from "../src/core/model/project.ts";
import { checkPlan } from "../src/core/rules/check.ts";
import { Random } from "../src/core/solver/random.ts";
import { solve } from "../src/core/solver/solve.ts";
import { exportProject } from "../src/main/files/project-files.ts";
import { readFet } from "../src/main/formats/fet/read.ts";
import { writeFet } from "../src/main/formats/fet/write.ts";
import { EXAMPLES, HAS_FET, runFet } from "../tests/fet/support.ts";
import { startBackend } from "../tests/support/backend.ts";
import { runCli, tempFolder } from "../tests/support/cli.ts";
import { COUNTED, HIDDEN, type Planted } from "./contradictions.ts";
import { type Benchmark, percentile, type Report } from "./measure.ts";

interface School {
  name: string;
  project: Project;
  solved: Project;
}

const SOLVING_MS = 1500;
const MOST_ITEMS = 5;
const ROOM_REQUESTS = 30;

const read = async (path: string) => (await readFet(path, readFileSync(path))).project;
const fetAccepts = async (text: string) => (await runFet(text, 10_000)).answer !== null;
const fetSolves = (project: Project) => fetAccepts(writeFet(project).text);
const share = (count: number, of: number) => ({ result: (100 * count) / of, unit: "%", moreIsBetter: true });

async function timed<Result>(work: () => Result): Promise<{ result: Awaited<Result>; ms: number }> {
  const began = performance.now();
  const result = await work();
  return { result, ms: performance.now() - began };
}

/** The examples that are solved quickly, and that leave something to place. */
async function solvedSchools(paths: readonly string[]): Promise<School[]> {
  const schools: School[] = [];
  for (const path of paths) {
    const project = await read(path);
    const { placements } = solve(project, { method: "best", seed: 1, first: true, deadline: Date.now() + SOLVING_MS });
    const solved = withPlacements(project, placements);
    const { blocks, placed, hard } = checkPlan(solved);
    const free = project.blocks.filter((block) => block.enabled && !block.locked).length;
    if (placed === blocks && hard === 0 && free > blocks / 2) schools.push({ name: basename(path), project, solved });
  }
  return schools;
}

async function soundness(report: Report, schools: readonly School[]) {
  let wrong = 0;
  let slowest = 0;
  for (const path of EXAMPLES) {
    const project = await read(path);
    const { result: proofs, ms } = await timed(() => countingProofs(project));
    slowest = Math.max(slowest, ms);
    if (proofs.length === 0) continue;
    const solvable = (await runFet(readFileSync(path, "utf8"), 3000)).answer !== null;
    console.error(`Counting proves ${basename(path)} impossible${solvable ? ", but FET solves it" : ""}`);
    if (solvable) wrong++;
  }
  report({ name: `slowest counting, of ${EXAMPLES.length} examples`, result: slowest, unit: "ms" });
  for (const { project } of schools) {
    if (explain(project, { deadline: Date.now() + 3000 }).causes.some(({ proven }) => proven)) wrong++;
  }
  report({ name: "solvable examples called proven impossible", result: wrong, floor: 0 });
}

async function impossibleExample(report: Report) {
  const path = EXAMPLES.find((each) => each.endsWith("ACHILES-MANHA.fet")) ?? "";
  const { result, ms } = await timed(() => runCli(["explain", path, "--json"]));
  const [cause] = JSON.parse(result.stdout).causes;
  if (!cause.proven || cause.items.length === 0) throw new Error(`No rule is proven to be the cause: ${result.stdout}`);
  report({ name: "ACHILES-MANHA.fet proven impossible, whole command", result: ms, unit: "ms", floor: 2000 });
}

const isPlanted = (item: Item, { items }: Planted) =>
  items.some((own) =>
    own.type === "locks" && item.type === "locks"
      ? item.blocks.some((id) => own.blocks.includes(id))
      : keyOf(own) === keyOf(item),
  );

async function contradictions(report: Report, schools: readonly School[]) {
  const kinds = Object.entries({ ...COUNTED, ...HIDDEN }).map(([kind, plant]) => ({ kind, plant, uses: 0 }));
  const trials: { named: boolean; proven: boolean; mended: boolean; counted: boolean; ms: number }[] = [];
  for (const [index, { name, project, solved }] of schools.entries()) {
    for (const each of kinds.toSorted((a, b) => a.uses - b.uses)) {
      const planted = each.plant(project, solved, new Random(index + 1));
      if (!planted) continue;
      each.uses++;
      const { result, ms } = await timed(() => explain(planted.project, { deadline: Date.now() + 29_000 }));
      const told = result.causes.flatMap(({ mentions }) => mentions.map(({ item }) => item));
      const count = new Set(told.map(keyOf)).size;
      const named = count <= MOST_ITEMS && told.some((item) => isPlanted(item, planted));
      if (!named || ms > 10_000) console.error(`${name}, ${each.kind}: ${count} items, ${Math.round(ms)} ms`);
      const [proven, mended] = [result.causes[0]?.proven, result.remedies[0]?.solves];
      trials.push({ named, proven, mended, counted: countingProofs(planted.project, 1).length > 0, ms });
      break;
    }
  }
  const those = (passes: (trial: (typeof trials)[number]) => boolean) =>
    share(trials.filter(passes).length, trials.length);
  report({ name: "examples with a planted contradiction", result: trials.length, floor: 30, moreIsBetter: true });
  report({ name: "  kinds of it", result: kinds.filter(({ uses }) => uses > 0).length, floor: 6, moreIsBetter: true });
  report({ name: "  that no count reveals", ...those(({ counted }) => !counted) });
  report({
    name: "  named among at most 5 items, within 30 s",
    ...those(({ named, ms }) => named && ms <= 30_000),
    floor: 80,
  });
  report({ name: "  the same within 10 s", ...those(({ named, ms }) => named && ms <= 10_000), target: 100 });
  report({ name: "  proven", ...those(({ proven }) => proven) });
  report({ name: "  with a change offered that was seen to solve it", ...those(({ mended }) => mended) });
  report({ name: "  slowest answer", result: Math.max(...trials.map(({ ms }) => ms)) / 1000, unit: "s" });
}

/** The school after a teacher has lost a unit that they teach in. Losses that are proven to leave no plan are passed over. */
function withLoss({ project, solved }: School, random: Random): Project | undefined {
  const taught = solved.blocks.filter(isPlaced).filter(({ teachers, locked }) => teachers.length > 0 && !locked);
  for (const { teachers, start } of random.shuffle(taught).slice(0, 10)) {
    const changed = applyPatch(project, setReserved(project, "teachers", [{ id: teachers[0], slots: [start] }], true));
    const { causes } = explain({ ...changed, blocks: solved.blocks }, { deadline: Date.now() + 2000 });
    if (!causes.some(({ proven }) => proven)) return changed;
  }
  return undefined;
}

async function repairs(report: Report, schools: readonly School[]) {
  const folder = tempFolder();
  const runs: { accepted: boolean; moved: number; seconds: number }[] = [];
  for (const [index, school] of schools.entries()) {
    const project = withLoss(school, new Random(index + 1));
    if (!project) continue;
    await exportProject({ project, path: join(folder, "school.fet") });
    await exportProject({ project: school.solved, path: join(folder, "old.xml") });
    const args = "solve school.fet --from old.xml --repair --time 9 -o new.fet --json".split(" ");
    const { result, ms } = await timed(() => runCli(args, { folder }));
    const accepted = result.status === 0 && (await fetAccepts(readFileSync(join(folder, "new.fet"), "utf8")));
    if (!accepted && !(await fetAccepts(writeFet(school.solved).text))) {
      console.error(`${school.name} is left out: FET refuses the plan before the loss`);
      continue;
    }
    if (result.status === 1 && (await fetSolves(school.project)) && !(await fetSolves(project))) {
      console.error(`${school.name} is left out: FET too finds a plan before the loss, and none after it`);
      continue;
    }
    if (!accepted) console.error(`${school.name}: ${result.status === 0 ? "FET refuses the repair" : "not repaired"}`);
    runs.push({ accepted, moved: accepted ? JSON.parse(result.stdout).moved : Infinity, seconds: ms / 1000 });
  }
  const of = (measure: "moved" | "seconds", part: number) =>
    percentile(
      runs.map((run) => run[measure]),
      part,
    );
  const accepted = share(runs.filter((run) => run.accepted).length, runs.length);
  report({ name: `repairs of ${runs.length} schools that FET accepts`, ...accepted, floor: 100 });
  report({ name: "  blocks moved, median", result: of("moved", 0.5), floor: 6, target: 3 });
  report({ name: "  blocks moved, most", result: of("moved", 1) });
  report({ name: "  whole command, median", result: of("seconds", 0.5), unit: "s", floor: 10, target: 1 });
  report({ name: "  whole command, slowest", result: of("seconds", 1), unit: "s", floor: 10, target: 1 });
}

/** Asked through the backend, as the window does, for random blocks and times that other blocks have. */
async function makingRoom(report: Report, schools: readonly School[]) {
  const shortfall = ({ solved }: School) => Math.abs(checkPlan(solved).blocks - 1100);
  const [{ solved }] = schools.toSorted((a, b) => shortfall(a) - shortfall(b));
  const blocks = new Random(1).shuffle(solved.blocks.filter(isPlaced).filter(({ locked }) => !locked));
  const backend = await startBackend();
  try {
    await backend.call("project.create", { project: solved });
    const times: number[] = [];
    let answered = 0;
    for (const [index, { id }] of blocks.slice(0, ROOM_REQUESTS).entries()) {
      const { start } = blocks[blocks.length - 1 - index];
      const { result, ms } = await timed(() => backend.call("assist.makeRoom", { block: id, start }));
      times.push(ms);
      if (result.length > 0) answered++;
    }
    const name = `make room among ${checkPlan(solved).blocks} blocks`;
    report({ name: `${name}, median`, result: percentile(times, 0.5), unit: "ms", floor: 1000, target: 200 });
    report({ name: "  slowest", result: percentile(times, 1), unit: "ms", floor: 1000, target: 200 });
    report({ name: "  requests with a chain", ...share(answered, times.length) });
  } finally {
    await backend.stop();
  }
}

const PARTS = { soundness, impossibleExample, contradictions, repairs, makingRoom };

/** The arguments are one part's name or "all", and then to take every so-manieth example, from which one. */
const benchmark: Benchmark = async (report, [part = "all", step = "2", first = "0"]) => {
  if (EXAMPLES.length === 0 || !HAS_FET) return console.log("Install fet and fet-data to run this benchmark.");
  const parts = Object.entries(PARTS).filter(([name]) => part === "all" || name === part);
  if (parts.length === 0) throw new Error(`Choose all, or one of: ${Object.keys(PARTS).join(", ")}`);
  const schools = await solvedSchools(EXAMPLES.filter((_, index) => index % Number(step) === Number(first)));
  for (const [, run] of parts) await run(report, schools);
};

export default benchmark;
