// Builds the package if a source is newer than the last build. Processes that ask together wait for one build.
// Plain JavaScript, because an install may run it on Node 20.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const self = fileURLToPath(import.meta.url);
export const packagePath = (...parts) => join(self, "..", "..", ...parts);
export const BUILDER = packagePath("node_modules/electron-vite/bin/electron-vite.js");
const STAMP = packagePath("out", ".built");
const LOCK = packagePath("out", ".building");

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isFresh() {
  const sources = readdirSync(packagePath("src"), { recursive: true }).map((name) => join("src", String(name)));
  const built = changedAt(STAMP);
  return [...sources, "electron.vite.config.ts", "package.json"].every((path) => changedAt(packagePath(path)) < built);
}

function takeLock() {
  mkdirSync(packagePath("out"), { recursive: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: "wx" });
    return true;
  } catch {
    try {
      // Signal 0 only asks whether the holder is alive.
      process.kill(Number(readFileSync(LOCK, "utf8")) || process.pid, 0);
    } catch {
      rmSync(LOCK, { force: true });
    }
    return false;
  }
}

function build() {
  const began = new Date();
  rmSync(STAMP, { force: true });
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUILDER, "build", "--logLevel", "warn"], {
    cwd: packagePath(),
    env: { ...process.env, NODE_ENV: "production" },
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`The build failed:\n${stdout}${stderr}`);
  process.stderr.write(stdout + stderr);
  writeFileSync(STAMP, "");
  utimesSync(STAMP, began, began);
}

export async function ensureBuilt() {
  if (isFresh()) return;
  while (!takeLock()) await new Promise((resolve) => setTimeout(resolve, 100));
  try {
    if (!isFresh()) build();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

if (process.argv[1] === self) await (process.argv.includes("--always") ? build() : ensureBuilt());
