import "./plan.css";
import { CalendarRange } from "lucide-react";
import { useEffect, useId } from "react";
import { t } from "../../core/i18n/index.ts";
import { pickUp } from "../../core/moves/hand.ts";
import { resourcesOf } from "../../core/scene/arrangement/resources.ts";
import { showWorkspace, useProject, useShowInPlan } from "../state/index.ts";
import { Button, EmptyState, Split, SplitHandle, SplitPanel } from "../ui/index.ts";
import { Arrangement } from "./canvas/arrangement.tsx";
import { Vacancies } from "./canvas/vacancies.tsx";
import { shownTable, showsVacancies, useSwitches } from "./layout.ts";
import { MoveBar } from "./move-bar.tsx";
import { Panel } from "./panel/panel.tsx";
import { PlanActions } from "./plan-actions.ts";
import { showTarget } from "./show.ts";
import { PlanToolbar } from "./toolbar.tsx";
import { usePlanView } from "./view.ts";

const PAUSE_MS = 300;

/** Gets the board ready in a pause, so that picking up a block finds it waiting. */
function BoardKeeper() {
  const project = useProject();
  useEffect(() => {
    let request = 0;
    // Trying one move also builds the board's indexes.
    const prepare = () => pickUp(project, [project.blocks[0]?.id ?? 0])?.judge({ start: 0 });
    const timer = setTimeout(() => {
      request = requestIdleCallback(prepare, { timeout: 1000 });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      cancelIdleCallback(request);
    };
  }, [project]);
  return null;
}

function Workspace() {
  const switches = useSwitches();
  const table = usePlanView((view) => view.table);
  const hasVacancies = useProject((project) => showsVacancies(project, shownTable(project, table), switches));
  const barId = useId();
  useShowInPlan(showTarget);
  return (
    <>
      <PlanActions />
      <PlanToolbar />
      <Split>
        <SplitPanel id="plan-main" minSize={400}>
          <div className="plan-views" data-swapped={switches.swapped}>
            <Arrangement describedBy={barId} />
            {hasVacancies && <Vacancies />}
          </div>
          <MoveBar id={barId} />
        </SplitPanel>
        {switches.panel && <SplitHandle />}
        {switches.panel && (
          <SplitPanel
            id="plan-side"
            defaultSize={320}
            minSize={280}
            maxSize={640}
            groupResizeBehavior="preserve-pixel-size"
          >
            <Panel />
          </SplitPanel>
        )}
      </Split>
      <BoardKeeper />
    </>
  );
}

export default function PlanWorkspace() {
  const table = usePlanView((view) => view.table);
  const hasColumns = useProject((project) => resourcesOf(project, shownTable(project, table), "all").length > 0);
  if (hasColumns) return <Workspace />;
  return (
    <EmptyState icon={CalendarRange} title={t("plan.empty")} text={t("plan.emptyText")}>
      <Button onClick={() => showWorkspace("data")}>{t("shell.goTo_data")}</Button>
    </EmptyState>
  );
}
