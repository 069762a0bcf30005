import { type CSSProperties, type ReactNode, useId } from "react";

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only, as in a toolbar or a sentence. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | null;
  width?: CSSProperties["width"];
  disabled?: boolean;
}

interface ControlProps {
  id: string;
  disabled?: boolean;
  "aria-invalid": boolean;
  "aria-describedby"?: string;
}

/** A label, hint and error around any control. Spread the given props on the control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }) {
  const { label, hideLabel, hint, error, width, disabled, children } = props;
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className="field" style={{ width }}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : undefined}>
        {label}
      </label>
      {children({ id, disabled, "aria-invalid": Boolean(error), "aria-describedby": noteId })}
      {noteId && (
        <p id={noteId} className={error ? "field-error" : "field-hint"} role={error ? "alert" : undefined}>
          {error || hint}
        </p>
      )}
    </div>
  );
}
