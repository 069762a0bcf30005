// A project as the first file format saved it, with every table, document and rule kind of that time, and what it held.
// Neither file ever changes: a later format has to migrate this one.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPlan } from "../../src/core/rules/check.ts";
import { readProjectFile } from "../../src/main/store/database.ts";
import { tempFolder } from "../support/cli.ts";
import { withStore } from "./support.ts";
import held from "./version-1.json" with { type: "json" };

test("a project of format 1 opens whole, with its undo history and its version", () => {
  const path = join(tempFolder(), "old.horarium");
  copyFileSync(join(import.meta.dirname, "version-1.horarium"), path);
  expect(readProjectFile({ path })).toMatchObject(held);
  withStore(path, (store) => {
    expect(store.project).toMatchObject(held);
    expect(checkPlan(store.project)).toMatchObject({ blocks: 2, placed: 2, hard: 0, soft: 0.95 });
    expect(store.history()).toEqual({ undo: "Place Music", redo: "Rename" });
    store.step("redo");
    expect(store.project.settings.title).toBe("Second thoughts");
    store.step("undo");
    store.step("undo");
    expect(checkPlan(store.project).placed).toBe(1);
    const [version] = store.versions();
    expect([version.name, store.loadVersion(version.id)]).toEqual(["August", store.project]);
  });
});
