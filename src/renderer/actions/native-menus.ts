// The desktop's menu bar, built from the same actions as the palette.
import type { MENU_ROLES, Menu, MenuItem } from "../../core/api/host.ts";
import { t } from "../../core/i18n/index.ts";
import { call, onEvent } from "../backend.ts";
import { showError } from "../state/messages.ts";
import { type Action, bySection, runCommand, type Section } from "./action.ts";
import { isInOverlay, isTyping } from "./keyboard.ts";
import { useAllActions } from "./registry.ts";

const ROLES: Partial<Record<Section, (typeof MENU_ROLES)[number][]>> = {
  project: ["quit"],
  edit: ["cut", "copy", "paste", "selectAll"],
  view: ["zoomIn", "zoomOut", "resetZoom", "togglefullscreen"],
};
/** Actions come and go in bursts, and building a menu bar is slow. */
const DELAY_MS = 100;

/** macOS would take a plain key away from typing, so only chords and function keys are shown. */
const accelerator = (shortcut = ""): string | undefined =>
  /^(Mod\+|F\d)/.test(shortcut)
    ? shortcut.replace("Mod", "CmdOrCtrl").replace("Arrow", "").replace("++", "+Plus")
    : undefined;

function menusOf(all: readonly Action[]): Menu[] {
  return bySection(all).flatMap(({ section, heading, actions }) => {
    const own = actions.map(
      ({ id, label, shortcut, enabled, checked }): MenuItem => ({
        action: id,
        label,
        shortcut: accelerator(shortcut),
        enabled,
        checked,
      }),
    );
    const roles = (ROLES[section] ?? []).map((role): MenuItem => ({ role, label: t(`shell.role_${role}`) }));
    const items: MenuItem[] = own.length > 0 && roles.length > 0 ? [...own, "separator", ...roles] : [...own, ...roles];
    return items.length > 0 ? [{ label: heading, items }] : [];
  });
}

function runChosen(id: string): void {
  // On macOS the keys for undo and redo in a text box arrive here.
  if (isTyping() && (id === "edit.undo" || id === "edit.redo")) document.execCommand(id.slice("edit.".length));
  else if (!isInOverlay()) {
    const action = useAllActions.getState().find((each) => each.id === id);
    if (action) runCommand(action);
  }
}

export function feedNativeMenus(): void {
  let timer: number | undefined;
  useAllActions.subscribe((actions) => {
    clearTimeout(timer);
    timer = window.setTimeout(() => call("host.setMenus", { menus: menusOf(actions) }).catch(showError), DELAY_MS);
  });
  onEvent("menu", ({ action }) => runChosen(action));
}
