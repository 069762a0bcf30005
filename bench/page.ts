// What the benchmarks of the window share.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { nextFrame } from "../tests/plan/arrangement.ts";
import type { Benchmark } from "./measure.ts";

const EXAMPLES = join(import.meta.dirname, "../resources/examples");
const FET_EXAMPLES = "/usr/share/doc/fet-data/examples";
export const FRAMES = 80;

function largestFetExample(): string[] {
  if (!existsSync(FET_EXAMPLES)) return [];
  return readdirSync(FET_EXAMPLES, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".fet") && path.includes("-official"))
    .map((path) => join(FET_EXAMPLES, path))
    .sort((a, b) => statSync(b).size - statSync(a).size)
    .slice(0, 1);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
}

const SCRIPT_EVENTS = ["FunctionCall", "RunMicrotasks", "EventDispatch", "FireAnimationFrame", "TimerFire"];

/** For each step, the page's thread time in scripts from its input until two frames later, in ms. */
export async function scriptTimes(
  browser: Browser,
  page: Page,
  step: (count: number) => Promise<void>,
): Promise<number[]> {
  await browser.startTracing(page, { categories: ["devtools.timeline", "v8.execute"] });
  for (let count = 0; count < FRAMES; count++) {
    await page.evaluate(() => console.timeStamp());
    await step(count);
    await nextFrame(page);
  }
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const marks = events.filter(({ name }) => name === "TimeStamp").sort((a, b) => a.ts - b.ts);
  const scripts = events.filter(
    ({ name, pid, tid }) => SCRIPT_EVENTS.includes(name) && pid === marks[0].pid && tid === marks[0].tid,
  );
  const times = marks.map(() => 0);
  let end = marks[0].ts;
  for (const { ts, dur = 0, tdur = dur } of scripts.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    if (ts < end) continue; // Inside an event that is counted already.
    end = ts + dur;
    times[marks.findLastIndex((mark) => mark.ts <= ts)] += tdur / 1000;
  }
  return times;
}

/** Measures a faculty, the largest school and the limits. Arguments pick the files by a part of their names. */
export const onEveryProject =
  (measure: (file: string, report: Parameters<Benchmark>[0]) => Promise<void>): Benchmark =>
  async (report, args) => {
    const fet = largestFetExample();
    if (fet.length === 0) console.log("FET's examples are not installed (fet-data), so none is measured.");
    for (const file of [join(EXAMPLES, "faculty.xlsx"), ...fet, join(EXAMPLES, "limits.xlsx")]) {
      if (args.length === 0 || args.some((part) => basename(file).includes(part))) await measure(file, report);
    }
  };
