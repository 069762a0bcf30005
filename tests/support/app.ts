// The whole app: the real backend, and its page in a real Chromium. Share one between the tests of a file:
//   beforeAll(async () => { app = await launchApp(); });  afterEach(() => app.checkErrors());  afterAll(() => app.close());
import { type Browser, chromium } from "playwright-core";
import type { Project } from "../../src/core/model/project.ts";
import { findChromium } from "../../src/main/hosts/browser/find-chromium.ts";
import { type BackendOptions, startBackend } from "./backend.ts";

const NO_BROWSER =
  "These tests need Chrome, Edge or Chromium. Install one (on Debian: sudo apt-get install chromium), " +
  "or set HORARIUM_BROWSER to the path of its program.";

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_BROWSER);
  // The tests need no name looked up, and neither do the browser's own background services.
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}

export interface AppOptions extends BackendOptions {
  /** Saved as a new project and opened at the start, as `file` is. */
  project?: Project;
  viewport?: { width: number; height: number };
  colorScheme?: "light" | "dark";
}

export async function launchApp({ project, viewport, colorScheme, ...options }: AppOptions = {}) {
  let backend = await startBackend(options);
  const browser = await launchBrowser().catch(async (error) => {
    await backend.stop();
    throw error;
  });
  const context = await browser.newContext({
    viewport: viewport ?? { width: 1366, height: 768 },
    colorScheme,
    locale: "en-GB",
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => {
    const isIcon = message.location().url.endsWith("/favicon.ico");
    if (message.type() === "error" && !isIcon) errors.push(message.text());
  });
  page.on("dialog", (dialog) => dialog.accept());
  if (project) await backend.call("project.create", { project });
  await page.goto(backend.address);

  const app = {
    page,
    /** Holds `config/` and `documents/`, and is a good place for a test's own files. */
    folder: backend.folder,
    /** Calls the backend directly. The page is told of what that opens or changes. */
    call: ((...args) => backend.call(...args)) as typeof backend.call,
    /** The open project as the backend holds it. Poll it: an edit in the page reaches it a moment later. */
    async project(): Promise<Project> {
      const open = await backend.call("project.current");
      if (!open) throw new Error("No project is open");
      return open.project;
    },
    /** Opens a new project, or a file, in a freshly loaded page. */
    async open(what: Project | string) {
      await page.goto("about:blank");
      if (typeof what === "string") await backend.call("project.open", { path: what });
      else await backend.call("project.create", { project: what });
      await page.goto(backend.address);
    },
    /** Kills the backend and starts another on the same folders, with the same project open unless told otherwise. */
    async restart({ reopen = true } = {}) {
      const open = await backend.call("project.current");
      await page.goto("about:blank");
      await backend.stop("SIGKILL");
      backend = await startBackend({ ...options, folder: backend.folder, file: reopen ? open?.path : undefined });
      await page.goto(backend.address);
    },
    /** Throws if the page has had an uncaught error or logged one since the last check. */
    checkErrors() {
      if (errors.length > 0)
        throw new Error(`The page had errors:\n${errors.splice(0).join("\n")}\n${backend.output.stderr}`);
    },
    async close() {
      await browser.close();
      await backend.stop();
      app.checkErrors();
    },
  };
  return app;
}

export type App = Awaited<ReturnType<typeof launchApp>>;
