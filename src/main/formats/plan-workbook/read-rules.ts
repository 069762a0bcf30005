import { mapRules } from "../../../core/edits/tables/rule-params.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Block, Rule } from "../../../core/model/project.ts";
import { KIND_NAMES, kindOf } from "../../../core/rules/kinds.ts";
import { foldName } from "../../../core/text/names.ts";
import { checkLimit } from "../limits.ts";
import { noteUnreadColumns, readTable } from "../xlsx/table.ts";
import type { Draft } from "./draft.ts";
import { LAYOUT } from "./layout.ts";
import { codecOf, headersOf } from "./rule-cells.ts";

export function readRules(draft: Draft, blocks: readonly Block[]): Rule[] {
  const sheet = draft.sheet("rules");
  if (!sheet) return [];
  const kinds = new Map(KIND_NAMES.map((kind) => [foldName(kind), kind]));
  const headers = KIND_NAMES.flatMap((kind) =>
    Object.entries(kindOf({ kind }).fields).flatMap(([name, spec]) => headersOf(name, spec)),
  );
  const columns = { ...LAYOUT.rules.columns, ...Object.fromEntries(headers.map((header) => [header, [header]])) };
  const table = readTable<string>(draft.faults, sheet, columns, LAYOUT.rules.required);
  noteUnreadColumns(table);
  const numbers = new Set(blocks.map((block) => block.id));
  let slots = 0;
  return table.rows.flatMap((row, index) => {
    const named = row.cell("kind").required();
    const kind = kinds.get(foldName(named.text()));
    if (!kind) return (named.isEmpty ? null : named.fault(t("workbook.unknownRule", { name: named.text() }))) ?? [];
    const { fields, mustOnly } = kindOf({ kind });
    const params = Object.entries(fields).map(([name, spec]) => {
      const cells = headersOf(name, spec).map((header) => row.cell(header));
      return [name, codecOf(spec).read(cells, draft, spec)];
    });
    const rule: Rule = {
      id: index + 1,
      kind,
      enabled: row.cell("enabled").yesNo() ?? true,
      must: row.cell("must").required().yesNo() ?? true,
      weight: row.cell("weight").number() ?? 1,
      params: Object.fromEntries(params),
      note: row.cell("note").verbatim(),
    };
    if (rule.weight < 0) row.cell("weight").fault(t("workbook.negativeWeight"));
    if (mustOnly && !rule.must) row.cell("must").fault(t("workbook.mustOnly"));
    return mapRules([rule], {
      slots(listed) {
        slots += listed.length;
        checkLimit(draft.faults.file, "reserved", slots);
        return listed;
      },
      blocks(selector) {
        const left = selector.blocks?.filter((id) => numbers.has(id));
        if (!left || left.length === selector.blocks?.length) return selector;
        named.note(t(left.length > 0 ? "workbook.ruleLostSome" : "workbook.ruleLostAll"));
        return left.length > 0 ? { ...selector, blocks: left } : undefined;
      },
    });
  });
}
