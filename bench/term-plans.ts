// How short Best makes the two made-up term plans, and how soon Sorted places the larger.
import { join } from "node:path";
import { examplePath, tempFolder } from "../tests/support/cli.ts";
import { measuredRun } from "./command.ts";
import type { Benchmark } from "./measure.ts";

async function solved(name: string, ...flags: string[]) {
  const answer = join(tempFolder(), "answer.xlsx");
  const { stdout, ...run } = await measuredRun(["solve", examplePath(name), "-o", answer, "--json", ...flags]);
  return { ...run, lead: JSON.parse(stdout).lead as number };
}

const benchmark: Benchmark = async (report) => {
  report({ name: "faculty.xlsx: lead by Sorted", result: (await solved("faculty.xlsx", "--method", "sorted")).lead });
  const faculty = await solved("faculty.xlsx", "--time", "30");
  report({ name: "faculty.xlsx: lead after 30 s of Best", result: faculty.lead, floor: 220, target: 203 });
  const sorted = await solved("limits.xlsx", "--method", "sorted");
  report({ name: "limits.xlsx: Sorted, whole command", result: sorted.seconds, unit: "s", floor: 10, target: 4 });
  report({ name: "limits.xlsx: Sorted, memory", result: sorted.megabytes, unit: "MB", floor: 1024 });
  report({ name: "limits.xlsx: lead by Sorted", result: sorted.lead });
  const limits = await solved("limits.xlsx", "--time", "60");
  report({ name: "limits.xlsx: lead after 60 s of Best", result: limits.lead, floor: 1120, target: 800 });
  report({ name: "limits.xlsx: Best, whole command", result: limits.seconds, unit: "s", floor: 61 });
};

export default benchmark;
