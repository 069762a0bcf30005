import { duplicateRules, moveRules } from "../../../core/edits/tables/rules.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { entry } from "../../../core/model/lookup.ts";
import type { Project, Rule } from "../../../core/model/project.ts";
import { describeRule } from "../../../core/rules/describe.ts";
import { kindOf } from "../../../core/rules/kinds.ts";
import { readEach, type Table } from "../grid/table.ts";
import { Draft } from "./draft.ts";
import { cellOf, markComputed, noteColumn, type RowColumn } from "./named.ts";
import { readChoice, readSwitch, readWeight, switchCell, switchColumn, weightText } from "./values.ts";

export function rulesTable(project: Project): Table {
  const { rules } = project;
  const sentences = new Map<Rule, string>();
  const sentenceOf = (rule: Rule) => entry(sentences, rule, () => describeRule(project, rule));
  const strengths = { must: t("data.must"), wish: t("data.wish") };
  const columns = markComputed<RowColumn<Rule>>([
    {
      ...switchColumn(),
      key: "enabled",
      title: t("data.column_enabled"),
      hint: t("data.hint_rule_enabled"),
      width: 48,
      cell: (rule) => switchCell(rule.enabled),
      read: (text) => ({ enabled: readSwitch(text) }),
    },
    {
      key: "sentence",
      title: t("data.column_rule"),
      hint: t("data.hint_rule"),
      width: 630,
      grows: true,
      wraps: true,
      cell(rule) {
        const tone = rule.kind === "foreign" ? "fault" : undefined;
        return { text: sentenceOf(rule), tone: rule.enabled ? tone : "muted" };
      },
    },
    {
      key: "must",
      title: t("data.column_strength"),
      hint: t("data.hint_strength"),
      width: 96,
      steps: Object.values(strengths),
      cell: (rule) => (rule.must ? strengths.must : { text: strengths.wish, tint: "accent" }),
      read: (text) => ({ must: readChoice(text, strengths) === "must" }),
    },
    {
      key: "weight",
      title: t("data.column_weight"),
      hint: t("data.hint_weight"),
      width: 70,
      align: "right",
      cell: (rule) => (rule.must ? "" : weightText(rule.weight)),
      read: (text) => (text.trim() ? { weight: readWeight(text), must: false } : { must: true }),
    },
    { ...noteColumn((rule: Rule) => rule.note), grows: false },
  ]);
  const idsAt = (rows: readonly number[]) => rows.map((row) => rules[row].id);
  return {
    columns,
    rowCount: rules.length,
    frozen: 0,
    rowName: (row) => t("data.rowNumber", { number: row + 1 }),
    cell: (col, row) => cellOf(columns[col], rules[row]),
    write(entries) {
      const changed = new Map<number, Rule>();
      readEach(entries, ({ col, row, text }) => {
        const rule = { ...(changed.get(row) ?? rules[row]), ...columns[col].read?.(text, new Draft(project)) };
        if (!rule.must && kindOf(rule).mustOnly) throw new InputError(t("data.ruleMustOnly"));
        changed.set(row, rule);
      });
      return { rules: { put: [...changed.values()] } };
    },
    rows: {
      duplicate: (rows) => duplicateRules(project, idsAt(rows)),
      remove: (rows) => ({ rules: { remove: idsAt(rows) } }),
      move: (rows, to) => moveRules(project, rows, to),
    },
  };
}
