import { useCallback, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { findBlock } from "../../../core/model/lookup.ts";
import { contentsOf } from "../../../core/scene/arrangement/contents.ts";
import { resourcesOf } from "../../../core/scene/arrangement/resources.ts";
import { VACANCY_WIDTH, vacancyShapes, wantedShapes } from "../../../core/scene/arrangement/vacancies.ts";
import { useSize } from "../../ui/index.ts";
import { describeCell } from "../describe-cell.ts";
import { useStage, vacancyTable } from "../layout.ts";
import { hitAt } from "../selection.ts";
import { usePlanView } from "../view.ts";
import { pointIn } from "./gesture.ts";
import { SceneStage } from "./scene-stage.tsx";
import { scroller } from "./scroller.ts";

export function Vacancies() {
  const stage = useStage();
  const { project, frame } = stage;
  const element = useRef<HTMLElement>(null);
  const { width, height } = useSize(element);
  const [scrollX, setScrollX] = useState(0);
  const level = usePlanView((view) => view.level);
  const landing = usePlanView((view) => view.move?.aim?.verdict.landing);
  // Beside a week, the rows are those of the cycle that the planner is working in.
  const firstSlot = usePlanView(({ move, pointer, cursor }) => {
    if (!frame.week) return 0;
    const cell = move?.aim
      ? frame.cellOf(0, move.aim.target.start)
      : ((pointer && hitAt(frame, pointer)?.cell) ?? cursor);
    return frame.within(cell ?? frame.visible.from).column * frame.units;
  });
  const resources = resourcesOf(project, vacancyTable(frame.resources[0].table), level);
  const vacancies = useMemo(() => ({ resources, width, scrollX, firstSlot }), [resources, width, scrollX, firstSlot]);
  const still = useCallback(() => vacancyShapes(stage, vacancies), [stage, vacancies]);
  const moving = useCallback(() => wantedShapes(stage, vacancies, landing ?? []), [stage, vacancies, landing]);

  const block = landing && findBlock(project, landing[0].id);
  const wanted = block && contentsOf(project, resources).resourcesOf({ ...block, rooms: landing[0].rooms })[0];
  const reveal = useEffectEvent((index: number) => {
    const left = index * VACANCY_WIDTH;
    if (left < scrollX || left + VACANCY_WIDTH > scrollX + width) element.current?.scrollTo(left - width / 2, 0);
  });
  useEffect(() => {
    if (wanted !== undefined) reveal(wanted);
  }, [wanted]);

  return (
    <section
      ref={element}
      className="vacancies"
      aria-label={t("plan.vacancies")}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      style={{ width: resources.length * VACANCY_WIDTH }}
      onScroll={({ currentTarget }) => setScrollX(currentTarget.scrollLeft)}
      onWheel={({ deltaY, shiftKey }) => shiftKey || scroller.current?.scrollBy(0, deltaY)}
      onPointerMove={(event) => {
        const point = pointIn(event.currentTarget, event);
        const index = Math.min(resources.length - 1, Math.floor((point.x + scrollX) / VACANCY_WIDTH));
        event.currentTarget.title = describeCell(project, resources, index, firstSlot + frame.nearestCell(point).row);
      }}
    >
      <div className="plan-extent" style={{ width: resources.length * VACANCY_WIDTH }}>
        <div className="plan-sticky">
          <SceneStage width={width} height={height} pictures={project.pictures} still={still} moving={moving} />
        </div>
      </div>
    </section>
  );
}
