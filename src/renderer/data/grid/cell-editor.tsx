import type { Rectangle } from "@glideapps/glide-data-grid";
import { Check } from "lucide-react";
import { type KeyboardEvent, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { joinList, splitList } from "../../../core/text/lists.ts";
import { nameKey } from "../../../core/text/names.ts";
import { matcher } from "../../ui/index.ts";
import type { Column } from "./table.ts";

export type Leaving = "down" | "up" | "next" | "previous" | "stay" | "fill" | "blur";

interface CellEditorProps {
  label: string;
  column: Column;
  bounds: Rectangle;
  initial: string;
  /** Opened by typing, so the arrow keys leave the cell as they do in a spreadsheet. */
  isTyped: boolean;
  /** Returns the reason if the text is refused. */
  onCommit(text: string, leaving: Leaving): string | null;
  onCancel(): void;
}

const MOST_OFFERED = 60;
const ROOM_BELOW = 240;

export function CellEditor({ label, column, bounds, initial, isTyped, onCommit, onCancel }: CellEditorProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  const [text, setText] = useState(initial);
  const [isTyping, setTyping] = useState(isTyped);
  const [refusal, setRefusal] = useState<string | null>(null);
  const [pointed, setPointed] = useState(-1);
  const choices = useMemo(() => column.choices?.() ?? [], [column]);

  const items = column.isList ? splitList(text) : [text];
  const partial = isTyping && !/;\s*$/.test(text) ? (items.at(-1) ?? "") : "";
  const settled = partial ? items.slice(0, -1) : items;
  const offered = choices.filter(matcher(partial)).slice(0, MOST_OFFERED);
  const isNew = column.creates && partial.trim() && !choices.some((choice) => nameKey(choice) === nameKey(partial));

  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => {
    document.getElementById(`${id}-${pointed}`)?.scrollIntoView({ block: "nearest" });
  }, [id, pointed]);

  function withChoice(choice: string): string {
    if (!column.isList) return choice;
    return joinList(settled.includes(choice) ? settled.filter((item) => item !== choice) : [...settled, choice]);
  }

  function change(changed: string, typing: boolean) {
    setText(changed);
    setTyping(typing);
    setRefusal(null);
    setPointed(-1);
  }

  function commit(value: string, leaving: Leaving) {
    if (isDone.current) return;
    isDone.current = true;
    const reason = onCommit(value, leaving);
    isDone.current = reason === null;
    setRefusal(reason);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return;
    const { key, shiftKey } = event;
    const value = offered[pointed] === undefined ? text : withChoice(offered[pointed]);
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (key === "Escape") {
      isDone.current = true;
      onCancel();
    } else if (key === "Enter") commit(value, event.ctrlKey || event.metaKey ? "fill" : shiftKey ? "up" : "down");
    else if (key === "Tab") commit(value, shiftKey ? "previous" : "next");
    else if (step && offered.length > 0) setPointed(Math.max(-1, Math.min(offered.length - 1, pointed + step)));
    else if (step) commit(value, step > 0 ? "down" : "up");
    else if (isTyped && column.align && /^Arrow(Left|Right)$/.test(key)) {
      commit(value, key === "ArrowRight" ? "next" : "previous");
    } else return;
    event.preventDefault();
  }

  const hasList = offered.length > 0 && !refusal;
  return (
    <div
      className="cell-editor"
      style={{ left: bounds.x, top: bounds.y, width: bounds.width, height: bounds.height }}
      data-upward={bounds.y + ROOM_BELOW > innerHeight || undefined}
      data-leftward={bounds.x + 320 > innerWidth || undefined}
    >
      <input
        ref={input}
        role="combobox"
        aria-label={label}
        aria-expanded={hasList}
        aria-controls={hasList ? `${id}-list` : undefined}
        aria-activedescendant={hasList && pointed >= 0 ? `${id}-${pointed}` : undefined}
        aria-invalid={refusal !== null}
        autoComplete="off"
        spellCheck={false}
        dir="auto"
        value={text}
        onChange={(event) => change(event.target.value, true)}
        onKeyDown={onKeyDown}
        // Switching to another window, to look something up, leaves the cell open.
        onBlur={() => document.hasFocus() && commit(text, "blur")}
      />
      {(hasList || refusal || isNew) && (
        <div className="floating cell-popup">
          {refusal && <p role="alert">{refusal}</p>}
          {hasList && (
            <div id={`${id}-list`} role="listbox" aria-label={label} onPointerDown={(event) => event.preventDefault()}>
              {offered.map((choice, index) => (
                // biome-ignore lint/a11y/useKeyWithClickEvents: the input has the focus and handles the keys
                <div
                  key={choice}
                  id={`${id}-${index}`}
                  role="option"
                  tabIndex={-1}
                  className="menu-item"
                  aria-selected={index === pointed}
                  data-selected={index === pointed}
                  onClick={() => (column.isList ? change(withChoice(choice), false) : commit(choice, "stay"))}
                >
                  <span className="menu-icon">{settled.includes(choice) && <Check aria-hidden />}</span>
                  <span className="truncate">{choice}</span>
                </div>
              ))}
            </div>
          )}
          {isNew && !refusal && <p className="menu-heading">{t("data.willCreate", { name: partial.trim() })}</p>}
        </div>
      )}
    </div>
  );
}
