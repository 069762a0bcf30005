import { CalendarDays, ListPlus } from "lucide-react";
import { useCallback, useState } from "react";
import { lessonsOf } from "../../../core/edits/tables/lessons.ts";
import { type Concerned, involvesTest, spreadLessons } from "../../../core/edits/tables/rules.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Project } from "../../../core/model/project.ts";
import { edit, notify, useProject } from "../../state/index.ts";
import { ConcernedFilter, stillThere } from "../concerned-filter.tsx";
import { dataAction } from "../grid/commands.tsx";
import { DataGrid } from "../grid/data-grid.tsx";
import { subset } from "../grid/table.ts";
import { useGrid } from "../grid/use-grid.ts";
import { showView, useTarget, viewTitle } from "../navigation.ts";
import { openRuleEditor } from "../rules/rule-editor.tsx";
import { lessonsTable } from "../tables/lessons.ts";
import { showInPlanAction } from "./row-actions.ts";

const FILTERS = ["teachers", "groups", "tasks", "tags"] as const;

function rowsOf(project: Project, concerned: Concerned): number[] {
  const involves = involvesTest(project, concerned);
  return lessonsOf(project).flatMap((lesson, row) => (lesson.blocks.some(involves) ? row : []));
}

export function LessonsView() {
  const project = useProject();
  const [filter, setFilter] = useState<Concerned | null>(null);
  const concerned = stillThere(project, filter);
  const tableOf = useCallback(
    (current: Project) =>
      concerned ? subset(lessonsTable(current), rowsOf(current, concerned)) : lessonsTable(current),
    [concerned],
  );
  const grid = useGrid(viewTitle("lessons"), tableOf);
  const lessons = lessonsOf(project);
  useTarget((id) => {
    setFilter(null);
    grid.land(lessons.findIndex((lesson) => lesson.blocks.some((block) => block.id === id)));
  });

  const chosen = grid.rows.map((row) => lessons[grid.table.sourceRows?.[row] ?? row]);
  const blocks = () => chosen.flatMap((lesson) => lesson.blocks.map((block) => block.id));
  const enabled = chosen.length > 0;
  const spread = dataAction("spread", {
    label: t("data.spread"),
    icon: CalendarDays,
    enabled: chosen.some((lesson) => lesson.blocks.length > 1),
    run() {
      if (!edit(t("data.spread"), (current) => spreadLessons(current, chosen))) return;
      notify(t("data.spreadDone"), "success", { label: t("data.show"), run: () => showView("rules") });
    },
  });
  const addRule = () => openRuleEditor({ about: { table: "blocks", ids: blocks() } });
  return (
    <DataGrid
      id="lessons"
      grid={grid}
      about={t("data.about_lessons")}
      main={[spread]}
      more={[
        dataAction("rules.add", { label: t("data.addRuleFor"), icon: ListPlus, enabled, run: addRule }),
        showInPlanAction(enabled, () => ({ blocks: blocks() })),
      ]}
      toolbar={<ConcernedFilter tables={FILTERS} value={concerned} onChange={setFilter} />}
      aside={
        lessons.length === 0 && (
          <aside className="data-start card stack padded">
            <h2>{t("data.startTitle")}</h2>
            <p>{t("data.startText")}</p>
            <p className="muted">{t("data.startMore")}</p>
          </aside>
        )
      }
    />
  );
}
