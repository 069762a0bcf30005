import { X } from "lucide-react";
import { type FocusEvent, type PointerEvent, useEffect, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { attempt, dismiss, type Message, useMessages } from "../state/messages.ts";
import { TONE_ICONS } from "../ui/feedback.tsx";
import { Button } from "../ui/index.ts";

const SECONDS_SHOWN = { info: 5, success: 5, warning: 10, error: 15 };

function Toast({ id, text, tone, action }: Message) {
  const [attended, setAttended] = useState(false);
  useEffect(() => {
    if (attended) return;
    const timer = setTimeout(dismiss, SECONDS_SHOWN[tone] * 1000 + text.length * 30, id);
    return () => clearTimeout(timer);
  }, [attended, id, tone, text]);
  const attend = ({ type }: FocusEvent | PointerEvent) => setAttended(type === "focus" || type === "pointerenter");
  const Icon = TONE_ICONS[tone];
  return (
    <div
      className="floating toast"
      data-tone={tone}
      role="alert"
      {...{ onFocus: attend, onBlur: attend, onPointerEnter: attend, onPointerLeave: attend }}
    >
      <Icon aria-hidden />
      <p className="grow">{text}</p>
      {action && (
        <Button size="small" onClick={() => attempt(action.run).then(() => dismiss(id))}>
          {action.label}
        </Button>
      )}
      <Button
        className="icon-button"
        variant="ghost"
        size="small"
        icon={X}
        aria-label={t("shell.dismiss")}
        onClick={() => dismiss(id)}
      />
    </div>
  );
}

// Not Radix's toasts: those take the Esc key, which the plan needs for unmarking.
export function Toasts() {
  return (
    <section className="toasts" aria-label={t("shell.messages")} aria-live="polite">
      {useMessages().map((message) => (
        <Toast key={message.id} {...message} />
      ))}
    </section>
  );
}
