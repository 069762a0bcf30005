import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { t } from "../../../../core/i18n/index.ts";
import { sizeOfFile } from "../../../files/read-source.ts";
import { packagePath } from "../../../paths.ts";
import { findChromium } from "../../browser/find-chromium.ts";

const DOWNLOAD_PATIENCE_MS = 180_000;

const hasDisplay = (): boolean =>
  ["win32", "darwin"].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Electron's package fetches its binary on first use. Here that happens quietly, and a failure gives null. */
function electronBinary(): string | null {
  const require = createRequire(packagePath("package.json"));
  try {
    const folder = dirname(require.resolve("electron"));
    if (!process.env.ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(folder, "dist", "version"))) {
      if (process.stderr.isTTY) console.error(t("cli.fetchingElectron"));
      const install = spawnSync(process.execPath, [join(folder, "install.js")], {
        stdio: "ignore",
        timeout: DOWNLOAD_PATIENCE_MS,
      });
      if (install.status !== 0) return null;
    }
    return require("electron");
  } catch {
    return null;
  }
}

/** False if Electron cannot be had, or gives up as it starts (as it does where its sandbox is not allowed). */
async function runDesktop(file: string | undefined): Promise<boolean> {
  const binary = electronBinary();
  if (!binary) return false;
  const began = Date.now();
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [packagePath(), ...(file ? [resolve(file)] : [])], { stdio: "inherit", env });
  const signals = ["SIGINT", "SIGTERM"] as const;
  const passOn = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of signals) process.on(signal, passOn);
  const [status] = await once(child, "exit").catch(() => [1]);
  for (const signal of signals) process.off(signal, passOn);
  return status === 0 || child.killed || Date.now() - began > 10_000;
}

function showInBrowser(address: string): void {
  const chromium = findChromium();
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  const args = chromium ? [`--app=${address}`, ...asRoot] : [address];
  // If nothing opens, the printed address still serves.
  spawn(chromium ?? opener, args, { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

async function openApp(file: string | undefined): Promise<void> {
  if (file !== undefined) sizeOfFile(file);
  if (hasDisplay() && (await runDesktop(file))) return;
  const { startBrowserHost } = await import("../../browser/host.ts");
  const address = await startBrowserHost(file, 0);
  console.error(t(hasDisplay() ? "cli.noElectron" : "cli.noDisplay"));
  console.log(address);
  if (hasDisplay()) showInBrowser(address);
}

export function define(command: Command): void {
  command.description(t("cli.open")).argument("[FILE]", t("cli.file")).action(openApp);
}
