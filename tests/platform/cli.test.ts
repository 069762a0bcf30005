import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { newBlock, newGroup, newProject, newTask } from "../../src/core/model/create.ts";
import { newRule } from "../../src/core/rules/kinds.ts";
import { packagePath } from "../../src/main/paths.ts";
import { readProjectFile } from "../../src/main/store/database.ts";
import { examplePath, LAUNCHER, runCli, startCli, tempFolder } from "../support/cli.ts";
import { refusal, savedProject, withStore } from "./support.ts";

const FACULTY = examplePath("faculty.xlsx");
const onPosix = test.skipIf(process.platform === "win32");

/** One day of three units, and one group with blocks of these lengths and starts. */
const oneDay = (...blocks) =>
  newProject(
    { unitsPerCycle: 3, cycles: 1, growCycles: false },
    {
      tasks: blocks.map(({ duration = 1 }, id) => newTask(id, `Task ${id}`, { duration })),
      groups: [newGroup(1, "1A")],
      blocks: blocks.map((fields, id) => newBlock(id, id, { groups: [1], ...fields })),
    },
  );

/** The launcher as it runs on a Node too old for the program. */
function onOldNode() {
  const pretend = join(tempFolder(), "old.cjs");
  writeFileSync(pretend, 'Object.defineProperty(process.versions, "napi", { value: "9" });');
  return [process.execPath, "--require", pretend, LAUNCHER];
}

test("solve writes an answer that check agrees with, and the same seed gives the same answer", async () => {
  const folder = tempFolder();
  const solve = (name, seed, command) =>
    runCli(["solve", FACULTY, "-o", name, "--method", "random", "--seed", seed, "--json"], { folder, command });
  const [solved] = await Promise.all([solve("a.xml", "7"), solve("b.xml", "7", onOldNode()), solve("c.xml", "8")]);
  const { method, seed, ...standing } = JSON.parse(solved.stdout);
  expect([solved.status, standing]).toMatchObject([0, { blocks: 2455, placed: 2455, hard: 0 }]);
  const [a, b, c] = ["a.xml", "b.xml", "c.xml"].map((name) => readFileSync(join(folder, name), "utf8"));
  expect([a === b, a === c]).toEqual([true, false]);
  const checked = await runCli(["check", FACULTY, "--from", "a.xml", "--json"], { folder });
  expect([checked.status, JSON.parse(checked.stdout)]).toMatchObject([0, standing]);
});

test.each([
  ["school.fet", "school_activities.xml"],
  ["faculty.ctt", "faculty.sol"],
])("%s is solved, the same each time, and check agrees with %s", async (name, answer) => {
  const [folder, file] = [tempFolder(), packagePath("tests/fet", name)];
  const solve = (output, command) =>
    runCli(["solve", file, "-o", output, "--first", "--threads", "1", "--json"], { folder, command });
  const solved = await solve(answer);
  await solve(`again-${answer}`, onOldNode());
  expect(readFileSync(join(folder, `again-${answer}`), "utf8")).toBe(readFileSync(join(folder, answer), "utf8"));
  const { method, seed, ...standing } = JSON.parse(solved.stdout);
  const checked = await runCli(["check", file, "--from", answer, "--json"], { folder });
  expect([solved.status, checked.status, JSON.parse(checked.stdout)]).toMatchObject([0, 0, standing]);
});

test("--weights changes the order of Sorted, and solving a project into itself can be undone", async () => {
  const { path } = savedProject(oneDay({ duration: 1 }, { duration: 2 }));
  const starts = async (weights) => {
    await runCli(["solve", path, "-o", path, "--method", "sorted", "--weights", weights]);
    return readProjectFile({ path }).blocks.map(({ start }) => start);
  };
  expect([await starts("10,1"), await starts("10,0")]).toEqual([
    [2, 0],
    [0, 1],
  ]);
  withStore(path, (store) => store.step("undo"));
  expect(readProjectFile({ path }).blocks.map(({ start }) => start)).toEqual([2, 0]);
});

test("an incomplete plan is still written, and it or a broken must gives status 1", async () => {
  const { path, folder } = savedProject(oneDay({ duration: 2 }, { duration: 2 }));
  const solved = await runCli(["solve", path, "-o", "out.horarium", "--time", "3", "--json"], { folder });
  expect([solved.status, JSON.parse(solved.stdout)]).toMatchObject([1, { blocks: 2, placed: 1, hard: 0 }]);
  expect(
    readProjectFile({ path: join(folder, "out.horarium") }).blocks.filter(({ start }) => start !== null),
  ).toHaveLength(1);
  const checked = await runCli(["check", savedProject(oneDay({ start: 0 }, { start: 0 })).path]);
  expect(checked).toMatchObject({ status: 1, stdout: expect.stringMatching(/^Must: .*1A.*\n2 of 2 placed/) });
});

test("a must that is not understood is refused by name", async () => {
  const rules = [newRule(1, "foreign", { name: "ConstraintOfTomorrow", xml: "" })];
  const { path, folder } = savedProject({ ...exampleSchool(), rules });
  expect(await runCli(["solve", path, "-o", "out.xlsx"], { folder })).toEqual(refusal("ConstraintOfTomorrow"));
  expect(await runCli(["check", path])).toEqual(refusal("ConstraintOfTomorrow"));
  expect(existsSync(join(folder, "out.xlsx"))).toBe(false);
});

test("converting a project to a project makes a copy with its own identity", async () => {
  const { path, folder, project } = savedProject();
  await runCli(["convert", path, "-o", "copy.horarium"], { folder });
  const copy = readProjectFile({ path: join(folder, "copy.horarium") });
  expect(copy.blocks).toEqual(project.blocks);
  expect(copy.settings.uid).not.toBe(project.settings.uid);
});

test("bad input or usage gets one line and status 2, and harms no file", async () => {
  const folder = tempFolder();
  const files = {
    "out.xlsx": "precious",
    "cut.xlsx": readFileSync(FACULTY).subarray(0, 5000),
    "text.horarium": "hello",
    "notes.pdf": "%PDF",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const cases = {
    "solve gone.fet -o out.xlsx": "gone.fet: there is no such file",
    "solve cut.xlsx -o out.xlsx": "cut.xlsx",
    "convert text.horarium -o out.xlsx": "text.horarium is not a Horarium project",
    "check notes.pdf": "notes.pdf",
    "check .": "is a folder",
    "serve gone.horarium": "no such file",
    "solve cut.xlsx -o out.doc": "out.doc",
    "solve cut.xlsx -o nowhere/out.xlsx": "folder does not exist",
    "solve cut.xlsx": "--output",
    "solve cut.xlsx -o out.xlsx --time soon": "number of seconds",
    "solve cut.xlsx -o out.xlsx --threads 0": "whole number",
    "solve cut.xlsx -o out.xlsx --weights 1": "two numbers",
    "solve cut.xlsx -o out.xlsx --method fast": "best, order, random, sorted",
    "slove cut.xlsx -o out.xlsx": "neither a command nor a file",
  };
  for (const [line, message] of Object.entries(cases)) {
    expect(await runCli(line.split(" "), { folder }), line).toEqual(refusal(message));
  }
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
  expect(readFileSync(join(folder, "out.xlsx"), "utf8")).toBe("precious");
});

onPosix.each([
  ["in a worker", () => undefined],
  ["in the main thread, under the launcher", onOldNode],
])("Ctrl+C writes the best plan so far from a search %s", async (_, command) => {
  const folder = tempFolder();
  const args = ["solve", examplePath("limits.xlsx"), "-o", "out.xml", "--time", "600", "--threads", "1", "--json"];
  const { child, ended } = await startCli(args, { folder, command: command() });
  await once(child.stderr, "data");
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  const { blocks, placed } = JSON.parse(stdout);
  expect(status).toBe(placed === blocks ? 0 : 1);
  expect(readFileSync(join(folder, "out.xml"), "utf8")).toMatch(/<\/Activities_Timetable>\s*$/);
});

onPosix.each([
  ["serve", "stdout", (path) => [path]],
  ["solve", "stderr", () => [examplePath("faculty.xlsx"), "-o", "out.xml", "--time", "600", "--threads", "1"]],
])("killing the launcher outright ends %s too", async (name, stream, args) => {
  const { path, folder } = savedProject();
  const { child, ended } = await startCli([name, ...args(path)], { folder, command: onOldNode() });
  await once(child[stream], "data");
  child.kill("SIGKILL");
  // The pipes close only when the last process that holds them has gone.
  await ended;
  expect(existsSync(join(folder, "out.xml"))).toBe(false);
  expect(withStore(path, (store) => store.history())).toEqual({ undo: null, redo: null });
});

/** A program that only writes down its arguments. */
function recorder(folder, name) {
  const path = join(folder, name);
  writeFileSync(path, '#!/bin/sh\necho "$@" > "$0.args"\n', { mode: 0o755 });
  return () => existsSync(`${path}.args`) && readFileSync(`${path}.args`, "utf8");
}

test.runIf(process.platform === "linux")(
  "the app opens in Electron, else in a browser, else it prints its address",
  async () => {
    const { path, folder } = savedProject();
    const env = {
      DISPLAY: ":99",
      WAYLAND_DISPLAY: "",
      ELECTRON_OVERRIDE_DIST_PATH: folder,
      HORARIUM_BROWSER: join(folder, "browser"),
    };
    const browserArgs = recorder(folder, "browser");
    for (const [DISPLAY, message] of [
      ["", /^There is no display.*\n$/],
      [":99", /^Electron is not available.*\n$/],
    ]) {
      const { child, output, ended } = await startCli([path], { folder, env: { ...env, DISPLAY } });
      await once(child.stdout, "data");
      expect((await fetch(output.stdout.trim())).ok).toBe(true);
      if (DISPLAY) await expect.poll(browserArgs, { timeout: 20_000 }).toContain(`--app=${output.stdout.trim()}`);
      else expect(browserArgs()).toBe(false);
      child.kill("SIGINT");
      expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
    }
    const electronArgs = recorder(folder, "electron");
    expect(await runCli(["plan.horarium"], { folder, env })).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(electronArgs()).toBe(`${packagePath()} ${path}\n`);
  },
);
