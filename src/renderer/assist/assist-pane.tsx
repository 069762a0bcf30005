import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { t } from "../../core/i18n/index.ts";
import { findBlock } from "../../core/model/lookup.ts";
import { focusArrangement } from "../plan/canvas/scroller.ts";
import { PLACEMENT_JOB } from "../plan/placement/run.ts";
import { useJob, useProject } from "../state/index.ts";
import { IconButton } from "../ui/index.ts";
import { closePane, type Pane, usePane } from "./pane-state.ts";
import { RepairPane } from "./repair-pane.tsx";
import { RoomPane } from "./room-pane.tsx";
import { VersionsPane } from "./versions-pane.tsx";
import { WhyPane } from "./why-pane.tsx";

function Content({ pane }: { pane: Pane }) {
  const id = "block" in pane ? pane.block : undefined;
  const block = useProject((project) => (id === undefined ? undefined : findBlock(project, id)));
  if (id !== undefined && !block?.enabled) return <p className="muted">{t("help.blockGone")}</p>;
  if (pane.kind === "room") return block && <RoomPane block={block} start={pane.start} />;
  if (pane.kind === "why") return <WhyPane block={block} />;
  return pane.kind === "repair" ? <RepairPane /> : <VersionsPane />;
}

function Frame({ pane }: { pane: Pane }) {
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.focus(), []);
  const title = t(`help.title_${pane.kind}`);
  function close() {
    closePane();
    focusArrangement();
  }
  return (
    <section
      ref={section}
      className="assist-pane fill"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={({ key, target }) => key === "Escape" && section.current?.contains(target as Node) && close()}
    >
      <div className="assist-heading row">
        <h2 className="grow truncate">{title}</h2>
        <IconButton size="small" icon={X} label={t("common.close")} onClick={close} />
      </div>
      <div className="assist-body scroll stack">
        <Content pane={pane} />
      </div>
    </section>
  );
}

/** Shows the help that was asked for, and otherwise its children. Placing the plan ends it. */
export function AssistPane({ children }: { children: ReactNode }) {
  const pane = usePane();
  const placing = useJob(PLACEMENT_JOB) !== undefined;
  useEffect(() => {
    if (placing) closePane();
  }, [placing]);
  return pane && !placing ? <Frame key={pane.kind} pane={pane} /> : children;
}
