import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactNode, SubmitEvent } from "react";
import { t } from "../../core/i18n/index.ts";
import { Button } from "./button.tsx";
import { useOpener } from "./use-opener.ts";

interface DialogProps {
  title: string;
  description?: string;
  size?: "small" | "large";
  onClose: () => void;
  /** Adds Cancel and a main button that Enter presses. It does not run while a field shows an error. */
  submit?: { label: string; run: () => void; disabled?: boolean; danger?: boolean };
  /** Further buttons, before those of `submit`. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, description, size, onClose, submit, footer, children }: DialogProps) {
  const opener = useOpener();

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // React carries events out of a portal, into the form of the dialog underneath.
    event.stopPropagation();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (invalid) invalid.focus();
    else if (!submit?.disabled) submit?.run();
  }

  return (
    <Radix.Root open onOpenChange={() => onClose()}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className="floating dialog"
          data-size={size}
          {...(description ? {} : { "aria-describedby": undefined })}
          // A stray click must not throw away a filled-in form.
          onInteractOutside={(event) => (submit || isToast(event.target)) && event.preventDefault()}
          onCloseAutoFocus={opener.refocus}
        >
          <div className="dialog-header">
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          <form onSubmit={onSubmit} noValidate>
            {children && <div className="dialog-body stack">{children}</div>}
            {(footer || submit) && (
              <div className="dialog-footer row">
                {footer}
                {submit && <Button onClick={() => onClose()}>{t("common.cancel")}</Button>}
                {submit && (
                  <Button type="submit" variant={submit.danger ? "danger" : "primary"} disabled={submit.disabled}>
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
          <Button
            variant="ghost"
            className="icon-button"
            icon={X}
            aria-label={t("shell.dismiss")}
            onClick={() => onClose()}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** The footer of a dialog that only shows something. */
export const CloseButton = ({ onClick }: { onClick: () => void }) => (
  <Button onClick={() => onClick()}>{t("common.close")}</Button>
);

const isToast = (target: EventTarget | null) => target instanceof Element && target.closest(".toasts") !== null;
