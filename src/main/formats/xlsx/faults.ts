import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";

export interface Place {
  sheet?: string;
  /** Such as `B7`. */
  cell?: string;
}

const MOST_LISTED = 200;

/** Collects what is wrong in one file, so that all of it can be reported at once. */
export class Faults {
  readonly file: string;
  /** What the user should know, though the file can be read. */
  readonly notes: string[] = [];
  readonly #faults = new Set<string>();

  constructor(file: string) {
    this.file = file;
  }

  #line({ sheet, cell }: Place, message: string): string {
    const key = sheet ? (cell ? "atCell" : "atSheet") : cell ? "atCsvCell" : "atFile";
    return t(`workbook.${key}`, { file: this.file, sheet: sheet ?? "", cell: cell ?? "", message });
  }

  /** Gives up at once when the list has grown longer than anyone would read. */
  add(place: Place, message: string): void {
    if (this.#faults.size >= MOST_LISTED) throw new InputError([...this.#faults, t("workbook.moreFaults")]);
    this.#faults.add(this.#line(place, message));
  }

  note(place: Place, message: string): void {
    if (this.notes.length < MOST_LISTED) this.notes.push(this.#line(place, message));
    else if (this.notes.length === MOST_LISTED) this.notes.push(t("workbook.moreNotes"));
  }

  throwIfAny(): void {
    if (this.#faults.size > 0) throw new InputError([...this.#faults]);
  }
}
