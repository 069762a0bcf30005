import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { launchApp } from "../support/app.ts";
import { blockLines } from "./support.ts";

const unplaced = exampleSchool();
const school = { ...unplaced, blocks: unplaced.blocks.map((block) => ({ ...block, start: block.id % 40 })) };

let app;
beforeAll(async () => {
  app = await launchApp();
});
beforeEach(() => app.open(school));
afterEach(() => app.checkErrors());
afterAll(() => app.close());
