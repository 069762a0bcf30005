import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { type App, launchApp } from "../support/app.ts";
import { examplePath } from "../support/cli.ts";

let app: App;
beforeAll(async () => {
  app = await launchApp();
});
afterEach(() => app.checkErrors());
afterAll(() => app.close());

async function seriousViolations(options) {
  if (!(await app.page.evaluate("'axe' in window"))) await app.page.evaluate(axe.source);
  const { violations } = await app.page.evaluate((given) => window.axe.run(given), {
    resultTypes: ["violations"],
    ...options,
  });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

/** Only colours differ between the themes, so the second is checked for contrast alone. */
async function check(view) {
  await app.page.getByRole("img", { name: "Loading" }).first().waitFor({ state: "detached" });
  for (const [colorScheme, options] of [["light"], ["dark", { runOnly: ["color-contrast"] }]]) {
    await app.page.emulateMedia({ colorScheme });
    await app.page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    expect.soft(await seriousViolations(options), `${view}, ${colorScheme}`).toEqual([]);
  }
}

async function checkWorkspace(name, parts = []) {
  await app.page.getByRole("navigation", { name: "Workspaces" }).getByRole("button", { name }).click();
  const workspace = app.page.getByRole("main", { name });
  await workspace.getByRole("button").first().waitFor();
  await check(name);
  for (const part of parts) {
    const named = { name: part, exact: true };
    await workspace.getByRole("navigation").getByRole("button", named).or(workspace.getByRole("radio", named)).click();
    await check(`${name}, ${part}`);
  }
  for (const tab of (await workspace.getByRole("tablist").first().getByRole("tab").all()).slice(1)) {
    await tab.click();
    await check(`${name}, ${await tab.textContent()}`);
  }
}

test("the start screen and its dialogs", async () => {
  await app.page.getByRole("button", { name: /New project/ }).waitFor();
  await check("start");
  for (const name of [/New project/, /^Open…/, /Your first timetable/, /Preferences/]) {
    await app.page.getByRole("button", { name }).click();
    await app.page.getByRole("dialog").waitFor();
    await check(name.source);
    await app.page.getByRole("button", { name: "Dismiss" }).click();
  }
  await app.page.keyboard.press("Control+k");
  await app.page.getByRole("option").first().waitFor();
  await check("palette");
});

test("a school's workspaces, with conflicts, unplaced blocks and unmet wishes", async () => {
  const school = exampleSchool();
  const { placements } = solve(school, { method: "sorted", seed: 1, deadline: 0 });
  placements[1] = { ...placements[1], start: placements[0].start };
  await app.open(applyPatch(school, placeBlocks(school, placements)));
  await app.page
    .getByRole("contentinfo")
    .getByText(/placed ·/)
    .waitFor();
  await checkWorkspace("Data", ["Teachers", "Rules", "Settings"]);
  for (const name of ["Plan", "Report", "Publish", "Meetings"]) await checkWorkspace(name);
}, 180_000);

test("Meetings with a school's workbook", async () => {
  await app.open(examplePath("meetings-school.xlsx"));
  await app.page.getByRole("banner").getByRole("button", { name: "Schedule meetings" }).click();
  await app.page.getByRole("banner").getByRole("button", { name: "Schedule again" }).waitFor({ timeout: 120_000 });
  await checkWorkspace("Meetings", ["Per teacher", "Tables"]);
}, 180_000);
