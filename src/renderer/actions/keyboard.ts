import { runCommand } from "./action.ts";
import { useAllActions } from "./registry.ts";
import { matchesShortcut } from "./shortcut.ts";

const TEXT_BOX = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable=true]";
const OVERLAY = "[role=dialog], [role=alertdialog], [role=menu]";
const CONTROL = "button, a, summary, input, [role=separator]";
const TEXT_KEYS = /^([acvxyz]|Arrow.*|Home|End|Backspace|Delete)$/i;
const CONTROL_KEYS = /^( |Enter)$/;

export const isInOverlay = (): boolean => document.querySelector(".scrim") !== null;
export const isTyping = (): boolean => document.activeElement?.matches(TEXT_BOX) ?? false;

/** Whether the element that has the focus has a use of its own for the key. */
function belongsToFocus(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest(OVERLAY) || isInOverlay()) return true;
  const modified = event.ctrlKey || event.metaKey;
  if (isTyping()) return modified ? TEXT_KEYS.test(key) : !/^F\d+$/.test(key);
  return !modified && CONTROL_KEYS.test(key) && target.matches(CONTROL);
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || belongsToFocus(event)) return;
  const matching = useAllActions
    .getState()
    .filter(
      ({ shortcut, otherShortcut, ownKey }) =>
        !ownKey && [shortcut, otherShortcut].some((keys) => keys && matchesShortcut(keys, event)),
    );
  const action = matching.findLast(({ enabled }) => enabled !== false);
  // A shortcut that cannot be used just now must still not set off the browser's own.
  if (action || (matching.length > 0 && (event.ctrlKey || event.metaKey))) event.preventDefault();
  if (action) runCommand(action);
}
