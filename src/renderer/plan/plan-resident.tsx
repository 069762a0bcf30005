import { CircleStop, WandSparkles } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { useActions } from "../actions/index.ts";
import { AssistResident } from "../assist/assist-resident.tsx";
import { useJob, useProject, useWorkspace } from "../state/index.ts";
import { TopBarItem } from "../ui/index.ts";
import { useLinkRefresh } from "./link/linked.ts";
import { PlacementOptions } from "./placement/options.tsx";
import { PLACEMENT_JOB, place } from "./placement/run.ts";

/** What Plan offers in every workspace: the main action, and keeping a linked project fresh. */
export default function PlanResident() {
  const stop = useJob(PLACEMENT_JOB)?.stop;
  const hasBlocks = useProject((project) => project.blocks.some((block) => block.enabled));
  const workspace = useWorkspace();
  // Publish and Meetings have main actions of their own.
  const main = workspace !== "publish" && workspace !== "meetings";
  const action = { id: "plan.place", section: "plan", shortcut: "Mod+Enter", main } as const;
  useActions([
    stop
      ? { ...action, label: t("plan.stop"), icon: CircleStop, run: stop }
      : { ...action, label: t("plan.place"), icon: WandSparkles, enabled: hasBlocks, run: place },
  ]);
  useLinkRefresh();
  return (
    <>
      <AssistResident />
      {main && (
        <TopBarItem>
          <PlacementOptions disabled={stop !== undefined} />
        </TopBarItem>
      )}
    </>
  );
}
