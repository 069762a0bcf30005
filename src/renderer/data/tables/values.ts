// Values as cells show them and as they are read back. Every reader throws an InputError that says what was expected.
import { formatNumber, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { nameOf } from "../../../core/model/lookup.ts";
import type { Id, NamedTable, Project } from "../../../core/model/project.ts";
import { joinList } from "../../../core/text/lists.ts";
import { foldName } from "../../../core/text/names.ts";
import { isAmbiguousNumber, parseNumber, parseWhole } from "../../../core/text/numbers.ts";
import { parseYesNo } from "../../../core/text/yes-no.ts";
import type { Cell, Column } from "../grid/table.ts";

const MOST = 1_000_000;

export function readWhole(text: string, least = 0, most = MOST): number {
  const value = parseWhole(text);
  if (!text.trim()) throw new InputError(t("data.needsNumber"));
  if (isAmbiguousNumber(text)) throw new InputError(t("data.ambiguousNumber", { text: text.trim() }));
  if (value === null) throw new InputError(t("data.notWhole", { text: text.trim() }));
  if (value < least || value > most) throw new InputError(t("data.outOfRange", { value, least, most }));
  return value;
}

export const readOptionalWhole = (text: string, least?: number, most?: number): number | null =>
  text.trim() ? readWhole(text, least, most) : null;

export const weightText = (weight: number): string =>
  formatNumber(weight, { useGrouping: false, maximumFractionDigits: 20 });

export function readWeight(text: string): number {
  // A weight is never in the thousands, so 1.125 is not ambiguous here.
  const value = parseNumber(isAmbiguousNumber(text) ? `${text.trim()}0` : text);
  if (value === null || value < 0 || value > MOST) throw new InputError(t("data.notWeight", { text: text.trim() }));
  return value;
}

/** Takes a choice's words, or a beginning of them that no other choice has. */
export function readChoice<Value extends string>(text: string, words: Record<Value, string>): Value {
  const choices = Object.keys(words) as Value[];
  const typed = foldName(text);
  const shown = choices.filter((value) => foldName(words[value]).startsWith(typed));
  // The English word is understood in every language, unless it begins like a word on screen.
  const matches = shown.length > 0 ? shown : choices.filter((value) => foldName(value).startsWith(typed));
  if (typed && matches.length === 1) return matches[0];
  throw new InputError(t("data.notChoice", { text: text.trim(), choices: Object.values(words).join(", ") }));
}

export function readSwitch(text: string): boolean {
  const value = text.trim() ? parseYesNo(text) : false;
  return value ?? readChoice(text, { yes: t("data.yes"), no: t("data.no") }) === "yes";
}

export const switchCell = (checked: boolean): Cell => ({ text: t(checked ? "data.yes" : "data.no"), checked });
export const switchColumn = (): Partial<Column> => ({ steps: [t("data.yes"), t("data.no")], align: "center" });

export const numberText = (value: number | null): string => (value === null ? "" : String(value));

export const namesText = (project: Project, table: NamedTable, ids: readonly Id[]): string =>
  joinList(ids.map((id) => nameOf(project, table, id)));

export const namesIn = (project: Project, table: NamedTable) => (): string[] => project[table].map((row) => row.name);
