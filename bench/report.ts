// The Report and the window's own share of an edit, with the largest example placed.
import { applyPatch } from "../src/core/edits/patch.ts";
import { placeBlocks } from "../src/core/edits/place-blocks.ts";
import { reportPage } from "../src/core/report/report-page.ts";
import { checkPlan } from "../src/core/rules/check.ts";
import { launchApp } from "../tests/support/app.ts";
import { examplePath } from "../tests/support/cli.ts";
import { type Benchmark, percentile } from "./measure.ts";

async function milliseconds(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

const benchmark: Benchmark = async (report) => {
  const time = (name: string, result: number) => report({ name: `limits.xlsx: ${name}`, result, unit: "ms" });
  const app = await launchApp({ file: examplePath("limits.xlsx") });
  try {
    const { page } = app;
    const { placements } = await app.call("solve.run", { options: { method: "sorted", seed: 1, deadline: 0 } });
    await app.call("project.commit", { label: "Place", patch: placeBlocks(await app.project(), placements) });
    const project = await app.project();
    const standing = (placed: number) =>
      page.waitForFunction(
        (text) => document.querySelector("footer")?.textContent?.startsWith(text),
        `${placed.toLocaleString("en")} of`,
      );
    await standing(placements.length);

    const patch = placeBlocks(project, [{ ...placements[0], start: null, rooms: [] }]);
    const applied: number[] = [];
    for (let round = 0; round < 21; round++) applied.push(await milliseconds(() => applyPatch(project, patch)));
    time("applying an edit of one block, median", percentile(applied, 0.5));

    const rechecked = await milliseconds(async () => {
      await app.call("project.commit", { label: "Unplace", patch });
      await standing(placements.length - 1);
    });
    time("an edit until the status bar has the new check", rechecked);

    const opened = await milliseconds(async () => {
      await page.keyboard.press("Control+3");
      await page.waitForFunction(() => document.querySelector("li .usage-row"));
    });
    time("opening the Report", opened);

    const check = checkPlan(project);
    time("making the saved report", await milliseconds(() => reportPage(project, check, "", new Date().toISOString())));
  } finally {
    await app.close();
  }
};

export default benchmark;
