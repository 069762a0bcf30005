import { makeRow } from "../../../core/edits/tables/rows.ts";
import { t } from "../../../core/i18n/index.ts";
import { nextId } from "../../../core/model/lookup.ts";
import type { Id, NamedTable, Project, Row } from "../../../core/model/project.ts";
import { NameIndex, tidy } from "../../../core/text/names.ts";
import { checkLimit } from "../limits.ts";
import { uniqueNames } from "../name-index.ts";
import type { CellReader } from "../xlsx/cell-reader.ts";

/** A name for every row that tells it from the others when read back: tidy, not empty, and unique. */
export function distinctNames(rows: readonly { id: Id; name: string }[]): Map<Id, string> {
  const names = uniqueNames(
    rows.map((row) => tidy(row.name) || "?"),
    (name, nth) => `${name} (${nth})`,
  );
  return new Map(rows.map((row, index) => [row.id, names[index]]));
}

/** The rows of one table while a file is read. They are copies, which the readers fill in. */
export class Roster<Table extends NamedTable> {
  readonly #file: string;
  readonly #table: Table;
  readonly #base: Project;
  readonly #rows: Row<Table>[];
  readonly #index: NameIndex<Row<Table>>;
  #listed = new Set<Row<Table>>();
  readonly mentioned = new Set<Row<Table>>();
  #nextId: Id;
  /** Some sheet lists this table's rows, so a name that is found only elsewhere may be a slip. */
  isListed = false;

  constructor(file: string, table: Table, base: Project) {
    this.#file = file;
    this.#table = table;
    this.#base = base;
    this.#rows = structuredClone(base[table]) as Row<Table>[];
    const names = distinctNames(this.#rows);
    this.#index = new NameIndex(this.#rows.map((row) => [names.get(row.id) ?? "", row]));
    this.#nextId = nextId(this.#rows);
  }

  #add(name: string): Row<Table> {
    const table: NamedTable = this.#table;
    const limit = table === "tags" || table === "conditions" || table === "lists" ? "rows" : table;
    checkLimit(this.#file, limit, this.#rows.length + 1);
    const row = makeRow(this.#base, this.#table, this.#nextId++, name);
    this.#rows.push(row);
    this.#index.exact.set(name, row);
    this.mentioned.add(row);
    return row;
  }

  /** The rows that a sheet lists, one for each cell, made if need be. Null where the name is missing or repeated. */
  list(cells: readonly CellReader[]): (Row<Table> | null)[] {
    this.isListed = true;
    const typed = cells.map((cell) => cell.required().text());
    // Nothing refers to a condition or list by name, so two may share one.
    const mayRepeat = this.#table === "conditions" || this.#table === "lists";
    const names = mayRepeat ? [...distinctNames(typed.map((name, id) => ({ id, name }))).values()] : typed;
    const claimed = new Set(names.map((name) => this.#index.exact.get(name)));
    const seen = new Set<string>();
    const rows = names.map((name, index) => {
      if (name === "") return null;
      if (seen.has(name)) return cells[index].fault(t("workbook.nameTwice", { name }));
      seen.add(name);
      const alike = this.#index.find(name);
      const row = this.#index.exact.get(name) ?? (alike && !claimed.has(alike) ? alike : this.#add(name));
      claimed.add(row);
      this.mentioned.add(row);
      return row;
    });
    // The last sheet to list them sets the order.
    this.#listed = new Set([...rows.filter((row) => row !== null), ...this.#listed]);
    return rows;
  }

  /** Looks without counting it as a mention. */
  peek(name: string): Row<Table> | undefined {
    return this.#index.find(name);
  }

  /** The row that a cell names. One that does not exist is a fault. */
  find(cell: CellReader, name = cell.text()): Row<Table> | null {
    if (name === "") return null;
    const row = this.peek(name);
    if (!row) return cell.fault(t(`workbook.unknown_${this.#table as NamedTable}`, { name }));
    this.mentioned.add(row);
    return row;
  }

  /** The row that a cell names, made if it does not exist. */
  obtain(cell: CellReader, name: string): Row<Table> {
    const known = this.peek(name);
    if (known) this.mentioned.add(known);
    else if (this.isListed) cell.note(t("workbook.addedName", { name }));
    return known ?? this.#add(name);
  }

  /** The names that a cell lists. Commas, or a semicolon within a name, are understood where all the names exist. */
  namesIn(cell: CellReader): string[] {
    const whole = cell.text();
    if (whole === "") return [];
    if (!whole.includes('"') && !whole.includes(";") && this.peek(whole)) return [whole];
    const names = cell.list().flatMap((name) => {
      const pieces = name.includes(",") && !this.peek(name) ? name.split(",").map(tidy) : [];
      return pieces.length > 0 && pieces.every((piece) => this.peek(piece)) ? pieces : name;
    });
    return names.every((name) => this.peek(name)) || !this.peek(whole) ? names : [whole];
  }

  findAll(cell: CellReader, names = this.namesIn(cell)): Id[] {
    return names.flatMap((name) => this.find(cell, name)?.id ?? []);
  }

  obtainAll(cell: CellReader): Id[] {
    const names = this.namesIn(cell);
    for (const name of this.isListed ? [] : names) {
      if (name.includes(",") && !this.peek(name)) cell.note(t("workbook.commaInName", { name }));
    }
    return [...new Set(names.map((name) => this.obtain(cell, name).id))];
  }

  /** In the file's order if it lists them all, and otherwise with the new ones last. */
  get rows(): Row<Table>[] {
    return this.#listed.size === this.#rows.length ? [...this.#listed] : this.#rows;
  }

  get unmentioned(): Id[] {
    return this.#rows.filter((row) => !this.mentioned.has(row)).map((row) => row.id);
  }
}
