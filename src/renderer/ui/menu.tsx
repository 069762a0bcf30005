import { Check, ChevronRight, type LucideIcon } from "lucide-react";
import { DropdownMenu as Dropdown } from "radix-ui";
import type { ReactElement } from "react";
import { createPortal } from "react-dom";
import { type Command, runCommand } from "../actions/action.ts";
import { Shortcut } from "./tooltip.tsx";
import { useOpener } from "./use-opener.ts";

/** Any action is an entry. Falsy entries are skipped, so `condition && entry` works. */
export type MenuEntry =
  | Command
  | "separator"
  | { heading: string }
  | { label: string; icon?: LucideIcon; items: readonly MenuEntry[] }
  | false
  | null
  | undefined;

/** A function is called only when the menu opens. */
type Entries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

function Label({ label, icon: Icon }: { label: string; icon?: LucideIcon }) {
  return (
    <>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="grow truncate">{label}</span>
    </>
  );
}

function Entry({ entry }: { entry: MenuEntry }) {
  if (!entry) return null;
  if (entry === "separator") return <Dropdown.Separator className="menu-separator" />;
  if ("heading" in entry) return <Dropdown.Label className="menu-heading">{entry.heading}</Dropdown.Label>;
  if ("items" in entry) {
    return (
      <Dropdown.Sub>
        <Dropdown.SubTrigger className="menu-item">
          <Label {...entry} />
          <ChevronRight aria-hidden />
        </Dropdown.SubTrigger>
        <Dropdown.Portal>
          <Dropdown.SubContent className="floating menu" sideOffset={4} alignOffset={-5} collisionPadding={8}>
            <Items items={entry.items} />
          </Dropdown.SubContent>
        </Dropdown.Portal>
      </Dropdown.Sub>
    );
  }
  const item = {
    className: "menu-item",
    disabled: entry.enabled === false,
    "data-danger": entry.danger || undefined,
    onSelect: () => runCommand(entry),
    children: (
      <>
        <Label label={entry.label} icon={entry.checked ? Check : entry.checked === false ? undefined : entry.icon} />
        {entry.shortcut && <Shortcut keys={entry.shortcut} />}
      </>
    ),
  };
  return entry.checked === undefined ? (
    <Dropdown.Item {...item} />
  ) : (
    <Dropdown.CheckboxItem checked={entry.checked} {...item} />
  );
}

function Items({ items }: { items: Entries }) {
  return (typeof items === "function" ? items() : items).map((entry, index) => <Entry key={index} entry={entry} />);
}

export function Menu({
  trigger,
  items,
  align = "start",
}: {
  trigger: ReactElement;
  items: Entries;
  align?: "start" | "end";
}) {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="floating menu" align={align} sideOffset={4} collisionPadding={8}>
          <Items items={items} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

interface MenuAtProps {
  label: string;
  at: { x: number; y: number };
  items: Entries;
  onClose: () => void;
}

/** A context menu for a canvas or grid: open at a point of the window for as long as it is rendered. */
export function MenuAt({ label, at, items, onClose }: MenuAtProps) {
  const opener = useOpener();
  return createPortal(
    <Dropdown.Root open modal={false} onOpenChange={onClose}>
      <Dropdown.Trigger className="sr-only" tabIndex={-1} style={{ left: at.x, top: at.y }}>
        {label}
      </Dropdown.Trigger>
      <Dropdown.Content className="floating menu" align="start" collisionPadding={8} onCloseAutoFocus={opener.refocus}>
        <Items items={items} />
      </Dropdown.Content>
    </Dropdown.Root>,
    document.body,
  );
}
