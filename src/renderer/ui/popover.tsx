import { Popover as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

interface PopoverProps {
  label: string;
  /** The button that opens it. */
  trigger?: ReactElement;
  /** Instead of a trigger: a point of the window, such as a place on a canvas. Pass `open` with it. */
  at?: { x: number; y: number };
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  side?: "top" | "right" | "bottom" | "left";
  align?: "start" | "center" | "end";
  width?: number;
  children: ReactNode;
}

export function Popover(props: PopoverProps) {
  const { label, trigger, at, open, onOpenChange, side, align = "start", width, children } = props;
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      {at && <Radix.Anchor virtualRef={{ current: { getBoundingClientRect: () => new DOMRect(at.x, at.y) } }} />}
      <Radix.Portal>
        <Radix.Content
          className="floating popover stack"
          aria-label={label}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          style={{ width }}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
