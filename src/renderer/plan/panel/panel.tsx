import type { ComponentType, ReactNode } from "react";
import { t } from "../../../core/i18n/index.ts";
import { unplacedBlocks } from "../../../core/scene/arrangement/contents.ts";
import { AssistPane } from "../../assist/assist-pane.tsx";
import { usePlanCheck, useProjectState } from "../../state/index.ts";
import { type Tab, Tabs } from "../../ui/index.ts";
import { RunCard } from "../placement/run-card.tsx";
import { setView, usePlanView } from "../view.ts";
import { BlockFields } from "./block-fields.tsx";
import { Overview } from "./overview.tsx";
import { Problems } from "./problems.tsx";
import { Tray } from "./tray.tsx";

/** A tab is one entry here. `setView({ tab })` opens it. */
function usePanelTabs(): (Tab<string> & { View: ComponentType })[] {
  const unplaced = useProjectState(({ project, preview }) => unplacedBlocks(preview?.project ?? project).length);
  const check = usePlanCheck();
  return [
    { value: "unplaced", label: t("plan.tab_unplaced"), View: Tray, count: unplaced, tone: "warning" },
    {
      value: "problems",
      label: t("plan.tab_problems"),
      View: Problems,
      count: check?.violations.length,
      tone: check?.hard ? "error" : undefined,
    },
    { value: "block", label: t("plan.tab_block"), View: BlockFields },
  ];
}

function PanelTabs() {
  const tabs = usePanelTabs();
  const chosen = usePlanView((view) => view.tab);
  const { value, View } = tabs.find((tab) => tab.value === chosen) ?? tabs[0];
  return (
    <Tabs label={t("plan.panel")} value={value} tabs={tabs} onChange={(tab) => setView({ tab })}>
      <View />
    </Tabs>
  );
}

function TrayTarget({ children }: { children: ReactNode }) {
  const tray = usePlanView(({ move }) =>
    move?.overTray ? "over" : move?.dragged && move.hand.origin !== null ? "open" : "shut",
  );
  return (
    <div className="tray-target fill" data-tray={tray} data-text={t("plan.dropToUnplace")}>
      {children}
    </div>
  );
}

export const Panel = () => (
  <aside className="plan-panel fill" aria-label={t("plan.panel")}>
    <AssistPane>
      <Overview />
      <RunCard />
      <TrayTarget>
        <PanelTabs />
      </TrayTarget>
    </AssistPane>
  </aside>
);
