import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function candidates(): string[] {
  const { env, platform } = process;
  if (platform === "win32") {
    const programs = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
    return programs.flatMap((program) => roots.flatMap((root) => (root ? [join(root, program)] : [])));
  }
  if (platform === "darwin") {
    return ["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    );
  }
  const programs = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
  return programs.flatMap((program) => (env.PATH ?? "").split(delimiter).map((folder) => join(folder, program)));
}

/** Chrome, Edge or Chromium, if one is installed. HORARIUM_BROWSER names one that lies elsewhere. */
export const findChromium = (): string | undefined => process.env.HORARIUM_BROWSER || candidates().find(existsSync);
