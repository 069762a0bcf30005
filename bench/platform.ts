// The hosts and the store: how soon the command line starts, how well it keeps to --time, and a large project's file.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { newBlock, newProject, newTask } from "../src/core/model/create.ts";
import { writeProject } from "../src/main/formats/index.ts";
import { startBackend } from "../tests/support/backend.ts";
import { examplePath, runCli, tempFolder } from "../tests/support/cli.ts";
import { type Benchmark, percentile } from "./measure.ts";

async function medianMs(runs: number, work: (run: number) => Promise<unknown>): Promise<number> {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return percentile(times, 0.5);
}

const benchmark: Benchmark = async (report) => {
  const folder = tempFolder();
  const solve = async (...args: string[]) => {
    const { status, stderr } = await runCli(["solve", ...args], { folder });
    if (status !== 0) throw new Error(stderr);
  };

  const tiny = newProject({ growCycles: false }, { tasks: [newTask(1, "Art")], blocks: [newBlock(1, 1)] });
  writeFileSync(join(folder, "tiny.fet"), (await writeProject(tiny, "tiny.fet")).bytes);
  const startUp = await medianMs(9, () => solve("tiny.fet", "-o", "tiny.xml", "--first", "--threads", "1"));
  report({ name: "solve a one-block FET file, whole command", result: startUp, unit: "ms" });

  const seconds = 8;
  for (const output of ["limits.xlsx", "limits.horarium"]) {
    const took = await medianMs(1, () => solve(examplePath("limits.xlsx"), "-o", output, "--time", String(seconds)));
    const name = `solve limits.xlsx --time ${seconds} -o ${output}, whole command`;
    report({ name, result: took / 1000, unit: "s", floor: seconds + 1, target: seconds });
  }

  const backend = await startBackend({ folder });
  try {
    const open = () => backend.call("project.open", { path: "limits.horarium" });
    report({ name: "the limits project: open and hand to the page", result: await medianMs(1, open), unit: "ms" });
    const { blocks } = (await open()).project;
    const lock = (run: number) =>
      backend.call("project.commit", { patch: { blocks: { put: [{ ...blocks[run], locked: true }] } }, label: "Lock" });
    report({ name: "the limits project: an edit, until it is on disk", result: await medianMs(21, lock), unit: "ms" });
  } finally {
    await backend.stop();
  }
};

export default benchmark;
