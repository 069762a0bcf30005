import type { LucideIcon } from "lucide-react";
import { RadioGroup, Switch as RadixSwitch } from "radix-ui";
import { useId } from "react";
import type { Option } from "./select.tsx";

interface ToggleProps {
  label: string;
  hideLabel?: boolean;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Switch({ label, hideLabel, checked, onChange, disabled }: ToggleProps) {
  const id = useId();
  return (
    <label className="toggle" htmlFor={id}>
      <RadixSwitch.Root id={id} className="switch" checked={checked} onCheckedChange={onChange} disabled={disabled}>
        <RadixSwitch.Thumb />
      </RadixSwitch.Root>
      <span className={hideLabel ? "sr-only" : undefined}>{label}</span>
    </label>
  );
}

export function Checkbox({ label, hideLabel, checked, onChange, disabled }: ToggleProps) {
  return (
    <label className="toggle">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span className={hideLabel ? "sr-only" : undefined}>{label}</span>
    </label>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  /** Shows the label above, as a form field does. */
  showLabel?: boolean;
  value: Value;
  options: readonly (Option<Value> & { icon?: LucideIcon })[];
  onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({ label, showLabel, value, options, onChange }: SegmentedProps<Value>) {
  const control = (
    <RadioGroup.Root
      className="segmented"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      {options.map(({ value, label, disabled, icon: Icon }) => (
        <RadioGroup.Item key={value} value={value} disabled={disabled}>
          {Icon && <Icon aria-hidden />}
          {label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
  if (!showLabel) return control;
  return (
    <div className="field">
      <span className="field-label">{label}</span>
      {control}
    </div>
  );
}
