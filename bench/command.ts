import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LAUNCHER, runCli, tempFolder } from "../tests/support/cli.ts";
import type { Report } from "./measure.ts";

const TELL_MEMORY = join(import.meta.dirname, "tell-memory.cjs");

async function measure(args: string[], folder?: string, nodeFlags: string[] = []) {
  const began = performance.now();
  const command = [process.execPath, ...nodeFlags, "--require", TELL_MEMORY, LAUNCHER];
  const ended = await runCli(args, { command, folder });
  const megabytes = Number(/kB (\d+)/.exec(ended.stderr)?.[1]) / 1024;
  return { ...ended, seconds: (performance.now() - began) / 1000, megabytes };
}

/** Runs the built command line, and tells how long it took and the most memory that it held. */
export async function measuredRun(args: string[], folder?: string) {
  const { status, stderr, ...run } = await measure(args, folder);
  if (status !== 0) throw new Error(stderr);
  return run;
}

/** Reports how soon each file, made under its name, is refused for its size or shape. */
export async function reportRefusals(report: Report, files: Record<string, () => Uint8Array | string>): Promise<void> {
  const folder = tempFolder();
  for (const [name, make] of Object.entries(files)) {
    writeFileSync(join(folder, name), make());
    const { status, stderr, seconds } = await measure(["check", name], folder, ["--max-old-space-size=512"]);
    rmSync(join(folder, name));
    if (status !== 2 || !/limit|damaged|MB|more than|entities/.test(stderr.replace(name, ""))) {
      throw new Error(`${name} was not refused: ${stderr}`);
    }
    report({ name: `refused under a 512 MB heap: ${name}`, result: seconds, unit: "s", floor: 2 });
  }
}
