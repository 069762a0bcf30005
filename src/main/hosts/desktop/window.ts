import { BrowserWindow, dialog } from "electron";
import { t } from "../../../core/i18n/index.ts";
import type { Backend } from "../../api/backend.ts";
import { packagePath } from "../../paths.ts";

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 820,
    minWidth: 900,
    minHeight: 560,
    show: false,
    title: "Horarium",
    icon: packagePath("resources", "icon.png"),
    webPreferences: {
      preload: packagePath("out", "preload", "index.cjs"),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spelling checker would download dictionaries.
      spellcheck: false,
    },
  });
  window.once("ready-to-show", () => window.show());
  return window;
}

/** Whether the user chooses the button rather than Cancel. */
const confirms = (window: BrowserWindow, message: string, button: string): boolean =>
  dialog.showMessageBoxSync(window, {
    type: "warning",
    message,
    buttons: [button, t("common.cancel")],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  }) === 0;

const UNSAVED_RETRY_MS = 200;

/** Keeps a closing or crashing window from taking work with it. */
export function guardWindow(window: BrowserWindow, backend: Backend): void {
  let closing = false;
  window.on("close", (event) => {
    closing ||= !backend.busy || confirms(window, t("app.quitWhileBusy"), t("app.stopAndQuit"));
    if (!closing) event.preventDefault();
  });
  // The page holds on only while its last edits are on their way to the file.
  window.webContents.on("will-prevent-unload", () => {
    if (closing) setTimeout(() => window.isDestroyed() || window.close(), UNSAVED_RETRY_MS);
  });
  window.webContents.on("render-process-gone", (_, { reason }) => {
    if (closing || reason === "clean-exit") return;
    if (confirms(window, t("app.windowCrashed"), t("app.reloadWindow"))) window.reload();
    else window.destroy();
  });
}
