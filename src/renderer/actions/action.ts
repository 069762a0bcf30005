import type { LucideIcon } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { attempt } from "../state/messages.ts";

/** Something the planner can do, as a menu or a button needs to know it. */
export interface Command {
  label: string;
  icon?: LucideIcon;
  /** Such as "Mod+Shift+Z", "Enter", "Mod+ArrowUp" or "L". Mod is Ctrl, or ⌘ on a Mac. */
  shortcut?: string;
  /** True unless given. */
  enabled?: boolean;
  /** Makes it a toggle. */
  checked?: boolean;
  danger?: boolean;
  /** May be async. What it throws is shown to the planner. */
  run: () => unknown;
}

const SECTIONS = ["project", "edit", "view", "data", "plan", "report", "publish", "meetings", "help"] as const;
export type Section = (typeof SECTIONS)[number];

/** A command that the palette, the keyboard, the native menus and the list of shortcuts all offer. */
export interface Action extends Command {
  id: string;
  /** Its native menu, and its heading in the palette. */
  section: Section;
  /** Shown as the top bar's main button. The last one registered wins. */
  main?: boolean;
  /** Works too, for those with another habit, but is not shown. */
  otherShortcut?: string;
  /** The shortcut is only shown: the component that has the focus handles the key itself. */
  ownKey?: boolean;
}

export const bySection = (all: readonly Action[]) =>
  SECTIONS.map((section) => ({
    section,
    heading: t(`shell.section_${section}`),
    actions: all.filter((action) => action.section === section),
  }));

export function runCommand(command: Command): void {
  if (command.enabled !== false) void attempt(command.run);
}
