import { type KeyboardEvent, useCallback, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { presentSlot } from "../../../core/calendar/now.ts";
import { t } from "../../../core/i18n/index.ts";
import type { Id } from "../../../core/model/project.ts";
import type { Point } from "../../../core/scene/arrangement/frame.ts";
import { movingShapes } from "../../../core/scene/arrangement/moving.ts";
import type { Stage } from "../../../core/scene/arrangement/stage.ts";
import { stillShapes } from "../../../core/scene/arrangement/still.ts";
import { usePlanCheck } from "../../state/index.ts";
import { MenuAt, useSize } from "../../ui/index.ts";
import { contextEntries } from "../context-menu.ts";
import { getFrame, useStage } from "../layout.ts";
import { areaOf, cursorCell, hitAt } from "../selection.ts";
import { getView, setView, usePlanView } from "../view.ts";
import { cancelGesture } from "./gesture.ts";
import { onKeyDown } from "./keyboard.ts";
import { onDoubleClick, onPointerDown, onPointerMove, onWheel } from "./mouse.ts";
import { SceneStage } from "./scene-stage.tsx";
import { noteScroll, scroller, scrollTo, scrollToCell } from "./scroller.ts";

const NO_BLOCKS: ReadonlySet<Id> = new Set();

function useConflicts(): ReadonlySet<Id> {
  const check = usePlanCheck();
  return useMemo(
    () => (check?.hard ? new Set(check.violations.flatMap(({ must, blocks }) => (must ? blocks : []))) : NO_BLOCKS),
    [check],
  );
}

function useNow({ project, look }: Stage): number | null {
  const [instant, setInstant] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setInstant(Date.now()), 30_000);
    return () => clearInterval(timer);
  }, []);
  const shown = look.appearance.nowLine;
  return useMemo(() => (shown ? presentSlot(project, instant) : null), [shown, project, instant]);
}

function Layers({ stage }: { stage: Stage }) {
  const conflicts = useConflicts();
  const now = useNow(stage);
  const { marked, overlay, size } = usePlanView(useShallow(({ marked, overlay, size }) => ({ marked, overlay, size })));
  const view = usePlanView(
    useShallow(({ move, proposal, selected, cursor, anchor, byKeyboard, pointer }) => {
      const hit = pointer && hitAt(stage.frame, pointer);
      const under = { column: hit?.cell.column, row: hit?.cell.row, hovered: hit?.block?.id };
      return { move, proposal, selected, cursor, anchor, byKeyboard, ...under };
    }),
  );
  const still = useCallback(
    () => stillShapes(stage, { marked, conflicts, overlay }),
    [stage, marked, conflicts, overlay],
  );
  const moving = useCallback(() => {
    const { proposal, selected, cursor, column, row } = view;
    return movingShapes(stage, {
      move: view.move?.hand.project === stage.project ? view.move : null,
      proposal,
      ringed: selected,
      area: areaOf(stage.frame, view),
      cursor: view.byKeyboard && cursor ? stage.frame.within(cursor) : null,
      pointer: column === undefined || row === undefined ? null : { column, row },
      hovered: view.hovered,
      now,
    });
  }, [stage, view, now]);
  return <SceneStage {...size} pictures={stage.project.pictures} still={still} moving={moving} />;
}

/** The editing canvas. The browser scrolls an empty box the size of the plan, and a window-sized stage sticks to the view. */
export function Arrangement({ describedBy }: { describedBy: string }) {
  const stage = useStage();
  const { frame } = stage;
  const size = useSize(scroller);
  const reveal = usePlanView((view) => view.reveal);
  const measured = usePlanView((view) => view.size === size && size.width > 0);
  const [menuAt, setMenuAt] = useState<Point | null>(null);

  useLayoutEffect(() => setView({ size }), [size]);
  useLayoutEffect(() => {
    if (measured) scrollTo(getView().scroll);
  }, [measured]);
  useLayoutEffect(() => {
    if (!reveal || !measured) return;
    setView({ reveal: null });
    scrollToCell(reveal.cell, reveal.centre);
  }, [reveal, measured]);
  useEffect(() => {
    const element = scroller.current;
    // React listens for the wheel passively, and so cannot keep it from scrolling.
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => {
      element?.removeEventListener("wheel", onWheel);
      cancelGesture();
      setView({ move: null, pointer: null });
    };
  }, []);

  function onKey(event: KeyboardEvent<HTMLElement>) {
    if (event.key !== "ContextMenu" && !(event.key === "F10" && event.shiftKey)) return onKeyDown(event);
    event.preventDefault();
    const { x, y, width, height } = getFrame().boxOf(cursorCell());
    const { left, top } = event.currentTarget.getBoundingClientRect();
    setMenuAt({ x: left + x + width / 2, y: top + y + height / 2 });
  }

  const extent = {
    width: frame.time.width + frame.columns * frame.cellWidth,
    height: frame.header.height + frame.rows * frame.cellHeight,
  };
  return (
    <>
      <div
        ref={scroller}
        className="arrangement"
        role="application"
        aria-label={t("plan.arrangement")}
        aria-describedby={describedBy}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked from the keyboard
        tabIndex={0}
        data-cells={[frame.left(0), frame.top(0), frame.cellWidth, frame.cellHeight].join(" ")}
        onScroll={noteScroll}
        onKeyDown={onKey}
        onFocus={({ target }) =>
          target.matches(":focus-visible") && setView({ cursor: cursorCell(), byKeyboard: true })
        }
        onPointerDown={(event) => onPointerDown(event, setMenuAt)}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setView({ pointer: null })}
        onDoubleClick={onDoubleClick}
        onContextMenu={(event) => event.preventDefault()}
      >
        <div className="plan-extent" style={extent}>
          <div className="plan-sticky">
            <Layers stage={stage} />
          </div>
        </div>
      </div>
      {menuAt && (
        <MenuAt label={t("plan.arrangement")} at={menuAt} items={contextEntries} onClose={() => setMenuAt(null)} />
      )}
    </>
  );
}
