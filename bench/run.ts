// `npm run bench [name [args]]`: runs one benchmark or all of them, and fails if a floor is missed.
import { availableParallelism, cpus } from "node:os";
import { ensureBuilt } from "../scripts/build.js";
import type { Benchmark, Measure } from "./measure.ts";

const BENCHMARKS: Record<string, () => Promise<{ default: Benchmark }>> = {
  assist: () => import("./assist.ts"),
  data: () => import("./data.ts"),
  "fet-files": () => import("./fet-files.ts"),
  "fet-race": () => import("./fet-race.ts"),
  itc: () => import("./itc.ts"),
  meetings: () => import("./meetings.ts"),
  publish: () => import("./publish.ts"),
  plan: () => import("./plan.ts"),
  platform: () => import("./platform.ts"),
  "term-plans": () => import("./term-plans.ts"),
  workbook: () => import("./workbook.ts"),
  report: () => import("./report.ts"),
};

const figure = (value: number | undefined, unit = ""): string =>
  value === undefined
    ? ""
    : `${value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 2 : 0 })} ${unit}`.trim();

function printRow(name: string, floor: string, target: string, result: string, verdict: string): void {
  console.log(
    `${name.padEnd(70)}${floor.padStart(11)}${target.padStart(11)}${result.padStart(13)}  ${verdict}`.trimEnd(),
  );
}

function report({ name, result, unit, floor, target, moreIsBetter }: Measure): void {
  const meets = (bar: number) => (moreIsBetter ? result >= bar : result <= bar);
  const missed = floor !== undefined && !meets(floor);
  if (missed) process.exitCode = 1;
  const met = target !== undefined && meets(target) ? "target met" : floor === undefined ? "" : "floor met";
  printRow(name, figure(floor, unit), figure(target, unit), figure(result, unit), missed ? "FLOOR MISSED" : met);
}

const [asked, ...args] = process.argv.slice(2);
if (asked && !Object.hasOwn(BENCHMARKS, asked)) {
  console.error(`There is no benchmark called ${asked}. Choose from: ${Object.keys(BENCHMARKS).join(", ")}`);
  process.exit(2);
}
await ensureBuilt();
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked ? [asked] : Object.keys(BENCHMARKS)) {
  console.log();
  printRow(name.toUpperCase(), "floor", "target", "result", "");
  try {
    await (await BENCHMARKS[name]()).default(report, args);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
