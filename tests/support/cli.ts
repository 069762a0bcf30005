// The built command line, in a real process.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureBuilt } from "../../scripts/build.js";
import { packagePath } from "../../src/main/paths.ts";

export const LAUNCHER = packagePath("bin/horarium.js");

export const examplePath = (name: string) => packagePath("resources/examples", name);

let scratch: string | undefined;

/** A new empty folder. The test run removes it at its end; anything else does on exit. */
export function tempFolder(): string {
  scratch ??= process.env.HORARIUM_TEST_SCRATCH;
  if (!scratch) {
    const own = mkdtempSync(join(tmpdir(), "horarium-"));
    process.once("exit", () => rmSync(own, { recursive: true, force: true }));
    scratch = own;
  }
  return realpathSync(mkdtempSync(join(scratch, "t-")));
}

/** Keeps a run away from the user's own preferences, documents and language. */
export const isolated = (folder: string) => ({
  ...process.env,
  LC_ALL: "en_GB.UTF-8",
  HORARIUM_CONFIG: join(folder, "config"),
  HORARIUM_DOCUMENTS: join(folder, "documents"),
});

export interface CliOptions {
  /** The working folder, which also holds the config and documents folders. */
  folder?: string;
  env?: NodeJS.ProcessEnv;
  /** What starts the program, if not this Node with the launcher. */
  command?: string[];
}

export async function startCli(args: string[], { folder = tempFolder(), env, command }: CliOptions = {}) {
  if (!command || command.includes(LAUNCHER)) await ensureBuilt();
  const [program, ...first] = command ?? [process.execPath, LAUNCHER];
  const child = spawn(program, [...first, ...args], { cwd: folder, env: { ...isolated(folder), ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const endWithUs = () => child.kill();
  process.once("exit", endWithUs);
  const ended = once(child, "close").then(([status]) => {
    process.off("exit", endWithUs);
    return { status: status as number | null, ...output };
  });
  return { child, output, ended };
}

export const runCli = async (args: string[], options?: CliOptions) => (await startCli(args, options)).ended;
