// What can be done with the selection, for the toolbar, the context menu, the palette and the keyboard alike.
import {
  ArrowDown,
  ArrowDownToLine,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  BetweenHorizontalStart,
  BetweenVerticalStart,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Eraser,
  PaintBucket,
  Trash2,
} from "lucide-react";
import { useState } from "react";
import type { Patch } from "../../../core/edits/patch.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Action, Command } from "../../actions/index.ts";
import { openDialog } from "../../state/index.ts";
import { Dialog, TextField } from "../../ui/index.ts";
import { editWithLosses } from "../edit-with-losses.ts";
import { copyByMenu, pasteByMenu } from "./clipboard.ts";
import { textAt, textsIn, tile } from "./selection.ts";
import type { LineEdits } from "./table.ts";
import type { Grid } from "./use-grid.ts";

export const dataAction = (id: string, command: Command & Pick<Action, "ownKey">): Action => ({
  ...command,
  id: `data.${id}`,
  section: "data",
});

export type Axis = "rows" | "cols";

/** Runs one of the table's edits of whole rows or columns. */
export function editLines(grid: Grid, axis: Axis, label: string, run: (edits: LineEdits) => Patch | undefined): void {
  grid.setOutcome(null);
  editWithLosses(label, (project) => run(grid.tableOf(project)[axis] ?? {}) ?? {});
}

const ICONS = {
  rows: { insert: BetweenHorizontalStart, back: ArrowUp, on: ArrowDown },
  cols: { insert: BetweenVerticalStart, back: ArrowLeft, on: ArrowRight },
};
const SHORTCUTS: Record<Axis, Record<string, string | undefined>> = {
  rows: {
    insert: "Mod+Shift+Enter",
    duplicate: "Mod+Shift+D",
    remove: "Mod+Delete",
    back: "Alt+ArrowUp",
    on: "Alt+ArrowDown",
  },
  cols: { back: "Alt+ArrowLeft", on: "Alt+ArrowRight" },
};

export function lineActions(grid: Grid, axis: Axis): Action[] {
  const { table, active } = grid;
  const offered = table[axis];
  if (!offered) return [];
  const isRows = axis === "rows";
  const lines = isRows ? grid.rows : grid.cols.map((col) => col - table.frozen).filter((col) => col >= 0);
  const total = isRows ? table.rowCount : table.columns.length - table.frozen;
  const [first = total, last = total] = [lines[0], lines.at(-1)];
  const some = lines.length > 0;

  function select(at: number, count: number) {
    if (isRows) grid.select({ col: active?.col ?? 0, row: at }, 1, count);
    else grid.select({ col: at + table.frozen, row: active?.row ?? 0 }, count, 1);
  }
  const action = (
    name: "insert" | "duplicate" | "remove" | "back" | "on",
    enabled: boolean,
    run: (edits: LineEdits) => Patch | undefined,
    selected: [at: number, count: number],
  ) => {
    const label = t(`data.${axis}_${name}`, { count: Math.max(1, lines.length) });
    return dataAction(`${axis}.${name}`, {
      label,
      icon: { ...ICONS[axis], duplicate: CopyPlus, remove: Trash2 }[name],
      shortcut: SHORTCUTS[axis][name],
      danger: name === "remove",
      enabled,
      run() {
        editLines(grid, axis, label, run);
        select(...selected);
        grid.focus();
      },
    });
  };
  const count = Math.max(1, lines.length);
  const left = Math.max(0, Math.min(first, total - count - 1));
  return [
    offered.insert && action("insert", true, (edits) => edits.insert?.(first, count), [first, count]),
    offered.duplicate && action("duplicate", some, (edits) => edits.duplicate?.(lines), [last + 1, count]),
    offered.move && action("back", some && first > 0, (edits) => edits.move?.(lines, first - 1), [first - 1, count]),
    offered.move && action("on", last < total - 1, (edits) => edits.move?.(lines, first + 1), [first + 1, count]),
    offered.remove && action("remove", some, (edits) => edits.remove?.(lines), [left, 1]),
  ].filter((each) => each !== undefined);
}

function FillDialog({ grid, onClose }: { grid: Grid; onClose: () => void }) {
  const [text, setText] = useState(grid.active ? textAt(grid.table, grid.active) : "");
  const [refusal, setRefusal] = useState<string | null>(null);
  function fill() {
    const reason = grid.fill(text);
    setRefusal(reason);
    if (reason === null) onClose();
  }
  function change(changed: string) {
    setText(changed);
    setRefusal(null);
  }
  return (
    <Dialog size="small" title={t("data.fillTitle")} onClose={onClose} submit={{ label: t("data.fillGo"), run: fill }}>
      <TextField label={t("data.fillValue")} hint={t("data.fillHint")} value={text} error={refusal} onChange={change} />
    </Dialog>
  );
}

export function cellActions(grid: Grid): Record<"copy" | "paste" | "clear" | "fill" | "fillDown", Action> {
  const enabled = grid.rows.length > 0;
  const action = (
    id: "copy" | "paste" | "clear" | "fill" | "fillDown",
    rest: Omit<Action, "id" | "section" | "label">,
  ) => dataAction(id, { label: t(`data.${id}`), enabled, ...rest });
  const fillDown = () =>
    grid.write(
      grid.ranges.flatMap((box) => {
        // A single row is filled from the one above it.
        const source = { ...box, y: box.height === 1 ? Math.max(0, box.y - 1) : box.y, height: 1 };
        return tile(textsIn(grid.table, source), { col: box.x, row: box.y }, box);
      }),
    );
  return {
    copy: action("copy", { icon: Copy, shortcut: "Mod+C", ownKey: true, run: () => copyByMenu(grid) }),
    paste: action("paste", {
      icon: ClipboardPaste,
      shortcut: "Mod+V",
      ownKey: true,
      enabled: grid.active !== null,
      run: () => pasteByMenu(grid),
    }),
    clear: action("clear", { icon: Eraser, shortcut: "Delete", ownKey: true, run: () => grid.fill("") }),
    fill: action("fill", {
      icon: PaintBucket,
      run: () => openDialog((close) => <FillDialog grid={grid} onClose={close} />),
    }),
    fillDown: action("fillDown", {
      icon: ArrowDownToLine,
      shortcut: "Mod+D",
      enabled: grid.active !== null,
      run: fillDown,
    }),
  };
}
