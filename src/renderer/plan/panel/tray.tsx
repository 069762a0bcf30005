import { CircleCheck, CircleHelp, Pencil } from "lucide-react";
import { memo, useDeferredValue, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { t } from "../../../core/i18n/index.ts";
import { rowOf } from "../../../core/model/lookup.ts";
import type { Block, Project } from "../../../core/model/project.ts";
import { describeBlock } from "../../../core/rules/describe.ts";
import { contentsOf, unplacedBlocks } from "../../../core/scene/arrangement/contents.ts";
import type { Resource } from "../../../core/scene/arrangement/frame.ts";
import { weekResources } from "../../../core/scene/arrangement/resources.ts";
import { columnLabel } from "../../../core/scene/marks.ts";
import { openPane } from "../../assist/pane-state.ts";
import { useShownProject } from "../../state/index.ts";
import { EmptyState, IconButton, matcher, SearchField, VirtualList } from "../../ui/index.ts";
import { runGesture } from "../canvas/gesture.ts";
import { carry } from "../canvas/mouse.ts";
import { focusArrangement } from "../canvas/scroller.ts";
import { shownTable } from "../layout.ts";
import { takeFromTray } from "../moving.ts";
import { setView, usePlanView } from "../view.ts";
import { useReason } from "./use-reason.ts";

/** Fewer than this can be taken in at a glance. */
const SEARCHED_FROM = 8;

function TrayRow({ project, block }: { project: Project; block: Block }) {
  const reason = useReason(project, block);
  const name = describeBlock(project, block);
  function pick() {
    focusArrangement();
    takeFromTray(block.id);
  }
  return (
    <div className="tray-row row">
      <button
        type="button"
        className="list-row grow"
        title={reason}
        onPointerDown={(down) => down.button === 0 && runGesture(down, { ...carry(block, 0), click: pick })}
        // A click by the mouse belongs to the gesture. One by the keyboard has no click count.
        onClick={({ detail }) => detail === 0 && pick()}
      >
        <span className="task-stripe" style={{ background: rowOf(project.tasks, block.task).colour }} />
        <span className="grow">
          <span className="row">
            <strong className="grow truncate">{name}</strong>
            <span className="muted small">{t("rules.units", { count: block.duration })}</span>
          </span>
          <span className="tray-reason muted small">{reason}</span>
        </span>
      </button>
      <IconButton
        size="small"
        icon={CircleHelp}
        label={t("help.whyBlock", { name })}
        onClick={() => openPane({ kind: "why", block: block.id })}
      />
      <IconButton
        size="small"
        icon={Pencil}
        label={t("plan.editNamed", { name })}
        onClick={() => setView({ selected: [block.id], tab: "block" })}
      />
    </div>
  );
}

/** Beside a week, the tray lists the blocks that would show in it. Any block may end up in a room. */
function useWeek(project: Project): readonly Resource[] | null {
  const { table: chosen, weekOf } = usePlanView(useShallow(({ table, weekOf }) => ({ table, weekOf })));
  const table = shownTable(project, chosen);
  return weekOf === null || table === "rooms" ? null : weekResources(project, table, weekOf);
}

const TrayList = memo(({ project }: { project: Project }) => {
  const week = useWeek(project);
  const blocks = useMemo(() => {
    const contents = week && contentsOf(project, week);
    const all = unplacedBlocks(project);
    return contents ? all.filter((block) => contents.resourcesOf(block).length > 0) : all;
  }, [project, week]);
  const name = week && columnLabel(week[0].name);
  const [query, setQuery] = useState("");
  const sought = useDeferredValue(query.trim());
  const shown = useMemo(() => {
    const matches = matcher(sought);
    return sought ? blocks.filter((block) => matches(describeBlock(project, block))) : blocks;
  }, [project, blocks, sought]);
  if (blocks.length === 0) {
    const title = name ? t("plan.trayNoneOf", { name }) : t("plan.trayEmpty");
    return <EmptyState icon={CircleCheck} title={title} text={t("plan.trayEmptyText")} />;
  }
  return (
    <>
      <div className="tray-head">
        {blocks.length >= SEARCHED_FROM || query ? (
          <SearchField label={t("plan.findUnplaced")} width="100%" value={query} onChange={setQuery} />
        ) : null}
        {name && <p className="small">{t("plan.trayOf", { name })}</p>}
        <p className="muted small">{t(shown.length > 0 ? "plan.trayHint" : "shell.nothingFound")}</p>
      </div>
      <VirtualList label={t("plan.tab_unplaced")} items={shown} rowHeight={62}>
        {(block) => <TrayRow project={project} block={block} />}
      </VirtualList>
    </>
  );
});

/** It follows an edit after Arrangement has shown it. */
export const Tray = () => <TrayList project={useDeferredValue(useShownProject())} />;
