import { runShortcut } from "../actions/keyboard.ts";
import { feedNativeMenus } from "../actions/native-menus.ts";
import { call, isDesktop, onEvent } from "../backend.ts";
import { attempt, notify, showError } from "../state/messages.ts";
import { showPreferences } from "../state/preferences.ts";
import { applyChange } from "../state/project.ts";
import { firstWorkspace, showOpened } from "./open-project.ts";
import { preloadWorkspace } from "./workspaces.ts";

/** Starts listening to the backend and the keyboard, and loads what the first paint needs. */
export async function connect(): Promise<void> {
  let hasHeard = false;
  onEvent("opened", (opened) => {
    hasHeard = true;
    showOpened(opened);
  });
  onEvent("changed", applyChange);
  onEvent("warning", ({ message }) => notify(message, "warning"));
  if (isDesktop) feedNativeMenus();
  addEventListener("keydown", runShortcut);
  addEventListener("unhandledrejection", ({ reason }) => showError(reason));
  addEventListener("error", ({ error }) => error && showError(error));
  await attempt(async () => {
    const asked = Promise.all([call("project.current"), call("preferences.get").then(showPreferences)]);
    void preloadWorkspace("plan");
    const [opened] = await asked;
    if (opened) await preloadWorkspace(firstWorkspace(opened.project));
    // Another project may have been opened while the page was loading.
    if (!hasHeard) showOpened(opened);
    requestIdleCallback(() => Promise.all([preloadWorkspace("data"), preloadWorkspace("report")]));
  });
}
