import { readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compact, expand } from "../../src/core/api/compact.ts";
import { diffProjects } from "../../src/core/edits/patch.ts";
import { InputError } from "../../src/core/input-error.ts";
import { newBlock, newGroup } from "../../src/core/model/create.ts";
import { LIMITS } from "../../src/core/model/limits.ts";
import { newRule } from "../../src/core/rules/kinds.ts";
import { readProjectFile } from "../../src/main/store/database.ts";
import { HISTORY_STEPS } from "../../src/main/store/history.ts";
import { Store } from "../../src/main/store/store.ts";
import { patchSchema } from "../../src/main/store/validate.ts";
import { tempFolder } from "../support/cli.ts";
import { anyProject } from "../workbook/any-project.ts";
import { retitled, savedProject, withStore } from "./support.ts";

function tamper(path, sql) {
  const db = new Sqlite(path);
  db.exec(sql);
  db.close();
}

test("any run of changes is on disk at once, and is undone and redone after reopening", () => {
  const property = fc.property(fc.array(anyProject, { minLength: 2, maxLength: 4 }), (states) => {
    const { path, folder } = savedProject(states[0]);
    const holds = (store, state) => {
      expect(store.project).toEqual(state);
      expect(readProjectFile({ path })).toEqual(state);
    };
    withStore(path, (store) => {
      for (const state of states.slice(1)) {
        store.commit(patchSchema.parse(diffProjects(store.project, state)), "Change");
        holds(store, state);
      }
    });
    withStore(path, (store) => {
      for (const state of states.toReversed().slice(1)) {
        store.step("undo");
        holds(store, state);
      }
      expect(store.step("undo")).toBeNull();
      for (const state of states.slice(1)) {
        store.step("redo");
        holds(store, state);
      }
    });
    expect(readdirSync(folder)).toEqual(["plan.horarium"]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("any project crosses the wire unchanged", () => {
  const property = fc.property(anyProject, (project) => {
    expect(expand(JSON.parse(JSON.stringify(compact({ project, other: 1 }))))).toEqual({ project, other: 1 });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a new edit drops what was undone, an empty one adds no step, and the history is bounded", () => {
  const { path, project } = savedProject();
  withStore(path, (store) => store.commit(retitled(project, "a"), "A"));
  const copies = `WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < ${HISTORY_STEPS})`;
  tamper(path, `${copies} INSERT INTO history (undone, label, patch) SELECT 0, 'A', patch FROM history, n`);
  withStore(path, (store) => {
    store.commit(retitled(project, "b"), "B");
    expect(store.step("undo").history).toEqual({ undo: "A", redo: "B" });
    expect(store.commit({ blocks: { put: [] } }, "Nothing").history).toEqual({ undo: "A", redo: "B" });
    expect(store.commit(retitled(project, "c"), "C").history).toEqual({ undo: "C", redo: null });
  });
  const db = new Sqlite(path);
  expect(db.prepare("SELECT count(*) FROM history").pluck().get()).toBe(HISTORY_STEPS);
  db.close();
});

test("a patch that is malformed, leaves a reference dangling or passes a limit changes nothing", () => {
  const { path, project } = savedProject();
  const rule = newRule(900, "sameStart", { blocks: {} });
  expect(patchSchema.safeParse({ rules: { put: [rule] } }).success).toBe(true);
  for (const bad of [{ kind: "constructor" }, { params: {} }, { params: { blocks: { task: "1" } } }]) {
    expect(patchSchema.safeParse({ rules: { put: [{ ...rule, ...bad }] } }).success).toBe(false);
  }
  const before = readFileSync(path);
  withStore(path, (store) => {
    const crowd = Array.from({ length: 10_001 }, (_, id) => newGroup(id, "G"));
    expect(() => store.commit({ tasks: { remove: [project.blocks[0].task] } }, "")).toThrow(/inconsistent/);
    expect(() => store.commit({ blocks: { put: [newBlock(1, 999)] } }, "")).toThrow(/inconsistent/);
    expect(() => store.commit({ groups: { put: crowd } }, "")).toThrow(/10,000/);
    const poster = { id: 1, name: "Poster", mime: "image/png", base64: "A".repeat(LIMITS.fileBytes) };
    expect(() => store.commit({ pictures: { put: [poster] } }, "")).toThrow(/100 MB/);
    expect(store.project).toEqual(project);
  });
  expect(readFileSync(path).equals(before)).toBe(true);
});

const SPOILED = {
  "an empty file": [/not a Horarium project/, (path) => writeFileSync(path, "")],
  "a text file": [/not a Horarium project/, (path) => writeFileSync(path, "Monday;Maths\n".repeat(20))],
  "a foreign SQLite file": [
    /not a Horarium project/,
    (path) => tamper(path, "PRAGMA application_id = 0; PRAGMA journal_mode = WAL"),
  ],
  "a project from a newer version": [/newer version/, (path) => tamper(path, "PRAGMA user_version = 999")],
  "a truncated project": [/damaged/, (path) => writeFileSync(path, readFileSync(path).subarray(0, 30_000))],
  "a project with a wiped page": [/damaged/, (path) => writeFileSync(path, readFileSync(path).fill(0, 8192, 12_288))],
  "a project without a table": [/damaged/, (path) => tamper(path, "DROP TABLE rooms")],
  "a block of a lost task": [/damaged/, (path) => tamper(path, "UPDATE blocks SET task = 999 WHERE id = 1")],
  "a block with a garbled list": [/damaged/, (path) => tamper(path, "UPDATE blocks SET tags = '[],1' WHERE id = 1")],
  "a block that starts before the plan": [
    /damaged/,
    (path) => tamper(path, "PRAGMA ignore_check_constraints = 1; UPDATE blocks SET start = -4"),
  ],
  "garbled settings": [/damaged/, (path) => tamper(path, "UPDATE documents SET value = '{}' WHERE name = 'settings'")],
};

test.each(Object.keys(SPOILED))("%s is refused and left untouched", (name) => {
  const [message, spoil] = SPOILED[name];
  const { path, folder } = savedProject();
  spoil(path);
  const before = readFileSync(path);
  expect(() => new Store(path)).toThrow(message);
  expect(() => readProjectFile({ name: "dropped.horarium", bytes: Buffer.from(before) })).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(folder)).toEqual(["plan.horarium"]);
});

test("a project with bytes changed at random either reads or is refused cleanly", () => {
  const whole = readFileSync(savedProject().path);
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 20 });
  let refused = 0;
  const property = fc.property(changes, (list) => {
    const bytes = Buffer.from(whole);
    for (const [at, value] of list) bytes[at] = value;
    try {
      readProjectFile({ name: "plan.horarium", bytes });
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect(refused).toBeGreaterThan(0);
});

test("an open project cannot be opened again, even by another name, but can be read", () => {
  const { path, project } = savedProject();
  const alias = join(tempFolder(), "alias.horarium");
  symlinkSync(path, alias);
  withStore(path, () => {
    expect(() => new Store(alias)).toThrow(/open in another/);
    expect(() => new Store(path)).toThrow(/open in another/);
    expect(readProjectFile({ path })).toEqual(project);
  });
});

test("a file that is changed or moved behind the store's back is not written over, and can still be copied", () => {
  const { path, project } = savedProject();
  withStore(path, (store) => {
    tamper(path, "UPDATE tasks SET note = 'theirs'");
    expect(() => store.commit(retitled(project, "mine"), "")).toThrow(/Another program has changed/);
  });
  withStore(path, (store) => {
    renameSync(path, `${path}.moved`);
    expect(() => store.commit(retitled(project, "mine"), "")).toThrow(/moved or deleted/);
    expect(readProjectFile({ name: "copy", bytes: store.bytes() })).toEqual(store.project);
  });
});
