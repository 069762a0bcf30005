// What a crash, a full disk and a read-only folder do to the user's work: nothing.
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProjectFile } from "../../src/main/store/database.ts";
import { startBackend } from "../support/backend.ts";
import { examplePath, LAUNCHER, runCli, tempFolder } from "../support/cli.ts";
import { refusal, retitled, savedProject } from "./support.ts";

const onPosix = test.skipIf(process.platform === "win32");

/** The n-th edit writes its number into the settings and into every block, so half of one would show. */
const stamped = (project, number) => ({
  ...retitled(project, String(number)),
  blocks: { put: project.blocks.map((block) => ({ ...block, note: String(number) })) },
});

async function killAgainAndAgain(delays) {
  const { path, folder, project } = savedProject();
  let acknowledged = 0;
  let midWrite = 0;
  for (const [round, delay] of [...delays, null].entries()) {
    const backend = await startBackend({ file: path, folder });
    const found = (await backend.call("project.current")).project;
    if (round > 0) {
      const number = Number(found.settings.title);
      // The edit that was under way may or may not have made it.
      expect([acknowledged, acknowledged + 1]).toContain(number);
      expect(found.blocks).toEqual(stamped(project, number).blocks.put);
      acknowledged = number;
    }
    const edit = async () => {
      await backend.call("project.commit", { patch: stamped(project, acknowledged + 1), label: "Stamp" });
      acknowledged++;
    };
    await edit();
    if (delay === null) {
      await backend.stop();
      break;
    }
    const options = { method: "best", seed: round, deadline: Date.now() + 60_000 };
    const solving = round % 6 === 0 && backend.call("solve.run", { options }).catch(() => undefined);
    const killed = new Promise((resolve) =>
      setTimeout(() => resolve(backend.stop("SIGKILL")), solving ? delay * 5 : delay),
    );
    const editForever = async () => {
      for (;;) await edit();
    };
    await expect(editForever()).rejects.toThrow("The backend did not answer");
    await Promise.all([killed, solving]);
    if (existsSync(`${path}-journal`)) midWrite++;
  }
  expect(readdirSync(folder).filter((name) => name.includes("plan"))).toEqual(["plan.horarium"]);
  return midWrite;
}

test("after each of 100 kills during edits and solving, the project opens with every acknowledged edit", async () => {
  const delays = fc.sample(fc.noBias(fc.nat(40)), { seed: 1, numRuns: 100 });
  const midWrite = await Promise.all([0, 25, 50, 75].map((from) => killAgainAndAgain(delays.slice(from, from + 25))));
  expect(Math.max(...midWrite), "some kills must land inside a transaction").toBeGreaterThan(0);
}, 300_000);

/** No file may grow past this size, which is how a full disk looks to a program. */
const withRoomFor = (bytes) => [
  "sh",
  "-c",
  `ulimit -f ${Math.ceil(bytes / 512)} && exec "$@"`,
  "sh",
  process.execPath,
  LAUNCHER,
];

onPosix("on a full disk an edit is refused, the project stays whole, and a small edit still saves", async () => {
  const { path, folder, project } = savedProject();
  const backend = await startBackend({ file: path, folder, command: withRoomFor(statSync(path).size + 50_000) });
  const picture = { id: 1, name: "Logo", mime: "image/png", base64: "A".repeat(1_000_000) };
  await expect(
    backend.call("project.commit", { patch: { pictures: { put: [picture] } }, label: "Logo" }),
  ).rejects.toThrow(/disk/);
  expect(await backend.call("project.current")).toMatchObject({ project, history: { undo: null } });
  await backend.call("project.commit", { patch: retitled(project, "Small"), label: "Rename" });
  await backend.stop("SIGKILL");
  expect(readProjectFile({ path })).toEqual({ ...project, ...retitled(project, "Small") });
});

onPosix.each(["out.xlsx", "out.horarium"])("on a full disk %s is written whole or not at all", async (name) => {
  const folder = tempFolder();
  writeFileSync(join(folder, name), "last year's");
  const result = await runCli(["convert", examplePath("faculty.xlsx"), "-o", name], {
    folder,
    command: withRoomFor(4096),
  });
  expect(result).toEqual(refusal("disk is full"));
  expect(readdirSync(folder)).toEqual([name]);
  expect(readFileSync(join(folder, name), "utf8")).toBe("last year's");
});

/** Root may write anywhere, so it gives up that one power. */
const asOrdinaryUser = [
  ...(process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] : []),
  process.execPath,
  LAUNCHER,
];

onPosix("a project in a read-only folder opens as a copy, and nothing can be written there", async () => {
  const { path, folder, project } = savedProject();
  const before = readFileSync(path);
  chmodSync(folder, 0o555);
  try {
    const backend = await startBackend({ file: path, command: asOrdinaryUser });
    const open = await backend.call("project.current");
    expect(open).toMatchObject({ project, notes: [expect.stringContaining("working on a copy")] });
    await backend.call("project.commit", { patch: retitled(project, "Mine"), label: "Rename" });
    await expect(backend.call("project.saveCopy", { path: join(folder, "b.horarium") })).rejects.toThrow(/read-only/);
    await backend.stop();
    expect(readProjectFile(open).settings.title).toBe("Mine");
    const solving = await runCli(["solve", path, "-o", join(folder, "out.xlsx")], { command: asOrdinaryUser });
    expect(solving).toEqual(refusal("read-only"));
    expect(readdirSync(folder)).toEqual(["plan.horarium"]);
    expect(readFileSync(path).equals(before)).toBe(true);
  } finally {
    chmodSync(folder, 0o755);
  }
});

test("while a project is open, another process can read it but neither open nor replace it", async () => {
  const { path, project } = savedProject();
  const first = await startBackend({ file: path });
  expect(await runCli(["serve", path])).toEqual(refusal("open in another"));
  expect(await runCli(["convert", examplePath("faculty.xlsx"), "-o", path])).toEqual(refusal("open in another"));
  expect(JSON.parse((await runCli(["check", path, "--json"])).stdout).blocks).toBe(project.blocks.length);
  await first.call("project.commit", { patch: retitled(project, "Still mine"), label: "Rename" });
  expect((await first.stop()).status).toBe(0);
  expect(readProjectFile({ path }).settings.title).toBe("Still mine");
});
