// How quickly the tables answer, measured in Chromium through the real backend.
import { basename } from "node:path";
import type { Browser, Page } from "playwright-core";
import { editorOf, goToCell, gridOf, openTable } from "../tests/data/grid.ts";
import { nextFrame } from "../tests/plan/arrangement.ts";
import { launchApp } from "../tests/support/app.ts";
import { type Benchmark, percentile } from "./measure.ts";
import { FRAMES, onEveryProject, scriptTimes } from "./page.ts";

const EDITS = 9;

/** A column of each table, and two texts that it takes in turn. Each adds or removes a block, or changes a rule. */
const TABLES = [
  { name: "Lessons", col: 3, texts: ["1+1+1", "1"] },
  { name: /^(Groups|Classes) matrix$/, col: 1, texts: ["7", "6"] },
  { name: "Rules", col: 3, texts: ["7", "6"] },
];

/** The time from pressing Enter until the frame in which the grid drew the text is done. */
async function untilShown(page: Page, text: string): Promise<number> {
  const watch = await gridOf(page).evaluateHandle(
    (_, wanted) => ({
      done: new Promise<number>((resolve) => {
        const { prototype } = CanvasRenderingContext2D;
        const { fillText } = prototype;
        const onKey = ({ timeStamp }: Event) => {
          prototype.fillText = function (drawn, ...place) {
            fillText.call(this, drawn, ...place);
            if (drawn !== wanted && drawn !== `[${wanted}]`) return;
            prototype.fillText = fillText;
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          };
        };
        addEventListener("keydown", onKey, { once: true, capture: true });
      }),
    }),
    text,
  );
  await page.keyboard.press("Enter");
  return watch.evaluate(({ done }) => done);
}

async function measure(file: string, report: Parameters<Benchmark>[0]): Promise<void> {
  const app = await launchApp({ viewport: { width: 1920, height: 1080 } });
  const { page } = app;
  try {
    await app.open(file);
    await page.getByRole("navigation", { name: "Workspaces" }).getByRole("button", { name: "Data" }).click();
    const { rules } = await app.project();
    for (const { name, col, texts } of TABLES) {
      if (name === "Rules" && rules.length < 100) continue;
      await openTable(page, name);
      const named = `${basename(file)}: ${await page.getByRole("main").locator("h1").innerText()}`;
      const edits: number[] = [];
      for (let count = 0; count < EDITS; count++) {
        await goToCell(page, col, 0);
        await page.keyboard.type(texts[count % 2]);
        await editorOf(page).waitFor();
        await page.waitForTimeout(700); // A planner's pause, in which the check of the plan catches up.
        edits.push(await untilShown(page, texts[count % 2]));
      }
      await page.mouse.move(900, 500);
      const scrolling = await scriptTimes(page.context().browser() as Browser, page, (step) =>
        page.mouse.wheel(step < FRAMES / 2 ? 0 : 60, step < FRAMES / 2 ? 100 : 0),
      );
      await nextFrame(page);
      report({
        name: `${named}, edit until shown (median)`,
        result: percentile(edits, 0.5),
        unit: "ms",
        floor: 100,
        target: 30,
      });
      report({
        name: `${named}, script per frame (p95)`,
        result: percentile(scrolling, 0.95),
        unit: "ms",
        floor: 16,
        target: 8,
      });
    }
  } finally {
    await app.close();
  }
}

export default onEveryProject(measure);
