// The strip under Arrangement: what a move would do, or else what is under the pointer.
import { Check } from "lucide-react";
import { memo } from "react";
import { useShallow } from "zustand/react/shallow";
import { t } from "../../core/i18n/index.ts";
import { derived } from "../../core/model/lookup.ts";
import { isPlaced, type Project } from "../../core/model/project.ts";
import { describeVerdict } from "../../core/moves/describe-verdict.ts";
import type { Tint } from "../../core/moves/hand.ts";
import { colourOf } from "../../core/moves/refusal.ts";
import { describeBlocks } from "../../core/rules/describe.ts";
import { contentsOf, unplacedBlocks } from "../../core/scene/arrangement/contents.ts";
import { contains } from "../../core/scene/arrangement/frame.ts";
import { TINT_LOOKS } from "../../core/scene/arrangement/moving.ts";
import { REFUSAL_FILLS } from "../../core/scene/arrangement/stage.ts";
import { MakeRoomButton } from "../assist/buttons.tsx";
import { useShownProject } from "../state/index.ts";
import { Button } from "../ui/index.ts";
import { describeCell, describeInFull } from "./describe-cell.ts";
import { getFrame } from "./layout.ts";
import { transfer } from "./moving.ts";
import { areaOf, cursorBlock, hitAt, letGo } from "./selection.ts";
import { type PlanView, usePlanView } from "./view.ts";

type Words = NonNullable<PlanView["outcome"]>;

function describeMove({ hand, aim, overTray }: NonNullable<PlanView["move"]>): Words {
  const { project, ids } = hand;
  if (overTray) return { text: t("plan.fate_unplaced", { count: ids.length, blocks: describeBlocks(project, ids) }) };
  if (!aim) return { text: t("plan.holding", { blocks: describeBlocks(project, ids) }) };
  const { verdict } = aim;
  return { text: describeVerdict(project, verdict), colour: verdict.accepted ? undefined : colourOf(verdict.refusal) };
}

const isUnstarted = derived((project: Project) => unplacedBlocks(project).length > 0 && !project.blocks.some(isPlaced));

function describePlace(project: Project, view: PlanView): string {
  const frame = getFrame();
  const { pointer, cursor, marked } = view;
  const area = areaOf(frame, view);
  if (area)
    return t("plan.areaHint", {
      columns: area.to.column - area.from.column + 1,
      rows: area.to.row - area.from.row + 1,
    });
  if (pointer && contains(frame.header, pointer) && !frame.week) {
    const { column } = frame.nearestCell(pointer);
    const count = contentsOf(project, frame.resources).missing(column);
    return t(count > 0 ? "plan.headerMissing" : "plan.headerHint", { name: frame.resources[column].name, count });
  }
  const hit = pointer
    ? hitAt(frame, pointer)
    : view.byKeyboard && cursor && { cell: frame.within(cursor), block: cursorBlock() };
  if (!hit)
    return marked.size > 0
      ? t("plan.markedHint", { count: marked.size })
      : t(isUnstarted(project) ? "plan.hintEmpty" : "plan.hint");
  if (hit.block) return describeInFull(project, hit.block, marked);
  return describeCell(project, frame.resources, frame.resourceAt(hit.cell), frame.slotAt(hit.cell));
}

const Legend = memo(() => (
  <ul className="tint-legend row small muted" aria-label={t("plan.legend")}>
    {Object.entries(TINT_LOOKS).map(([tint, { colour, sign }]) => (
      <li key={tint}>
        <span aria-hidden style={{ background: colour }}>
          {sign}
        </span>
        {t(`plan.tint_${tint as Tint}`)}
      </li>
    ))}
  </ul>
));

export function MoveBar({ id }: { id: string }) {
  const project = useShownProject();
  const { move, outcome } = usePlanView(useShallow(({ move, outcome }) => ({ move, outcome })));
  const place = usePlanView((view) => (view.move ? "" : describePlace(project, view)));
  const words = move ? describeMove(move) : outcome;
  return (
    <div className="move-bar row">
      <div id={id} className="grow" role="status" data-refusal={words?.colour}>
        {words && (
          <p className="move-words" title={words.text}>
            {words.colour && <span className="swatch" style={{ background: REFUSAL_FILLS[words.colour] }} />}
            {words.text}
          </p>
        )}
        {!move && <p className="muted truncate">{place}</p>}
      </div>
      {move && <Legend />}
      {!move && outcome?.wanted !== undefined && <MakeRoomButton />}
      {move && !move.dragged && (
        <>
          <Button onClick={letGo}>{t("common.cancel")}</Button>
          <Button variant="primary" icon={Check} disabled={!move.aim?.verdict.accepted} onClick={transfer}>
            {t("plan.transfer")}
          </Button>
        </>
      )}
    </div>
  );
}
