import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { launchApp } from "../support/app.ts";
import { retitled } from "./support.ts";

test("a project whose file is ruined comes back from the start screen", async () => {
  const app = await launchApp({ project: exampleSchool() });
  try {
    await app.page.getByRole("navigation").first().waitFor();
    const { project, path } = await app.call("project.current");
    await app.call("project.commit", { patch: retitled(project, "A year's work"), label: "Rename" });
    await app.call("project.close");
    writeFileSync(path, "ruined");

    await app.page.getByRole("button", { name: "Restore a backup…" }).click();
    await app.page.getByRole("button", { name: "Restore", exact: true }).click();
    await app.page.getByText("A year's work").first().waitFor();
    expect(await app.project()).toEqual({ ...project, ...retitled(project, "A year's work") });
  } finally {
    await app.close();
  }
});
