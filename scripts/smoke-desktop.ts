// Starts the packaged app that `npm run dist` left in dist/, and uses its real window: `node scripts/smoke-desktop.ts`.
import assert from "node:assert/strict";
import { existsSync, globSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expand } from "../src/core/api/compact.ts";
import type { OpenProject } from "../src/core/api/project.ts";
import { DEFAULT_EXPORT } from "../src/core/api/publish.ts";
import type { Bridge } from "../src/core/api/wire.ts";
import { placeBlocks } from "../src/core/edits/place-blocks.ts";
import { packagePath } from "../src/main/paths.ts";
import { examplePath, startCli, tempFolder } from "../tests/support/cli.ts";

const PROGRAMS = [
  "win*-unpacked/Horarium.exe",
  "mac*/Horarium.app/Contents/MacOS/Horarium",
  "linux*-unpacked/horarium",
];
const [program] = globSync(PROGRAMS, { cwd: packagePath("dist") });
assert.ok(program, "There is no packaged app in dist/. Run: npm run dist");

const folder = tempFolder();
const { child, output, ended } = await startCli(["--remote-debugging-port=0", examplePath("faculty.xlsx")], {
  folder,
  command: [packagePath("dist", program)],
});
const endpoint = await new Promise<string>((resolve, reject) => {
  child.stderr.on("data", () => {
    const found = output.stderr.match(/(ws:\S+)\s/);
    if (found) resolve(found[1]);
  });
  ended.then(({ stderr }) => reject(new Error(`The app ended early: ${stderr}`)));
});
const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
const page = context.pages()[0] ?? (await context.waitForEvent("page"));
await page.locator("canvas").first().waitFor({ timeout: 60_000 });

/** Goes through the preload script's bridge, as the page does. */
async function call(name: string, input?: unknown) {
  const answer = await page.evaluate(
    async (message) => {
      let last = "";
      await (globalThis as unknown as { horarium: Bridge }).horarium.call(message, (reply) => {
        last = reply;
      });
      return JSON.parse(last);
    },
    JSON.stringify({ id: -1, name, input }),
  );
  assert.ok(!answer.faults && !answer.crash, `${name}: ${JSON.stringify(answer)}`);
  return answer.result;
}

assert.equal(await page.evaluate("typeof require + typeof process"), "undefinedundefined");
assert.ok(existsSync((await call("project.current")).path), "SQLite did not save the project");
const solution = await call("solve.run", { options: { method: "sorted", seed: 1, deadline: Date.now() + 30_000 } });
assert.ok(solution.placed > 0 && solution.placed === solution.blocks, "The worker thread did not place the blocks");
const { project } = expand(await call("project.current")) as OpenProject;
await call("project.commit", { patch: placeBlocks(project, solution.placements), label: "Place" });
await call("project.export", { path: join(folder, "plan.xlsx") });
assert.ok(existsSync(join(folder, "plan.xlsx")));
// PDF needs the bundled fonts, and BMP the canvas's pixels, which Electron keeps in memory of its own.
for (const format of ["pdf", "bmp"]) {
  const options = { ...DEFAULT_EXPORT, format, scale: 0.25 };
  const { outcome } = await call("publish.export", { folder: join(folder, format), options, overwrite: false });
  assert.equal(outcome, "written");
}

await page.screenshot({ path: packagePath("dist", "smoke.png") });
await page.evaluate("setTimeout(() => window.close())");
assert.equal((await ended).status, 0);
console.log("The desktop app opens a file, places it, exports it and quits.");
