import { Command } from "cmdk";
import { Check, ChevronDown } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { shortList } from "../../core/rules/describe.ts";
import { Field, type FieldProps } from "./field.tsx";
import { matcher } from "./search.ts";

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface SelectProps<Value> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
}

/** For short lists. Values may be of any type. */
export function Select<Value>({ value, options, onChange, ...field }: SelectProps<Value>) {
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <Field {...field}>
      {(control) => (
        <div className="select">
          <select
            className="input"
            value={chosen < 0 ? "" : String(value)}
            onChange={({ target }) => onChange(options[target.selectedIndex - (chosen < 0 ? 1 : 0)].value)}
            {...control}
          >
            {chosen < 0 && (
              <option value="" disabled>
                {t("shell.choose")}
              </option>
            )}
            {options.map((option) => (
              <option key={String(option.value)} value={String(option.value)} disabled={option.disabled}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown aria-hidden />
        </div>
      )}
    </Field>
  );
}

const MOST_SHOWN = 100;

interface OptionListProps<Value> {
  label: string;
  options: readonly Option<Value>[];
  chosen: readonly Value[];
  onPick: (value: Value) => void;
}

/** A search box over a list of any length, for use inside a popover or a cell editor. */
export function OptionList<Value>({ label, options, chosen, onPick }: OptionListProps<Value>) {
  const [query, setQuery] = useState("");
  // In a list too long to show, what is already chosen comes first. It does not jump while the list is open.
  const [pinned] = useState(() => new Set(options.length > MOST_SHOWN ? chosen : []));
  const matches = matcher(query);
  const found = options
    .filter((option) => matches(option.label))
    .sort((a, b) => Number(pinned.has(b.value)) - Number(pinned.has(a.value)));
  const picked = new Set(chosen);
  return (
    <Command label={label} shouldFilter={false}>
      <Command.Input autoFocus value={query} onValueChange={setQuery} placeholder={t("shell.search")} />
      <Command.List label={label}>
        {found.slice(0, MOST_SHOWN).map(({ value, label, disabled }) => (
          <Command.Item
            key={String(value)}
            value={`option ${value}`}
            className="menu-item"
            disabled={disabled}
            aria-checked={picked.has(value)}
            onSelect={() => onPick(value)}
          >
            <span className="menu-icon">{picked.has(value) && <Check aria-hidden />}</span>
            <span className="truncate">{label}</span>
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p className="menu-heading">{t("shell.nothingFound")}</p>}
      {found.length > MOST_SHOWN && (
        <p className="menu-heading">{t("shell.moreOptions", { count: found.length - MOST_SHOWN })}</p>
      )}
    </Command>
  );
}

type PickerProps<Value> = FieldProps & OptionListProps<Value> & { placeholder?: string; closeOnPick?: boolean };

function Picker<Value>({ options, chosen, onPick, placeholder, closeOnPick, ...field }: PickerProps<Value>) {
  const [open, setOpen] = useState(false);
  const picked = new Set(chosen);
  const summary = shortList(options.filter((option) => picked.has(option.value)).map((option) => option.label));
  function pick(value: Value) {
    onPick(value);
    if (closeOnPick) setOpen(false);
  }
  return (
    <Field {...field}>
      {(control) => (
        <Popover.Root open={open} onOpenChange={setOpen} modal>
          <div className="select">
            <Popover.Trigger role="combobox" className={summary ? "input" : "input muted"} {...control}>
              {summary || (placeholder ?? t("shell.choose"))}
            </Popover.Trigger>
            <ChevronDown aria-hidden />
          </div>
          <Popover.Portal>
            <Popover.Content className="floating picker" aria-label={field.label} align="start" sideOffset={4}>
              <OptionList label={field.label} options={options} chosen={chosen} onPick={pick} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
      )}
    </Field>
  );
}

/** One value out of a long list. */
export function SearchSelect<Value>({ value, onChange, ...rest }: SelectProps<Value> & { placeholder?: string }) {
  return <Picker {...rest} chosen={[value]} onPick={onChange} closeOnPick />;
}

interface MultiSelectProps<Value> extends FieldProps {
  values: readonly Value[];
  options: readonly Option<Value>[];
  /** Values stay in the order in which they were picked. */
  onChange: (values: Value[]) => void;
  placeholder?: string;
}

export function MultiSelect<Value>({ values, onChange, ...rest }: MultiSelectProps<Value>) {
  const toggle = (value: Value) =>
    onChange(values.includes(value) ? values.filter((other) => other !== value) : [...values, value]);
  return <Picker {...rest} chosen={values} onPick={toggle} />;
}

/** The rows of a named table as options. */
export const optionsOf = (rows: readonly { id: number; name: string }[]): Option<number>[] =>
  rows.map(({ id, name }) => ({ value: id, label: name }));
