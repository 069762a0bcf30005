import type { ReactNode } from "react";
import { type Command, runCommand } from "../actions/action.ts";
import { Button, type ButtonProps, IconButton } from "./button.tsx";
import { Tooltip } from "./tooltip.tsx";

export const Toolbar = ({ label, children }: { label: string; children: ReactNode }) => (
  <div className="toolbar" role="toolbar" aria-label={label}>
    {children}
  </div>
);

export const ToolbarSeparator = () => <span className="toolbar-separator" />;

/** Pushes what follows to the far end. */
export const Spacer = () => <span className="grow" />;

type ActionButtonProps = { action: Command; iconOnly?: boolean } & Pick<ButtonProps, "variant" | "size">;

export function ActionButton({ action, iconOnly, ...look }: ActionButtonProps) {
  const { label, icon, shortcut, checked } = action;
  const button = { ...look, disabled: action.enabled === false, onClick: () => runCommand(action) };
  if (iconOnly && icon)
    return <IconButton {...button} icon={icon} label={label} shortcut={shortcut} pressed={checked} />;
  const labelled = (
    <Button variant="ghost" {...button} icon={icon} aria-pressed={checked}>
      {label}
    </Button>
  );
  if (!shortcut) return labelled;
  return (
    <Tooltip text={label} shortcut={shortcut}>
      {labelled}
    </Tooltip>
  );
}
