// A table with a spreadsheet's habits: its toolbar, its cells, and the line under them that gives hints and refusals.
import { CompactSelection, emptyGridSelection, type Item } from "@glideapps/glide-data-grid";
import { CircleAlert, CircleCheck, Ellipsis, Info } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useReducer, useRef, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { type Action, runCommand, useActions } from "../../actions/index.ts";
import { matchesShortcut } from "../../actions/shortcut.ts";
import { attempt } from "../../state/index.ts";
import {
  ActionButton,
  IconButton,
  Menu,
  MenuAt,
  type MenuEntry,
  Spacer,
  Toolbar,
  ToolbarSeparator,
} from "../../ui/index.ts";
import { CellEditor } from "./cell-editor.tsx";
import { useClipboard } from "./clipboard.ts";
import { type Axis, cellActions, editLines, lineActions } from "./commands.tsx";
import { FindBox, useFind } from "./find.tsx";
import { GridCanvas } from "./grid-canvas.tsx";
import { type Opener, useEditing } from "./use-editing.ts";
import type { Grid } from "./use-grid.ts";
import "./grid.css";

export interface DataGridProps {
  id: string;
  grid: Grid;
  /** Said under the grid when the selected column has no hint. */
  about: string;
  /** The table's own actions. These get buttons. */
  main?: readonly Action[];
  /** These are in the menus only. */
  more?: readonly Action[];
  /** Put at the top of the context menu. */
  menuHead?: () => string;
  /** Further entries of both menus, whose actions are offered to the palette too. */
  submenus?: readonly { label: string; items: readonly Action[] }[];
  toolbar?: ReactNode;
  open?: Opener;
  /** Stands in for a grid that has nothing to show. */
  empty?: ReactNode;
  aside?: ReactNode;
}

const ORIGIN = { col: 0, row: 0 };

function StatusLine({ grid: { outcome, active, table }, about }: Pick<DataGridProps, "grid" | "about">) {
  const Icon = outcome ? (outcome.refused ? CircleAlert : CircleCheck) : Info;
  const hint = (active && table.columns[active.col].hint) ?? about;
  return (
    <div className="grid-status" data-tone={outcome?.refused ? "error" : "neutral"} role="status">
      <Icon aria-hidden />
      <div className="grow">
        {outcome?.refused && <strong>{t("data.nothingChanged")} </strong>}
        {outcome?.lines.join(" ")} {!outcome?.refused && hint}
      </div>
    </div>
  );
}

export function DataGrid(props: DataGridProps) {
  const { id, grid, about, main = [], more = [], submenus = [], menuHead, toolbar, open, empty, aside } = props;
  const { table, active, selection } = grid;
  const frame = useRef<HTMLDivElement>(null);
  const [menu, setMenu] = useState<{ x: number; y: number; axis: Axis } | null>(null);
  const [, follow] = useReducer((count: number) => count + 1, 0);
  const find = useFind(grid);
  const editor = useEditing(grid, open);
  const hasFocus = () => frame.current?.contains(document.activeElement) ?? false;
  useClipboard(grid, hasFocus);

  const cells = cellActions(grid);
  const lines = { rows: lineActions(grid, "rows"), cols: lineActions(grid, "cols") };
  const own = [...main, ...more];
  useActions([
    ...own,
    ...submenus.flatMap(({ items }) => items),
    ...lines.rows,
    ...lines.cols,
    ...Object.values(cells),
  ]);
  const columnsMenu = lines.cols.length > 0 && { label: t("data.columns"), items: lines.cols };

  // It must fit a small window, so what cannot be used now is left out, and moving is left to the toolbar.
  function contextEntries(axis: Axis): MenuEntry[] {
    const sections = [
      [cells.copy, cells.paste, cells.clear, cells.fill],
      lines[axis].filter(({ shortcut }) => axis === "cols" || !shortcut?.includes("Arrow")),
      axis === "rows" ? [...own.filter(({ enabled }) => enabled !== false), ...submenus] : [],
    ];
    const entries = sections.flatMap((section): MenuEntry[] => (section.length > 0 ? ["separator", ...section] : []));
    const head = axis === "rows" && menuHead?.();
    return head ? [{ heading: head }, ...entries] : entries.slice(1);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const removeRows = lines.rows.find((action) => action.danger);
    const isErase = (key === "Delete" || key === "Backspace") && !event.ctrlKey && !event.metaKey;
    // Glide has uses of its own for some of these keys.
    const action = [...lines.rows, ...lines.cols].find(
      ({ shortcut }) => shortcut && matchesShortcut(shortcut, event.nativeEvent),
    );
    const bounds = active && grid.canvas.current?.getBounds(active.col, active.row);
    if (action) runCommand(action);
    // Glide moves only from a cell, and not from whole rows or columns.
    else if (!selection.current && /^(Arrow|Home|End)/.test(key))
      grid.select(key === "Home" || !active ? ORIGIN : active);
    else if (isErase) runCommand(selection.rows.length > 0 && removeRows ? removeRows : cells.clear);
    else if (bounds && (key === "ContextMenu" || (key === "F10" && event.shiftKey))) {
      setMenu({ x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height, axis: "rows" });
    } else if (!editor.onKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const moveByDrag = (axis: Axis, offset: number, count: number) => (from: number, to: number) => {
    if (from - offset >= count) return;
    const label = t(`data.${axis}_move`);
    void attempt(() =>
      editLines(grid, axis, label, ({ move }) => move?.([from - offset], Math.min(count - 1, to - offset))),
    );
    grid.select(axis === "rows" ? { col: 0, row: Math.min(count - 1, to) } : { col: to, row: 0 });
  };
  const isCheck = ([col, row]: Item) => col >= 0 && row < table.rowCount && table.cell(col, row).checked !== undefined;
  const { editing } = editor;
  const editorBounds = editing && grid.canvas.current?.getBounds(editing.col, editing.row);

  return (
    <div className="fill">
      <Toolbar label={grid.title}>
        <h1 className="grid-title">{grid.title}</h1>
        {lines.rows.map((action) => (
          <ActionButton key={action.id} action={action} iconOnly />
        ))}
        <ActionButton action={cells.fill} iconOnly />
        <Menu
          trigger={<IconButton icon={Ellipsis} label={t("data.more")} />}
          items={[cells.copy, cells.paste, cells.clear, cells.fillDown, columnsMenu, ...more, ...submenus]}
        />
        {main.length > 0 && <ToolbarSeparator />}
        {main.map((action) => (
          <ActionButton key={action.id} action={action} />
        ))}
        <Spacer />
        {toolbar}
        <FindBox grid={grid} find={find} />
      </Toolbar>
      <div className="grid-body">
        {empty || (
          <section
            ref={frame}
            className="grid-frame"
            aria-label={grid.title}
            onKeyDownCapture={onKeyDown}
            onContextMenu={(event) => event.preventDefault()}
          >
            <GridCanvas
              id={id}
              grid={grid}
              found={find.marked}
              onGridSelectionChange={(changed) => {
                editor.endRun();
                grid.setSelection(changed);
              }}
              onCellClicked={(item, { shiftKey, ctrlKey, metaKey, preventDefault }) => {
                if (!isCheck(item) || shiftKey || ctrlKey || metaKey) return;
                preventDefault();
                editor.activate({ col: item[0], row: item[1] });
              }}
              onCellActivated={([col, row]) => col >= 0 && editor.activate({ col, row })}
              onCellContextMenu={(_, { bounds, localEventX, localEventY }) =>
                setMenu({ x: bounds.x + localEventX, y: bounds.y + localEventY, axis: "rows" })
              }
              onHeaderContextMenu={(col, { bounds }) => {
                if (col < 0) return;
                const columns = CompactSelection.fromSingleSelection(col);
                if (!selection.columns.hasIndex(col)) grid.setSelection({ ...emptyGridSelection, columns });
                setMenu({ x: bounds.x, y: bounds.y + bounds.height, axis: "cols" });
              }}
              onVisibleRegionChanged={() => editing && follow()}
              onRowMoved={table.rows.move && moveByDrag("rows", 0, table.rowCount)}
              onColumnMoved={table.cols && moveByDrag("cols", table.frozen, table.columns.length - table.frozen)}
            />
          </section>
        )}
        {aside}
      </div>
      <StatusLine grid={grid} about={about} />
      {editing && editorBounds && (
        <CellEditor
          label={table.columns[editing.col].title}
          column={table.columns[editing.col]}
          bounds={editorBounds}
          initial={editing.initial}
          isTyped={editing.isTyped}
          onCommit={editor.commit}
          onCancel={editor.cancel}
        />
      )}
      {menu && (
        <MenuAt label={grid.title} at={menu} items={() => contextEntries(menu.axis)} onClose={() => setMenu(null)} />
      )}
    </div>
  );
}
