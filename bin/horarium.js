#!/usr/bin/env node
// Starts the program. On a Node too old for its native modules, the Node that came with the package takes over.
// CommonJS, because that starts sooner.
const { dirname, join } = require("node:path");

function run() {
  const { enableCompileCache, constants } = require("node:module");
  const { status, directory } = enableCompileCache();
  // Worker threads find the cache through the environment.
  if (status === constants.compileCacheStatus.ENABLED) process.env.NODE_COMPILE_CACHE = dirname(directory);
  const program = join(__dirname, "../out/main/cli.cjs");
  if (!require("node:fs").existsSync(program)) return refuse("Horarium is not built yet. Run: npm run build");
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
  const child = require("node:child_process").spawn(node, [__filename, ...process.argv.slice(2)], { stdio: "inherit" });
  // Windows sends Ctrl+C to the child itself, and passing it on there would kill the child outright.
  const passOn = (signal) => process.platform !== "win32" && child.kill(signal);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, passOn);
  child.on("error", tooOld);
  child.on("exit", (status, signal) => process.exit(status ?? 128 + require("node:os").constants.signals[signal]));
}

if (Number(process.versions.napi) >= 10) run();
else handOver();
