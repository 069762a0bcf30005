import { type KeyboardEvent, type PointerEvent, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import type { Project } from "../../../core/model/project.ts";
import { overviewFrame, overviewShapes, printArea } from "../../../core/scene/arrangement/overview.ts";
import { useSize } from "../../ui/index.ts";
import { pointIn, runGesture } from "../canvas/gesture.ts";
import { SceneStage } from "../canvas/scene-stage.tsx";
import { scrollTo, scrollToCell } from "../canvas/scroller.ts";
import { getFrame, useStage } from "../layout.ts";

const SETTLE_MS = 200;

/** The project once edits have paused: drawing all of it must not hold up a drop. */
function useSettled(project: Project): Project {
  const [settled, setSettled] = useState(project);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(project), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [project]);
  const onlyBlocksDiffer = (["tasks", "groups", "rooms", "teachers", "lists"] as const).every(
    (table) => settled[table] === project[table],
  );
  return onlyBlocksDiffer ? settled : project;
}

const PAGES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function onKeyDown(event: KeyboardEvent): void {
  const page = PAGES[event.key];
  if (!page || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const { scroll, plan } = getFrame();
  scrollTo({ x: scroll.x + page[0] * plan.width * 0.8, y: scroll.y + page[1] * plan.height * 0.8 });
}

function onPointerDown(down: PointerEvent<HTMLElement>): void {
  const element = down.currentTarget;
  const { scroll, columns, rows } = getFrame();
  const drag = (event: { clientX: number; clientY: number }) => {
    const { x, y } = pointIn(element, event);
    scrollToCell(
      { column: (x / element.clientWidth) * columns - 0.5, row: (y / element.clientHeight) * rows - 0.5 },
      true,
    );
  };
  drag(down);
  runGesture(down, { drag, cancel: () => scrollTo(scroll) });
}

export function Overview() {
  const { project: current, frame, inks } = useStage();
  const project = useSettled(current);
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const { resources, columns, rows, week } = frame;
  // Only the grid matters here, and not where it is scrolled to.
  const grid = useMemo(() => frame, [resources, columns, rows, week]);
  const printed = useMemo(() => printArea(project, grid), [project, grid]);
  const still = useCallback(() => overviewShapes(project, grid, size), [project, grid, size]);
  const moving = useCallback(
    () => [
      overviewFrame(frame, size, printed, inks.success, [5, 3]),
      overviewFrame(frame, size, frame.visible, inks.danger),
    ],
    [frame, size, printed, inks],
  );
  return (
    <section className="overview small">
      <div className="row">
        <h2 className="grow">{t("plan.overview")}</h2>
        <span className="frame-key muted" data-tone="error">
          {t("plan.frameInView")}
        </span>
        <span className="frame-key muted" data-tone="success">
          {t("plan.framePrinted")}
        </span>
      </div>
      <div
        ref={element}
        className="overview-map"
        role="application"
        aria-label={t("plan.overview")}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll Arrangement from here
        tabIndex={0}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
      >
        <SceneStage {...size} pictures={project.pictures} still={still} moving={moving} />
      </div>
    </section>
  );
}
