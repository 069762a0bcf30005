import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { Tooltip } from "./tooltip.tsx";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "default" | "primary" | "ghost" | "danger";
  size?: "small";
  icon?: LucideIcon;
}

export function Button({ variant = "default", size, icon: Icon, className = "", children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button ${className}`} data-variant={variant} data-size={size} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  shortcut?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function IconButton({ label, shortcut, pressed, className = "", ...rest }: IconButtonProps) {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <Button
        variant="ghost"
        className={`icon-button ${className}`}
        aria-label={label}
        aria-pressed={pressed}
        {...rest}
      />
    </Tooltip>
  );
}

/** A button that reads as a link inside a sentence. */
export const LinkButton = (props: ComponentProps<"button">) => (
  <button type="button" className="link-button" {...props} />
);
