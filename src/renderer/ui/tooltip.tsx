import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { formatShortcut } from "../actions/shortcut.ts";

export const Shortcut = ({ keys }: { keys: string }) => <kbd aria-hidden>{formatShortcut(keys)}</kbd>;

interface TooltipProps {
  text: ReactNode;
  shortcut?: string;
  side?: "top" | "right" | "bottom" | "left";
  children: ReactElement;
}

export function Tooltip({ text, shortcut, side = "bottom", children }: TooltipProps) {
  return (
    <Radix.Root>
      <Radix.Trigger
        asChild
        // Focus that a closing dialog or menu hands back is no request for a tooltip.
        onFocus={(event) => event.relatedTarget?.isConnected || event.preventDefault()}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
          {text}
          {shortcut && <Shortcut keys={shortcut} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
