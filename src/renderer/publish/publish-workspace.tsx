import { CalendarDays, Download, FileText, Palette, Printer } from "lucide-react";
import { useMemo, useState } from "react";
import { t } from "../../core/i18n/index.ts";
import { isPlaced } from "../../core/model/project.ts";
import { pagesOf } from "../../core/scene/sheet/pages.ts";
import { sheetOf } from "../../core/scene/sheet/setup.ts";
import { type Action, useActions } from "../actions/index.ts";
import { showInData, showWorkspace, useJob, useProject } from "../state/index.ts";
import { ActionButton, Button, EmptyState, Tabs } from "../ui/index.ts";
import { AppearancePanel } from "./appearance-panel.tsx";
import { CalendarPanel } from "./calendar-panel.tsx";
import { exportPlan } from "./export.tsx";
import { MonthView } from "./month-view.tsx";
import { Preview } from "./preview.tsx";
import { print } from "./print.tsx";
import { SheetPanel } from "./sheet-panel.tsx";
import { showPublishTab, usePublishView } from "./view-state.ts";
import "./publish.css";

const TABS = [
  ["sheet", FileText],
  ["appearance", Palette],
  ["calendar", CalendarDays],
] as const;

function NothingToShow({ hasPlan }: { hasPlan: boolean }) {
  const { of } = useProject(sheetOf);
  return hasPlan ? (
    <EmptyState icon={Printer} title={t(`publish.${of}None`)} text={t("publish.noColumnsText")}>
      <Button onClick={() => showInData({ table: of })}>{t("shell.goTo_data")}</Button>
    </EmptyState>
  ) : (
    <EmptyState icon={Printer} title={t("publish.empty")} text={t("publish.emptyText")}>
      <Button onClick={() => showWorkspace("plan")}>{t("shell.goTo_plan")}</Button>
    </EmptyState>
  );
}

export default function PublishWorkspace() {
  const project = useProject();
  const view = usePublishView();
  const hasPlan = project.blocks.some(isPlaced);
  const pages = useMemo(() => (hasPlan ? pagesOf(project) : []), [project, hasPlan]);
  const index = Math.max(0, Math.min(view.page, pages.length - 1));
  const [selected, select] = useState(0);
  const cycle = Math.min(selected, project.settings.cycles - 1);
  const isExporting = useJob("export") !== undefined;

  const printAction: Action = {
    id: "publish.print",
    section: "publish",
    label: t("publish.printAction"),
    icon: Printer,
    shortcut: "Mod+P",
    enabled: pages.length > 0,
    run: () => print(pages, index),
  };
  const exportAction: Action = {
    id: "publish.export",
    section: "publish",
    label: t("publish.exportAction"),
    icon: Download,
    shortcut: "Mod+E",
    enabled: hasPlan && !isExporting,
    run: exportPlan,
  };
  useActions([printAction, exportAction]);

  return (
    <Tabs
      label={t("shell.section_publish")}
      value={view.tab}
      tabs={TABS.map(([value, icon]) => ({ value, icon, label: t(`publish.tab_${value}`) }))}
      onChange={showPublishTab}
      extra={
        <>
          <ActionButton action={printAction} variant="default" />
          <ActionButton action={exportAction} variant="default" />
        </>
      }
    >
      <div className="publish">
        <div className="publish-panel" key={view.tab}>
          {view.tab === "sheet" && <SheetPanel page={pages[index]} />}
          {view.tab === "appearance" && <AppearancePanel />}
          {view.tab === "calendar" && <CalendarPanel cycle={cycle} />}
        </div>
        {view.tab === "calendar" ? (
          <MonthView cycle={cycle} onSelect={select} />
        ) : pages.length > 0 ? (
          <Preview pages={pages} index={index} />
        ) : (
          <NothingToShow hasPlan={hasPlan} />
        )}
      </div>
    </Tabs>
  );
}
