import { ChevronDown, ChevronUp, Search } from "lucide-react";
import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { useActions } from "../../actions/index.ts";
import { IconButton, matcher, SearchField } from "../../ui/index.ts";
import type { Place, Table } from "./table.ts";
import type { Grid } from "./use-grid.ts";

/** A matrix is searched by the names of its rows and columns, and any other table by its cells of text. */
function search(table: Table, query: string): Place[] {
  if (!query.trim()) return [];
  const matches = matcher(query);
  const verdicts = new Map<string, boolean>();
  const cols = table.columns.flatMap((column, col) => (column.align || (table.cols && col >= table.frozen) ? [] : col));
  const found: Place[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    for (const col of cols) {
      const { text, shown = text } = table.cell(col, row);
      if (!verdicts.has(shown)) verdicts.set(shown, matches(shown));
      if (verdicts.get(shown)) found.push({ col, row });
    }
  }
  if (!table.cols) return found;
  return found.concat(
    table.columns.flatMap(({ title }, col) => (col >= table.frozen && matches(title) ? { col, row: 0 } : [])),
  );
}

/** The table is searched when the words change or the planner steps on, and not after every edit. */
export function useFind(grid: Grid) {
  const [query, setQuery] = useState("");
  const [result, setResult] = useState({ table: grid.table, places: [] as Place[], at: 0 });

  function show(places: Place[], at: number) {
    setResult({ table: grid.table, places, at });
    if (places[at]) grid.select(places[at]);
  }
  const searchAnew = useEffectEvent(() => show(search(grid.table, query), 0));
  useEffect(() => {
    const timer = setTimeout(searchAnew, grid.table.rowCount > 1000 ? 200 : 0);
    return () => clearTimeout(timer);
  }, [query]);

  const { table, places, at } = result;
  const isFresh = table === grid.table;
  return {
    query,
    setQuery,
    count: places.length,
    at,
    /** Those around the current one, since only they can be in view. */
    marked: useMemo(() => (isFresh ? places.slice(Math.max(0, at - 100), at + 100) : []), [isFresh, places, at]),
    step(by: number) {
      const fresh = isFresh ? places : search(grid.table, query);
      show(fresh, fresh.length > 0 ? (at + by + fresh.length) % fresh.length : 0);
    },
  };
}

export function FindBox({ grid, find }: { grid: Grid; find: ReturnType<typeof useFind> }) {
  const input = useRef<HTMLInputElement>(null);
  const label = t("data.find");
  const run = () => {
    input.current?.focus();
    input.current?.select();
  };
  useActions([{ id: "data.find", section: "data", label, icon: Search, shortcut: "Mod+F", run }]);
  return (
    <div className="row find">
      {find.query && (
        <>
          <span className="muted small numeric" role="status">
            {find.count > 0 ? t("data.partOf", { part: find.at + 1, whole: find.count }) : t("data.notFound")}
          </span>
          <IconButton icon={ChevronUp} label={t("data.findPrevious")} onClick={() => find.step(-1)} />
          <IconButton icon={ChevronDown} label={t("data.findNext")} onClick={() => find.step(1)} />
        </>
      )}
      <SearchField
        ref={input}
        label={label}
        width={140}
        value={find.query}
        onChange={find.setQuery}
        onKeyDown={({ key, shiftKey }) => {
          if (key === "Enter") find.step(shiftKey ? -1 : 1);
          if (key !== "Escape") return;
          find.setQuery("");
          grid.focus();
        }}
      />
    </div>
  );
}
