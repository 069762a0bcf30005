import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-react";
import { Progress as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { t } from "../../core/i18n/index.ts";

export const TONE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
export type Tone = keyof typeof TONE_ICONS;

export const Badge = ({ tone, children }: { tone?: Tone; children: ReactNode }) => (
  <span className="badge" data-tone={tone ?? "neutral"}>
    {children}
  </span>
);

/** A message that stays in the page. */
export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  const Icon = TONE_ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === "error" ? "alert" : undefined}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
    </div>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  text?: string;
  /** Buttons that do it. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: EmptyStateProps) {
  return (
    <div className="empty-state">
      <Icon aria-hidden />
      <h2>{title}</h2>
      {text && <p className="muted">{text}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

/** `value` runs from 0 to 1. Without one, the bar only shows that work goes on. */
export function Progress({ label, value }: { label: string; value?: number | null }) {
  const percent = typeof value === "number" ? Math.round(Math.min(1, Math.max(0, value || 0)) * 100) : null;
  return (
    <Radix.Root className="progress" aria-label={label} value={percent}>
      <Radix.Indicator style={percent === null ? undefined : { width: `${percent}%` }} />
    </Radix.Root>
  );
}

export const Spinner = ({ label }: { label: string }) => (
  <LoaderCircle className="spinner" role="img" aria-label={label} />
);

/** Stands in for a whole view. */
export const Loading = () => (
  <div className="empty-state">
    <Spinner label={t("shell.loading")} />
  </div>
);
