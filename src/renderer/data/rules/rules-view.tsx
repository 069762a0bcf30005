import { ListChecks, Pencil, Plus } from "lucide-react";
import { useCallback } from "react";
import { concernsTest } from "../../../core/edits/tables/rules.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Project } from "../../../core/model/project.ts";
import { useProject } from "../../state/index.ts";
import { ActionButton, EmptyState } from "../../ui/index.ts";
import { ConcernedFilter, stillThere } from "../concerned-filter.tsx";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import { subset } from "../grid/table.ts";
import { useGrid } from "../grid/use-grid.ts";
import { showRulesOf, useNavigation, useTarget, viewTitle } from "../navigation.ts";
import { rulesTable } from "../tables/rules.ts";
import { openRuleEditor } from "./rule-editor.tsx";

const FILTERS = ["teachers", "groups", "tasks", "rooms", "tags"] as const;

export function RulesView() {
  const project = useProject();
  const concerned = stillThere(
    project,
    useNavigation((state) => state.concerned),
  );
  const tableOf = useCallback(
    (current: Project) => {
      if (!concerned) return rulesTable(current);
      const concerns = concernsTest(current, concerned);
      const rows = current.rules.flatMap((rule, row) => (concerns(rule) ? row : []));
      return subset(rulesTable(current), rows);
    },
    [concerned],
  );
  const grid = useGrid(viewTitle("rules"), tableOf);
  const { table } = grid;
  const ruleAt = (row: number) => project.rules[table.sourceRows?.[row] ?? row];
  useTarget((id) => {
    const position = project.rules.findIndex((rule) => rule.id === id);
    grid.land(table.sourceRows?.indexOf(position) ?? position, 1);
  });

  const add = dataAction("rules.add", {
    label: t("data.addRule"),
    icon: Plus,
    async run() {
      const target = await openRuleEditor({ about: concerned ?? undefined });
      useNavigation.setState({ target });
    },
  });
  const change = dataAction("rules.edit", {
    label: t("data.editRule"),
    icon: Pencil,
    enabled: grid.rows.length === 1,
    run: () => openRuleEditor({ rule: ruleAt(grid.rows[0]) }),
  });
  return (
    <DataGrid
      id="rules"
      grid={grid}
      about={t("data.about_rules")}
      main={[add, change]}
      toolbar={<ConcernedFilter tables={FILTERS} value={concerned} onChange={showRulesOf} />}
      open={({ col, row }) => {
        const isSentence = table.columns[col].key === "sentence";
        if (isSentence) void openRuleEditor({ rule: ruleAt(row) });
        return isSentence;
      }}
      empty={
        table.rowCount === 0 && (
          <EmptyState
            icon={ListChecks}
            title={t(concerned ? "data.noRulesFor" : "data.noRules")}
            text={t("data.noRulesText")}
          >
            <ActionButton action={{ ...add, label: t("data.addFirstRule") }} variant="default" />
          </EmptyState>
        )
      }
    />
  );
}
