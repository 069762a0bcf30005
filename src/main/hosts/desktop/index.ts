// Electron's entry. There is no top-level await here: `ready` does not come until this module has run to its end.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { app, dialog, Menu } from "electron";
import { Backend } from "../../api/backend.ts";
import { type Folders, userFolders } from "../../paths.ts";
import { languageFor } from "../../system-language.ts";
import { connectPage } from "./ipc.ts";
import { nativeDesktop } from "./native.ts";
import { PAGE_URL, secureApp, secureSession } from "./security.ts";
import { createWindow, guardWindow } from "./window.ts";

/** Run unpackaged, Electron's first argument is the app itself. A Linux desktop may name the file by its URL. */
function fileArgument(): string | undefined {
  const [file] = process.argv
    .slice(1)
    .filter((word) => !word.startsWith("-"))
    .slice(process.defaultApp ? 1 : 0);
  return file && (file.startsWith("file://") ? fileURLToPath(file) : resolve(file));
}

/** Electron throws where Windows has redirected the folder to a server that is out of reach. */
function systemDocuments(): string | undefined {
  try {
    return app.getPath("documents");
  } catch {
    return undefined;
  }
}

const showFailure = (error: unknown) =>
  dialog.showErrorBox("Horarium", error instanceof Error ? error.message : String(error));

/** Gives the function that brings the window forward and opens a file in it. */
async function start(folders: Folders, path: string | undefined): Promise<(file?: string) => Promise<void>> {
  await app.whenReady();
  secureSession();
  // The page makes its own menus. Electron's default ones would offer its developer tools meanwhile.
  Menu.setApplicationMenu(null);
  const window = createWindow();
  const backend: Backend = await Backend.start({
    folders,
    systemLanguage: languageFor(app.getPreferredSystemLanguages()),
    desktop: nativeDesktop(window, folders.documents, (action) => backend.tell("menu", { action })),
  });
  connectPage(window.webContents, backend);
  guardWindow(window, backend);
  app.once("will-quit", (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit(0));
  });

  if (path) await backend.session.open({ path }).catch(showFailure);
  // It fails if the window is closed meanwhile, which is no fault.
  await window.loadURL(PAGE_URL).catch((error) => window.isDestroyed() || Promise.reject(error));

  return async (file) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (!file) return;
    await backend.session.open({ path: file });
    backend.tell("opened", backend.session.describe());
  };
}

function main(): void {
  const folders = userFolders(systemDocuments());
  // Keeps Chromium's own files apart from ours. The single-instance lock goes with this folder.
  const userData = join(folders.config, "electron");
  mkdirSync(userData, { recursive: true });
  app.setPath("userData", userData);
  const file = fileArgument();
  // Chromium reorders a second instance's arguments, so the file travels as data.
  if (!app.requestSingleInstanceLock({ file: file ?? "" })) {
    app.quit();
    return;
  }

  secureApp();
  const started = start(folders, file);
  started.catch((error) => {
    showFailure(error);
    app.exit(1);
  });
  const show = (path?: string) => void started.then((open) => open(path)).catch(showFailure);
  app.on("second-instance", (_event, _argv, _folder, data) => show((data as { file?: string } | null)?.file));
  app.on("open-file", (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on("window-all-closed", () => app.quit());
}

main();
