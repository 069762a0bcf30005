import { t } from "../../core/i18n/index.ts";

const isMac = /Mac/.test(navigator.platform);

const SYMBOLS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};
const MODIFIERS: Record<string, string> = isMac ? { Mod: "⌘", Shift: "⇧", Alt: "⌥" } : { Mod: "Ctrl" };

/** Splits at each plus sign but a last one, which is the key itself. */
export const keysOf = (shortcut: string): string[] => shortcut.split(/\+(?!$)/);

export const formatShortcut = (shortcut: string): string =>
  keysOf(shortcut)
    .map((key) => (key === "Space" ? t("shell.spaceKey") : (MODIFIERS[key] ?? SYMBOLS[key] ?? key)))
    .join(isMac ? "" : "+");

export function matchesShortcut(shortcut: string, event: KeyboardEvent): boolean {
  const keys = keysOf(shortcut);
  const key = keys[keys.length - 1];
  if (keys.includes("Mod") !== (isMac ? event.metaKey : event.ctrlKey)) return false;
  if (keys.includes("Alt") !== event.altKey) return false;
  // Which signs need Shift depends on the keyboard's layout.
  const isSign = /^[^A-Za-z0-9]$/.test(key);
  if (!isSign && keys.includes("Shift") !== event.shiftKey) return false;
  if (event.key.toLowerCase() === key.toLowerCase()) return true;
  // Where the layout gives no Latin letter or digit, the key's position decides.
  return !/^[a-z0-9]$/i.test(event.key) && [key, `Key${key}`, `Digit${key}`].includes(event.code);
}
