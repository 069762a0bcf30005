import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportProject } from "../../src/main/files/project-files.ts";
import { EXAMPLES } from "../fet/support.ts";
import { runCli, tempFolder } from "../support/cli.ts";
import { changed, fullSchool } from "./school.ts";

const folder = tempFolder();
const write = (name, project) => exportProject({ project, path: join(folder, name) });
const run = (line) => runCli(line.split(" "), { folder });
const withVidalAway = (reserved) => changed(fullSchool(), "teachers", { 1: { reserved } });
const bare = (project) => ({
  ...project,
  blocks: project.blocks.map((block) => ({ ...block, start: null, rooms: [] })),
});

test("explain tells a plan that fits from one that cannot", async () => {
  await write("fits.xlsx", bare(fullSchool()));
  expect(await run("explain fits.xlsx --json")).toMatchObject({
    status: 0,
    stdout: '{"fits":true,"causes":[],"remedies":[]}\n',
  });
  await write("away.xlsx", withVidalAway([0, 1, 2, 3]));
  const { status, stdout } = await run("explain away.xlsx");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Proven: Ms Vidal has 3 units to teach and is available for 2\.\n {2}- Ms Vidal is not available/,
  );
  expect(await run("explain missing.fet")).toMatchObject({ status: 2, stderr: expect.stringContaining("missing.fet") });
});

const impossible = EXAMPLES.find((path) => path.endsWith("ACHILES-MANHA.fet"));

test.skipIf(!impossible)(
  "explain names the teacher and the rule that make one of FET's examples impossible",
  async () => {
    const { causes } = JSON.parse((await runCli(["explain", impossible, "--json"])).stdout);
    expect(causes[0]).toMatchObject({
      proven: true,
      text: expect.stringMatching(/^Jacilene .* Keep 6 blocks of Matemática/),
    });
  },
);

test("solve --repair lists what moved and whom to tell", async () => {
  await write("old.xlsx", fullSchool());
  await write("new.xlsx", bare(withVidalAway([1])));
  const { status, stdout } = await run("solve new.xlsx --from old.xlsx --repair -o out.xlsx --json");
  const change = expect.stringMatching(/^Maths \(1B\) moves from Monday, 2 to/);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    placed: 8,
    hard: 0,
    moved: 1,
    changes: [change],
    tell: [
      { kind: "teacher", name: "Ms Vidal", changes: [change] },
      { kind: "group", name: "1B", changes: [change] },
    ],
  });
  expect((await run("solve new.xlsx --from old.xlsx --repair -o out.xlsx")).stdout).toContain("Tell Ms Vidal:");
});

test("solve --repair refuses a file with no plan", async () => {
  await write("empty.xlsx", bare(fullSchool()));
  expect(await run("solve empty.xlsx --repair -o none.xlsx")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--from"),
  });
  expect(existsSync(join(folder, "none.xlsx"))).toBe(false);
});
