// How quickly the Plan workspace answers, measured in Chromium through the real backend.
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import type { Browser, Page } from "playwright-core";
import { placeBlocks } from "../src/core/edits/place-blocks.ts";
import { isPlaced, type Project } from "../src/core/model/project.ts";
import { pickUp } from "../src/core/moves/hand.ts";
import { contentsOf } from "../src/core/scene/arrangement/contents.ts";
import { range } from "../src/core/scene/arrangement/frame.ts";
import { resourcesOf } from "../src/core/scene/arrangement/resources.ts";
import { canvasOf, drawn, hold, hover, nextFrame, pointOf } from "../tests/plan/arrangement.ts";
import { type App, launchApp } from "../tests/support/app.ts";
import { type Benchmark, percentile } from "./measure.ts";
import { FRAMES, onEveryProject, scriptTimes } from "./page.ts";

const DROPS = 9;
/** The rows and columns that are sure to be in view. */
const [ROWS, COLUMNS] = [22, 9];

/** The time from an input event until the frame in which a layer of Arrangement was next painted is done. */
async function untilPainted(page: Page, type: string, layer: number, act: () => Promise<void>): Promise<number> {
  const watch = await canvasOf(page).evaluateHandle(
    (element, [type, layer]) => ({
      done: new Promise<number>((resolve, reject) => {
        setTimeout(() => reject(new Error(`Nothing was painted after ${type}`)), 20_000);
        const context = element.querySelectorAll("canvas")[layer].getContext("2d") as CanvasRenderingContext2D;
        const onInput = ({ timeStamp }: Event) => {
          context.clearRect = (...box) => {
            Reflect.deleteProperty(context, "clearRect");
            context.clearRect(...box);
            setTimeout(() => resolve(performance.now() - timeStamp));
          };
        };
        addEventListener(type, onInput, { once: true, capture: true });
      }),
    }),
    [type, layer] as const,
  );
  await act();
  return watch.evaluate(({ done }) => done);
}

/** A block in view that fills its column, and another row in view where it may be dropped. */
function legalMove(project: Project): { column: number; from: number; to: number } {
  const contents = contentsOf(project, resourcesOf(project, "groups", "main"));
  for (const block of project.blocks.filter(isPlaced).filter(({ start }) => start < ROWS)) {
    const column = contents.resourcesOf(block)[0];
    const lane = column < COLUMNS ? contents.lanesAt(column, block.start)[0] : undefined;
    if (!lane || lane.to - lane.from < 1) continue;
    for (let to = 0; to < ROWS; to++) {
      const verdict = to === block.start ? null : pickUp(project, [block.id])?.judge({ start: to });
      if (verdict?.accepted) return { column, from: block.start, to };
    }
  }
  throw new Error("No block in view can be moved");
}

/** The resident memory of the page's process, its workers included, in MB. */
async function pageMemory(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(id)], { encoding: "utf8" })));
  return Math.max(...sizes) / 1024;
}

/** Opens the file, places it by Sorted, and gives the path of the saved project. */
async function prepare(app: App, file: string): Promise<string> {
  await app.page.goto("about:blank");
  const { path, project } = await app.call("project.open", { path: file });
  const options = { method: "sorted", seed: 1, deadline: Date.now() + 60_000 } as const;
  const { placements } = await app.call("solve.run", { options });
  await app.call("project.commit", { patch: placeBlocks(project, placements), label: "Place" });
  await app.call("project.close");
  return path;
}

async function measure(file: string, report: Parameters<Benchmark>[0]): Promise<void> {
  const app = await launchApp({ viewport: { width: 1920, height: 1080 } });
  const { page } = app;
  const browser = page.context().browser() as Browser;
  const named = (what: string) => `${basename(file)}: ${what}`;
  const settled = async () => {
    await page.getByText(/ placed ·/).waitFor();
    await page.getByText("All changes saved").waitFor();
    await page.waitForTimeout(1000); // A planner's pause, in which the board and the Overview catch up.
    await nextFrame(page);
  };
  try {
    const path = await prepare(app, file);
    const began = performance.now();
    await app.open(path);
    await drawn(page);
    report({
      name: named("open until drawn"),
      result: (performance.now() - began) / 1000,
      unit: "s",
      floor: 4,
      target: 1.5,
    });

    const pickUps: number[] = [];
    const drops: number[] = [];
    for (let count = 0; count < DROPS; count++) {
      const { column, from, to } = legalMove(await app.project());
      const { x, y } = await pointOf(page, column, from);
      await page.mouse.move(x, y);
      await settled();
      await page.mouse.down();
      pickUps.push(await untilPainted(page, "pointermove", 1, () => page.mouse.move(x + 6, y)));
      await hover(page, column, to);
      await nextFrame(page);
      drops.push(await untilPainted(page, "pointerup", 0, () => page.mouse.up()));
      await settled();
    }
    // Before any tracing, whose buffers would count as the page's.
    const memory = await pageMemory(browser);

    const { column, from } = legalMove(await app.project());
    // Finding a cell runs a script in the page, so it is done before the scripts are timed.
    const cells = await Promise.all(range(1, ROWS - 1).map((row) => pointOf(page, column, row)));
    await hold(page, [column, from], [column, from + 1]);
    const dragging = await scriptTimes(browser, page, (step) => {
      const { x, y } = cells[step % cells.length];
      return page.mouse.move(x, y);
    });
    await page.keyboard.press("Escape");
    await page.mouse.up();
    const scrolling = await scriptTimes(browser, page, (step) =>
      page.mouse.wheel(step < FRAMES / 2 ? 40 : -30, step < FRAMES / 2 ? 60 : -45),
    );
    const frame = { unit: "ms", floor: 16, target: 8 };
    const answer = { unit: "ms", floor: 100, target: 30 };
    report({ name: named("script per frame, scrolling (p95)"), result: percentile(scrolling, 0.95), ...frame });
    report({ name: named("script per frame, dragging (p95)"), result: percentile(dragging, 0.95), ...frame });
    report({ name: named("pick-up until tinted (median)"), result: percentile(pickUps, 0.5), ...answer });
    report({ name: named("pick-up until tinted (the first)"), result: pickUps[0], ...answer });
    report({ name: named("drop until shown (median)"), result: percentile(drops, 0.5), ...answer });
    report({ name: named("page memory"), result: memory, unit: "MB", floor: 1024, target: 400 });
  } finally {
    await app.close();
  }
}

export default onEveryProject(measure);
