// Glide draws, scrolls and selects. Editing and the clipboard are ours, since its own guess at what a text means.
import "@glideapps/glide-data-grid/dist/index.css";
import {
  DataEditorCore,
  type DataEditorCoreProps,
  type GridCell,
  GridCellKind,
  type Highlight,
  ImageWindowLoaderImpl,
  type InnerGridCell,
  type InternalCellRenderer,
  type Item,
  loadingCellRenderer,
  markerCellRenderer,
  textCellRenderer,
} from "@glideapps/glide-data-grid";
import { useCallback, useEffect, useMemo, useState } from "react";
import { useRemembered } from "../../state/index.ts";
import { drawCell, drawHeader, headerWidth, loadPictures } from "./draw.ts";
import { useLook } from "./look.ts";
import { shownRowCount, textsIn, tile } from "./selection.ts";
import type { Cell, Place, Table } from "./table.ts";
import type { Grid } from "./use-grid.ts";

const RENDERERS = [markerCellRenderer, textCellRenderer, loadingCellRenderer] as InternalCellRenderer<InnerGridCell>[];
const KEYS = { copy: false, cut: false, paste: false, delete: false, activateCell: false, scrollToSelectedCell: false };
const IMAGES = new ImageWindowLoaderImpl();

// Radix's switches send bare click events, and Glide, listening on the document, fails on any without coordinates.
document.documentElement.addEventListener(
  "click",
  (event: Event) => event instanceof MouseEvent || event.stopPropagation(),
);

function cellAt(table: Table, [col, row]: Item): Cell {
  if (row < table.rowCount && col < table.columns.length) return table.cell(col, row);
  return { text: "", shown: col === 0 ? table.prompt : "", tone: "muted" };
}

type Passed = Pick<
  DataEditorCoreProps,
  | "onCellActivated"
  | "onCellClicked"
  | "onCellContextMenu"
  | "onHeaderContextMenu"
  | "onGridSelectionChange"
  | "onVisibleRegionChanged"
  | "onRowMoved"
  | "onColumnMoved"
>;

interface GridCanvasProps extends Passed {
  /** Names the table for remembering its column widths. */
  id: string;
  grid: Grid;
  found: readonly Place[];
}

const MOST_MARKED = 300;

export function GridCanvas({ id, grid, found, ...passed }: GridCanvasProps) {
  const { table, outcome } = grid;
  const look = useLook();
  const [remembered, remember] = useRemembered<string>(`data.widths.${id}`, "{}");
  const isMatrix = table.cols !== undefined;
  const [widths, setWidths] = useState<Record<string, number>>(() => JSON.parse(remembered));
  const [loaded, setLoaded] = useState<unknown>(null);
  useEffect(() => {
    if (look.pictures.length > 0) void loadPictures(look.pictures).then(() => setLoaded(look.pictures));
  }, [look.pictures]);

  const columns = useMemo(
    () =>
      table.columns.map(({ key, title, width, grows }) => ({
        id: key,
        title,
        width: widths[key] ?? Math.max(Math.round(width * look.scale), isMatrix ? 0 : headerWidth(title, look)),
        grow: grows && !widths[key] ? 1 : undefined,
      })),
    [table.columns, isMatrix, widths, look],
  );

  // A new function is what makes Glide draw again, so it also depends on the look and the pictures.
  const getCellContent = useCallback(
    (item: Item): GridCell & { own: Cell } => {
      const own = cellAt(table, item);
      const data = own.text || own.shown || "";
      const readonly = table.columns[item[0]]?.readOnly;
      return { kind: GridCellKind.Text, data, displayData: data, allowOverlay: false, readonly, own };
    },
    [table, look, loaded],
  );

  const highlights = useMemo(() => {
    const mark = (places: readonly Place[], colour: string, style: Highlight["style"]) =>
      places
        .slice(0, MOST_MARKED)
        .map(({ col, row }) => ({ color: `${colour}38`, style, range: { x: col, y: row, width: 1, height: 1 } }));
    return [...mark(found, "#f2b600", "no-outline"), ...mark(outcome?.cells ?? [], look.colours.danger, "solid")];
  }, [found, outcome, look]);

  const rows = shownRowCount(table);
  const hasSentences = table.columns.some((column) => column.wraps);
  return (
    <DataEditorCore
      {...passed}
      ref={grid.canvas}
      width="100%"
      height="100%"
      theme={look.theme}
      renderers={RENDERERS}
      imageWindowLoader={IMAGES}
      columns={columns}
      rows={rows}
      rowHeight={hasSentences ? look.twoLines + 6 : look.wraps ? look.twoLines : look.oneLine}
      headerHeight={look.twoLines + 4}
      freezeColumns={table.frozen}
      rowMarkers={{ kind: "clickable-number", width: Math.round((20 + 7 * `${rows}0`.length) * look.scale) }}
      getCellContent={getCellContent}
      drawCell={({ ctx, rect, cell, col }, drawOwn) => {
        if ("own" in cell && table.columns[col]) drawCell(ctx, rect, cell.own as Cell, table.columns[col], look);
        else drawOwn();
      }}
      drawHeader={({ ctx, rect, columnIndex, isSelected }) => {
        if (table.columns[columnIndex]) drawHeader(ctx, rect, table.columns[columnIndex], isSelected, look);
      }}
      gridSelection={grid.selection}
      highlightRegions={highlights}
      rangeSelect="multi-rect"
      keybindings={KEYS}
      editOnType={false}
      scrollToActiveCell={false}
      smoothScrollX
      smoothScrollY
      minColumnWidth={36}
      maxColumnWidth={1600}
      onColumnResize={({ id: key = "" }, _, __, width) => setWidths((old) => ({ ...old, [key]: width }))}
      // A matrix's columns belong to one project, so their widths are not kept for the next.
      onColumnResizeEnd={() => isMatrix || remember(JSON.stringify(widths))}
      onColumnProposeMove={(from, to) => Math.min(from, to) >= table.frozen}
      getCellsForSelection
      fillHandle
      onFillPattern={({ patternSource: source, fillDestination, preventDefault }) => {
        preventDefault();
        grid.write(tile(textsIn(table, source), { col: source.x, row: source.y }, fillDestination));
      }}
    />
  );
}
