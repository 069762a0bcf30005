// Installs Horarium outside the checkout as a stranger would, from `npm pack` and from a git URL, and uses it there.
// The git install takes the last commit. It needs the npm registry.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../src/main/paths.ts";
import { startBackend } from "../tests/support/backend.ts";
import { runCli, tempFolder } from "../tests/support/cli.ts";

// npm has put the checkout's own Node and settings into the environment. The stranger has only the system's.
const PATH = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
  ),
  PATH,
};

const npm = (cwd: string, ...args: string[]) =>
  execFileSync("npm", [...args, "--no-audit", "--no-fund"], {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });

async function check(name: string, source: string): Promise<void> {
  const folder = tempFolder();
  const prefix = join(folder, "prefix");
  npm(folder, "install", "--global", "--install-links", "--prefix", prefix, source);
  const options = { folder, env: { PATH }, command: [join(prefix, "bin", "horarium")] };
  const horarium = async (...args: string[]) => {
    const { status, stdout, stderr } = await runCli(args, options);
    assert.equal(status, 0, `horarium ${args.join(" ")} ended with ${status}: ${stderr}`);
    return stdout;
  };

  const example = join(prefix, "lib/node_modules/horarium/resources/examples/faculty.xlsx");
  const { blocks, placed } = JSON.parse(await horarium("solve", example, "-o", "plan.horarium", "--first", "--json"));
  assert.ok(blocks > 0 && placed === blocks);

  await horarium("export", "plan.horarium", "-o", "sheets", "--format", "pdf");
  const pdf = readdirSync(join(folder, "sheets")).find((file) => file.endsWith(".pdf"));
  assert.equal(readFileSync(join(folder, "sheets", String(pdf))).toString("latin1", 0, 5), "%PDF-");

  const backend = await startBackend({ ...options, file: "plan.horarium" });
  try {
    const script = (await (await fetch(backend.address)).text()).match(/<script[^>]* src="([^"]+)"/)?.[1];
    assert.ok(script && (await fetch(new URL(script, backend.address))).ok, "The page's script is not served");
    assert.equal((await backend.call("project.current"))?.project.blocks.length, blocks);
  } finally {
    await backend.stop();
  }
  console.log(`Installed from ${name}, Horarium solves, exports a PDF and serves the app.`);
}

const packed = tempFolder();
npm(packagePath(), "pack", "--silent", "--pack-destination", packed);
await check("npm pack", join(packed, readdirSync(packed)[0]));
await check("git", `git+${pathToFileURL(packagePath())}`);
