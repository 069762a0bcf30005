import type { LucideIcon } from "lucide-react";
import { Tabs as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { formatNumber } from "../../core/i18n/index.ts";
import { Badge, type Tone } from "./feedback.tsx";

export interface Tab<Value extends string> {
  value: Value;
  label: string;
  icon?: LucideIcon;
  /** Shown beside the label unless it is 0. */
  count?: number;
  tone?: Tone;
}

interface TabsProps<Value extends string> {
  label: string;
  value: Value;
  tabs: readonly Tab<Value>[];
  onChange: (value: Value) => void;
  /** Controls at the far end of the bar. */
  extra?: ReactNode;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Value extends string>({ label, value, tabs, onChange, extra, children }: TabsProps<Value>) {
  return (
    <Radix.Root className="fill" value={value} onValueChange={(chosen) => onChange(chosen as Value)}>
      <div className="tab-bar row">
        <Radix.List className="tab-list grow" aria-label={label}>
          {tabs.map(({ value, label, icon: Icon, count, tone }) => (
            <Radix.Trigger key={value} value={value}>
              {Icon && <Icon aria-hidden />}
              {label}
              {count ? <Badge tone={tone}>{formatNumber(count)}</Badge> : null}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {extra}
      </div>
      <Radix.Content className="fill" value={value} tabIndex={-1} style={{ outline: "none" }}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
