#!/usr/bin/env node
// Starts the program. On a Node too old for its native modules, the Node that came with the package takes over.
// CommonJS, because that starts sooner.
const fs = require("node:fs");
const os = require("node:os");
const { dirname, join } = require("node:path");

function run() {
  const { enableCompileCache, constants } = require("node:module");
  const { status, directory } = enableCompileCache();
  // Worker threads find the cache through the environment.
  if (status === constants.compileCacheStatus.ENABLED) process.env.NODE_COMPILE_CACHE = dirname(directory);
  const program = join(__dirname, "../out/main/cli.cjs");
  if (!fs.existsSync(program)) return refuse("Horarium is not built yet. Run: npm run build");
  require(program);
}

function refuse(message) {
  console.error(message);
  process.exitCode = 2;
}

function handOver() {
  const tooOld = () => refuse("Horarium needs Node 22.14 or newer, and the one that comes with it is not installed.");
  let node;
  try {
    node = join(
      dirname(require.resolve("node/package.json")),
      "bin",
      process.platform === "win32" ? "node.exe" : "node",
    );
  } catch {
    return tooOld();
  }
  // A search that keeps the child's only thread busy hears no signals, so it looks for this file instead.
  const stopFile = join(os.tmpdir(), `horarium-stop-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const env = { ...process.env, HORARIUM_STOP_FILE: stopFile };
  const child = require("node:child_process").spawn(node, [__filename, ...process.argv.slice(2)], {
    stdio: "inherit",
    env,
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      try {
        fs.writeFileSync(stopFile, "", { flag: "wx" });
      } catch {
        // It is there from an earlier signal.
      }
      // Windows sends Ctrl+C to the child itself, and passing it on there would kill the child outright.
      if (process.platform !== "win32") child.kill(signal);
    });
  }
  child.on("error", tooOld);
  child.on("exit", (status, signal) => {
    if (fs.existsSync(stopFile)) fs.rmSync(stopFile);
    process.exit(status ?? 128 + os.constants.signals[signal]);
  });
}

if (Number(process.versions.napi) >= 10) run();
else handOver();
