import { ChevronRight, RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { t } from "../../core/i18n/index.ts";
import { IconButton } from "../ui/index.ts";

/** A group of settings that folds away. */
export function Section({ title, closed, children }: { title: string; closed?: boolean; children: ReactNode }) {
  return (
    <details className="publish-section" open={!closed}>
      <summary className="row">
        <ChevronRight aria-hidden />
        {title}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}

/** Fields side by side, in equal shares. */
export const Pair = ({ children }: { children: ReactNode }) => <div className="publish-pair">{children}</div>;

interface SwatchProps {
  label: string;
  value: string;
  onChange: (colour: string) => void;
}

/** Reports a colour once it is chosen, not all the while the picker is dragged, so it makes one undo step. */
export function Swatch({ label, value, onChange }: SwatchProps) {
  const input = useRef<HTMLInputElement>(null);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    const element = input.current;
    if (!element) return;
    element.value = value;
    const chosen = () => report(element.value);
    element.addEventListener("change", chosen);
    return () => element.removeEventListener("change", chosen);
  }, [value]);
  return <input ref={input} type="color" className="publish-swatch" aria-label={label} title={label} />;
}

interface OwnColourProps {
  label: string;
  /** Null while the colour is left to the program, which then shows `usual`. */
  value: string | null;
  usual: string;
  onChange: (colour: string | null) => void;
}

export function OwnColour({ label, value, usual, onChange }: OwnColourProps) {
  return (
    <span className="publish-colour">
      <Swatch label={label} value={value ?? usual} onChange={onChange} />
      <IconButton
        size="small"
        icon={RotateCcw}
        label={t("publish.resetColour", { label })}
        disabled={value === null}
        onClick={() => onChange(null)}
      />
    </span>
  );
}
