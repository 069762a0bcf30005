import { Search } from "lucide-react";
import { type ChangeEvent, type ComponentProps, type KeyboardEvent, useState } from "react";
import { currentLocale, formatNumber, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { Field, type FieldProps } from "./field.tsx";

interface TextFieldProps extends FieldProps {
  value: string;
  /** Told of every keystroke. */
  onChange?: (value: string) => void;
  /** Told once, on Enter or on leaving, so that one edit is one undo step. An InputError it throws is shown in place. */
  onCommit?: (value: string) => void;
  type?: "text" | "date" | "time" | "color";
  inputMode?: "numeric" | "decimal";
  placeholder?: string;
  autoFocus?: boolean;
  /** Makes it a text area of this many lines. */
  rows?: number;
  onKeyDown?: (event: KeyboardEvent) => void;
}

export function TextField(props: TextFieldProps) {
  const { value, onChange, onCommit, type, inputMode, placeholder, autoFocus, rows, onKeyDown, ...field } = props;
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);

  function commit(): boolean {
    try {
      if (draft !== null && draft !== value) onCommit?.(draft);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal(error.message);
      return false;
    }
    setDraft(null);
    return true;
  }

  const input = {
    className: "input",
    value: draft ?? value,
    placeholder,
    autoFocus,
    autoComplete: "off",
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      setRefusal(null);
      if (onCommit) setDraft(target.value);
      onChange?.(target.value);
    },
    onBlur: commit,
    onKeyDown(event: KeyboardEvent) {
      if (event.key === "Enter" && !rows && !commit()) event.preventDefault();
      if (event.key === "Escape") {
        setDraft(null);
        setRefusal(null);
      }
      onKeyDown?.(event);
    },
  };
  return (
    <Field {...field} error={refusal ?? field.error}>
      {(control) =>
        rows ? (
          <textarea rows={rows} {...control} {...input} />
        ) : (
          <input type={type} inputMode={inputMode} {...control} {...input} />
        )
      }
    </Field>
  );
}

type NumberFieldProps = FieldProps & {
  min?: number;
  max?: number;
  /** Allows fractions. */
  decimal?: boolean;
  /** What the arrow keys add. */
  step?: number;
  placeholder?: string;
  autoFocus?: boolean;
} & (
    | { optional?: false; value: number; onChange: (value: number) => void }
    | { optional: true; value: number | null; onChange: (value: number | null) => void }
  );

/** Reports a valid number on Enter, on leaving or on an arrow key, and refuses anything else with the reason. */
export function NumberField(props: NumberFieldProps) {
  const { min = 0, max = Number.MAX_SAFE_INTEGER, decimal, step = 1, optional, value, onChange, ...rest } = props;

  function commit(text: string) {
    const typed = text.replace(/\s/g, "").replace(",", ".");
    if (typed === "" && optional) return onChange(null);
    if (!(decimal ? /^-?(\d+\.?\d*|\.\d+)$/ : /^-?\d+$/).test(typed)) {
      throw new InputError(t(decimal ? "shell.enterNumber" : "shell.enterWholeNumber"));
    }
    if (Number(typed) < min) throw new InputError(t("shell.enterAtLeast", { min: formatNumber(min) }));
    if (Number(typed) > max) throw new InputError(t("shell.enterAtMost", { max: formatNumber(max) }));
    onChange(Number(typed));
  }

  function stepByArrow(event: KeyboardEvent) {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const stepped = value === null ? min : value + (event.key === "ArrowUp" ? step : -step);
    onChange(Math.min(max, Math.max(min, Number(stepped.toFixed(6)))));
  }

  const text = value?.toLocaleString(currentLocale(), {
    useGrouping: false,
    maximumFractionDigits: 6,
    numberingSystem: "latn",
  });
  return (
    <TextField
      {...rest}
      value={text ?? ""}
      inputMode={decimal ? "decimal" : "numeric"}
      onCommit={commit}
      onKeyDown={stepByArrow}
    />
  );
}

interface SearchFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, onChange, width = 200, ...rest }: SearchFieldProps) {
  return (
    <div className="search" style={{ width }}>
      <Search aria-hidden />
      <input
        type="search"
        className="input"
        aria-label={label}
        placeholder={label}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
    </div>
  );
}
