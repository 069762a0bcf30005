import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { listBackups, saveBackup } from "../../src/main/store/backups.ts";
import { httpBridge } from "../../src/renderer/http-bridge.ts";
import { startBackend, type TestBackend } from "../support/backend.ts";
import { tempFolder } from "../support/cli.ts";
import { retitled, savedProject } from "./support.ts";

let backend: TestBackend;
const call = (...args) => backend.call(...args);
const create = (name) => call("project.create", { project: exampleSchool(), name });

beforeAll(async () => {
  backend = await startBackend();
});
afterAll(() => backend.stop());

test("new, imported and dropped projects each get a free, safe name in the documents folder", async () => {
  expect(await call("project.current")).toBeNull();
  const dropped = { name: "plan.horarium", base64: readFileSync(savedProject().path).toString("base64") };
  const opened = [
    await create("../2026/27"),
    await create("../2026/27"),
    await create(" "),
    await call("project.open", { example: "faculty.xlsx" }),
    await call("project.open", dropped),
  ];
  const names = ["_2026_27", "_2026_27 2", "Untitled", "faculty", "plan"];
  expect(opened.map(({ path }) => path)).toEqual(
    names.map((name) => join(backend.folder, "documents", `${name}.horarium`)),
  );
  expect(opened[3].project.blocks).toHaveLength(2455);
  expect((await call("recent.list")).map(({ name }) => name)).toEqual(names.toReversed());
  expect(await call("recent.forget", { path: opened[0].path })).toHaveLength(4);
});

test("a file that cannot be opened leaves the open project open", async () => {
  const { path } = await create("Kept");
  await expect(call("project.open", { path: "gone.horarium" })).rejects.toThrow(
    "gone.horarium: there is no such file.",
  );
  await expect(call("project.open", { name: "x.xlsx", base64: "AAAA" })).rejects.toThrow(/x\.xlsx/);
  await expect(call("project.open", { example: "../../package.json" })).rejects.toThrow(/no such file/);
  expect((await call("project.current")).path).toBe(path);
});

test("bad calls are refused at the door, and so is an edit made to a project that is no longer open", async () => {
  const { project, path } = await create("First");
  await expect(call("project.commit", { patch: { blocks: { put: [{ id: 1 }] } }, label: "" })).rejects.toThrow(
    /not valid/,
  );
  await expect(call("constructor")).rejects.toThrow(/not valid/);
  await expect(call("host.setMenus", { menus: [] })).rejects.toThrow(/only in the desktop app/);
  await create("Second");
  const late = { id: 1, name: "project.commit", input: { patch: retitled(project, "Late"), label: "" }, madeTo: path };
  const replies = [];
  await httpBridge(backend.address).call(JSON.stringify(late), (reply) => replies.push(reply));
  expect(replies.join()).toMatch(/another project was opened/);
  expect((await call("project.current")).history.undo).toBeNull();
});

test("a placed plan is exported, and its answer is read back as a patch", async () => {
  const { project } = await create("Placed");
  const solution = await call("solve.run", {
    options: { method: "best", seed: 1, first: true, deadline: Date.now() + 20_000 },
  });
  const patch = placeBlocks(project, solution.placements);
  const placed = applyPatch(project, patch);
  expect(checkPlan(placed)).toMatchObject({ hard: 0, placed: solution.placed });
  expect(solution.placed).toBeGreaterThan(0);
  await call("project.commit", { patch, label: "Place" });
  const path = join(backend.folder, "answer.xml");
  await call("project.export", { path });
  expect((await call("project.undo")).history).toEqual({ undo: null, redo: "Place" });
  expect(applyPatch(project, await call("project.readAnswer", { path })).blocks).toEqual(placed.blocks);
});

test("a copy has the versions but its own identity, and going back to a version keeps that identity", async () => {
  const { project, path } = await create("Original");
  const [version] = await call("versions.save", { name: "August" });
  await call("project.commit", { patch: retitled(project, "Changed"), label: "Rename" });
  await expect(call("project.saveCopy", { path })).rejects.toThrow(/is the open project/);
  const copyPath = join(backend.folder, "copy.horarium");
  await call("project.saveCopy", { path: copyPath });
  expect((await call("project.read", { path: copyPath })).project.settings.title).toBe("Changed");

  const copy = await call("project.open", { path: copyPath });
  const { uid } = copy.project.settings;
  expect(uid).not.toBe(project.settings.uid);
  expect(copy.history).toEqual({ undo: null, redo: null });
  expect(await call("versions.load", version)).toEqual({ ...project, settings: { ...project.settings, uid } });
  expect(await call("versions.delete", version)).toEqual([]);
  await expect(call("versions.load", version)).rejects.toThrow(/no longer/);
});

test("a changed project is backed up at the chosen interval and on closing, and a backup opens beside it", async () => {
  const { project, path } = await create("Precious");
  const backups = async () => (await call("backups.list")).filter((backup) => backup.path === path);
  await call("preferences.set", { backupMinutes: 0.001 });
  await call("project.commit", { patch: retitled(project, "Good"), label: "" });
  await expect.poll(backups, { timeout: 20_000 }).toHaveLength(1);
  await call("preferences.set", { backupMinutes: 60 });
  await call("project.commit", { patch: retitled(project, "Regretted"), label: "" });
  await call("project.close");
  const [, timed, ...older] = await backups();
  expect(older).toEqual([]);

  const restored = await call("project.restore", timed);
  expect(restored).toMatchObject({ name: "Precious (restored)", project: { settings: { title: "Good" } } });
  expect((await call("project.read", { path })).project.settings.title).toBe("Regretted");
  await expect(call("project.restore", { id: "../../documents/Precious.horarium" })).rejects.toThrow(/no longer/);
});

test("rotation keeps the ten newest backups and the last of each of fourteen days", async () => {
  const root = tempFolder();
  const save = (day, hour) =>
    saveBackup(root, "/plan.horarium", new Uint8Array(1), new Date(Date.UTC(2027, 0, day, hour)));
  for (let day = 1; day <= 15; day++) for (const hour of [8, 9]) await save(day, hour);
  for (let hour = 1; hour <= 12; hour++) await save(16, hour);
  const kept = listBackups(root).map(
    ({ savedAt }) => `${new Date(savedAt).getUTCDate()}/${new Date(savedAt).getUTCHours()}`,
  );
  expect(kept.join(" ")).toBe(
    "16/12 16/11 16/10 16/9 16/8 16/7 16/6 16/5 16/4 16/3 15/9 14/9 13/9 12/9 11/9 10/9 9/9 8/9 7/9 6/9 5/9 4/9 3/9",
  );
});

test("preferences merge, and a spoilt preferences file gives the defaults", async () => {
  await call("preferences.set", { theme: "dark", remembered: { a: "1" } });
  expect(await call("preferences.set", { remembered: { b: "2" } })).toMatchObject({
    theme: "dark",
    remembered: { a: "1", b: "2" },
  });
  writeFileSync(join(backend.folder, "config", "preferences.json"), "{ spoilt");
  expect(await call("preferences.get")).toEqual({ language: "en", theme: "system", backupMinutes: 10, remembered: {} });
});

test("folders are listed for the picker, and text is written whole", async () => {
  const parent = tempFolder();
  for (const name of ["plan 10.txt", "plan 2.txt", ".hidden"])
    await call("files.writeText", { path: join(parent, name), text: "é" });
  mkdirSync(join(parent, "zoo"));
  const { entries } = await call("files.list", { path: join(parent, "plan 2.txt") });
  expect(entries.map(({ name }) => name)).toEqual(["zoo", "plan 2.txt", "plan 10.txt"]);
  expect(await call("files.makeFolder", { parent, name: "new" })).toMatchObject({ parent, entries: [] });
  await expect(call("files.makeFolder", { parent, name: "../out" })).rejects.toThrow(/cannot be a folder's name/);
  await expect(call("files.writeText", { path: join(parent, "zoo"), text: "" })).rejects.toThrow(/is a folder/);
  expect(readdirSync(parent)).toHaveLength(5);
});
