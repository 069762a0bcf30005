// `horarium export`, as a whole command, on saved projects that Sorted has placed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { examplePath, tempFolder } from "../tests/support/cli.ts";
import { measuredRun } from "./command.ts";
import type { Benchmark } from "./measure.ts";

const benchmark: Benchmark = async (report) => {
  const folder = tempFolder();
  const blocks: Record<string, number> = {};
  for (const plan of ["faculty", "limits"]) {
    const solve = ["solve", examplePath(`${plan}.xlsx`), "-o", `${plan}.horarium`, "--method", "sorted", "--json"];
    blocks[plan] = JSON.parse((await measuredRun([...solve, "--time", "300"], folder)).stdout).placed;
  }
  async function exportAs(plan: string, format: string, name: string, bars?: { floor: number; target: number }) {
    const out = join(folder, `${plan}-${format}`);
    const { seconds, megabytes } = await measuredRun(
      ["export", `${plan}.horarium`, "-o", out, "--format", format],
      folder,
    );
    report({ name, result: seconds, unit: "s", ...bars });
    report({ name: "  its peak memory", result: megabytes, unit: "MB", floor: 1024 });
    return (file = readdirSync(out)[0]) => readFileSync(join(out, file), "latin1");
  }

  const pdf = await exportAs("faculty", "pdf", "faculty.xlsx: a PDF of all 46 groups", { floor: 10, target: 3 });
  report({ name: "  its pages", result: pdf().split(/\/Type \/Page\b/).length - 1, floor: 46, moreIsBetter: true });
  const ics = await exportAs("limits", "ics", "limits.xlsx: all ICS files", { floor: 30, target: 10 });
  const events = ics("all.ics").split("BEGIN:VEVENT").length - 1;
  report({ name: "  events in all.ics", result: events, floor: blocks.limits, moreIsBetter: true });
  await exportAs("limits", "html", "limits.xlsx: web pages with their ICS files");
  await exportAs("limits", "xlsx", "limits.xlsx: a workbook of all 500 groups");
};

export default benchmark;
