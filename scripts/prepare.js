// Builds the package when it is installed from a checkout or from git, and before it is packed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { BUILDER, ensureBuilt, packagePath } from "./build.js";

// A global install from git runs this in a clone that has no build tools.
if (!existsSync(BUILDER)) {
  const flags = [
    "--include=dev",
    "--ignore-scripts",
    "--global=false",
    "--location=project",
    "--no-audit",
    "--no-fund",
  ];
  execFileSync(process.execPath, [process.env.npm_execpath, "ci", ...flags, "--prefix", packagePath()], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}
await ensureBuilt();
