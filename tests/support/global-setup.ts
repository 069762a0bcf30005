import { chmodSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureBuilt } from "../../scripts/build.js";

const runsTheProduct = (file: string) => /support\/(app|backend)\.ts|(run|start)Cli\b/.test(readFileSync(file, "utf8"));

/** Builds before the clock of any test runs. A test that this misses still builds for itself. */
export default async function setup({ vitest }: TestProject) {
  if (vitest.state.getPaths().some(runsTheProduct)) await ensureBuilt();
  const scratch = mkdtempSync(join(tmpdir(), "horarium-"));
  chmodSync(scratch, 0o755);
  process.env.HORARIUM_TEST_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
